using Birkhoff.Exact.Cli.Commands;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>Writes a run of the recursion: the paper's table of auxiliary polynomials, then what happened at each step.</summary>
internal sealed class StepsWriter<T>(Session<T> session, Document document)
{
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

    public void Write(IReadOnlyList<RecursionStep<T>> steps)
    {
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
        string Entry(int j, int k) => table.TryGetValue((j, k), out Polynomial<T>? g) ? $"{Symbol("g", $"{j},{k}")} = {session.Formatter.Write(g)}" : "";
        document.Table([.. columns.Select(k => $"k = {k}")], columns.Select(row => Array.ConvertAll(columns, k => Entry(row - 1, k)))).Line("");
        document.Table(["k", "step", "result"], events).Line("");
    }

    private string[] Describe(RecursionStep<T> step, Polynomial<T>? candidate) => step switch
    {
        RecursionStep<T>.Judgment judgment =>
            [Words("judge"), $"{session.Left(judgment.Condition)} = {session.Formatter.Number(judgment.Value)}{Words(" on ")}{session.Formatter.Write(candidate!)}"],
        RecursionStep<T>.Swap swap => [Words("swap"), $"{session.Left(swap.Postponed)}{Words(" with ")}{session.Left(swap.Advanced)}"],
        RecursionStep<T>.Raise raise => [Words("raise"), Words($"the degree from {raise.From} to {raise.To}")],
        _ => [Words("accept"), $"{Symbol("p", $"{step.K}")} = {session.Formatter.Write(((RecursionStep<T>.Accept)step).Interpolant)}"],
    };

    private string Words(string text) => document.IsLatex ? $@"\mbox{{{text}}}" : text;

    private string Symbol(string letter, string index) => document.IsLatex ? $"{letter}_{{{index}}}(x)" : letter == "p" ? letter + index : $"{letter}({index})";
}
