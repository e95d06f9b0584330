using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birkhoff.Exact.Kernels.Registers;

/// <summary>Chooses the register of the hot kernels. The choice is a constant to the compiler.</summary>
internal static class Register
{
    /// <summary>
    /// Whether to use <see cref="WideRegister"/>. The runtime keeps <see cref="Vector{T}"/> at 256 bits on processors
    /// that have 512. Any other width there was asked for, and is respected.
    /// </summary>
    public static bool IsWide
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector512.IsHardwareAccelerated && Lanes.Count == Vector256<double>.Count;
    }

    /// <summary>The lanes of the chosen register.</summary>
    public static int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsWide ? WideRegister.Count : NativeRegister.Count;
    }

    /// <summary>The registers that hold this many doubles.</summary>
    public static int Needed(int count) => (count + Count - 1) / Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<TRegister> View<TRegister>(Span<double> values)
        where TRegister : unmanaged, IRegister<TRegister> => MemoryMarshal.Cast<double, TRegister>(values);
}
