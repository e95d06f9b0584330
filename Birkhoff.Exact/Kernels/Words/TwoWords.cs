using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels.Words;

/// <summary>An integer modulo 2¹²⁸. Unlike <see cref="UInt128"/>, it stays in registers through a product.</summary>
internal readonly struct TwoWords(ulong low, ulong high) : IWrappingInteger<TwoWords>
{
    private readonly ulong low = low;
    private readonly ulong high = high;

    public static int Bits => 128;

    public ulong LowestWord => low;

    public ulong HighWord => high;

    public int TrailingZeros
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => low != 0 ? BitOperations.TrailingZeroCount(low) : 64 + BitOperations.TrailingZeroCount(high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TwoWords operator +(TwoWords left, TwoWords right)
    {
        ulong sum = left.low + right.low;
        return new(sum, left.high + right.high + Limbs.Borrow(sum, left.low));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TwoWords operator -(TwoWords left, TwoWords right) =>
        new(left.low - right.low, left.high - right.high - Limbs.Borrow(left.low, right.low));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TwoWords operator *(TwoWords left, TwoWords right)
    {
        // Not Limbs.High: code that asks for BMI2 is not compiled ahead, and this runs as the tool starts.
        ulong upper = Math.BigMul(left.low, right.low, out _);
        return new(left.low * right.low, upper + (left.low * right.high) + (left.high * right.low));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TwoWords operator >>(TwoWords value, int shift) => shift < 64
        ? new((value.low >> shift) | (value.high << 1 << (63 - shift)), value.high >> shift)
        : new(value.high >> (shift - 64), 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TwoWords From(long word) => new((ulong)word, (ulong)(word >> 63));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scale(ref TwoWords target, long word) => target *= From(word);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(ref TwoWords target, in TwoWords a, in TwoWords b) => target += a * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(ref TwoWords target, in TwoWords a, ulong word) =>
        target += a * new TwoWords(word, 0);

    /// <summary>The magnitude of the number in two's complement, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoWords Abs()
    {
        ulong sign = (ulong)((long)high >> 63);
        return new TwoWords(low ^ sign, high ^ sign) - new TwoWords(sign, sign);
    }

    /// <summary>The number in two's complement.</summary>
    public BigInteger ToInteger() =>
        (long)high == (long)low >> 63 ? new BigInteger((long)low) : (BigInteger)new Int128(high, low);
}
