using Birkhoff.Exact.Cli.Commands;
using Birkhoff.Exact.Text.Writing;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>Writes a run of the recursion: the paper's table of auxiliary polynomials, then each step.</summary>
internal sealed class StepsWriter<T>(Session<T> session, Document document)
{
    private readonly Formatter<T> formatter = session.Formatter;

    public static void Write(JsonResult<T> json, RecursionStep<T> step)
    {
        json.Text("kind", step.GetType().Name.ToLowerInvariant());
        json.Integer("k", step.K);
        switch (step)
        {
            case RecursionStep<T>.Auxiliary auxiliary:
                json.Integer("j", auxiliary.J);
                json.Number("factor", auxiliary.Factor);
                json.Polynomial("polynomial", auxiliary.Polynomial);
                break;
            case RecursionStep<T>.Judgment judgment:
                json.Integer("condition", judgment.Condition);
                json.Number("value", judgment.Value);
                break;
            case RecursionStep<T>.Swap swap:
                json.Integer("postponed", swap.Postponed);
                json.Integer("advanced", swap.Advanced);
                break;
            case RecursionStep<T>.Raise raise:
                json.Integer("from", raise.From);
                json.Integer("to", raise.To);
                break;
            case RecursionStep<T>.Accept accept:
                json.Integer("condition", accept.Condition);
                json.Polynomial("polynomial", accept.Interpolant);
                break;
        }
    }

    public void Write(RecursionTrace<T> trace)
    {
        IReadOnlyList<RecursionStep<T>> steps = trace.Steps;

        // As in the paper, a column shows the last candidate that was tried for it.
        var table = new Dictionary<(int J, int K), Polynomial<T>>();
        var events = new List<string[]>();
        foreach (RecursionStep<T> step in steps)
        {
            if (step is RecursionStep<T>.Auxiliary auxiliary)
            {
                table[(auxiliary.J, step.K)] = auxiliary.Polynomial;
            }
            else
            {
                events.Add([$"{step.K}", .. Describe(step, table.GetValueOrDefault((step.K - 1, step.K)))]);
            }
        }

        int[] columns = [.. Enumerable.Range(0, steps[^1].K + 1)];
        string Entry(int j, int k) =>
            table.TryGetValue((j, k), out Polynomial<T>? g) ? $"{Auxiliary(j, k)} = {formatter.Write(g)}" : "";
        string[] header = Array.ConvertAll(columns, k => $"{session.StepName} = {k}");
        document.Table(header, columns.Select(row => Array.ConvertAll(columns, k => Entry(row - 1, k)))).Line("");
        document.Table([session.StepName, "step", "result"], events);

        // The steps divide by their pivots, so they may assume more than the result does.
        if (formatter.Scope(trace.Assumptions) is { } scope)
        {
            document.Line(Words("these steps hold ") + scope);
        }

        document.Line("");
    }

    private string[] Describe(RecursionStep<T> step, Polynomial<T>? candidate)
    {
        switch (step)
        {
            case RecursionStep<T>.Judgment judgment:
                string value = $"{session.Left(judgment.Condition)} = {formatter.Number(judgment.Value)}";
                return [Words("judge"), value + Words(" on ") + formatter.Write(candidate!)];
            case RecursionStep<T>.Swap swap:
                return [Words("swap"), session.Left(swap.Postponed) + Words(" with ") + session.Left(swap.Advanced)];
            case RecursionStep<T>.Raise raise:
                return [Words("raise"), Words($"the degree from {raise.From} to {raise.To}")];
            default:
                Polynomial<T> accepted = ((RecursionStep<T>.Accept)step).Interpolant;
                return [Words("accept"), $"{Interpolant(step.K)} = {formatter.Write(accepted)}"];
        }
    }

    private string Words(string text) => document.Words(text);

    private string Auxiliary(int j, int k)
    {
        string letter = formatter.Names.FreeFamily("g", "G", "w");
        return document.IsLatex ? Indexed(letter, $"{j},{k}") : $"{letter}({j},{k})";
    }

    /// <summary>A problem may well have symbols p0 and p1, and then these are P0 and P1.</summary>
    private string Interpolant(int k)
    {
        string letter = formatter.Names.FreeFamily("p", "P", "q");
        return document.IsLatex ? Indexed(letter, $"{k}") : $"{letter}{k}";
    }

    private string Indexed(string letter, string index) => $"{letter}_{{{index}}}({formatter.Dialect.Variable})";
}
