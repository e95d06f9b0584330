using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>
/// Sums of multiples of rows of long numbers. A vector takes neighbouring words of a row, whichever number they are of.
/// </summary>
internal static class LongCombination<TVector>
    where TVector : struct, IWordVector<TVector>
{
    /// <summary>
    /// Multiplies the words of each row by that row's factor, and sums over the rows. The sum at the word j is that of
    /// digits[d · width + j] · 2^(32d), over the 2n + 2 values of d for factors of n words.
    /// </summary>
    /// <remarks>
    /// A digit gathers at most four halves of partial products from each row, so it is below 2³⁴ times the number of
    /// rows.
    /// </remarks>
    /// <param name="digits">Receives the sums.</param>
    /// <param name="width">The words of each row, at least a vector of them.</param>
    /// <param name="factors">The factors, which start <paramref name="factorStep"/> words apart.</param>
    /// <param name="factorStep">The words that a factor has room for.</param>
    /// <param name="rows">The rows, which start <paramref name="rowStep"/> words apart.</param>
    /// <param name="rowStep">The words from one row to the next.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sum(
        Span<ulong> digits,
        int width,
        ReadOnlySpan<ulong> factors,
        int factorStep,
        ReadOnlySpan<ulong> rows,
        int rowStep)
    {
        int words = (digits.Length / width / 2) - 1;
        rows = rows[..((((factors.Length / factorStep) - 1) * rowStep) + width)];
        for (int next = 0; next < width; next += TVector.Count)
        {
            int j = Math.Min(next, width - TVector.Count);
            ref readonly ulong column = ref rows[j];
            TVector carried0 = default;
            TVector carried1 = default;
            for (int word = 0; word < words; word++)
            {
                // At each of three places: the partial products, which wrap around, and their top halves.
                TVector sums0 = default, sums1 = default, sums2 = default;
                TVector tops0 = default, tops1 = default, tops2 = default;
                nint place = 0;
                for (int at = word; (uint)at < (uint)factors.Length; at += factorStep, place += rowStep)
                {
                    TVector factor = TVector.Broadcast(factors[at]);
                    TVector entry = TVector.Load(in column, place);
                    TVector factorHigh = factor >>> 32;
                    TVector entryHigh = entry >>> 32;
                    TVector product = TVector.MultiplyHalves(factor, entry);
                    sums0 += product;
                    tops0 += product >>> 32;
                    product = TVector.MultiplyHalves(factor, entryHigh);
                    sums1 += product;
                    tops1 += product >>> 32;
                    product = TVector.MultiplyHalves(factorHigh, entry);
                    sums1 += product;
                    tops1 += product >>> 32;
                    product = TVector.MultiplyHalves(factorHigh, entryHigh);
                    sums2 += product;
                    tops2 += product >>> 32;
                }

                // Taking the top halves out of a wrapped sum leaves the exact sum of the bottom halves.
                TVector.Store(carried0 + sums0 - (tops0 << 32), ref digits[(2 * word * width) + j], 0);
                TVector.Store(carried1 + tops0 + sums1 - (tops1 << 32), ref digits[(2 * word * width) + j], width);
                carried0 = tops1 + sums2 - (tops2 << 32);
                carried1 = tops2;
            }

            TVector.Store(carried0, ref digits[(2 * words * width) + j], 0);
            TVector.Store(carried1, ref digits[(2 * words * width) + j], width);
        }
    }
}
