namespace Birkhoff.Exact.Algebra.Multivariate.Terms;

/// <summary>Numbers the monomials up to given degrees in their order, so that numbers add as they multiply.</summary>
internal sealed class DenseBox(Packing packing, int[] degrees)
{
    /// <summary>Beyond this many cells an array of sums no longer fits in the cache.</summary>
    private const int MostCells = 1 << 21;

    private readonly int[] exponents = new int[degrees.Length];

    public int Cells { get; } = (int)CountCells(degrees);

    public static double CountCells(int[] degrees)
    {
        double cells = 1;
        foreach (int degree in degrees)
        {
            cells *= degree + 1.0;
        }

        return cells;
    }

    /// <summary>Whether scanning every cell costs less than ordering this many products.</summary>
    public static bool Pays(int[] degrees, double products) =>
        CountCells(degrees) <= Math.Min(MostCells, 4 * products);

    public int[] CellsOf<T>(TermList<T> terms)
        where T : struct, IBinaryInteger<T>
    {
        int[] cells = new int[terms.Count];
        for (int term = 0; term < cells.Length; term++)
        {
            packing.Unpack(terms.Monomial(term), exponents);
            for (int variable = 0; variable < degrees.Length; variable++)
            {
                cells[term] = (cells[term] * (degrees[variable] + 1)) + exponents[variable];
            }
        }

        return cells;
    }

    public void MonomialAt(int cell, Span<ulong> monomial)
    {
        for (int variable = degrees.Length - 1; variable >= 0; variable--)
        {
            (cell, exponents[variable]) = Math.DivRem(cell, degrees[variable] + 1);
        }

        packing.Pack(exponents, monomial);
    }
}
