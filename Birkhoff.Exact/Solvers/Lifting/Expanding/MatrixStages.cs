using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>
/// Some rows and columns of the Vandermonde matrix as a product of three sparse stages, so that its large entries
/// are never formed: differentiate, evaluate at each derivative's node, and weigh the derivatives into rows.
/// </summary>
internal sealed class MatrixStages
{
    /// <summary>Enough lanes to hide the latency of Horner's rule, and few enough that their carries stay in cache.</summary>
    private const int WidestGroup = 64;

    private readonly LaneLayout weights;
    private readonly Lanes[][] weightCarries;
    private readonly double[] termDigits;
    private readonly (int Lane, int Row, int Slot)[] terms;

    public MatrixStages(DerivativeTable<Rational> table, ReadOnlySpan<int> rows, int[] exponents, Radix radix, Work work)
    {
        (Exponents, Radix, Top) = (exponents, radix, exponents[^1]);
        var nodes = new List<(int Order, Rational Node)>();
        var factors = new List<(int, Rational)>();
        var sources = new List<(int Row, int Item)>();

        // Per derivative: 0 if not yet met, 1 + its place among the nodes, or the complement of its place among those at 0.
        var places = new int[table.Derivatives.Count];
        for (int row = 0; row < rows.Length; row++)
        {
            foreach (var (number, weight) in table.Rows[rows[row]])
            {
                var (node, order) = (table.Nodes[table.Derivatives[number].Node], table.Derivatives[number].Order);
                if (order > Top || (node.IsZero && Array.BinarySearch(exponents, order) < 0))
                {
                    continue;
                }

                if (places[number] == 0 && node.IsZero)
                {
                    places[number] = ~ColumnsAtZero.Count;
                    ColumnsAtZero.Add(Array.BinarySearch(exponents, order));
                }
                else if (places[number] == 0)
                {
                    nodes.Add((order, node));
                    places[number] = nodes.Count;
                }

                HighestOrder = node.IsZero ? HighestOrder : Math.Max(HighestOrder, order);
                factors.Add((0, node.IsZero && order > 1 ? weight * Integers.Factorial(order) : weight));
                sources.Add((row, places[number]));
            }
        }

        Nodes = new LaneLayout(nodes, WidestGroup, radix, work);
        weights = new LaneLayout(factors, int.MaxValue, radix, work);
        double carries = Nodes.Groups.Sum(group => (Top - group.Tag + 1.0) * group.Multiplier.CarryLength);
        Bytes = 8 * ((carries * (Lanes.Count + 1)) + (3.0 * HighestOrder * exponents.Length));
        work.Limits.CheckMemory(Bytes);

        termDigits = new double[weights.Width];
        weightCarries = [.. weights.Groups.Select(group => new Lanes[group.Multiplier.CarryLength])];
        terms = [.. sources.Select((source, i) => (weights.LaneOf[i], source.Row, source.Item > 0 ? Nodes.LaneOf[source.Item - 1] : Nodes.Width + ~source.Item))];
        if (Nodes.Groups is [{ Tag: < 0 }, ..])
        {
            Integrator = new LaneMultiplier([.. exponents.Select(exponent => new Rational(1, exponent + 1))], radix, work);
        }
    }

    public Radix Radix { get; }

    /// <summary>The exponent of each column, ascending.</summary>
    public int[] Exponents { get; }

    public int Top { get; }

    /// <summary>Among the derivatives at nodes other than 0.</summary>
    public int HighestOrder { get; }

    /// <summary>The derivatives at nodes other than 0, tagged with their order. They take the first slots.</summary>
    public LaneLayout Nodes { get; }

    /// <summary>The memory that a product on this stages needs at most.</summary>
    public double Bytes { get; }

    /// <summary>A derivative at 0 reads a single coefficient, and has its factorial in its weights. These derivatives take the slots after the others.</summary>
    public List<int> ColumnsAtZero { get; } = [];

    /// <summary>Divides each column by its exponent plus one; null if there is no integral.</summary>
    public LaneMultiplier? Integrator { get; }

    public double[] NewSlots() => Padded.Array(Nodes.Width + ColumnsAtZero.Count);

    /// <summary>The first column that a derivative of this order does not erase.</summary>
    public int FirstColumn(int order) => Array.BinarySearch(Exponents, order) is var found && found >= 0 ? found : ~found;

    /// <summary>The third stage, from slots to rows, or transposed from rows to slots. Its sums are not reduced.</summary>
    public void Weigh(double[] input, double[] output, bool transposed, bool commit)
    {
        foreach (var (lane, row, slot) in terms)
        {
            termDigits[lane] = input[transposed ? row : slot];
        }

        for (int g = 0; g < weightCarries.Length; g++)
        {
            weights.Groups[g].Multiplier.Apply(weights.Groups[g].In(termDigits), weightCarries[g], 0, commit);
        }

        Array.Clear(output);
        foreach (var (lane, row, slot) in terms)
        {
            output[transposed ? slot : row] += termDigits[lane];
        }
    }
}
