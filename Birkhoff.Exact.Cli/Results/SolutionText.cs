using Birkhoff.Exact.Cli.Commands;
using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Text.Writing;
using Birkhoff.Exact.Text.Writing.Notations;

namespace Birkhoff.Exact.Cli.Results;

/// <summary>The result of <c>solve</c> as text or LaTeX. It starts with the steps, if there are any.</summary>
internal sealed class SolutionText<T>
{
    private readonly Session<T> session;
    private readonly Formatter<T> formatter;
    private readonly bool showsSteps;

    public SolutionText(Session<T> session, RecursionTrace<T>? trace)
    {
        this.session = session;
        formatter = session.Formatter;
        showsSteps = trace is not null;
        Document = new(isLatex: formatter.Notation == Notation.Latex);
        if (trace is { Steps.Count: > 0 })
        {
            new StepsWriter<T>(session, Document).Write(trace);
        }
    }

    public Document Document { get; }

    public Document Describe(Solution<T> solution)
    {
        string left = formatter.Dialect.Derivative(0, formatter.Dialect.Variable);
        string right = solution.Expanded is null
            ? formatter.Write(solution.Polynomial)
            : formatter.Write(solution.Expanded, session.Statement.About!);
        string free = Document.IsLatex && solution.Kernel is not null ? FreeTerms(solution.Kernel) : "";
        Document.Line(formatter.Annotate($"{left} = {right}{free}", null));
        foreach (PointValue<T> each in solution.Values)
        {
            Document.Line($"{formatter.Write(each.Functional)} = {formatter.Number(each.Value)}");
        }

        if (!Document.IsLatex)
        {
            Summarise(solution.Answer);
        }

        session.Assume(Document, solution.Assumptions);
        if (!Document.IsLatex && solution.Kernel is not null)
        {
            ListKernel(solution.Kernel);
        }

        if (session.Request.Basis)
        {
            TabulateBasis(solution.Answer);
            QualifyBasis(solution);
        }

        return Document;
    }

    public Document Explain(NoSolutionException failure)
    {
        Document.Line(failure.Message);
        session.Assume(Document, failure.AssumptionsIn<T>());
        if (failure is NoTerminationException endless && showsSteps)
        {
            Document.Line($"Proof: {endless.StoppingBound} failed judgments in a row, the sum over the nodes of one "
                + "more than their highest order, imply that all later ones fail.");
        }

        if (Refusals.CertificateOf<T>(failure) is { } certificate)
        {
            Tabulate(certificate);
        }

        return Document;
    }

    private string FreeTerms(IReadOnlyList<Polynomial<T>> kernel)
    {
        string constant = LatexDialect.Typeset(formatter.Names.FreeFamily("c", "C", "a", "b"));
        return string.Concat(
            kernel.Select((each, i) => $@" + {constant}_{{{i + 1}}} \left({formatter.Write(each)}\right)"));
    }

    private void Summarise(Interpolant<T> answer)
    {
        string residual = session.IsFloating ? $"; largest relative residual {answer.RelativeResidual:0.0e0}" : "";
        string exponents = Session<T>.Exponents(answer.Exponents);
        Document.Line($"degree {answer.Polynomial.Degree}; exponents {exponents}{residual}");
        foreach (int row in answer.Redundant)
        {
            Document.Line($"redundant: {session.Name(row)} follows from earlier conditions");
        }
    }

    private void ListKernel(IReadOnlyList<Polynomial<T>> kernel)
    {
        string reach = $"of degree at most {session.Request.MaxDegree}";
        Document.Line(kernel.Count == 0
            ? $"This is the only solution {reach}."
            : $"The solutions {reach} are {formatter.Names.Function} plus any combination of:");
        Document.Lines(kernel.Select(each => "  " + formatter.Write(each)));
    }

    private void TabulateBasis(Interpolant<T> answer)
    {
        IEnumerable<string[]> rows = answer.Order.Select((row, k) => new[]
        {
            $"{k}",
            session.Left(row),
            formatter.Number(answer.Pivots[k]),
            formatter.Number(answer.NewtonCoefficients[k]),
            formatter.Write(answer.NewtonBasis[k]),
        });
        Document.Line("").Table([session.StepName, "condition", "pivot", "coefficient", "Newton polynomial"], rows);
    }

    private void QualifyBasis(Solution<T> solution)
    {
        IReadOnlyList<T> assumptions = Provisos.OfBasis(session, solution);
        if (assumptions.Count > solution.Assumptions.Count)
        {
            Document.Line(Document.Words("this basis holds ") + formatter.Scope(assumptions));
        }
    }

    private void Tabulate(Certificate<T> certificate)
    {
        string reach = certificate.MaxDegree is int degree ? $" of degree at most {degree}" : "";
        Document.Line(
            $"Proof: with these weights the left sides cancel on every polynomial{reach}, but the values do not.");
        formatter.Prepare([.. certificate.Weights.Values]);
        IEnumerable<string[]> rows = certificate.Weights.Select(pair => new[]
        {
            session.Name(pair.Key),
            formatter.Write(session.Problem.Conditions[pair.Key]),
            formatter.Number(pair.Value),
        });
        Document.Table(["where", "condition", "weight"], rows);
    }
}
