using System.Runtime.InteropServices;

namespace Birkhoff.Exact.Kernels;

/// <summary>Arrays of doubles whose length is a whole number of vectors, whatever the vector width.</summary>
internal static class Padded
{
    public static int Vectors(int count) => (count + Lanes.Count - 1) / Lanes.Count;

    public static double[] Array(int count) => new double[Vectors(count) * Lanes.Count];

    public static Span<Lanes> AsLanes(this double[] values) => MemoryMarshal.Cast<double, Lanes>(values.AsSpan());

    public static Span<double> AsDoubles(this Lanes[] vectors) => MemoryMarshal.Cast<Lanes, double>(vectors.AsSpan());
}
