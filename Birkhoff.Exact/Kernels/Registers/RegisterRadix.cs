using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels.Registers;

/// <summary>The operations of a <see cref="Radix"/> on any register, with the same bounds.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct RegisterRadix<TRegister>(int value)
    where TRegister : unmanaged, IRegister<TRegister>
{
    private readonly TRegister inverse = TRegister.Broadcast(1.0 / value);
    private readonly TRegister negated = TRegister.Broadcast(-(double)value);
    private readonly TRegister rounder = TRegister.Broadcast(Radix.Rounder);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TRegister Quotient(TRegister t) => TRegister.MultiplyAdd(t, inverse, rounder) - rounder;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TRegister Split(TRegister t, out TRegister quotient)
    {
        TRegister rounded = Quotient(t);
        quotient = rounded;
        return TRegister.MultiplyAdd(rounded, negated, t);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TRegister Reduce(TRegister t) => TRegister.MultiplyAdd(Quotient(t), negated, t);
}
