using System.Runtime.CompilerServices;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>From the coefficients of a polynomial to the values of the functionals on it.</summary>
internal sealed class ForwardProduct : IDigitProduct
{
    private readonly MatrixStages stages;
    private readonly double[] coefficients;
    private readonly double[] exponents;
    private readonly Lanes[] integratorCarries;

    /// <summary>By order plus one.</summary>
    private readonly (int FirstColumn, Lanes[] Carries)[] derivatives;
    private readonly HornerLanes[] evaluators;
    private readonly Pass committed;
    private readonly Pass looked;

    public ForwardProduct(MatrixStages stages)
    {
        this.stages = stages;
        (coefficients, exponents) = (Padded.Array(stages.Exponents.Length), Padded.Array(stages.Exponents.Length));
        Array.Copy(stages.Exponents, exponents, stages.Exponents.Length);
        integratorCarries = new Lanes[stages.Integrator?.CarryLength ?? 0];
        derivatives = new (int, Lanes[])[stages.HighestOrder + 2];
        for (int order = -1; order <= stages.HighestOrder; order++)
        {
            int first = stages.FirstColumn(order);
            derivatives[order + 1] = (first, order > 0 ? new Lanes[Padded.Vectors(coefficients.Length) - (first / Lanes.Count)] : []);
        }

        (committed, looked) = (new(stages, commit: true), new(stages, commit: false));
        evaluators = [.. stages.Nodes.Groups.Select(group => new HornerLanes(group, stages.Top - group.Tag, stages.Radix))];
    }

    /// <summary>The output digits that these input digits would give. The carries stay as they were.</summary>
    public void Look(double[] input, double[] output)
    {
        Derive(input, looked);
        for (int group = 0; group < evaluators.Length; group++)
        {
            Evaluate(group, looked);
        }

        stages.Weigh(looked.Slots, output, transposed: false, commit: false);
    }

    /// <summary>Each stage makes both passes before the next begins, so that its carries are still in cache.</summary>
    public void Commit(double[] input, double[] output, double[] carriedOver)
    {
        Derive(input, committed);
        Derive(null, looked);
        for (int group = 0; group < evaluators.Length; group++)
        {
            Evaluate(group, committed);
            Evaluate(group, looked);
        }

        stages.Weigh(committed.Slots, output, transposed: false, commit: true);
        stages.Weigh(looked.Slots, carriedOver, transposed: false, commit: false);
    }

    private void Evaluate(int group, Pass pass) => evaluators[group].Step(pass.ByPower[stages.Nodes.Groups[group].Tag + 1]!, pass.Slots, pass.Commit);

    /// <summary>The first stage: the digits of the antiderivative and of each derivative. No input stands for zeros.</summary>
    private void Derive(double[]? input, Pass pass)
    {
        void Load()
        {
            Array.Clear(coefficients);
            input?.AsSpan(0, coefficients.Length).CopyTo(coefficients);
        }

        if (stages.Integrator is { } integrator)
        {
            Load();
            integrator.Apply(coefficients.AsLanes(), integratorCarries, 0, pass.Commit);
            Publish(-1, pass);
        }

        Load();
        for (int i = 0; i < stages.ColumnsAtZero.Count; i++)
        {
            pass.Slots[stages.Nodes.Width + i] = coefficients[stages.ColumnsAtZero[i]];
        }

        Publish(0, pass);
        for (int order = 1; order <= stages.HighestOrder; order++)
        {
            Differentiate(order, pass.Commit);
            Publish(order, pass);
        }
    }

    /// <summary>Multiplies each coefficient by its present exponent, which is below 2²³.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Differentiate(int order, bool commit)
    {
        Radix radix = stages.Radix;
        Span<Lanes> carries = derivatives[order + 1].Carries;
        Span<Lanes> digits = coefficients.AsLanes()[^carries.Length..], original = exponents.AsLanes()[^carries.Length..];
        var lowered = new Lanes(order - 1);
        for (int v = 0; v < carries.Length; v++)
        {
            digits[v] = radix.Split(Radix.MultiplyAdd(digits[v], original[v] - lowered, carries[v]), out Lanes carry);
            if (commit)
            {
                carries[v] = carry;
            }
        }
    }

    /// <summary>Hands the coefficients of this derivative to the derivatives of its order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Publish(int order, Pass pass)
    {
        if (pass.ByPower[order + 1] is not { } byPower)
        {
            return;
        }

        int first = derivatives[order + 1].FirstColumn;
        int[] powers = stages.Exponents;
        if (stages.Top - powers[first] == powers.Length - 1 - first)
        {
            coefficients.AsSpan(first..powers.Length).CopyTo(byPower.AsSpan(powers[first] - order));
            return;
        }

        for (int column = first; column < powers.Length; column++)
        {
            byPower[powers[column] - order] = coefficients[column];
        }
    }

    /// <summary>What lies between the stages in one pass.</summary>
    private sealed class Pass
    {
        public Pass(MatrixStages stages, bool commit)
        {
            (Commit, Slots, ByPower) = (commit, stages.NewSlots(), new double[stages.HighestOrder + 2][]);
            foreach (LaneGroup group in stages.Nodes.Groups)
            {
                ByPower[group.Tag + 1] ??= HornerLanes.NewCoefficients(stages.Top - group.Tag);
            }
        }

        public bool Commit { get; }

        public double[] Slots { get; }

        /// <summary>By order plus one, the dense coefficients of that derivative; null if no derivative needs them.</summary>
        public double[]?[] ByPower { get; }
    }
}
