using System.Runtime.CompilerServices;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>From a weight for each functional to the values of their combination on each power of x: the forward stages in reverse.</summary>
internal sealed class TransposedProduct : IDigitProduct
{
    private readonly MatrixStages stages;
    private readonly double[] slots;
    private readonly double[] exponents;
    private readonly double[] powerSums;
    private readonly double[] total;
    private readonly Lanes[] slotCarries;
    private readonly Lanes[] integratorCarries;
    private readonly Lanes[][] nodeCarries;

    /// <summary>By order plus one.</summary>
    private readonly Lanes[][] orderCarries;
    private double[]? zeros;

    public TransposedProduct(MatrixStages stages)
    {
        this.stages = stages;
        int columns = stages.Exponents.Length;
        (slots, exponents, powerSums, total) = (stages.NewSlots(), Padded.Array(columns), Padded.Array(columns), Padded.Array(columns));
        Array.Copy(stages.Exponents, exponents, columns);
        slotCarries = new Lanes[Padded.Vectors(slots.Length)];
        integratorCarries = new Lanes[stages.Integrator?.CarryLength ?? 0];
        nodeCarries = [.. stages.Nodes.Groups.Select(group => new Lanes[checked((stages.Top - group.Tag + 1) * group.Multiplier.CarryLength)])];
        orderCarries = [.. Enumerable.Range(-1, stages.HighestOrder + 2).Select(order => new Lanes[Padded.Vectors(columns) - (stages.FirstColumn(order) / Lanes.Count)])];
    }

    public void Commit(double[] input, double[] output, double[] carriedOver)
    {
        Step(input, output, commit: true);
        Step(zeros ??= new double[input.Length], carriedOver, commit: false);
    }

    private void Step(double[] input, double[] output, bool commit)
    {
        stages.Weigh(input, slots, transposed: true, commit);
        Carry(slots.AsLanes(), slotCarries, commit);

        // Horner's rule in the order: total ← total · (exponent − order) + this order's power sums.
        Array.Clear(total);
        int group = nodeCarries.Length - 1;
        for (int order = stages.HighestOrder; order >= 0; order--)
        {
            Span<Lanes> carries = orderCarries[order + 1];
            Span<Lanes> digits = total.AsLanes()[^carries.Length..], original = exponents.AsLanes()[^carries.Length..];
            for (int v = 0; v < digits.Length; v++)
            {
                digits[v] *= original[v] - new Lanes(order);
            }

            AddPowerSums(order, total, ref group, commit);
        }

        total.CopyTo(output, 0);
        for (int i = 0; i < stages.ColumnsAtZero.Count; i++)
        {
            output[stages.ColumnsAtZero[i]] += slots[stages.Nodes.Width + i];
        }

        if (stages.Integrator is { } integrator)
        {
            Array.Clear(powerSums);
            AddPowerSums(-1, powerSums, ref group, commit);
            integrator.Apply(powerSums.AsLanes(), integratorCarries, 0, commit);
            for (int column = 0; column < powerSums.Length; column++)
            {
                output[column] += powerSums[column];
            }
        }
    }

    /// <summary>Adds Σ weight · node^(exponent − order) over the derivatives of this order to each column, and carries.</summary>
    private void AddPowerSums(int order, double[] sums, ref int group, bool commit)
    {
        for (; group >= 0 && stages.Nodes.Groups[group].Tag == order; group--)
        {
            AddGroup(stages.Nodes.Groups[group], nodeCarries[group], sums, commit);
        }

        Carry(sums.AsLanes()[^orderCarries[order + 1].Length..], orderCarries[order + 1], commit);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddGroup(LaneGroup group, Lanes[] carries, double[] sums, bool commit)
    {
        Span<Lanes> powers = group.In(slots);
        ReadOnlySpan<Lanes> nodes = group.Multiplier.SmallIntegers;
        (int length, int order, int[] columns, Radix radix) = (group.Multiplier.CarryLength, group.Tag, stages.Exponents, stages.Radix);
        for (int column = stages.FirstColumn(order), power = 0; column < columns.Length; power++)
        {
            Span<Lanes> pending = carries.AsSpan(power * length, length);
            Lanes sum = Lanes.Zero;
            for (int v = 0; v < nodes.Length; v++)
            {
                Lanes digit = powers[v];
                sum += digit;
                powers[v] = radix.Split(Radix.MultiplyAdd(digit, nodes[v], pending[v]), out Lanes carry);
                if (commit)
                {
                    pending[v] = carry;
                }
            }

            if (nodes.IsEmpty)
            {
                foreach (Lanes digit in powers)
                {
                    sum += digit;
                }

                group.Multiplier.Apply(powers, pending, 0, commit);
            }

            if (columns[column] - order == power)
            {
                sums[column++] += Vector.Sum(sum);
            }
        }
    }

    private void Carry(Span<Lanes> digits, Span<Lanes> carries, bool commit)
    {
        Radix radix = stages.Radix;
        for (int v = 0; v < digits.Length; v++)
        {
            digits[v] = radix.Split(digits[v] + carries[v], out Lanes carry);
            carries[v] = commit ? carry : carries[v];
        }
    }
}
