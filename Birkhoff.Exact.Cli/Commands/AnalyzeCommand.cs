using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Text.Writing;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Runs <c>analyze</c>, and says in plain sentences or JSON what it found.</summary>
internal static class AnalyzeCommand
{
    /// <summary>A wider incidence matrix is shown as lists of orders.</summary>
    private const int MostColumns = 30;

    public static Outcome Run<T>(Session<T> session)
    {
        Analysis<T> analysis = session.Problem.Analyze(session.Options, session.Work.Cancellation);
        string? determinant = null;
        try
        {
            determinant = session.Formatter.Number(analysis.GetDeterminant(session.Work.Cancellation));
        }
        catch (OverflowException) when (session.IsFloating)
        {
            // The rest of the analysis stands, and both formats say that this part is missing.
        }

        Document result = session.Request.IsJson ? session.Json(json => Write(json, analysis, determinant)) : Describe(session, analysis, determinant);
        return new(result) { Notes = session.Warnings(analysis.AccuracyLost) };
    }

    private static void Write<T>(JsonResult<T> json, Analysis<T> analysis, string? determinant)
    {
        json.Flag("poised", analysis.IsPoised);
        json.Integer("rank", analysis.Rank);
        json.Text("determinant", determinant);
        json.Polynomials("kernel", analysis.Kernel);
        json.Integers("exponents", analysis.Exponents);
        json.Integers("redundant", analysis.Redundant);
        json.Accuracy(analysis.AccuracyLost, null);
        Incidence<T>? incidence = analysis.Incidence;
        json.Flag("polya", incidence?.PolyaHolds);
        json.Integer("polyaFailsAt", incidence?.PolyaFailsAt);
        json.Text("regularity", incidence?.Regularity?.ToString().ToLowerInvariant());
        json.Objects("incidence", incidence?.Nodes.Zip(incidence.Orders), row =>
        {
            json.Number("node", row.First);
            json.Integers("orders", row.Second);
        });
        json.Objects("oddSupportedRuns", incidence?.OddSupportedRuns, run =>
        {
            json.Integer("row", run.Row);
            json.Integer("column", run.Column);
            json.Integer("length", run.Length);
        });
    }

    private static Document Describe<T>(Session<T> session, Analysis<T> analysis, string? determinant)
    {
        int n = session.Problem.Conditions.Count;
        var document = new Document()
            .Line(analysis.IsPoised
                ? $"The problem is poised: whatever the values, exactly one polynomial of degree below {n} meets the conditions."
                : $"The problem is not poised: depending on the values, no polynomial of degree below {n} meets the conditions, or many do.")
            .Line($"On those degrees the rank is {analysis.Rank} of {n}, and the determinant is {determinant ?? "beyond the range of floating point"}.")
            .Line($"The least basis has the exponents {Session<T>.Exponents(analysis.Exponents)}.")
            .Lines(analysis.Redundant.Select(row => $"The left side of {session.Name(row)} is a combination of earlier ones."));
        if (!analysis.IsPoised)
        {
            document.Line("Every left side is zero on:").Lines(analysis.Kernel.Select(each => "  " + session.Formatter.Write(each)));
        }

        return analysis.Incidence is { } incidence
            ? Describe(document.Line(""), incidence, session.Formatter)
            : document.Line("The Pólya condition and regularity apply only where each condition is a single derivative.");
    }

    private static Document Describe<T>(Document document, Incidence<T> incidence, Formatter<T> formatter)
    {
        int columns = incidence.Orders.Max(row => row[^1]) + 1;
        IEnumerable<string> Cells(IReadOnlyList<int> orders) =>
            columns > MostColumns ? [string.Join(", ", orders)] : Enumerable.Range(0, columns).Select(order => orders.Contains(order) ? "1" : "0");
        document.Line("The incidence matrix marks the orders that are given at each node:").Table(
            ["node", .. columns > MostColumns ? ["orders"] : Enumerable.Range(0, columns).Select(order => $"{order}")],
            incidence.Nodes.Zip(incidence.Orders, (node, orders) => Cells(orders).Prepend(formatter.Number(node)).ToArray()));

        document.Line(incidence.PolyaFailsAt is int m
            ? $"The Pólya condition fails at column {m}: up to there it needs {m + 1} of the ones, and has {incidence.Orders.Sum(row => row.Count(order => order <= m))}."
            : "The Pólya condition holds.");
        document.Lines(incidence.OddSupportedRuns.Select(run =>
            $"At the node {formatter.Number(incidence.Nodes[run.Row])}, a supported run of odd length {run.Length} starts in column {run.Column}."));
        return document.Line(incidence.Regularity switch
        {
            Regularity.Never => "Regularity: never. No choice of nodes makes this pattern poised.",
            Regularity.Always => "Regularity: always. No supported run is odd, so by Atkinson and Sharma the pattern is poised for all real nodes in this order.",
            Regularity.Sometimes => "Regularity: sometimes. The pattern is poised for some nodes, but not for these.",
            Regularity.Undecided => "Regularity: undecided. The pattern is poised for these nodes; other nodes may fail.",
            _ => "Regularity is judged for real nodes only.",
        });
    }
}
