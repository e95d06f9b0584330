using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate.Terms;

/// <summary>One trial division of sorted terms, which stops at the first sign of a remainder.</summary>
/// <param name="divisor">Its terms.</param>
/// <param name="packing">The dividend's, which all operands share.</param>
/// <param name="highest">The monomial of the degrees that an exact quotient has.</param>
/// <param name="quotientBits">The most bits of a quotient's coefficient for which T holds every sum.</param>
/// <param name="work">The budget.</param>
internal sealed class TermDivision<T>(
    TermList<T> divisor, Packing packing, ulong[] highest, long quotientBits, Work work)
    where T : struct, IBinaryInteger<T>
{
    private readonly ulong[] monomial = new ulong[packing.Words];
    private readonly ulong[] shift = new ulong[packing.Words];

    public TermList<T> Quotient { get; } = new(packing.Words, 8);

    /// <summary>Whether the division stopped for a coefficient that is too long, and so decided nothing.</summary>
    public bool Overflowed { get; private set; }

    public bool Divides(TermList<T> dividend, int[] degrees)
    {
        // The quotient's length is unknown, and seldom far below this.
        double quotientTerms = Math.Max(1, (dividend.Count - divisor.Count) / 4);
        bool dense = divisor.Count > 2 && DenseBox.Pays(degrees, quotientTerms * divisor.Count);
        return dense ? DividesInBox(dividend, new DenseBox(packing, degrees)) : DividesInHeap(dividend);
    }

    private bool DividesInHeap(TermList<T> dividend)
    {
        var heap = new ProductHeap<T>(divisor, 1, Quotient);
        int next = 0;
        while (next < dividend.Count || !heap.IsEmpty)
        {
            bool fromDividend = next < dividend.Count
                && (heap.IsEmpty || Packing.Compare(dividend.Monomial(next), heap.Top) >= 0);
            (fromDividend ? dividend.Monomial(next) : heap.Top).CopyTo(monomial);
            T remainder = (fromDividend ? dividend.Coefficients[next++] : T.Zero) - heap.PopSum(monomial);
            work.Checkpoint();
            if (T.IsZero(remainder))
            {
                continue;
            }

            if (!TryCancel(remainder))
            {
                return false;
            }

            heap.Resume();
        }

        return true;
    }

    private bool DividesInBox(TermList<T> dividend, DenseBox box)
    {
        var remainders = new T[box.Cells];
        int[] dividendCells = box.CellsOf(dividend);
        int[] cells = box.CellsOf(divisor);
        T[] coefficients = divisor.Coefficients;
        for (int term = 0; term < dividend.Count; term++)
        {
            remainders[dividendCells[term]] = dividend.Coefficients[term];
        }

        for (int cell = dividendCells[0]; cell >= 0; cell--)
        {
            if (T.IsZero(remainders[cell]))
            {
                continue;
            }

            work.Checkpoint();
            box.MonomialAt(cell, monomial);
            if (!TryCancel(remainders[cell]))
            {
                return false;
            }

            T factor = Quotient.Coefficients[Quotient.Count - 1];
            Span<T> shifted = remainders.AsSpan(cell - cells[0]);
            for (int term = 1; term < cells.Length; term++)
            {
                shifted[cells[term]] -= factor * coefficients[term];
            }
        }

        return true;
    }

    /// <summary>Adds the term of the quotient that cancels the remainder's leading term, if there is one.</summary>
    private bool TryCancel(T remainder)
    {
        if (!packing.TryDivide(monomial, divisor.Monomial(0), shift) || !packing.TryDivide(highest, shift, monomial))
        {
            return false;
        }

        T leading = divisor.Coefficients[0];
        (T coefficient, T rest) = leading == T.One ? (remainder, T.Zero) : T.DivRem(remainder, leading);
        if (!T.IsZero(rest))
        {
            return false;
        }

        Overflowed = coefficient.GetShortestBitLength() > quotientBits;
        Quotient.Add(shift, coefficient, work);
        return !Overflowed;
    }
}
