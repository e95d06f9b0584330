using System.Runtime.CompilerServices;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Direct;

/// <summary>Small poised problems by fraction-free elimination in machine words, which is the paper's Sylvester identity.</summary>
internal static class WordSolver
{
    /// <summary>With entries below 2⁶¹, a sum of this many products, and one more, fits in 127 bits.</summary>
    public const int MostConditions = 16;

    private const int EntryBits = 61;

    /// <summary>The polynomial of degree below N, or null if the problem is not poised, has an integral, or outgrows the words.</summary>
    public static Polynomial<Rational>? TrySolve(ReadOnlySpan<Condition<Rational>> conditions)
    {
        int n = conditions.Length, width = n + 1;
        Span<long> matrix = stackalloc long[n * width];
        for (int i = 0; i < n; i++)
        {
            if (!TryFill(conditions[i], matrix.Slice(i * width, width)))
            {
                return null;
            }
        }

        if (!TryEliminate(matrix, n) || !TrySubstitute(matrix, n, out long determinant))
        {
            return null;
        }

        var terms = new (int, Rational)[n];
        for (int i = 0; i < n; i++)
        {
            long numerator = matrix[(i * width) + n];
            long common = (long)Integers.Gcd((ulong)Math.Abs(numerator), (ulong)Math.Abs(determinant)) * Math.Sign(determinant);
            terms[i] = (i, Rational.FromLowestTerms(numerator / common, determinant / common));
        }

        return Polynomial<Rational>.FromAscending(Field.Rational, terms);
    }

    /// <summary>One equation in integers, with its value last. Each term's denominators scale all that is there already.</summary>
    private static bool TryFill(Condition<Rational> condition, Span<long> row)
    {
        if (condition.Value.Bits >= EntryBits)
        {
            return false;
        }

        int n = row.Length - 1;
        bool fits = true;
        long scale = (long)condition.Value.Denominator;
        row[n] = (long)condition.Value.Numerator;
        foreach (Term<Rational> term in condition.Functional.TermSpan)
        {
            if (term.IsIntegral || term.Node.Bits >= EntryBits || term.Coefficient.Bits >= EntryBits || !fits)
            {
                return false;
            }

            (long top, long bottom, int order) = ((long)term.Node.Numerator, (long)term.Node.Denominator, term.Order);
            long power = Multiply(scale, (long)term.Coefficient.Numerator, ref fits), extra = (long)term.Coefficient.Denominator;
            for (int e = order + 1; e < n && bottom > 1; e++)
            {
                (power, extra) = (Multiply(power, bottom, ref fits), Multiply(extra, bottom, ref fits));
            }

            for (int e = 0; e <= n && extra != 1; e++)
            {
                row[e] = Multiply(row[e], extra, ref fits);
            }

            scale = Multiply(scale, extra, ref fits);
            for (int e = order; e < n && fits; e++)
            {
                power = e == order ? power : Multiply(bottom == 1 ? power : power / bottom, top, ref fits);
                long entry = power;
                for (int factor = e; factor > e - order; factor--)
                {
                    entry = Multiply(entry, factor, ref fits);
                }

                row[e] = Multiply(row[e] + entry, 1, ref fits);
            }
        }

        return fits;
    }

    private static bool TryEliminate(Span<long> matrix, int n)
    {
        int width = n + 1;
        var previous = new ExactDivisor(1);
        bool fits = true;
        for (int k = 0; k < n && fits; k++)
        {
            Span<long> pivotRow = matrix.Slice(k * width, width);
            for (int i = k + 1; pivotRow[k] == 0; i++)
            {
                if (i == n)
                {
                    return false;
                }

                for (int j = k; j <= n; j++)
                {
                    (pivotRow[j], matrix[(i * width) + j]) = (matrix[(i * width) + j], pivotRow[j]);
                }
            }

            long pivot = pivotRow[k];
            for (int i = k + 1; i < n; i++)
            {
                Span<long> row = matrix.Slice(i * width, width);
                long lead = row[k];
                for (int j = k + 1; j < row.Length; j++)
                {
                    row[j] = previous.Divide(Math.BigMul(row[j], pivot) - Math.BigMul(pivotRow[j], lead), ref fits);
                }
            }

            previous = new ExactDivisor(pivot);
        }

        return fits;
    }

    /// <summary>Replaces each value by determinant · unknown, an integer by Cramer's rule.</summary>
    private static bool TrySubstitute(Span<long> matrix, int n, out long determinant)
    {
        int width = n + 1;
        bool fits = true;
        determinant = n == 0 ? 1 : matrix[^2];
        for (int i = n - 2; i >= 0 && fits; i--)
        {
            Span<long> row = matrix.Slice(i * width, width);
            Int128 sum = Math.BigMul(row[n], determinant);
            for (int j = i + 1; j < n; j++)
            {
                sum -= Math.BigMul(row[j], matrix[(j * width) + n]);
            }

            row[n] = new ExactDivisor(row[i]).Divide(sum, ref fits);
        }

        return fits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Multiply(long a, long b, ref bool fits)
    {
        long high = Math.BigMul(a, b, out long low);
        fits &= high == low >> EntryBits && high == low >> 63;
        return low;
    }

    /// <summary>Divides multiples of a number by multiplying with the inverse of its odd part modulo 2⁶⁴.</summary>
    private readonly struct ExactDivisor
    {
        private readonly long magnitude;
        private readonly long inverse;
        private readonly int twos;

        public ExactDivisor(long divisor)
        {
            (magnitude, twos) = (Math.Abs(divisor), BitOperations.TrailingZeroCount(divisor));
            inverse = (long)Limbs.Inverse((ulong)(divisor >> twos));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long Divide(Int128 multiple, ref bool fits)
        {
            (long high, ulong low) = ((long)(multiple >> 64), (ulong)multiple);

            // With its sign folded away, high is at least |multiple|/2⁶⁴ − 1. This keeps the quotient within 2⁶¹.
            long folded = high ^ (high >> 63);
            fits &= folded < 1L << 59 && ((folded << 3) | (long)((low ^ (ulong)(high >> 63)) >> EntryBits)) < magnitude;
            return ((long)(low >> twos) | ((high << 1) << (63 - twos))) * inverse;
        }
    }
}
