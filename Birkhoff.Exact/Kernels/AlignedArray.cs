using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birkhoff.Exact.Kernels;

/// <summary>
/// An array that starts on a cache line, which makes loading vectors from it cheaper. If the collector moves it, only
/// that gain is lost.
/// </summary>
internal readonly struct AlignedArray<T>
    where T : unmanaged
{
    private const int LineBytes = 64;

    private readonly double[] storage;
    private readonly int offset;

    public AlignedArray(int length, bool pinned = false)
    {
        int doubles = checked((int)((((long)length * Unsafe.SizeOf<T>()) + LineBytes) / sizeof(double)) + 1);
        storage = pinned ? GC.AllocateArray<double>(doubles, pinned) : new double[doubles];
        nint address = Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref storage[0]);
        offset = (int)(-address & (LineBytes - 1)) / sizeof(double);
        Length = length;
    }

    public int Length { get; }

    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<double, T>(ref storage[offset]), Length);
    }
}
