using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact;

/// <summary>The incidence matrix of plain derivative conditions: a row per node, with a 1 in column k where the k-th derivative is given.</summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Incidence<T>
{
    private Incidence(T[] nodes, int[][] orders, int conditions, bool isOrdered, bool isPoised)
    {
        Nodes = nodes.AsReadOnly();
        Orders = [.. orders.Select(row => row.AsReadOnly())];

        // Columns 0 to m hold m + 1 ones exactly if the m-th smallest order is at most m.
        int[] ascending = [.. orders.SelectMany(row => row).Order()];
        PolyaFailsAt = Enumerable.Range(0, conditions).Select(m => (int?)m).FirstOrDefault(m => m >= ascending.Length || ascending[m!.Value] > m);
        OddSupportedRuns = isOrdered ? [.. FindOddSupportedRuns(orders)] : [];
        Regularity = !PolyaHolds ? Exact.Regularity.Never
            : !isOrdered ? null
            : OddSupportedRuns.Count == 0 ? Exact.Regularity.Always
            : isPoised ? Exact.Regularity.Undecided : Exact.Regularity.Sometimes;
    }

    /// <summary>The node of each row: ascending if all are real, and otherwise as they first appear.</summary>
    public IReadOnlyList<T> Nodes { get; }

    /// <summary>For each row, the ascending columns that hold a 1.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Orders { get; }

    /// <summary>Whether, for each m below the number of conditions, the columns 0 to m hold at least m + 1 ones.</summary>
    public bool PolyaHolds => PolyaFailsAt is null;

    /// <summary>The first such m that has too few ones, or null.</summary>
    public int? PolyaFailsAt { get; }

    /// <summary>The maximal runs of an odd number of ones for which a row above and a row below each have a 1 further left. Empty unless the nodes are real.</summary>
    public IReadOnlyList<(int Row, int Column, int Length)> OddSupportedRuns { get; }

    /// <summary>The verdict; null where Pólya holds but the nodes are not real, so that they have no order.</summary>
    public Regularity? Regularity { get; }

    internal static Incidence<T>? Of(IField<T> field, Functional<T>[] functionals, bool isPoised)
    {
        if (!Array.TrueForAll(functionals, functional => functional.IsPlain))
        {
            return null;
        }

        var table = new DerivativeTable<T>(field, functionals);
        var rows = table.Derivatives.GroupBy(derivative => derivative.Node, derivative => derivative.Order, (node, orders) =>
            (Node: table.Nodes[node], Value: field.ToExact(table.Nodes[node]), Orders: orders.Order().ToArray())).ToArray();
        bool isOrdered = Array.TrueForAll(rows, row => row.Value is { Imaginary.IsZero: true });
        rows = isOrdered ? [.. rows.OrderBy(row => row.Value!.Value.Real)] : rows;
        return new([.. rows.Select(row => row.Node)], [.. rows.Select(row => row.Orders)], functionals.Length, isOrdered, isPoised);
    }

    private static IEnumerable<(int Row, int Column, int Length)> FindOddSupportedRuns(int[][] orders)
    {
        var leftmostBelow = new int[orders.Length];
        for (int row = orders.Length - 1, leftmost = int.MaxValue; row >= 0; leftmost = Math.Min(leftmost, orders[row--][0]))
        {
            leftmostBelow[row] = leftmost;
        }

        for (int row = 0, leftmostAbove = int.MaxValue; row < orders.Length; leftmostAbove = Math.Min(leftmostAbove, orders[row++][0]))
        {
            // Along a run, column minus place stays the same.
            foreach (var run in orders[row].Index().GroupBy(one => one.Item - one.Index, one => one.Item))
            {
                if (run.Count() % 2 == 1 && Math.Max(leftmostAbove, leftmostBelow[row]) < run.First())
                {
                    yield return (row, run.First(), run.Count());
                }
            }
        }
    }
}
