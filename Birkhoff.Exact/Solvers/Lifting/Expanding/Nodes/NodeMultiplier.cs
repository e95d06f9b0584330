using System.Runtime.CompilerServices;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding.Nodes;

/// <summary>
/// Multiplies p-adic numbers by the nodes of a group, which may be long or complex, a digit at a time.
/// </summary>
/// <remarks>An input digit may be up to 2²⁵. An output digit is a sum of two reduced ones at most.</remarks>
internal sealed class NodeMultiplier
{
    private readonly LaneGroup group;
    private readonly MatrixStages stages;
    private readonly LaneMultiplier byReal;

    /// <summary>Null over the rationals.</summary>
    private readonly LaneMultiplier? byImaginary;

    /// <summary>The nodes, if they are real integers of one digit; otherwise empty.</summary>
    private readonly Lanes[] shortIntegers = [];
    private readonly Lanes[] crossProducts = [];

    public NodeMultiplier(LaneGroup group, MatrixStages stages)
    {
        this.group = group;
        this.stages = stages;
        byReal = new(group.Part(0), stages.Radix, stages.Work);
        CarryLength = byReal.CarryLength;
        if (stages.System.Parts == 2)
        {
            byImaginary = new(group.Part(1), stages.Radix, stages.Work);
            crossProducts = new Lanes[2 * byReal.Vectors];
            CarryLength = 2 * (byReal.CarryLength + byImaginary.CarryLength);
        }
        else if (byReal.CarryLength == byReal.Vectors && group.Numbers[0].Real.IsInteger)
        {
            shortIntegers = new Lanes[byReal.Vectors];
            for (int i = 0; i < group.Numbers.Length; i++)
            {
                shortIntegers.AsDoubles()[i] = (int)group.Numbers[i].Real.Numerator;
            }
        }
    }

    /// <summary>The vectors of carry that each use of this multiplier needs for itself.</summary>
    public int CarryLength { get; }

    /// <summary>The carries for a use at each power of x in the group's derivative.</summary>
    public int CarriesForAllPowers => checked((stages.Top - group.Tag + 1) * CarryLength);

    /// <summary>One part of the group's slots. The imaginary part is empty over the rationals.</summary>
    public Span<Lanes> Slots(double[] all, int part) => part < stages.System.Parts
        ? all.AsSpan((part * stages.SlotStride) + group.Offset).AsLanes()[..byReal.Vectors]
        : [];

    /// <summary>
    /// Replaces each digit by that of the product. The carries move on only if the step is committed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Span<Lanes> real, Span<Lanes> imaginary, Span<Lanes> carries, bool commit)
    {
        if (byImaginary is null)
        {
            byReal.Apply(real, carries, commit);
            return;
        }

        Span<Lanes> fromReal = crossProducts.AsSpan(0, real.Length);
        Span<Lanes> fromImaginary = crossProducts.AsSpan(real.Length);
        real.CopyTo(fromReal);
        imaginary.CopyTo(fromImaginary);
        Span<Lanes> upperCarries = carries[(CarryLength / 2)..];
        byReal.Apply(real, carries, commit);
        byImaginary.Apply(fromReal, carries[byReal.CarryLength..], commit);
        byReal.Apply(imaginary, upperCarries, commit);
        byImaginary.Apply(fromImaginary, upperCarries[byReal.CarryLength..], commit);
        for (int v = 0; v < real.Length; v++)
        {
            real[v] -= fromImaginary[v];
            imaginary[v] += fromReal[v];
        }
    }

    /// <summary>The same, and gives the sum over all lanes of the digits as they were.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Real, double Imaginary) SumAndApply(
        Span<Lanes> real, Span<Lanes> imaginary, Span<Lanes> carries, bool commit)
    {
        ReadOnlySpan<Lanes> nodes = shortIntegers;
        if (nodes.IsEmpty)
        {
            var sums = (Sum(real), Sum(imaginary));
            Apply(real, imaginary, carries, commit);
            return sums;
        }

        Radix radix = stages.Radix;
        Lanes sum = Lanes.Zero;
        for (int v = 0; v < nodes.Length; v++)
        {
            Lanes digit = real[v];
            sum += digit;
            real[v] = radix.Split(Radix.MultiplyAdd(digit, nodes[v], carries[v]), out Lanes carry);
            if (commit)
            {
                carries[v] = carry;
            }
        }

        return (Vector.Sum(sum), 0);
    }

    private static double Sum(ReadOnlySpan<Lanes> digits)
    {
        Lanes sum = Lanes.Zero;
        foreach (Lanes digit in digits)
        {
            sum += digit;
        }

        return Vector.Sum(sum);
    }
}
