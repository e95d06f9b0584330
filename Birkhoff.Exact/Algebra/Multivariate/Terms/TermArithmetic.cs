using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate.Terms;

/// <summary>Sums, products and powers of sorted terms. The caller picks a packing and a T that hold them.</summary>
internal static class TermArithmetic
{
    /// <summary>Up to this many rows, a heap costs less than hashing the products and sorting them.</summary>
    private const int MostHeapRows = 8;

    public static TermList<T> Add<T>(TermList<T> left, TermList<T> right, bool subtract, Work work)
        where T : struct, IBinaryInteger<T>
    {
        var sum = new TermList<T>(left.Words, left.Count + right.Count);
        int i = 0;
        for (int j = 0; j < right.Count; j++)
        {
            ReadOnlySpan<ulong> monomial = right.Monomial(j);
            int order = -1;
            for (; i < left.Count && (order = Packing.Compare(left.Monomial(i), monomial)) > 0; i++)
            {
                sum.Add(left.Monomial(i), left.Coefficients[i], work);
            }

            T first = order == 0 ? left.Coefficients[i++] : T.Zero;
            T coefficient = subtract ? first - right.Coefficients[j] : first + right.Coefficients[j];
            if (!T.IsZero(coefficient))
            {
                sum.Add(monomial, coefficient, work);
            }
        }

        for (; i < left.Count; i++)
        {
            sum.Add(left.Monomial(i), left.Coefficients[i], work);
        }

        return sum;
    }

    /// <summary>The product, which has these degrees. The rows are the shorter operand.</summary>
    public static TermList<T> Multiply<T>(TermList<T> rows, TermList<T> columns, int[] degrees, Work work)
        where T : struct, IBinaryInteger<T>
    {
        if (rows.Count == 1)
        {
            return MultiplyByTerm(rows, columns, work);
        }

        if (rows.Count > 2 && DenseBox.Pays(degrees, (double)rows.Count * columns.Count))
        {
            return MultiplyInBox(rows, columns, new DenseBox(new Packing(degrees), degrees), work);
        }

        return rows.Count <= MostHeapRows ? MultiplyInHeap(rows, columns, work) : MultiplyInTable(rows, columns, work);
    }

    /// <summary>g = fⁿ at one product for each pair of terms of f and g. The packing must hold fⁿ⁺¹.</summary>
    /// <remarks>
    /// Let D multiply each term by its packed monomial, read as a number. D is a derivation, so f·Dg = n·Df·g, and
    /// each monomial of that equation gives one coefficient of g from the higher ones (J. C. P. Miller's recurrence).
    /// </remarks>
    public static TermList<BigInteger> Power(TermList<BigInteger> f, int n, Packing packing, Work work)
    {
        var power = new TermList<BigInteger>(f.Words, f.Count);
        var heap = new ProductHeap<BigInteger>(f, 1, power);
        ulong[] product = new ulong[f.Words];
        ulong[] monomial = [.. f.Monomial(0).ToArray().Select(word => word * (ulong)n)];
        BigInteger[] rowWeights = [.. Enumerable.Range(0, f.Count).Select(row => n * Weight(f.Monomial(row)))];
        List<BigInteger> weights = [rowWeights[0]];
        power.Add(monomial, BigInteger.Pow(f.Coefficients[0], n), work);
        heap.Resume();
        while (!heap.IsEmpty)
        {
            work.Checkpoint();
            heap.Top.CopyTo(product);
            BigInteger sum = BigInteger.Zero;
            while (heap.TopIs(product))
            {
                (int row, int column) = heap.Pop();
                sum += f.Coefficients[row] * (weights[column] - rowWeights[row]) * power.Coefficients[column];
            }

            if (!sum.IsZero && packing.TryDivide(product, f.Monomial(0), monomial))
            {
                weights.Add(Weight(monomial));
                power.Add(monomial, sum / (f.Coefficients[0] * (rowWeights[0] - weights[^1])), work);
                heap.Resume();
            }
        }

        return power;
    }

    private static BigInteger Weight(ReadOnlySpan<ulong> monomial)
    {
        BigInteger weight = BigInteger.Zero;
        foreach (ulong word in monomial)
        {
            weight = (weight << 64) + word;
        }

        return weight;
    }

    private static TermList<T> MultiplyByTerm<T>(TermList<T> term, TermList<T> columns, Work work)
        where T : struct, IBinaryInteger<T>
    {
        var product = new TermList<T>(term.Words, columns.Count);
        ulong[] monomial = new ulong[term.Words];
        for (int column = 0; column < columns.Count; column++)
        {
            work.Checkpoint();
            Packing.Multiply(term.Monomial(0), columns.Monomial(column), monomial);
            product.Add(monomial, term.Coefficients[0] * columns.Coefficients[column], work);
        }

        return product;
    }

    private static TermList<T> MultiplyInBox<T>(TermList<T> rows, TermList<T> columns, DenseBox box, Work work)
        where T : struct, IBinaryInteger<T>
    {
        var sums = new T[box.Cells];
        int[] rowCells = box.CellsOf(rows);
        int[] columnCells = box.CellsOf(columns);
        T[] coefficients = columns.Coefficients;
        for (int row = 0; row < rows.Count; row++)
        {
            work.Checkpoint();
            T factor = rows.Coefficients[row];
            Span<T> shifted = sums.AsSpan(rowCells[row]);
            for (int column = 0; column < columnCells.Length; column++)
            {
                shifted[columnCells[column]] += factor * coefficients[column];
            }
        }

        var product = new TermList<T>(rows.Words, rows.Count + columns.Count);
        ulong[] monomial = new ulong[rows.Words];
        for (int cell = rowCells[0] + columnCells[0]; cell >= 0; cell--)
        {
            if (!T.IsZero(sums[cell]))
            {
                box.MonomialAt(cell, monomial);
                product.Add(monomial, sums[cell], work);
            }
        }

        return product;
    }

    private static TermList<T> MultiplyInHeap<T>(TermList<T> rows, TermList<T> columns, Work work)
        where T : struct, IBinaryInteger<T>
    {
        var product = new TermList<T>(rows.Words, 2 * columns.Count);
        var heap = new ProductHeap<T>(rows, 0, columns);
        ulong[] monomial = new ulong[rows.Words];
        heap.Resume();
        while (!heap.IsEmpty)
        {
            work.Checkpoint();
            heap.Top.CopyTo(monomial);
            T sum = heap.PopSum(monomial);
            if (!T.IsZero(sum))
            {
                product.Add(monomial, sum, work);
            }
        }

        return product;
    }

    private static TermList<T> MultiplyInTable<T>(TermList<T> rows, TermList<T> columns, Work work)
        where T : struct, IBinaryInteger<T>
    {
        var table = new TermTable<T>(rows.Words, work);
        ulong[] monomial = new ulong[rows.Words];
        for (int row = 0; row < rows.Count; row++)
        {
            work.Checkpoint();
            ReadOnlySpan<ulong> shift = rows.Monomial(row);
            T factor = rows.Coefficients[row];
            for (int column = 0; column < columns.Count; column++)
            {
                Packing.Multiply(shift, columns.Monomial(column), monomial);
                table.Add(monomial, factor * columns.Coefficients[column]);
            }
        }

        return table.Sorted();
    }
}
