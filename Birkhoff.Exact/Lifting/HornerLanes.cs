using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Lifting;

/// <summary>Horner's rule on one digit of a polynomial's coefficients, at a different node in each lane.</summary>
internal sealed class HornerLanes
{
    private const int LongestRun = 4;

    private readonly LaneGroup group;
    private readonly double[] coefficients;
    private readonly Radix radix;
    private readonly Lanes[] carries;

    /// <summary>The steps of Horner's rule between two carries; 0 where the nodes need the general multiplier.</summary>
    private readonly int run;
    private readonly int stages;

    public HornerLanes(LaneGroup group, double[] coefficients, Radix radix)
    {
        (this.group, this.coefficients, this.radix) = (group, coefficients, radix);
        Lanes largest = Lanes.Zero;
        foreach (Lanes nodes in group.Multiplier.SmallIntegers)
        {
            largest = Vector.Max(largest, Vector.Abs(nodes));
        }

        // A run of s steps at the node u sums MaxDigit · (1 + u + … + uˢ). While the bracket is below 10⁹, that and a carry are below 0.94 · 2⁵³.
        bool Within(double bound) => Vector.LessThanOrEqualAll(largest, new Lanes(bound));
        run = group.Multiplier.SmallIntegers.IsEmpty ? 0 : Within(177) ? 4 : Within(999) ? 3 : Within(31_622) ? 2 : 1;
        stages = ((coefficients.Length - LongestRun) / Math.Max(run, 1)) + 1;
        carries = new Lanes[checked(stages * group.Multiplier.CarryLength)];
    }

    /// <summary>Room for a polynomial of this degree, and for the zeros that fill up its first run.</summary>
    public static double[] NewCoefficients(int degree) => new double[degree + LongestRun];

    /// <summary>Writes the next digit of each value, at most twice <see cref="Radix.MaxDigit"/>, to the group's slots.</summary>
    public void Step(double[] slots, bool commit)
    {
        // Sums of its own keep this thread off the cache lines of its neighbours' slots.
        Span<Lanes> sums = stackalloc Lanes[group.Multiplier.Vectors];
        if (run > 0)
        {
            InRuns(sums, commit);
        }
        else
        {
            int length = group.Multiplier.CarryLength;
            for (int power = stages - 1; power >= 0; power--)
            {
                group.Multiplier.Apply(sums, carries.AsSpan(power * length, length), coefficients[power], commit);
            }
        }

        sums.CopyTo(group.In(slots));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void InRuns(Span<Lanes> sums, bool commit)
    {
        Radix local = radix;
        ReadOnlySpan<Lanes> nodes = group.Multiplier.SmallIntegers[..sums.Length];
        int steps = run;
        for (int stage = stages - 1; stage >= 0; stage--)
        {
            ReadOnlySpan<double> digits = coefficients.AsSpan(stage * steps, LongestRun);
            Lanes c0 = new(digits[0]), c1 = new(digits[1]), c2 = new(digits[2]), c3 = new(digits[3]);
            Span<Lanes> pending = carries.AsSpan(stage * sums.Length, sums.Length);
            for (int v = 0; v < sums.Length; v++)
            {
                (Lanes t, Lanes node) = (sums[v], nodes[v]);
                if (steps == 4)
                {
                    t = Radix.MultiplyAdd(Radix.MultiplyAdd(Radix.MultiplyAdd(t, node, c3), node, c2), node, c1);
                }
                else if (steps > 1)
                {
                    t = Radix.MultiplyAdd(steps == 3 ? Radix.MultiplyAdd(t, node, c2) : t, node, c1);
                }

                sums[v] = local.Split(Radix.MultiplyAdd(t, node, c0 + pending[v]), out Lanes carry);
                if (commit)
                {
                    pending[v] = carry;
                }
            }
        }
    }
}
