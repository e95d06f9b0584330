using System.Runtime.CompilerServices;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding.Nodes;

/// <summary>
/// The nodes 1 and −1, where a value is a plain sum. Problems on an interval have many orders there, and too few nodes
/// to fill the lanes.
/// </summary>
/// <remarks>Fewer than 2²³ digits sum to less than 2⁴⁷, so one carry for each node is enough.</remarks>
internal sealed class UnitNodeEvaluator(LaneGroup group, MatrixStages stages) : NodeEvaluator(group, stages)
{
    private readonly Lanes nodes = new(Numerators(group, 0));
    private Lanes carries;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Advance(StepDigits[] coefficients, int constantTerm, StepDigits slots)
    {
        Radix radix = Radix;
        Lanes current = Values(coefficients[0].Current.AsSpan(constantTerm));
        Lanes next = Values(coefficients[0].CarriedOver.AsSpan(constantTerm));
        radix.Split(current + carries, out carries).CopyTo(slots.Current, Offset);
        radix.Reduce(next + carries).CopyTo(slots.CarriedOver, Offset);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Values(Span<double> coefficients)
    {
        Lanes sums = Lanes.Zero;
        foreach (Lanes digits in coefficients.AsLanes()[..Padded.Vectors(Degree + 1)])
        {
            sums += digits;
        }

        // The even lanes hold the even powers.
        Vector<long> isOdd = Vector.Equals(Vector<long>.Indices & Vector<long>.One, Vector<long>.One);
        double odd = Vector.Sum(Vector.ConditionalSelect(isOdd, sums, Lanes.Zero));
        return Radix.MultiplyAdd(nodes, new Lanes(odd), new Lanes(Vector.Sum(sums) - odd));
    }
}
