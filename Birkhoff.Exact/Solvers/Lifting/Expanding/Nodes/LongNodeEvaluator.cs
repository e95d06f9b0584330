using System.Runtime.CompilerServices;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding.Nodes;

/// <summary>Horner's rule at any nodes, with a stretch of carries for each coefficient.</summary>
internal sealed class LongNodeEvaluator : NodeEvaluator
{
    private readonly NodeMultiplier multiplier;
    private readonly AlignedArray<Lanes> carries;

    public LongNodeEvaluator(LaneGroup group, MatrixStages stages)
        : base(group, stages)
    {
        multiplier = new NodeMultiplier(group, stages);
        carries = new(multiplier.CarriesForAllPowers);
    }

    public override void Advance(StepDigits[] coefficients, int constantTerm, StepDigits slots)
    {
        Pass(coefficients[0].Current, coefficients[^1].Current, constantTerm, slots.Current, commit: true);
        Pass(coefficients[0].CarriedOver, coefficients[^1].CarriedOver, constantTerm, slots.CarriedOver, commit: false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Span<Lanes> sums, double coefficient)
    {
        foreach (ref Lanes sum in sums)
        {
            sum += new Lanes(coefficient);
        }
    }

    /// <summary>A sum is at most three digits, which is within the 2²⁵ that the multiplier takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pass(double[] real, double[] imaginary, int constantTerm, double[] slots, bool commit)
    {
        Span<Lanes> realSums = multiplier.Slots(slots, 0);
        Span<Lanes> imaginarySums = multiplier.Slots(slots, 1);
        realSums.Clear();
        imaginarySums.Clear();
        Span<Lanes> all = carries.Span;
        int length = multiplier.CarryLength;
        for (int power = Degree; power >= 0; power--)
        {
            multiplier.Apply(realSums, imaginarySums, all.Slice(power * length, length), commit);
            Add(realSums, real[constantTerm + power]);
            Add(imaginarySums, imaginary[constantTerm + power]);
        }
    }
}
