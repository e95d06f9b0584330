using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birkhoff.Exact.Kernels;

/// <summary>Vectors that do not straddle cache lines, which makes loading them cheaper. If the collector moves them, only that gain is lost.</summary>
internal readonly struct AlignedLanes
{
    private readonly double[] storage;
    private readonly int offset;
    private readonly int length;

    public AlignedLanes(int length)
    {
        storage = new double[checked((length + 1) * Lanes.Count)];
        (offset, this.length) = (Misalignment(storage), length);
    }

    public Span<Lanes> Span => MemoryMarshal.CreateSpan(ref Unsafe.As<double, Lanes>(ref storage[offset]), length);

    /// <summary>An aligned span inside this one, shorter by one vector.</summary>
    public static Span<Lanes> Within(Span<Lanes> room)
    {
        Span<double> doubles = MemoryMarshal.Cast<Lanes, double>(room);
        return MemoryMarshal.Cast<double, Lanes>(doubles.Slice(Misalignment(doubles), doubles.Length - Lanes.Count));
    }

    private static int Misalignment(Span<double> doubles) => (int)(-Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref doubles[0]) / sizeof(double)) & (Lanes.Count - 1);
}
