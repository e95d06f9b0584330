using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate;

/// <summary>Determinants and resultants of polynomials, in which every division is exact.</summary>
internal static class Elimination
{
    /// <summary>Bareiss's elimination, each time on the entry with the fewest terms.</summary>
    public static MultiPolynomial Determinant(IEnumerable<IEnumerable<MultiPolynomial>> matrix, Work work)
    {
        List<List<MultiPolynomial>> rows = [.. matrix.Select(row => row.ToList())];
        int size = rows.Count;
        MultiPolynomial previous = MultiPolynomial.One;
        bool negated = false;
        while (rows.Count > 0)
        {
            work.Report("expanding a determinant", size - rows.Count, size);
            if (FindPivot(rows) is not (int pivotRow, int column))
            {
                return MultiPolynomial.Zero;
            }

            negated ^= (pivotRow + column) % 2 == 1;
            List<MultiPolynomial> top = rows[pivotRow];
            MultiPolynomial pivot = top[column];
            rows.RemoveAt(pivotRow);
            top.RemoveAt(column);
            foreach (List<MultiPolynomial> row in rows)
            {
                MultiPolynomial factor = row[column];
                row.RemoveAt(column);
                for (int k = 0; k < row.Count; k++)
                {
                    row[k] = Cross(row[k], pivot, top[k], factor, work).Divide(previous, work);
                }
            }

            previous = pivot;
        }

        return negated ? -previous : previous;
    }

    /// <summary>The determinant of Sylvester's matrix in one variable, by Collins's subresultant sequence.</summary>
    public static MultiPolynomial Resultant(MultiPolynomial left, MultiPolynomial right, string variable, Work work)
    {
        if (left.IsZero || right.IsZero)
        {
            return MultiPolynomial.Zero;
        }

        MultiPolynomial[] a = left.CoefficientsIn(variable);
        MultiPolynomial[] b = right.CoefficientsIn(variable);
        bool negated = a.Length < b.Length && BothOdd();
        (a, b) = a.Length < b.Length ? (b, a) : (a, b);
        MultiPolynomial leading = MultiPolynomial.One;
        MultiPolynomial subresultant = MultiPolynomial.One;
        while (b.Length > 1)
        {
            work.Report("eliminating a variable", 0, null);
            negated ^= BothOdd();
            int drop = a.Length - b.Length;
            MultiPolynomial divisor = leading.Multiply(subresultant.Pow(drop, work), work);
            (a, b) = (b, Array.ConvertAll(PseudoRemainder(a, b, work), each => each.Divide(divisor, work)));
            leading = a[^1];
            subresultant = Advance(leading, drop);
        }

        MultiPolynomial resultant = b.Length == 0 ? MultiPolynomial.Zero : Advance(b[0], a.Length - 1);
        return negated ? -resultant : resultant;

        bool BothOdd() => a.Length % 2 == 0 && b.Length % 2 == 0;

        MultiPolynomial Advance(MultiPolynomial coefficient, int drop) =>
            drop == 0 ? subresultant : coefficient.Pow(drop, work).Divide(subresultant.Pow(drop - 1, work), work);
    }

    private static MultiPolynomial[] PseudoRemainder(MultiPolynomial[] a, MultiPolynomial[] b, Work work)
    {
        MultiPolynomial[] rest = [.. a];
        for (int top = a.Length - 1; top >= b.Length - 1; top--)
        {
            int shift = top - b.Length + 1;
            for (int k = 0; k < top; k++)
            {
                rest[k] = Cross(rest[k], b[^1], k < shift ? MultiPolynomial.Zero : b[k - shift], rest[top], work);
            }

            rest[top] = MultiPolynomial.Zero;
        }

        return rest[..(Array.FindLastIndex(rest, each => !each.IsZero) + 1)];
    }

    /// <summary>a·b − c·d.</summary>
    private static MultiPolynomial Cross(
        MultiPolynomial a, MultiPolynomial b, MultiPolynomial c, MultiPolynomial d, Work work) =>
        a.Multiply(b, work).Subtract(c.Multiply(d, work), work);

    private static (int Row, int Column)? FindPivot(List<List<MultiPolynomial>> rows)
    {
        (int Row, int Column)? best = null;
        (int Terms, int Degree) least = (int.MaxValue, 0);
        for (int row = 0; row < rows.Count; row++)
        {
            for (int column = 0; column < rows.Count; column++)
            {
                MultiPolynomial entry = rows[row][column];
                if (!entry.IsZero && entry.TermCount <= least.Terms && Size(entry).CompareTo(least) < 0)
                {
                    best = (row, column);
                    least = Size(entry);
                }
            }
        }

        return best;

        static (int, int) Size(MultiPolynomial entry) => (entry.TermCount, entry.TotalDegree);
    }
}
