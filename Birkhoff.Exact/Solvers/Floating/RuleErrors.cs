using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>Target minus rule at each degree outside a least basis, in the scaled units of its plan.</summary>
internal sealed class RuleErrors<T>
{
    private readonly Plan<T> plan;
    private readonly Work work;
    private readonly Continuation<T> products;
    private readonly T[] negatedWeights;

    public RuleErrors(Plan<T> plan, Functional<T> functional, Work work)
    {
        this.plan = plan;
        this.work = work;
        var target = new Probe<T>(plan.Frame, functional);
        UnitExponent = target.UnitExponent;
        products = new(plan, target);
        OnBasis = [.. plan.Exponents.Select(degree => products.OnTarget(degree, work))];
        negatedWeights = [.. new RoundedWeights<T>(plan, OnBasis, work).Weights.Select(plan.Frame.Field.Negate)];
    }

    /// <summary>The target's value on each step's product.</summary>
    public IReadOnlyList<Estimate<T>> OnBasis { get; }

    /// <summary>The target was divided by 2 to this power.</summary>
    public long UnitExponent { get; }

    /// <summary>The error on the reduced product of this degree. If the rule holds below, any other would do.</summary>
    public Estimate<T> At(int degree)
    {
        Reduction<T> g = products.Reduce(degree, work);
        Estimate<T> onReduced = products.OnTarget(degree, work);
        for (int k = 0; k < g.Multiples.Length; k++)
        {
            onReduced = plan.Elimination.AddProduct(onReduced, g.Multiples[k], OnBasis[k]);
        }

        return plan.Elimination.Evaluate(onReduced, negatedWeights, g);
    }

    /// <summary>The error constant, if the rule first fails at this degree.</summary>
    public Scaled<T> ConstantAt(int degree)
    {
        long exponent = UnitExponent + plan.Frame.MonicExponent(products.FactorsOf(degree, work));
        return new Scaled<T>(plan.Frame.Field, At(degree).Value, exponent).OverFactorial(degree);
    }
}
