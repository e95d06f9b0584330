using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Lifting;

/// <summary>From the coefficients of a polynomial to the values of the functionals on it.</summary>
internal sealed class ForwardCircuit : ICircuit, IDisposable
{
    /// <summary>A step with fewer vector operations than this is over before another thread could join it.</summary>
    private const double CarriesWorthSharing = 8_000;

    private readonly Wiring wiring;
    private readonly double[] coefficients;
    private readonly double[] exponents;
    private readonly double[] slots;
    private readonly Lanes[] integratorCarries;
    private readonly Derivative[] derivatives;
    private readonly HornerLanes[] evaluators;
    private readonly Team? team;
    private bool committing;

    public ForwardCircuit(Wiring wiring, Work work)
    {
        this.wiring = wiring;
        (coefficients, exponents, slots) = (Padded.Array(wiring.Exponents.Length), Padded.Array(wiring.Exponents.Length), wiring.NewSlots());
        Array.Copy(wiring.Exponents, exponents, wiring.Exponents.Length);
        integratorCarries = new Lanes[wiring.Integrator?.CarryLength ?? 0];
        derivatives = new Derivative[wiring.HighestOrder + 2];
        for (int order = -1; order <= wiring.HighestOrder; order++)
        {
            int first = wiring.FirstColumn(order);
            derivatives[order + 1] = new(first, order > 0 ? new Lanes[Padded.Vectors(coefficients.Length) - (first / Lanes.Count)] : []);
        }

        for (int i = 0; i < wiring.ColumnsAtZero.Count; i++)
        {
            derivatives[wiring.Exponents[wiring.ColumnsAtZero[i]] + 1].SlotAtZero = wiring.Nodes.Width + i;
        }

        evaluators = [.. wiring.Nodes.Groups.Select(group => new HornerLanes(
            group, derivatives[group.Tag + 1].ByPower ??= HornerLanes.NewCoefficients(wiring.Top - group.Tag), wiring.Radix))];
        if (work.Threads > 1 && wiring.NodeCarryLength >= CarriesWorthSharing && evaluators.Length > 1)
        {
            team = new Team(work.Threads, evaluators.Length, i => evaluators[i].Step(slots, committing));
        }
    }

    public void Step(double[] input, double[] output, bool commit)
    {
        if (wiring.Integrator is { } integrator)
        {
            input.AsSpan(0, coefficients.Length).CopyTo(coefficients);
            integrator.Apply(coefficients.AsLanes(), integratorCarries, 0, commit);
            Publish(-1);
        }

        input.AsSpan(0, coefficients.Length).CopyTo(coefficients);
        Publish(0);
        for (int order = 1; order <= wiring.HighestOrder; order++)
        {
            Differentiate(order, commit);
            Publish(order);
        }

        committing = commit;
        if (team is not null)
        {
            team.Run();
        }
        else
        {
            foreach (HornerLanes evaluator in evaluators)
            {
                evaluator.Step(slots, commit);
            }
        }

        wiring.Weigh(slots, output, transposed: false, commit);
    }

    public void Dispose() => team?.Dispose();

    /// <summary>Multiplies each coefficient by its present exponent, which is below 2²³.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Differentiate(int order, bool commit)
    {
        Radix radix = wiring.Radix;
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

    /// <summary>Hands the coefficients of this derivative to the atoms of its order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Publish(int order)
    {
        Derivative derivative = derivatives[order + 1];
        if (derivative.SlotAtZero is int slot)
        {
            slots[slot] = coefficients[derivative.FirstColumn];
        }

        if (derivative.ByPower is not { } byPower)
        {
            return;
        }

        int first = derivative.FirstColumn;
        int[] powers = wiring.Exponents;
        if (wiring.Top - powers[first] == powers.Length - 1 - first)
        {
            coefficients.AsSpan(first..powers.Length).CopyTo(byPower.AsSpan(powers[first] - order));
            return;
        }

        for (int column = first; column < powers.Length; column++)
        {
            byPower[powers[column] - order] = coefficients[column];
        }
    }

    private sealed record Derivative(int FirstColumn, Lanes[] Carries)
    {
        public int? SlotAtZero { get; set; }

        public double[]? ByPower { get; set; }
    }
}
