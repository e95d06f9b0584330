using Birkhoff.Exact.Cli.Commands;
using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Text.Writing;
using Birkhoff.Exact.Text.Writing.Code;

namespace Birkhoff.Exact.Cli.Results;

/// <summary>The result of <c>solve</c> for a program. Values of <c>--at</c> are comments, or the table.</summary>
internal sealed class SolutionProgram<T>(Session<T> session, Solution<T> solution)
{
    private readonly Formatter<T> formatter = session.Formatter;

    /// <summary>C#, Python or C.</summary>
    public Listing Code()
    {
        var code = new PolynomialCode<T>(formatter, solution.Polynomial)
        {
            Nodes = [.. FunctionalText.Nodes(session.Problem.Conditions)],
            About = session.Request.About is null ? [] : [session.Statement.About!],
            Remarks = formatter.Remarks(solution.Assumptions),
            RelativeResidual = solution.Answer.RelativeResidual,
        };
        return code.Write();
    }

    /// <summary>SymPy or Mathematica.</summary>
    public Document Expression() => WithValues(formatter.Annotate(Polynomial(), solution.Assumptions));

    public Document Table()
    {
        var values = solution.Values.Select(each => (each.Functional, each.Value));
        string table = solution.Values.Count == 0 ? Polynomial() : new CsvWriter<T>(formatter).Table("value", values);
        return new Document().Line(table);
    }

    public Document WithValues(string program) => new Document().Line(program).Lines(solution.Values.Select(each =>
        formatter.Comment($"{formatter.Write(each.Functional)} = {formatter.Number(each.Value)}")));

    private string Polynomial() => solution.Expanded is null
        ? formatter.Write(solution.Polynomial)
        : formatter.Write(solution.Expanded, session.Statement.About!);
}
