using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.Residues;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>
/// Parts the functionals into Hermite rows, which give p, p′, … at a node without a gap, and the other, gap rows.
/// It also lays out the <i>slots</i>: a vector of all the Taylor coefficients of a polynomial that these rows read.
/// </summary>
/// <remarks>
/// First comes one slot for each Hermite row, node by node. Then comes a spacer, and for each node of the gap rows its
/// coefficients from the order 0 to the highest that they use.
/// </remarks>
internal sealed class HermiteSplit<T>
    where T : struct
{
    /// <summary>
    /// With more slots than this for each term, most of the work would go to orders that nothing reads.
    /// </summary>
    private const int MostSlotsPerTerm = 16;

    /// <summary>The most that the tables here, and the vectors of one solve, take for each slot.</summary>
    private const int ResiduesPerSlot = 16;

    private readonly TermTable<T> table;
    private readonly ResidueRing<T> ring;
    private readonly T[] factorials;

    /// <param name="table">The functionals.</param>
    /// <param name="firstCodes">
    /// For each node, the code of its value; each derivative has that code plus its order.
    /// </param>
    private HermiteSplit(TermTable<T> table, int[] firstCodes)
    {
        this.table = table;
        ring = table.Ring;
        factorials = Factorials(ring, table.HighestOrder);
        IsPlainlyIndependent = EachRowHasANewDerivative(firstCodes);
        int[] hermite = FindHermiteRows(firstCodes);
        int[] gaps = OtherRows(hermite);
        int[] gapOffsets = Offsets(Depths(table, gaps), first: 1);

        HermiteRows = new int[hermite.Length];
        HermiteWeights = new T[hermite.Length];
        Points = new T[hermite.Length + gapOffsets[^1]];
        Links = new long[Points.Length];
        for (int slot = 0; slot < hermite.Length; slot++)
        {
            int term = table.Starts[hermite[slot]];
            HermiteRows[slot] = table.Conditions[hermite[slot]];
            HermiteWeights[slot] = TaylorWeight(term);
            Place(slot, table.Derivatives[term]);
        }

        for (int node = 0; node < table.Nodes.Length; node++)
        {
            for (int slot = gapOffsets[node]; slot < gapOffsets[node + 1]; slot++)
            {
                Place(hermite.Length + slot, new(node, slot - gapOffsets[node]));
            }
        }

        GapMatrix = MakeGapMatrix(gaps, gapOffsets);
        GapRows = Array.ConvertAll(gaps, row => table.Conditions[row]);
    }

    /// <summary>Whether each row has a derivative that no earlier one has, which proves the rows independent.</summary>
    public bool IsPlainlyIndependent { get; }

    /// <summary>The condition number of each of the first slots.</summary>
    public int[] HermiteRows { get; }

    /// <summary>Each Hermite row is this multiple of its slot.</summary>
    public T[] HermiteWeights { get; }

    /// <summary>The condition numbers of the other rows.</summary>
    public int[] GapRows { get; }

    /// <summary>Gives the gap rows from the slots after those of the Hermite rows.</summary>
    public SparseMatrix<T> GapMatrix { get; }

    /// <summary>The node of each slot.</summary>
    public T[] Points { get; }

    /// <summary>0 for a slot of order 0, and −1 for one that follows the next lower order.</summary>
    public long[] Links { get; }

    /// <summary>Null if there are integrals, or if the orders are too sparse.</summary>
    public static HermiteSplit<T>? TryCreate(TermTable<T> table, Work work)
    {
        if (table.HasIntegrals)
        {
            return null;
        }

        var depths = new int[table.Nodes.Length];
        Deepen(depths, table.Derivatives);
        long slots = 0;
        foreach (int depth in depths)
        {
            slots += (uint)depth;
        }

        if (slots > Math.Min((long)MostSlotsPerTerm * table.Derivatives.Length, int.MaxValue / 4))
        {
            return null;
        }

        work.Limits.CheckMemory((double)ResiduesPerSlot * slots * table.Ring.Bytes);
        return new(table, Offsets(depths, first: 0));
    }

    /// <summary>The slots of the polynomial 1.</summary>
    public T[] SlotsOfOne()
    {
        var slots = new T[Points.Length];
        T one = ring.One;
        for (int slot = 0; slot < slots.Length; slot++)
        {
            slots[slot] = Links[slot] == 0 ? one : default;
        }

        return slots;
    }

    /// <summary>Multiplies by x the slots that <see cref="GapMatrix"/> reads.</summary>
    public void MultiplyByX(Span<T> gapSlots) =>
        ring.MultiplySeries(gapSlots, Points.AsSpan(HermiteRows.Length), Links.AsSpan(HermiteRows.Length), default);

    private static T[] Factorials(ResidueRing<T> ring, int highest)
    {
        var factorials = new T[highest + 1];
        T order = default;
        factorials[0] = ring.One;
        for (int k = 1; k <= highest; k++)
        {
            order = ring.Add(order, ring.One);
            factorials[k] = k == 1 ? order : ring.Multiply(factorials[k - 1], order);
        }

        return factorials;
    }

    /// <summary>For each node, one more than the highest order that these rows use there.</summary>
    private static int[] Depths(TermTable<T> table, int[] rows)
    {
        var depths = new int[table.Nodes.Length];
        foreach (int row in rows)
        {
            Deepen(depths, table.Derivatives[table.Starts[row]..table.Starts[row + 1]]);
        }

        return depths;
    }

    private static void Deepen(int[] depths, ReadOnlySpan<Derivative> derivatives)
    {
        foreach (var (node, order) in derivatives)
        {
            depths[node] = (int)Math.Max((uint)depths[node], (uint)order + 1);
        }
    }

    /// <summary>Where each of the blocks with these sizes starts, and then where the last one ends.</summary>
    private static int[] Offsets(int[] sizes, int first)
    {
        var offsets = new int[sizes.Length + 1];
        offsets[0] = first;
        for (int i = 0; i < sizes.Length; i++)
        {
            offsets[i + 1] = offsets[i] + sizes[i];
        }

        return offsets;
    }

    private bool EachRowHasANewDerivative(int[] firstCodes)
    {
        var isUsed = new bool[firstCodes[^1]];
        for (int row = 0; row < table.Conditions.Length; row++)
        {
            bool hasNew = false;
            foreach (var (node, order) in table.Derivatives[table.Starts[row]..table.Starts[row + 1]])
            {
                hasNew |= !isUsed[firstCodes[node] + order];
                isUsed[firstCodes[node] + order] = true;
            }

            if (!hasNew)
            {
                return false;
            }
        }

        return true;
    }

    private int[] FindHermiteRows(int[] firstCodes)
    {
        const int None = -1;
        var rowOfCode = new int[firstCodes[^1]];
        Array.Fill(rowOfCode, None);
        for (int row = 0; row < table.Conditions.Length; row++)
        {
            if (table.Derivatives[table.Starts[row]..table.Starts[row + 1]] is [var (node, order)])
            {
                rowOfCode[firstCodes[node] + order] = row;
            }
        }

        // The rows that are found move to the front of the same array, never past the code that is being read.
        int count = 0;
        for (int node = 0; node < firstCodes.Length - 1; node++)
        {
            for (int code = firstCodes[node]; code < firstCodes[node + 1] && rowOfCode[code] != None; code++)
            {
                rowOfCode[count++] = rowOfCode[code];
            }
        }

        return rowOfCode[..count];
    }

    private int[] OtherRows(int[] rows)
    {
        var isTaken = new bool[table.Conditions.Length];
        foreach (int row in rows)
        {
            isTaken[row] = true;
        }

        var others = new int[isTaken.Length - rows.Length];
        for (int row = 0, count = 0; count < others.Length; row++)
        {
            if (!isTaken[row])
            {
                others[count++] = row;
            }
        }

        return others;
    }

    private SparseMatrix<T> MakeGapMatrix(int[] gaps, int[] gapOffsets)
    {
        int terms = table.Derivatives.Length - HermiteRows.Length;
        var matrix = new SparseMatrix<T>(new int[gaps.Length + 1], new int[terms], new T[terms]);
        for (int i = 0, entry = 0; i < gaps.Length; i++)
        {
            for (int term = table.Starts[gaps[i]]; term < table.Starts[gaps[i] + 1]; term++, entry++)
            {
                var (node, order) = table.Derivatives[term];
                matrix.Columns[entry] = gapOffsets[node] + order;
                matrix.Entries[entry] = TaylorWeight(term);
            }

            matrix.Starts[i + 1] = entry;
        }

        return matrix;
    }

    /// <summary>A derivative of order k is k! times its Taylor coefficient.</summary>
    private T TaylorWeight(int term)
    {
        int order = table.Derivatives[term].Order;
        return order < 2 ? table.Weights[term] : ring.Multiply(table.Weights[term], factorials[order]);
    }

    private void Place(int slot, Derivative derivative)
    {
        Points[slot] = table.Nodes[derivative.Node];
        Links[slot] = derivative.Order == 0 ? 0 : -1;
    }
}
