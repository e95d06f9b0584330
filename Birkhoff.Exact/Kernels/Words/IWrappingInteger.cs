using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels.Words;

/// <summary>An integer modulo 2^<see cref="Bits"/>. It consists of nothing but its words, the lowest first.</summary>
internal interface IWrappingInteger<TSelf>
    where TSelf : unmanaged, IWrappingInteger<TSelf>
{
    static abstract int Bits { get; }

    ulong LowestWord { get; }

    /// <summary><see cref="Bits"/> for zero.</summary>
    int TrailingZeros { get; }

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    /// <summary>Shifts in zeros, fewer than <see cref="Bits"/>.</summary>
    static abstract TSelf operator >>(TSelf value, int shift);

    static abstract TSelf From(long word);

    /// <summary>target *= word, in place, for any word but <see cref="long.MinValue"/>.</summary>
    static abstract void Scale(ref TSelf target, long word);

    /// <summary>target += a · b, in place. The target is neither factor.</summary>
    static abstract void AddProduct(ref TSelf target, in TSelf a, in TSelf b);

    /// <summary>target += a · word, for a word that is not negative.</summary>
    static abstract void AddProduct(ref TSelf target, in TSelf a, ulong word);
}

internal static class WrappingIntegers
{
    /// <summary>
    /// The inverse of an odd number. Each step of Newton's iteration doubles the bits that are right.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TInteger Inverse<TInteger>(TInteger odd)
        where TInteger : unmanaged, IWrappingInteger<TInteger>
    {
        TInteger inverse = TInteger.From((long)Limbs.Inverse(odd.LowestWord));
        for (int bits = 64; bits < TInteger.Bits; bits *= 2)
        {
            inverse *= TInteger.From(2) - (odd * inverse);
        }

        return inverse;
    }
}
