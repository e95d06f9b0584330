using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Text.Writing;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>The part of <c>analyze</c> that concerns the pattern, whatever the nodes.</summary>
internal sealed class IncidenceReport<T>(
    Incidence<T>? incidence, Formatter<T> formatter, CancellationToken cancellation)
{
    /// <summary>A wider incidence matrix is shown as lists of orders.</summary>
    private const int MostColumns = 30;

    /// <summary>A root whose polynomial takes more characters is no longer for reading.</summary>
    private const int LongestNode = 1_000;

    private const string NotPlain =
        "The Pólya condition and regularity apply only where each condition is a single derivative.";

    private readonly Regularity? regularity = incidence?.GetRegularity(cancellation);

    /// <summary>These are exact whatever the field and <c>--digits</c>, since nodes near them are poised.</summary>
    private readonly IReadOnlyList<Symbolic>? singularNodes = incidence?.GetSingularNodes(cancellation);

    private string? Verdict => regularity?.ToString().ToLowerInvariant();

    public void Write(JsonResult<T> json)
    {
        json.Flag("polya", incidence?.PolyaHolds);
        json.Integer("polyaFailsAt", incidence?.PolyaFailsAt);
        json.Text("regularity", Verdict);
        json.Text("regularityReason", incidence?.RegularityReason ?? NotPlain);
        json.Texts("singularNodes", singularNodes?.Select(node => node.ToString()));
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

    public Document Describe(Document document)
    {
        if (incidence is null)
        {
            return document.Line(NotPlain);
        }

        DescribeMatrix(document.Line(""), incidence);
        document.Line(DescribePolya(incidence));
        foreach ((int row, int column, int length) in incidence.OddSupportedRuns)
        {
            string node = formatter.Number(incidence.Nodes[row]);
            document.Line($"At the node {node}, a supported run of odd length {length} starts in column {column}.");
        }

        string reason = incidence.RegularityReason;
        document.Line(Verdict is null ? reason : $"Regularity: {Verdict}. {reason}");
        return regularity == Regularity.Sometimes ? document.Line(DescribeSingularNodes()) : document;
    }

    private static string DescribePolya(Incidence<T> incidence)
    {
        if (incidence.PolyaFailsAt is not int m)
        {
            return "The Pólya condition holds.";
        }

        int ones = incidence.Orders.Sum(row => row.Count(order => order <= m));
        return $"The Pólya condition fails at column {m}: up to there it needs {m + 1} of the ones, and has {ones}.";
    }

    private string DescribeSingularNodes()
    {
        if (singularNodes is null)
        {
            return "The pattern is too large for its singular nodes to be worked out within the budget.";
        }

        string[] exact = [.. singularNodes.Select(node => node.ToString())];
        if (Array.TrueForAll(exact, node => node.Length <= LongestNode))
        {
            return $"It is singular at the nodes {string.Join(", ", exact)}.";
        }

        var shortened =
            singularNodes.Zip(exact, (node, text) => text.Length <= LongestNode ? text : node.ToDecimalString(17));
        return $"It is singular at nodes near {string.Join(", ", shortened)}; --format json gives them exactly.";
    }

    private void DescribeMatrix(Document document, Incidence<T> matrix)
    {
        int[] columns = [.. Enumerable.Range(0, matrix.Orders.Max(row => row[^1]) + 1)];
        bool isWide = columns.Length > MostColumns;
        string[] header = isWide ? ["node", "orders"] : ["node", .. columns.Select(order => $"{order}")];
        document.Line("The incidence matrix marks the orders that are given at each node:");
        document.Table(header, matrix.Nodes.Zip(matrix.Orders, Row));
        if (matrix.IsOrderAssumed && matrix.Nodes.Count > 1)
        {
            document.Line("The nodes count as ascending in this order.");
        }

        string[] Row(T node, IReadOnlyList<int> orders) => isWide
            ? [formatter.Number(node), string.Join(", ", orders)]
            : [formatter.Number(node), .. columns.Select(order => orders.Contains(order) ? "1" : "0")];
    }
}
