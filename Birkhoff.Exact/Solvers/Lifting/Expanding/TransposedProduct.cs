using System.Runtime.CompilerServices;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Solvers.Lifting.Expanding.Nodes;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>
/// From a weight for each functional to the values of their combination on each power of x: the forward stages in
/// reverse.
/// </summary>
internal sealed class TransposedProduct : IDigitProduct
{
    private readonly MatrixStages stages;
    private readonly LinearSystem system;
    private readonly NodeMultiplier[] multipliers;
    private readonly double[] slots;
    private readonly double[] exponents;
    private readonly double[] integrals;
    private readonly double[] zeros;
    private readonly Lanes[] slotCarries;
    private readonly Lanes[][] nodeCarries;

    /// <summary>By part.</summary>
    private readonly Lanes[][] integratorCarries;

    /// <summary>
    /// By part, and then by order plus one. They begin with the first vector that the order does not erase.
    /// </summary>
    private readonly Lanes[][][] orderCarries;

    public TransposedProduct(MatrixStages stages)
    {
        this.stages = stages;
        system = stages.System;
        multipliers = [.. stages.Nodes.Groups.Select(group => new NodeMultiplier(group, stages))];
        slots = new double[system.Parts * stages.SlotStride];
        exponents = Padded.Array(system.Exponents.Length);
        Array.Copy(system.Exponents, exponents, system.Exponents.Length);
        integrals = new double[system.Parts * system.Stride];
        zeros = new double[integrals.Length];
        slotCarries = new Lanes[Padded.Vectors(slots.Length)];
        nodeCarries = Array.ConvertAll(multipliers, multiplier => new Lanes[multiplier.CarriesForAllPowers]);
        integratorCarries = new Lanes[system.Parts][];
        orderCarries = new Lanes[system.Parts][][];
        for (int part = 0; part < system.Parts; part++)
        {
            integratorCarries[part] = new Lanes[stages.Integrator?.CarryLength ?? 0];
            orderCarries[part] = [.. Enumerable.Range(-1, stages.HighestOrder + 2).Select(NewOrderCarries)];
        }
    }

    private int ColumnVectors => Padded.Vectors(system.Exponents.Length);

    public void Advance(double[] input, StepDigits output)
    {
        Step(input, output.Current, commit: true);
        Step(zeros, output.CarriedOver, commit: false);
    }

    private Lanes[] NewOrderCarries(int order) => new Lanes[ColumnVectors - (system.FirstColumn(order) / Lanes.Count)];

    private Span<Lanes> Columns(double[] digits, int part) =>
        digits.AsSpan(part * system.Stride).AsLanes()[..ColumnVectors];

    private void Step(double[] input, double[] output, bool commit)
    {
        stages.Weights.Apply(input, slots, commit);
        Carry(slots.AsLanes(), slotCarries, commit);

        // Horner's rule in the order: output ← output · (exponent − order) + this order's power sums.
        Array.Clear(output);
        int group = multipliers.Length - 1;
        for (int order = stages.HighestOrder; order >= 0; order--)
        {
            Differentiate(output, order);
            AddPowerSums(order, output, ref group, commit);
        }

        for (int part = 0; part < system.Parts; part++)
        {
            int slot = (part * stages.SlotStride) + stages.Nodes.Width;
            foreach (int column in stages.ColumnsAtZero)
            {
                output[(part * system.Stride) + column] += slots[slot++];
            }
        }

        if (stages.Integrator is not { } integrator)
        {
            return;
        }

        Array.Clear(integrals);
        AddPowerSums(-1, integrals, ref group, commit);
        for (int part = 0; part < system.Parts; part++)
        {
            integrator.Apply(Columns(integrals, part), integratorCarries[part], commit);
            IntegerBatch.AddScaled(Columns(output, part), Columns(integrals, part), Lanes.One);
        }
    }

    /// <summary>An exponent is below 2²³, so each product is below 2⁴⁷.</summary>
    private void Differentiate(double[] sums, int order)
    {
        ReadOnlySpan<Lanes> original = exponents.AsLanes();
        for (int part = 0; part < system.Parts; part++)
        {
            Span<Lanes> digits = Columns(sums, part);
            for (int v = digits.Length - orderCarries[part][order + 1].Length; v < digits.Length; v++)
            {
                digits[v] *= original[v] - new Lanes(order);
            }
        }
    }

    /// <summary>
    /// Adds Σ weight · node^(exponent − order) over the derivatives of this order to each column, and carries.
    /// </summary>
    private void AddPowerSums(int order, double[] sums, ref int group, bool commit)
    {
        for (; group >= 0 && stages.Nodes.Groups[group].Tag == order; group--)
        {
            AddGroup(group, sums, commit);
        }

        for (int part = 0; part < system.Parts; part++)
        {
            Span<Lanes> carries = orderCarries[part][order + 1];
            Carry(Columns(sums, part)[^carries.Length..], carries, commit);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddGroup(int number, double[] sums, bool commit)
    {
        LaneGroup group = stages.Nodes.Groups[number];
        NodeMultiplier multiplier = multipliers[number];
        Span<Lanes> real = multiplier.Slots(slots, 0);
        Span<Lanes> imaginary = multiplier.Slots(slots, 1);
        int[] columns = system.Exponents;
        int length = multiplier.CarryLength;
        int stride = system.Stride;
        for (int column = system.FirstColumn(group.Tag), power = 0; column < columns.Length; power++)
        {
            var (realSum, imaginarySum) =
                multiplier.SumAndApply(real, imaginary, nodeCarries[number].AsSpan(power * length, length), commit);
            if (columns[column] - group.Tag != power)
            {
                continue;
            }

            sums[column] += realSum;
            if (!imaginary.IsEmpty)
            {
                sums[stride + column] += imaginarySum;
            }

            column++;
        }
    }

    private void Carry(Span<Lanes> digits, Span<Lanes> carries, bool commit)
    {
        Radix radix = stages.Radix;
        for (int v = 0; v < digits.Length; v++)
        {
            digits[v] = radix.Split(digits[v] + carries[v], out Lanes carry);
            if (commit)
            {
                carries[v] = carry;
            }
        }
    }
}
