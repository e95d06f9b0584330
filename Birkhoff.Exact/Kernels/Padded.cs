using System.Runtime.InteropServices;
using Birkhoff.Exact.Kernels.Registers;

namespace Birkhoff.Exact.Kernels;

/// <summary>Arrays of doubles whose length is a whole number of vectors and registers, whatever their width.</summary>
internal static class Padded
{
    /// <summary>The vectors that hold this many doubles.</summary>
    public static int Vectors(int count) => (count + Lanes.Count - 1) / Lanes.Count;

    public static int Length(int count) => Register.Needed(count) * Register.Count;

    public static double[] Array(int count) => new double[Length(count)];

    public static Span<Lanes> AsLanes(this double[] values) => values.AsSpan().AsLanes();

    public static Span<Lanes> AsLanes(this Span<double> values) => MemoryMarshal.Cast<double, Lanes>(values);

    public static Span<double> AsDoubles(this Lanes[] vectors) => MemoryMarshal.Cast<Lanes, double>(vectors.AsSpan());
}
