using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels.Registers;

/// <summary>The width that the runtime gives to <see cref="Vector{T}"/>.</summary>
internal readonly struct NativeRegister(Lanes value) : IRegister<NativeRegister>
{
    private readonly Lanes value = value;

    public static int Count => Lanes.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister operator +(NativeRegister left, NativeRegister right) => new(left.value + right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister operator -(NativeRegister left, NativeRegister right) => new(left.value - right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister operator *(NativeRegister left, NativeRegister right) => new(left.value * right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister MultiplyAdd(NativeRegister a, NativeRegister b, NativeRegister addend) =>
        new(Vector.MultiplyAddEstimate(a.value, b.value, addend.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister Broadcast(double value) => new(Vector.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister Repeat(ref Lanes lanes) => new(lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister Widen(ref float first) => new(Vector.WidenLower(Vector.LoadUnsafe(ref first)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum() => Vector.Sum(value);
}
