using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Birkhoff.Exact.Kernels.Registers;

/// <summary>512 bits. Only for use where <see cref="Register.IsWide"/> holds.</summary>
internal readonly struct WideRegister(Vector512<double> value) : IRegister<WideRegister>
{
    private readonly Vector512<double> value = value;

    public static int Count => Vector512<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideRegister operator +(WideRegister left, WideRegister right) => new(left.value + right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideRegister operator -(WideRegister left, WideRegister right) => new(left.value - right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideRegister operator *(WideRegister left, WideRegister right) => new(left.value * right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideRegister MultiplyAdd(WideRegister a, WideRegister b, WideRegister addend) =>
        new(Vector512.MultiplyAddEstimate(a.value, b.value, addend.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideRegister Broadcast(double value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideRegister Repeat(ref Lanes lanes) => new(Vector512.Create(lanes.AsVector256()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideRegister Widen(ref float first) =>
        new(Vector512.WidenLower(Vector256.LoadUnsafe(ref first).ToVector512Unsafe()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum() => Vector256.Sum(value.GetLower() + value.GetUpper());
}
