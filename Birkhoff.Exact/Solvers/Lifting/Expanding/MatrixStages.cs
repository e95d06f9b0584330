using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>
/// Some rows and columns of the Vandermonde matrix as a product of three sparse stages, so that its large entries
/// are never formed: differentiate, evaluate each derivative at its node, and weigh these values into rows.
/// </summary>
/// <remarks>Between the last two stages, each derivative at a node has a slot in an array.</remarks>
internal sealed class MatrixStages
{
    /// <summary>
    /// Enough lanes to hide the latency of Horner's rule, and few enough that their carries stay in cache.
    /// </summary>
    private const int WidestGroup = 64;

    private const int Unseen = -1;

    public MatrixStages(LinearSystem system, Radix radix, Work work)
    {
        System = system;
        Radix = radix;
        Work = work;
        int[] places = FindDerivatives(out List<(int, GaussianRational)> nodes);
        Nodes = new LaneLayout(nodes, WidestGroup);
        HighestOrder = Nodes.Groups.Count == 0 ? 0 : Math.Max(0, Nodes.Groups[^1].Tag);
        SlotStride = Padded.Length(Nodes.Width + ColumnsAtZero.Count);
        Bytes = CountBytes();
        work.Limits.CheckMemory(Bytes);
        Weights = new WeightedSums(ListTerms(places), system.Parts * Math.Max(SlotStride, system.Stride), radix, work);
        if (Nodes.Groups is [{ Tag: < 0 }, ..])
        {
            Integrator = new([.. system.Exponents.Select(exponent => new Rational(1, exponent + 1))], radix, work);
        }
    }

    public LinearSystem System { get; }

    public Radix Radix { get; }

    public Work Work { get; }

    /// <summary>The highest exponent.</summary>
    public int Top => System.Exponents[^1];

    /// <summary>Among the derivatives at nodes other than 0.</summary>
    public int HighestOrder { get; }

    /// <summary>The derivatives at nodes other than 0, tagged with their order. They take the first slots.</summary>
    public LaneLayout Nodes { get; }

    /// <summary>
    /// A derivative at 0 reads a single coefficient, and has its factorial in its weights. These derivatives take the
    /// slots after the others.
    /// </summary>
    public List<int> ColumnsAtZero { get; } = [];

    /// <summary>The distance from the real part of a slot to its imaginary part.</summary>
    public int SlotStride { get; }

    /// <summary>The third stage: from slots to rows, or from rows to slots if the system is transposed.</summary>
    public WeightedSums Weights { get; }

    /// <summary>Divides each column by its exponent plus one; null if there is no integral.</summary>
    public LaneMultiplier? Integrator { get; }

    /// <summary>The memory that a product in these stages needs at most.</summary>
    public double Bytes { get; }

    /// <summary>
    /// For each derivative, its place among the nodes or among the columns at 0. It stays unseen if no row has it, or
    /// if it is zero on every column.
    /// </summary>
    private int[] FindDerivatives(out List<(int Order, GaussianRational Node)> nodes)
    {
        ExactTable table = System.Table;
        var places = new int[table.Derivatives.Count];
        Array.Fill(places, Unseen);
        nodes = new(places.Length);
        foreach (int row in System.Rows)
        {
            foreach (var (number, _) in table.Rows[row])
            {
                var (node, order) = table.Derivatives[number];
                if (places[number] != Unseen || order > Top)
                {
                    continue;
                }

                if (!table.Nodes[node].IsZero)
                {
                    places[number] = nodes.Count;
                    nodes.Add((order, table.Nodes[node]));
                }
                else if (Array.BinarySearch(System.Exponents, order) is >= 0 and int column)
                {
                    places[number] = ColumnsAtZero.Count;
                    ColumnsAtZero.Add(column);
                }
            }
        }

        return places;
    }

    private List<WeightedTerm> ListTerms(int[] places)
    {
        ExactTable table = System.Table;
        var terms = new List<WeightedTerm>(System.Parts * places.Length);
        for (int row = 0; row < System.Rows.Length; row++)
        {
            foreach (var (number, weight) in table.Rows[System.Rows[row]])
            {
                if (places[number] == Unseen)
                {
                    continue;
                }

                var (node, order) = table.Derivatives[number];
                bool isAtZero = table.Nodes[node].IsZero;
                int slot = isAtZero ? Nodes.Width + places[number] : Nodes.LaneOf[places[number]];
                bool hasFactorial = isAtZero && order > 1;
                AddTerm(terms, slot, row, hasFactorial ? weight * (Rational)Integers.Factorial(order) : weight);
            }
        }

        return terms;
    }

    /// <summary>A complex term is up to four real ones: (a + bi)(x + yi) = (ax − by) + (bx + ay)i.</summary>
    private void AddTerm(List<WeightedTerm> terms, int slot, int row, in GaussianRational weight)
    {
        var ofSlot = (Real: slot, Imaginary: slot + SlotStride);
        var ofRow = (Real: row, Imaginary: row + System.Stride);
        var (from, to) = System.Goal == Goal.Weights ? (ofRow, ofSlot) : (ofSlot, ofRow);
        terms.Add(new(from.Real, to.Real, weight.Real));
        if (System.Parts == 1)
        {
            return;
        }

        terms.Add(new(from.Imaginary, to.Imaginary, weight.Real));
        if (!weight.Imaginary.IsZero)
        {
            terms.Add(new(from.Imaginary, to.Real, -weight.Imaginary));
            terms.Add(new(from.Real, to.Imaginary, weight.Imaginary));
        }
    }

    /// <summary>Each power of x has carries as long as the node, for every product of two parts.</summary>
    private double CountBytes()
    {
        double doubles = 3.0 * HighestOrder * System.Exponents.Length;
        foreach (LaneGroup group in Nodes.Groups)
        {
            doubles += (Top - group.Tag + 1.0) * Radix.DigitsFor(group.Bits()) * (group.Width + 1);
        }

        return sizeof(double) * doubles * System.Parts * System.Parts;
    }
}
