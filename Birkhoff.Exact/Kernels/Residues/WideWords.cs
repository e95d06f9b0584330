using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>Eight words, for processors with AVX-512.</summary>
internal readonly struct WideWords(Vector512<ulong> words) : IWordVector<WideWords>
{
    private readonly Vector512<ulong> words = words;

    public static int Count => Vector512<ulong>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords operator +(WideWords left, WideWords right) => new(left.words + right.words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords operator -(WideWords left, WideWords right) => new(left.words - right.words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords operator *(WideWords left, WideWords right) => new(left.words * right.words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords operator &(WideWords left, WideWords right) => new(left.words & right.words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords operator <<(WideWords value, int bits) => new(value.words << bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords operator >>>(WideWords value, int bits) => new(value.words >>> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords Broadcast(ulong word) => new(Vector512.Create(word));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords Load(in ulong start, nint offset) => new(Vector512.LoadUnsafe(in start, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(WideWords value, ref ulong start, nint offset) =>
        value.words.StoreUnsafe(ref start, (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords MultiplyHalves(WideWords left, WideWords right) => Avx512F.IsSupported
        ? new(Avx512F.Multiply(left.words.AsUInt32(), right.words.AsUInt32()))
        : (left & Broadcast(uint.MaxValue)) * (right & Broadcast(uint.MaxValue));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords MultiplyByHalf(WideWords left, WideWords half) => left * half;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords Lift(WideWords value, WideWords prime) =>
        new(Vector512.Min(value.words, value.words + prime.words));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords ToReals(WideWords value) => Bits(Vector512.ConvertToDouble(value.words.AsInt64()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords SmallToReals(WideWords value) => ToReals(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords MultiplyReals(WideWords left, WideWords right) => Bits(Reals(left) * Reals(right));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideWords MultiplyAddReals(WideWords left, WideWords right, WideWords addend) =>
        Bits(Vector512.MultiplyAddEstimate(Reals(left), Reals(right), Reals(addend)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Reals(WideWords value) => value.words.AsDouble();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WideWords Bits(Vector512<double> reals) => new(reals.AsUInt64());
}
