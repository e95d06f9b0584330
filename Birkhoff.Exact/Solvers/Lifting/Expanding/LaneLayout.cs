using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>Vectors whose lanes share a tag and are multiplied by fractions of like size.</summary>
internal sealed record LaneGroup(int Tag, int Offset, LaneMultiplier Multiplier)
{
    public Span<Lanes> In(double[] lanes) => lanes.AsLanes().Slice(Offset, Multiplier.Vectors);
}

/// <summary>Gives each of some fractions a lane, so that a long one makes only its own group pay for its length.</summary>
internal sealed class LaneLayout
{
    /// <param name="items">The fractions, each with a tag that its group must share.</param>
    /// <param name="widest">The most lanes in a group.</param>
    /// <param name="radix">The prime.</param>
    /// <param name="work">The budget.</param>
    public LaneLayout(List<(int Tag, Rational Factor)> items, int widest, Radix radix, Work work)
    {
        var keys = new long[items.Count];
        for (int i = 0; i < keys.Length; i++)
        {
            var (tag, factor) = items[i];
            int size = (2 * (64 - BitOperations.LeadingZeroCount((ulong)factor.Bits / 22))) + (factor.IsInteger ? 0 : 1);
            keys[i] = ((long)tag << 38) + ((long)size << 31) + i;
        }

        Array.Sort(keys);
        LaneOf = new int[keys.Length];
        var factors = new Rational[keys.Length];
        int vectors = 0;
        for (int start = 0, end = 0; start < keys.Length; start = end)
        {
            for (; end < keys.Length && end - start < widest && keys[end] >> 31 == keys[start] >> 31; end++)
            {
                int item = (int)(keys[end] & int.MaxValue);
                (factors[end], LaneOf[item]) = (items[item].Factor, (vectors * Lanes.Count) + end - start);
            }

            Groups.Add(new((int)(keys[start] >> 38), vectors, new LaneMultiplier(factors.AsSpan(start..end), radix, work)));
            vectors += Padded.Vectors(end - start);
        }

        Width = vectors * Lanes.Count;
    }

    /// <summary>By ascending tag.</summary>
    public List<LaneGroup> Groups { get; } = [];

    public int[] LaneOf { get; }

    public int Width { get; }
}
