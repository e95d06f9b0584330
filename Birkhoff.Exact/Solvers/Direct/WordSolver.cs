using System.Runtime.InteropServices;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Kernels.Words;

namespace Birkhoff.Exact.Solvers.Direct;

/// <summary>
/// Small poised problems, by Gaussian elimination modulo a power of two that exceeds twice the answer.
/// </summary>
/// <remarks>
/// The pivot of a column is an entry with the fewest factors of 2. It divides the others modulo the power, so each
/// step subtracts an integer multiple of a row, and keeps the determinant and Cramer's numerators. Nothing is lost
/// when a number on the way wraps around, so only the final ones need a bound.
/// </remarks>
internal static class WordSolver
{
    /// <summary>
    /// The ascending coefficients, or null if the problem is not poised, or too large for this to be the fastest way.
    /// </summary>
    public static Rational[]? TrySolve<T>(RationalView<T> problem, Work work)
    {
        if (WordSystem.Read(problem) is not { } system)
        {
            return null;
        }

        // One bit of each width is the sign. With more conditions of a width, lifting is faster.
        return system.BoundBits() switch
        {
            <= 63 => TrySolve<OneWord>(system, work),
            <= 127 => TrySolve<TwoWords>(system, work),
            <= 191 when system.Size <= 14 => TrySolve<ManyWords<ThreeLimbs>>(system, work),
            <= 255 when system.Size <= 12 => TrySolve<ManyWords<FourLimbs>>(system, work),
            <= 319 when system.Size <= 12 => TrySolve<ManyWords<FiveLimbs>>(system, work),
            <= 383 when system.Size <= 10 => TrySolve<ManyWords<SixLimbs>>(system, work),
            _ => null,
        };
    }

    private static Rational[]? TrySolve<TInteger>(WordSystem system, Work work)
        where TInteger : unmanaged, IWrappingInteger<TInteger>
    {
        int n = system.Size;
        Span<TInteger> matrix = stackalloc TInteger[(n + 1) * (n + 1)];
        system.Fill(matrix);
        if (!TryEliminate(matrix, n))
        {
            return null;
        }

        // The spare row takes the numerators, and then their denominator.
        Span<TInteger> fractions = matrix[(n * (n + 1))..];
        Substitute(matrix, fractions);
        if (fractions[n].TrailingZeros == TInteger.Bits)
        {
            return null;
        }

        fractions[n] *= system.TimesNodeScale<TInteger>(system.ValueScale, system.ValueOrder);
        for (int e = 1; e < n && system.NodeScale != 1; e++)
        {
            fractions[e] *= system.TimesNodeScale<TInteger>(1, e);
        }

        return WordFractions.ToLowestTerms(MemoryMarshal.Cast<TInteger, ulong>(fractions), n, work.Quiet);
    }

    /// <summary>
    /// Makes the matrix triangular. False if a column has no pivot: the determinant is then zero, by its bound.
    /// </summary>
    private static bool TryEliminate<TInteger>(Span<TInteger> matrix, int n)
        where TInteger : unmanaged, IWrappingInteger<TInteger>
    {
        int width = n + 1;
        for (int k = 0; k < n - 1; k++)
        {
            int twos = MovePivotUp(matrix, n, k);
            if (twos == TInteger.Bits)
            {
                return false;
            }

            ReadOnlySpan<TInteger> pivotRow = matrix.Slice((k * width) + k + 1, n - k);
            TInteger negatedInverse = default(TInteger) - WrappingIntegers.Inverse(matrix[(k * width) + k] >> twos);
            for (int i = k + 1; i < n; i++)
            {
                TInteger lead = matrix[(i * width) + k];
                if (lead.TrailingZeros == TInteger.Bits)
                {
                    continue;
                }

                TInteger factor = default;
                TInteger.AddProduct(ref factor, twos == 0 ? lead : lead >> twos, in negatedInverse);
                Span<TInteger> row = matrix.Slice((i * width) + k + 1, pivotRow.Length);
                for (int j = 0; j < row.Length; j++)
                {
                    TInteger.AddProduct(ref row[j], in pivotRow[j], in factor);
                }
            }
        }

        return true;
    }

    /// <summary>Gives the pivot's factors of 2. An exchange negates the numerators and the denominator alike.</summary>
    private static int MovePivotUp<TInteger>(Span<TInteger> matrix, int n, int k)
        where TInteger : unmanaged, IWrappingInteger<TInteger>
    {
        int width = n + 1;
        int best = k;
        int fewest = matrix[(k * width) + k].TrailingZeros;
        for (int i = k + 1; i < n && fewest > 0; i++)
        {
            int twos = matrix[(i * width) + k].TrailingZeros;
            if (twos < fewest)
            {
                best = i;
                fewest = twos;
            }
        }

        Span<TInteger> upper = matrix.Slice(k * width, width);
        Span<TInteger> lower = matrix.Slice(best * width, width);
        for (int j = k; j <= n && best != k; j++)
        {
            (upper[j], lower[j]) = (lower[j], upper[j]);
        }

        return fewest;
    }

    /// <summary>
    /// Back substitution without a division, which gives Cramer's numerators and then the determinant, all negated.
    /// First each
    /// unknown is found times the pivots from its own on, and then the earlier pivots are multiplied in.
    /// </summary>
    private static void Substitute<TInteger>(ReadOnlySpan<TInteger> matrix, Span<TInteger> fractions)
        where TInteger : unmanaged, IWrappingInteger<TInteger>
    {
        int width = fractions.Length;
        int n = width - 1;
        for (int i = n - 1; i >= 0; i--)
        {
            ReadOnlySpan<TInteger> row = matrix.Slice(i * width, width);
            TInteger sum = row[n];
            for (int j = n - 1; j > i; j--)
            {
                TInteger next = default;
                TInteger.AddProduct(ref next, in sum, in matrix[(j * width) + j]);
                TInteger.AddProduct(ref next, in row[j], in fractions[j]);
                sum = next;
            }

            fractions[i] = default(TInteger) - sum;
        }

        TInteger pivots = matrix[0];
        for (int i = 1; i < n; i++)
        {
            fractions[i] *= pivots;
            pivots *= matrix[(i * width) + i];
        }

        fractions[n] = default(TInteger) - pivots;
    }
}
