using Birkhoff.Exact.Algebra.Multivariate.Images;

namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>Ascending integer nodes at which to try a pattern, the same on every run.</summary>
internal static class TrialNodes
{
    /// <summary>Equal gaps first, and then without end gaps that differ more and more.</summary>
    public static IEnumerable<Rational[]> Varied(int count)
    {
        yield return FromGaps(count, _ => 1);
        var draws = new Draws();
        for (int trial = 0; ; trial++)
        {
            ulong spread = (ulong)Math.Min(16, 3 + (trial / 4));
            yield return FromGaps(count, _ => 1 + (draws.Next() % (1UL << (int)(draws.Next() % spread))));
        }
    }

    /// <summary>Two clusters, with one node far from both.</summary>
    public static Rational[] Apart(int count, int row, int distance) =>
        FromGaps(count, gap => gap == row - 1 || gap == row ? distance : 1);

    private static Rational[] FromGaps(int count, Func<int, BigInteger> gap)
    {
        var nodes = new Rational[count];
        for (int i = 1; i < count; i++)
        {
            nodes[i] = nodes[i - 1] + gap(i - 1);
        }

        return nodes;
    }
}
