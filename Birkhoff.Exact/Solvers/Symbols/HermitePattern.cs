using Birkhoff.Exact.Conditions;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>The conditions that are Hermite data on one derivative of p.</summary>
/// <param name="Shift">The order of that derivative.</param>
/// <param name="Runs">For each node, the condition numbers of the orders from there up, without a gap.</param>
internal sealed record HermitePattern(int Shift, int[][] Runs)
{
    public int Count => Runs.Sum(run => run.Length);

    /// <summary>The one that holds most of these independent rows. Its shift is an order that occurs, or 0.</summary>
    public static HermitePattern Largest(Functional<Symbolic>[] functionals, IEnumerable<int> rows)
    {
        Dictionary<int, int>[] nodes =
        [
            .. rows.Where(row => functionals[row].IsPlain)
                .GroupBy(row => functionals[row].TermSpan[0].Node)
                .Select(node => node.ToDictionary(row => functionals[row].Order)),
        ];

        // A shift at which no run starts holds fewer rows than the one below it.
        IEnumerable<int> shifts =
            nodes.SelectMany(orders => orders.Keys.Where(order => !orders.ContainsKey(order - 1)));
        return shifts.Append(0).Distinct().Order().Select(shift => From(shift, nodes)).MaxBy(pattern => pattern.Count)!;
    }

    private static HermitePattern From(int shift, Dictionary<int, int>[] nodes)
    {
        int[] Run(Dictionary<int, int> orders) =>
            [.. Enumerable.Range(shift, orders.Count).TakeWhile(orders.ContainsKey).Select(order => orders[order])];

        return new(shift, [.. nodes.Select(Run).Where(run => run.Length > 0)]);
    }
}
