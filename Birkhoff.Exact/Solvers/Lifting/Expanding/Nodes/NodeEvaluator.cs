using System.Runtime.CompilerServices;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.Registers;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding.Nodes;

/// <summary>
/// Evaluates a polynomial with p-adic coefficients, a digit at a time, at a different node in each lane.
/// </summary>
internal abstract class NodeEvaluator(LaneGroup group, MatrixStages stages)
{
    /// <summary>The zeros that must follow the leading coefficient, since a kernel reads several at once.</summary>
    public const int TrailingZeros = 8;

    /// <summary>
    /// A run of s steps of Horner's rule at the node u sums up to MaxDigit · (1 + |u| + … + |u|ˢ). While that bracket
    /// is below 10⁹, the sum and a carry are below 0.94 · 2⁵³. These are the largest nodes for two, three and four
    /// steps.
    /// </summary>
    protected const int MostForTwoSteps = 31_622, MostForThreeSteps = 999, MostForFourSteps = 177;

    /// <summary>The order of the derivative that it evaluates.</summary>
    public int Order { get; } = group.Tag;

    protected int Degree { get; } = stages.Top - group.Tag;

    protected Radix Radix { get; } = stages.Radix;

    /// <summary>The first slot.</summary>
    protected int Offset { get; } = group.Offset;

    /// <summary>The fastest kind that is exact for these nodes.</summary>
    public static NodeEvaluator Create(LaneGroup group, MatrixStages stages) =>
        Register.IsWide ? Create<WideRegister>(group, stages) : Create<NativeRegister>(group, stages);

    /// <summary>Writes the next digit of each value, at most 2²⁵, to the group's slots.</summary>
    /// <param name="coefficients">By part, a digit of each coefficient, at most <see cref="Radix.MaxDigit"/>.</param>
    /// <param name="constantTerm">The place of the first coefficient.</param>
    /// <param name="slots">All slots.</param>
    public abstract void Advance(StepDigits[] coefficients, int constantTerm, StepDigits slots);

    /// <summary>The numerators of one part of nodes that are short.</summary>
    protected static double[] Numerators(LaneGroup group, int part)
    {
        var numerators = new double[group.Width];
        for (int i = 0; i < group.Numbers.Length; i++)
        {
            numerators[i] = (int)(part == 0 ? group.Numbers[i].Real : group.Numbers[i].Imaginary).Numerator;
        }

        return numerators;
    }

    /// <summary>Writes one register's running sums to its slots, and clears them for the next step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void MoveToSlots<TRegister>(ref TRegister sum, ref TRegister carriedOver, StepDigits slots, int register)
        where TRegister : unmanaged, IRegister<TRegister>
    {
        Register.View<TRegister>(slots.Current.AsSpan(Offset))[register] = sum;
        Register.View<TRegister>(slots.CarriedOver.AsSpan(Offset))[register] = carriedOver;
        sum = default;
        carriedOver = default;
    }

    private static NodeEvaluator Create<TRegister>(LaneGroup group, MatrixStages stages)
        where TRegister : unmanaged, IRegister<TRegister>
    {
        if (stages.Radix.DigitsFor(group.Bits()) > 1)
        {
            return new LongNodeEvaluator(group, stages);
        }

        bool areWhole = true;
        int largest = 0;
        foreach (GaussianRational node in group.Numbers)
        {
            areWhole &= node.Real.IsInteger && node.Imaginary.IsInteger;
            largest = Math.Max(largest, Math.Abs((int)node.Real.Numerator) + Math.Abs((int)node.Imaginary.Numerator));
        }

        return (stages.System.Parts, areWhole, largest) switch
        {
            (1, true, 1) => new UnitNodeEvaluator(group, stages),
            (1, true, _) => new IntegerNodeEvaluator<TRegister>(group, stages, largest),
            (1, false, _) => new FractionNodeEvaluator<TRegister>(group, stages),
            (2, true, <= MostForTwoSteps) => new GaussianNodeEvaluator<TRegister>(group, stages),
            _ => new LongNodeEvaluator(group, stages),
        };
    }
}
