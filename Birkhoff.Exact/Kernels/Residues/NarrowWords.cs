using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>As many words as <see cref="Vector{T}"/> holds, on any processor.</summary>
internal readonly struct NarrowWords(Vector<ulong> words) : IWordVector<NarrowWords>
{
    private readonly Vector<ulong> words = words;

    public static int Count => Vector<ulong>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords operator +(NarrowWords left, NarrowWords right) => new(left.words + right.words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords operator -(NarrowWords left, NarrowWords right) => new(left.words - right.words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords operator *(NarrowWords left, NarrowWords right) => new(left.words * right.words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords operator &(NarrowWords left, NarrowWords right) => new(left.words & right.words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords operator <<(NarrowWords value, int bits) => new(value.words << bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords operator >>>(NarrowWords value, int bits) => new(value.words >>> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords Broadcast(ulong word) => new(Vector.Create(word));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords Load(in ulong start, nint offset) => new(Vector.LoadUnsafe(in start, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(NarrowWords value, ref ulong start, nint offset) =>
        value.words.StoreUnsafe(ref start, (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords MultiplyHalves(NarrowWords left, NarrowWords right)
    {
        Vector<uint> a = Vector.AsVectorUInt32(left.words);
        Vector<uint> b = Vector.AsVectorUInt32(right.words);
        if (Avx2.IsSupported && Vector<ulong>.Count == Vector256<ulong>.Count)
        {
            return new(Avx2.Multiply(a.AsVector256(), b.AsVector256()).AsVector());
        }

        if (Sse2.IsSupported && Vector<ulong>.Count == Vector128<ulong>.Count)
        {
            return new(Sse2.Multiply(a.AsVector128(), b.AsVector128()).AsVector());
        }

        return (left & Broadcast(uint.MaxValue)) * (right & Broadcast(uint.MaxValue));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords MultiplyByHalf(NarrowWords left, NarrowWords half) =>
        MultiplyHalves(left, half) + (MultiplyHalves(left >>> 32, half) << 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords Lift(NarrowWords value, NarrowWords prime) =>
        value + (prime & new NarrowWords(Vector.AsVectorUInt64(Vector.IsNegative(Vector.AsVectorInt64(value.words)))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords ToReals(NarrowWords value) =>
        Bits(Vector.ConvertToDouble(Vector.AsVectorInt64(value.words)));

    /// <summary>
    /// The low bits of a double near 1.5 · 2⁵² are an integer. Before AVX-512 no instruction converts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords SmallToReals(NarrowWords value)
    {
        Vector<double> offset = Vector.Create(1.5 * (1L << 52));
        return Bits(Reals(value + Bits(offset)) - offset);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords MultiplyReals(NarrowWords left, NarrowWords right) => Bits(Reals(left) * Reals(right));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NarrowWords MultiplyAddReals(NarrowWords left, NarrowWords right, NarrowWords addend) =>
        Bits(Vector.MultiplyAddEstimate(Reals(left), Reals(right), Reals(addend)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Reals(NarrowWords value) => Vector.AsVectorDouble(value.words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static NarrowWords Bits(Vector<double> reals) => new(Vector.AsVectorUInt64(reals));
}
