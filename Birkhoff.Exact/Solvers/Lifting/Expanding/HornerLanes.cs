using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>Horner's rule on one digit of a polynomial's coefficients, at a different node in each lane.</summary>
internal sealed class HornerLanes
{
    /// <summary>The most steps between two carries, and the vectors whose sums the kernel holds in registers.</summary>
    private const int LongestRun = 4, Abreast = 4;

    private readonly LaneGroup group;
    private readonly Radix radix;
    private readonly AlignedLanes carries;

    /// <summary>For each vector, its nodes and then their power that spans a run.</summary>
    private readonly Lanes[] powers = [];

    /// <summary>The steps of Horner's rule between two carries; 0 where the nodes need the general multiplier.</summary>
    private readonly int run;
    private readonly int stages;
    private readonly int width;

    public HornerLanes(LaneGroup group, int degree, Radix radix)
    {
        (this.group, this.radix) = (group, radix);
        ReadOnlySpan<Lanes> nodes = group.Multiplier.SmallIntegers;
        Lanes largest = Lanes.Zero;
        foreach (Lanes node in nodes)
        {
            largest = Vector.Max(largest, Vector.Abs(node));
        }

        // A run of s steps at the node u sums MaxDigit · (1 + u + … + uˢ). While the bracket is below 10⁹, that and a carry are below 0.94 · 2⁵³.
        bool Within(double bound) => Vector.LessThanOrEqualAll(largest, new Lanes(bound));
        run = nodes.IsEmpty ? 0 : Within(177) ? 4 : Within(999) ? 3 : Within(31_622) ? 2 : 1;
        stages = (degree / Math.Max(run, 1)) + 1;
        width = run == 0 ? group.Multiplier.Vectors : (nodes.Length + Abreast - 1) / Abreast * Abreast;
        carries = new AlignedLanes(checked(stages * (run == 0 ? group.Multiplier.CarryLength : width)));
        powers = run == 0 ? powers : new Lanes[2 * width];
        for (int v = 0; v < nodes.Length; v++)
        {
            (powers[2 * v], powers[(2 * v) + 1]) = (nodes[v], nodes[v]);
            for (int step = 1; step < run; step++)
            {
                powers[(2 * v) + 1] *= nodes[v];
            }
        }
    }

    /// <summary>Room for a polynomial of this degree, and for the zeros that fill up its first run.</summary>
    public static double[] NewCoefficients(int degree) => new double[degree + LongestRun];

    /// <summary>Writes the next digit of each value, at most twice <see cref="Radix.MaxDigit"/>, to the group's slots.</summary>
    public void Step(double[] coefficients, double[] slots, bool commit)
    {
        // The kernel takes whole sets of vectors, which may be more than the group has slots.
        Span<Lanes> sums = AlignedLanes.Within(stackalloc Lanes[width + 1]);
        if (run == 0)
        {
            group.Multiplier.Horner(sums, carries.Span, coefficients.AsSpan(0, stages), commit);
        }

        for (int v = 0; v < width && run > 0; v += Abreast)
        {
            InRuns(sums.Slice(v, Abreast), powers.AsSpan(2 * v, 2 * Abreast), carries.Span.Slice(v * stages, Abreast * stages), coefficients, commit);
        }

        sums[..group.Multiplier.Vectors].CopyTo(group.In(slots));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void InRuns(Span<Lanes> sums, ReadOnlySpan<Lanes> nodes, Span<Lanes> pending, ReadOnlySpan<double> coefficients, bool commit)
    {
        Radix local = radix;
        Lanes s0 = default, s1 = default, s2 = default, s3 = default;
        ref Lanes node = ref MemoryMarshal.GetReference(nodes);
        ref Lanes firstCarry = ref MemoryMarshal.GetReference(pending);
        ref double firstDigit = ref MemoryMarshal.GetReference(coefficients[..(((stages - 1) * run) + LongestRun)]);

        // A shorter run masks the coefficients that belong to the next one. A look without commit stores its carries to no effect.
        Span<Lanes> discarded = stackalloc Lanes[Abreast];
        ref Lanes firstTarget = ref commit ? ref firstCarry : ref discarded[0];
        (nint steps, nint targetStride) = (run, commit ? Abreast : 0);
        for (nint stage = stages - 1; stage >= 0; stage--)
        {
            ref double digit = ref Unsafe.Add(ref firstDigit, stage * steps);
            Lanes c0 = new(digit), c1 = new(Unsafe.Add(ref digit, 1)), c2 = new(Unsafe.Add(ref digit, 2)), c3 = new(Unsafe.Add(ref digit, 3));
            if (steps < LongestRun)
            {
                (c1, c2, c3) = (steps > 1 ? c1 : default, steps > 2 ? c2 : default, default);
            }

            ref Lanes carry = ref Unsafe.Add(ref firstCarry, stage * Abreast);
            ref Lanes target = ref Unsafe.Add(ref firstTarget, stage * targetStride);
            s0 = local.Split(Run(s0, ref node, c0 + carry, c1, c2, c3), out target);
            s1 = local.Split(Run(s1, ref Unsafe.Add(ref node, 2), c0 + Unsafe.Add(ref carry, 1), c1, c2, c3), out Unsafe.Add(ref target, 1));
            s2 = local.Split(Run(s2, ref Unsafe.Add(ref node, 4), c0 + Unsafe.Add(ref carry, 2), c1, c2, c3), out Unsafe.Add(ref target, 2));
            s3 = local.Split(Run(s3, ref Unsafe.Add(ref node, 6), c0 + Unsafe.Add(ref carry, 3), c1, c2, c3), out Unsafe.Add(ref target, 3));
        }

        (sums[3], sums[2], sums[1], sums[0]) = (s3, s2, s1, s0);
    }

    /// <summary>The running sum enters last, so that the rest of a run need not wait for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Run(Lanes sum, ref Lanes node, Lanes c0, Lanes c1, Lanes c2, Lanes c3)
    {
        Lanes u = node;
        return Radix.MultiplyAdd(sum, Unsafe.Add(ref node, 1), Radix.MultiplyAdd(Radix.MultiplyAdd(Radix.MultiplyAdd(c3, u, c2), u, c1), u, c0));
    }
}
