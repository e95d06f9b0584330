namespace Birkhoff.Exact.Kernels.Words;

/// <summary>An integer modulo 2⁶⁴.</summary>
internal readonly struct OneWord(ulong word) : IWrappingInteger<OneWord>
{
    public static int Bits => 64;

    public ulong LowestWord => word;

    public int TrailingZeros => BitOperations.TrailingZeroCount(word);

    public static OneWord operator -(OneWord left, OneWord right) => new(left.LowestWord - right.LowestWord);

    public static OneWord operator *(OneWord left, OneWord right) => new(left.LowestWord * right.LowestWord);

    public static OneWord operator >>(OneWord value, int shift) => new(value.LowestWord >> shift);

    public static OneWord From(long word) => new((ulong)word);

    public static void Scale(ref OneWord target, long word) => target *= From(word);

    public static void AddProduct(ref OneWord target, in OneWord a, in OneWord b) =>
        AddProduct(ref target, a, b.LowestWord);

    public static void AddProduct(ref OneWord target, in OneWord a, ulong word) =>
        target = new(target.LowestWord + (a.LowestWord * word));
}
