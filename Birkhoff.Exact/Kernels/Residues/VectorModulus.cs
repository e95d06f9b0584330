using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>Products modulo a prime below 2⁶³, one to a lane.</summary>
/// <remarks>
/// To reduce an integer x, its quotient by p is estimated in doubles and rounded to q, and x − q·p is computed modulo
/// 2⁶⁴. The terms of each quotient here sum to under 2⁴⁶ in magnitude, and each passes through at most 16 roundings of
/// 2⁻⁵³. So the estimate is off by under 1/8, and rounding it to an integer adds at most 1/2. Hence
/// |x − q·p| is below p, and the signed word holds it exactly. No result depends on how the doubles were rounded.
/// </remarks>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct VectorModulus<TVector>(ulong modulus, double inverse)
    where TVector : struct, IWordVector<TVector>
{
    /// <summary>Below this bound on the prime, a whole product has a quotient that is small enough.</summary>
    public const ulong ShortBound = 1UL << 46;

    /// <summary>The bits of 1.5 · 2⁵². Adding it rounds a double to an integer, which its low bits then hold.</summary>
    private const ulong Rounder = 0x4338_0000_0000_0000;

    private const double HalfWord = 1L << 32;

    private readonly TVector prime = TVector.Broadcast(modulus);
    private readonly TVector reciprocal = Real(inverse);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector Real(double value) => TVector.Broadcast(BitConverter.DoubleToUInt64Bits(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVector Lift(TVector signed) => TVector.Lift(signed, prime);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVector Add(TVector left, TVector right) => Lift(left + right - prime);

    /// <summary>A word in (−p, p) that is congruent to an integer, given modulo 2⁶⁴ and as a double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVector Reduce(TVector wrapped, TVector real)
    {
        TVector rounder = TVector.Broadcast(Rounder);
        return wrapped - ((TVector.MultiplyAddReals(real, reciprocal, rounder) - rounder) * prime);
    }

    /// <summary>
    /// The residue of a word in (−p, p) times one in [0, p), for a prime below <see cref="ShortBound"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVector MultiplyShort(TVector left, TVector right) =>
        Lift(Reduce(left * right, TVector.MultiplyReals(TVector.SmallToReals(left), TVector.SmallToReals(right))));

    /// <summary>
    /// The same for any prime, by one half of the right side at a time, so that quotients stay below 2³³.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVector Multiply(TVector left, TVector right)
    {
        TVector high = right >>> 32;
        TVector low = right & TVector.Broadcast(uint.MaxValue);
        TVector real = TVector.ToReals(left);
        TVector realHigh = TVector.MultiplyReals(real, TVector.SmallToReals(high));
        TVector realLow = TVector.MultiplyReals(real, TVector.SmallToReals(low));
        TVector upper = Reduce(TVector.MultiplyByHalf(left, high), realHigh);
        return ShiftAndAdd(upper, TVector.MultiplyByHalf(left, low), realLow);
    }

    /// <summary>The residue of value · factor, for any prime. The quotient is below 2³³.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVector Multiply(TVector value, in Factor factor)
    {
        TVector high = value >>> 32;
        TVector low = value & TVector.Broadcast(uint.MaxValue);
        TVector real = TVector.MultiplyReals(TVector.SmallToReals(low), factor.Reals);
        real = TVector.MultiplyAddReals(TVector.SmallToReals(high), factor.ShiftedReals, real);
        TVector wrapped = TVector.MultiplyByHalf(factor.Words, low) + TVector.MultiplyByHalf(factor.Shifted, high);
        return Lift(Reduce(wrapped, real));
    }

    /// <summary>The residue of upper · 2³² plus an integer that is given modulo 2⁶⁴ and as a double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVector ShiftAndAdd(TVector upper, TVector wrapped, TVector real) =>
        Lift(Reduce((upper << 32) + wrapped, TVector.MultiplyAddReals(TVector.ToReals(upper), Real(HalfWord), real)));

    /// <summary>A residue that multiplies many, and the residue of 2³² times it.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly struct Factor(ulong residue, ulong shifted)
    {
        public readonly TVector Words = TVector.Broadcast(residue);
        public readonly TVector Shifted = TVector.Broadcast(shifted);
        public readonly TVector Reals = Real((long)residue);
        public readonly TVector ShiftedReals = Real((long)shifted);
    }
}
