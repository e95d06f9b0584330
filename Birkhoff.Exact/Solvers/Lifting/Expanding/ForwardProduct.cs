using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Solvers.Lifting.Expanding.Nodes;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>From the coefficients of a polynomial to the values of the functionals on it.</summary>
internal sealed class ForwardProduct : IDigitProduct
{
    private readonly MatrixStages stages;
    private readonly int[] exponents;
    private readonly List<Differentiator> differentiators = [];

    /// <summary>By ascending order.</summary>
    private readonly NodeEvaluator[] evaluators;

    /// <summary>For each part, the coefficients of the derivative in hand, by column.</summary>
    private readonly StepDigits[] byColumn;

    /// <summary>
    /// The same by exponent plus one, for an antiderivative or where exponents are skipped. Otherwise null.
    /// </summary>
    private readonly StepDigits[]? byExponent;
    private readonly Lanes[][] integratorCarries;
    private readonly StepDigits slots;

    public ForwardProduct(MatrixStages stages)
    {
        this.stages = stages;
        exponents = stages.System.Exponents;
        evaluators = [.. stages.Nodes.Groups.Select(group => NodeEvaluator.Create(group, stages))];
        int reached = 0;
        foreach (LaneGroup group in stages.Nodes.Groups)
        {
            while (reached < group.Tag)
            {
                differentiators.Add(new(stages.System, reached, group.Tag, stages.Radix));
                reached = differentiators[^1].Order;
            }
        }

        byColumn = NewCoefficients(exponents.Length);
        byExponent = SkipsExponents || stages.Integrator is not null ? NewCoefficients(stages.Top + 2) : null;
        integratorCarries = Array.ConvertAll(byColumn, _ => new Lanes[stages.Integrator?.CarryLength ?? 0]);
        slots = new StepDigits(stages.System.Parts * stages.SlotStride);
    }

    private bool SkipsExponents => stages.Top >= exponents.Length;

    public void Advance(double[] input, StepDigits output)
    {
        int evaluated = 0;
        if (stages.Integrator is { } integrator)
        {
            Load(input);
            Integrate(integrator);
            Evaluate(-1, ref evaluated);
        }

        Load(input);
        ReadAtZero();
        Evaluate(0, ref evaluated);
        foreach (Differentiator differentiator in differentiators)
        {
            differentiator.Advance(byColumn);
            Evaluate(differentiator.Order, ref evaluated);
        }

        stages.Weights.Apply(slots.Current, output.Current, commit: true);
        stages.Weights.Apply(slots.CarriedOver, output.CarriedOver, commit: false);
    }

    private StepDigits[] NewCoefficients(int count)
    {
        var parts = new StepDigits[stages.System.Parts];
        for (int part = 0; part < parts.Length; part++)
        {
            parts[part] = new StepDigits(count + NodeEvaluator.TrailingZeros);
        }

        return parts;
    }

    private void Load(double[] input)
    {
        for (int part = 0; part < byColumn.Length; part++)
        {
            input.AsSpan(part * stages.System.Stride, exponents.Length).CopyTo(byColumn[part].Current);
            Array.Clear(byColumn[part].CarriedOver);
        }
    }

    private void Integrate(LaneMultiplier integrator)
    {
        for (int part = 0; part < byColumn.Length; part++)
        {
            integrator.Apply(byColumn[part].Current.AsLanes(), integratorCarries[part], commit: true);
            integrator.Apply(byColumn[part].CarriedOver.AsLanes(), integratorCarries[part], commit: false);
        }
    }

    private void ReadAtZero()
    {
        for (int part = 0; part < byColumn.Length; part++)
        {
            int slot = (part * stages.SlotStride) + stages.Nodes.Width;
            foreach (int column in stages.ColumnsAtZero)
            {
                slots.Current[slot++] = byColumn[part].Current[column];
            }
        }
    }

    /// <summary>Runs the evaluators of this order, which are the next ones if there are any.</summary>
    private void Evaluate(int order, ref int evaluated)
    {
        if (evaluated == evaluators.Length || evaluators[evaluated].Order != order)
        {
            return;
        }

        bool spreads = SkipsExponents || order < 0;
        StepDigits[] coefficients = spreads ? Spread(order) : byColumn;
        int constantTerm = spreads ? order + 1 : order;
        for (; evaluated < evaluators.Length && evaluators[evaluated].Order == order; evaluated++)
        {
            evaluators[evaluated].Advance(coefficients, constantTerm, slots);
        }
    }

    private StepDigits[] Spread(int order)
    {
        int first = stages.System.FirstColumn(order);
        for (int part = 0; part < byColumn.Length; part++)
        {
            StepDigits from = byColumn[part];
            StepDigits to = byExponent![part];
            for (int column = first; column < exponents.Length; column++)
            {
                to.Current[exponents[column] + 1] = from.Current[column];
                to.CarriedOver[exponents[column] + 1] = from.CarriedOver[column];
            }
        }

        return byExponent!;
    }
}
