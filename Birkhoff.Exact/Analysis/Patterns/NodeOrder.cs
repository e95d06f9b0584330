using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>The order in which distinct nodes stand on the real line.</summary>
/// <param name="Ascending">The numbers of the nodes in that order; as they first appear if there is none.</param>
/// <param name="Objection">Why there is none, as a sentence; or null.</param>
internal sealed record NodeOrder(int[] Ascending, string? Objection = null)
{
    private const string RealOnly = "Regularity is judged for real nodes only";
    private const string NotReal = $"{RealOnly}, since complex nodes have no order.";
    private const string CannotAscend =
        "Nodes with symbols count as ascending in the order written, and these cannot ascend so.";

    /// <summary>
    /// The nodes as ascending numbers, up to a shift and a scale; null if they are free to move apart.
    /// </summary>
    public Func<Symbolic[]>? Shape { get; private init; }

    /// <summary>Whether the nodes have symbols, so that the order is a convention.</summary>
    public bool IsAssumed { get; private init; }

    /// <summary>Whether the solver that judged these nodes rounded.</summary>
    public bool IsRounded { get; private init; }

    public static NodeOrder Of<T>(IField<T> field, IReadOnlyList<T> nodes, Work work)
    {
        if (field is IFormulaField<T>)
        {
            using SymbolBudget.Scope scope = SymbolBudget.Enter(work);
            return OfSymbolic([.. nodes.Cast<Symbolic>()], work);
        }

        var values = new Rational[nodes.Count];
        for (int i = 0; i < values.Length; i++)
        {
            if (field.ToExact(nodes[i]) is not { } value)
            {
                return None(nodes.Count, $"{RealOnly}, and those of the field {field} have no order.");
            }

            if (!value.Imaginary.IsZero)
            {
                return None(nodes.Count, NotReal);
            }

            values[i] = value.Real;
        }

        int[] ascending = AsWritten(values.Length);
        Array.Sort(ascending, (i, j) => values[i].CompareTo(values[j]));
        return new NodeOrder(ascending)
        {
            Shape = () => Array.ConvertAll(ascending, node => Symbolic.FromRational(values[node])),
            IsRounded = field is IApproximateField<T>,
        };
    }

    private static int[] AsWritten(int count) => [.. Enumerable.Range(0, count)];

    private static NodeOrder None(int count, string objection) => new(AsWritten(count), objection);

    private static NodeOrder OfSymbolic(Symbolic[] nodes, Work work)
    {
        if (Array.TrueForAll(nodes, node => node.IsConstant))
        {
            return OfConstants(nodes, work);
        }

        NodeOrder order = OfMultiples(nodes, work) ?? OfFreeNodes(nodes, work);
        return order with { IsAssumed = order.Objection is null };
    }

    private static NodeOrder OfConstants(Symbolic[] nodes, Work work)
    {
        if (!Array.TrueForAll(nodes, node => Constants.IsReal(node, work)))
        {
            return None(nodes.Length, NotReal);
        }

        // An insertion sort: one comparison for each node that is in order, and no wrapping of a cancellation.
        int[] ascending = AsWritten(nodes.Length);
        for (int sorted = 1; sorted < nodes.Length; sorted++)
        {
            for (int i = sorted; i > 0 && IsBelow(ascending[i], ascending[i - 1]); i--)
            {
                (ascending[i], ascending[i - 1]) = (ascending[i - 1], ascending[i]);
            }
        }

        return new NodeOrder(ascending) { Shape = () => Array.ConvertAll(ascending, node => nodes[node]) };

        bool IsBelow(int i, int j) => Constants.Compare(nodes[i], nodes[j], work) < 0;
    }

    /// <summary>Nodes a + c·h with numbers c are ordered by c. Null if they are not of that form.</summary>
    private static NodeOrder? OfMultiples(Symbolic[] nodes, Work work)
    {
        if (nodes.Length < 3)
        {
            return null;
        }

        Symbolic origin = Array.Find(nodes, node => node.IsOverRationals) ?? nodes[0];
        Symbolic step = nodes.First(node => node != origin) - origin;
        Symbolic unit = step.IsConstant ? Symbolic.One : step / Symbolic.Of(step.Coefficient);
        var multiples = new Symbolic[nodes.Length];
        for (int i = 0; i < nodes.Length; i++)
        {
            multiples[i] = (nodes[i] - origin) / unit;
            if (!multiples[i].IsConstant)
            {
                return null;
            }
        }

        // A single symbol counts as positive. With several, the first two nodes ascend, as a and b do.
        NodeOrder order = OfConstants(multiples, work);
        bool descends = unit.Symbols.Count > 1 && order.Ascending.IndexOf(1) < order.Ascending.IndexOf(0);
        return descends ? OfConstants(Array.ConvertAll(multiples, multiple => -multiple), work) : order;
    }

    /// <summary>The order written, except that nodes which differ by a number take their places in its order.</summary>
    private static NodeOrder OfFreeNodes(Symbolic[] nodes, Work work)
    {
        int[] ascending = AsWritten(nodes.Length);
        List<int> left = [.. ascending];
        while (left.Count > 0)
        {
            work.Checkpoint();
            Symbolic first = nodes[left[0]];
            List<int> places = left.FindAll(i => HaveSameSymbols(nodes[i], first) && (nodes[i] - first).IsConstant);
            NodeOrder within =
                OfConstants([.. places.Select(i => first.IsConstant ? nodes[i] : nodes[i] - first)], work);
            if (within.Objection is not null || !IsRealForRealSymbols(first, work))
            {
                return None(nodes.Length, NotReal);
            }

            for (int k = 0; k < places.Count; k++)
            {
                ascending[places[k]] = places[within.Ascending[k]];
            }

            left.RemoveAll(places.Contains);
        }

        Symbolic[] gaps = [.. ascending.Zip(ascending[1..], (lower, upper) => nodes[upper] - nodes[lower])];
        bool isImpossible = gaps.Any(gap => gaps.Any(other => AreOpposed(gap, other)));
        return isImpossible ? None(nodes.Length, CannotAscend) : new NodeOrder(ascending);

        static bool AreOpposed(Symbolic gap, Symbolic other) =>
            HaveSameSymbols(gap, other) && (gap / other).TryGetRational(out Rational ratio) && ratio.Sign < 0;
    }

    private static bool HaveSameSymbols(Symbolic left, Symbolic right) => left.Symbols.SequenceEqual(right.Symbols);

    /// <summary>Judged at one point, which suffices to turn away nodes such as i·h.</summary>
    private static bool IsRealForRealSymbols(Symbolic node, Work work)
    {
        if (node.IsOverRationals)
        {
            return true;
        }

        try
        {
            var point =
                node.Symbols.Index().ToDictionary(each => each.Item, each => (Symbolic)(1009 + (each.Index * 97)));
            return Constants.IsReal(node.Substitute(point), work);
        }
        catch (DivideByZeroException)
        {
            return false;
        }
    }
}
