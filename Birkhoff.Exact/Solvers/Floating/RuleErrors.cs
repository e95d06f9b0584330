using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>Target minus rule at each degree outside a least basis, in the scaled units of its plan.</summary>
internal sealed class RuleErrors<T>
{
    private readonly Plan<T> plan;
    private readonly Probe<T> target;
    private readonly Work work;
    private readonly List<LinearFactor<T>> factors;

    /// <summary>The target's value on each product so far, by degree.</summary>
    private readonly List<Estimate<T>> onProducts = [];
    private readonly Dictionary<int, Estimate<T>> errors = [];
    private readonly Probe<T>[] rows;
    private readonly T[] negatedWeights;

    public RuleErrors(Plan<T> plan, Functional<T> functional, Work work)
    {
        this.plan = plan;
        this.work = work;
        target = new(plan.Frame, functional);
        rows = plan.CreateProbes();
        factors = [.. plan.Factors];
        foreach (LinearFactor<T> factor in factors)
        {
            onProducts.Add(target.Read());
            Probe<T>.Advance([target, .. rows], factor, work);
        }

        OnBasis = [.. plan.Exponents.Select(degree => onProducts[degree])];
        negatedWeights = [.. new RoundedWeights<T>(plan, OnBasis, work).Weights.Select(plan.Frame.Field.Negate)];
    }

    /// <summary>The target's value on each step's product.</summary>
    public IReadOnlyList<Estimate<T>> OnBasis { get; }

    /// <summary>The target was divided by 2 to this power.</summary>
    public long UnitExponent => target.UnitExponent;

    /// <summary>The error on the reduced product of this degree. If the rule holds below, any other would do.</summary>
    public Estimate<T> At(int degree)
    {
        if (plan.Gaps.TryGetValue(degree, out Reduction<T>? gap))
        {
            return Evaluate(onProducts[degree], gap);
        }

        while (factors.Count <= degree)
        {
            Reduction<T> g = plan.Elimination.Reduce(Array.ConvertAll(rows, row => row.Read()), work);
            errors[factors.Count] = Evaluate(target.Read(), g);
            Probe<T>[] all = [target, .. rows];
            T anchor = plan.Factors.Count > 0 ? factors[^plan.Factors.Count].Anchor : target.Anchor;
            factors.Add(Frame<T>.NextFactor(anchor, all));
            Probe<T>.Advance(all, factors[^1], work);
        }

        return errors[degree];
    }

    /// <summary>The error constant, if the rule first fails at this degree.</summary>
    public Scaled<T> ConstantAt(int degree)
    {
        var value = new Scaled<T>(plan.Frame.Field, At(degree).Value);
        return value.Shift(UnitExponent + plan.Frame.MonicExponent(factors.Take(degree))).OverFactorial(degree);
    }

    private Estimate<T> Evaluate(Estimate<T> onProduct, Reduction<T> g)
    {
        Estimate<T> onReduced = onProduct;
        for (int k = 0; k < g.Multiples.Length; k++)
        {
            onReduced = plan.Elimination.AddProduct(onReduced, g.Multiples[k], OnBasis[k]);
        }

        return plan.Elimination.Evaluate(onReduced, negatedWeights, g);
    }
}
