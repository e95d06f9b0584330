using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>One vector of a sum of multiples of rows of word-sized residues.</summary>
internal static class WordCombination<TVector>
    where TVector : struct, IWordVector<TVector>
{
    /// <summary>This many products of 53 bits sum to under 2⁶³, and their quotient by p is below 2⁴³.</summary>
    public const int MostTerms = 1024;

    /// <summary>A factor is cut into three pieces of this many bits, and an entry into halves of 32.</summary>
    private const int PieceBits = 21;

    /// <summary>The residues of a sum of products, for a prime below 2³²: two partial products each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector SumHalfWords(
        VectorModulus<TVector> modulus, ReadOnlySpan<ulong> factors, in ulong rows, nint stride)
    {
        TVector mask = TVector.Broadcast((1 << PieceBits) - 1);
        TVector sum0 = default;
        TVector sum1 = default;
        nint place = 0;
        foreach (ulong each in factors)
        {
            TVector factor = TVector.Broadcast(each);
            TVector entry = TVector.Load(in rows, place);
            sum0 += TVector.MultiplyHalves(factor & mask, entry);
            sum1 += TVector.MultiplyHalves(factor >>> PieceBits, entry);
            place += stride;
        }

        return modulus.Lift(modulus.Reduce(sum0 + (sum1 << PieceBits), Join(sum0, TVector.ToReals(sum1))));
    }

    /// <summary>The same for any prime: six partial products each, which are summed apart and reduced once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector SumWords(
        VectorModulus<TVector> modulus, ReadOnlySpan<ulong> factors, in ulong rows, nint stride)
    {
        TVector mask = TVector.Broadcast((1 << PieceBits) - 1);
        TVector low0 = default, low1 = default, low2 = default;
        TVector high0 = default, high1 = default, high2 = default;
        nint place = 0;
        foreach (ulong each in factors)
        {
            TVector factor = TVector.Broadcast(each);
            TVector low = TVector.Load(in rows, place);
            TVector high = low >>> 32;
            TVector piece = factor & mask;
            low0 += TVector.MultiplyHalves(piece, low);
            high0 += TVector.MultiplyHalves(piece, high);
            piece = (factor >>> PieceBits) & mask;
            low1 += TVector.MultiplyHalves(piece, low);
            high1 += TVector.MultiplyHalves(piece, high);
            piece = factor >>> (2 * PieceBits);
            low2 += TVector.MultiplyHalves(piece, low);
            high2 += TVector.MultiplyHalves(piece, high);
            place += stride;
        }

        TVector upper = modulus.Reduce(
            high0 + ((high1 + (high2 << PieceBits)) << PieceBits), Join(high0, Join(high1, TVector.ToReals(high2))));
        return modulus.ShiftAndAdd(
            upper, low0 + ((low1 + (low2 << PieceBits)) << PieceBits), Join(low0, Join(low1, TVector.ToReals(low2))));
    }

    /// <summary>As reals: these words, plus the reals of the pieces above them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Join(TVector words, TVector above) =>
        TVector.MultiplyAddReals(above, VectorModulus<TVector>.Real(1 << PieceBits), TVector.ToReals(words));
}
