using Birkhoff.Exact.Analysis.Claims;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers.Assumptions;

namespace Birkhoff.Exact;

/// <summary>How a rule with given weights fares, and how it compares with the best on the same terms.</summary>
/// <remarks>With symbols, the verdicts are those for generic values.</remarks>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class RuleVerification<T>
{
    /// <summary>Rounded weights differ if they are further apart than this many times the tolerance.</summary>
    private const double WeightTolerance = 1e4;

    internal RuleVerification(IReadOnlyList<T> weights, Rule<T> best, int degree, Work work)
    {
        IField<T> field = best.Target.Field;
        bool Differs(int term)
        {
            double size = WeightTolerance * (field.Size(weights[term]) + field.Size(best.Weights[term]));
            return !field.IsNegligible(field.Subtract(weights[term], best.Weights[term]), size);
        }

        int[] differing = [.. Enumerable.Range(0, weights.Count).Where(Differs)];
        var (error, isLost) = ClaimedError.FindFirst(weights, best, work);
        ClaimedDegree = degree;
        ExactDegree = error?.Degree - 1;
        HasErrorConstant = error is { HasConstant: true };
        ErrorConstant = error is null ? field.Zero : error.Constant;
        Best = best;
        DifferingTerms = IsBest ? [] : differing.AsReadOnly();
        AccuracyLost = isLost || best.AccuracyLost;
        if (weights is IReadOnlyList<Symbolic> symbolic && best is Rule<Symbolic> generic)
        {
            Assumptions = (IReadOnlyList<T>)Assume(symbolic, generic);
        }
    }

    /// <summary>Whether the rule is exact up to <see cref="ClaimedDegree"/>.</summary>
    public bool Holds => ExactDegree is null || ExactDegree >= ClaimedDegree;

    /// <summary>The degree that was asked for.</summary>
    public int ClaimedDegree { get; }

    /// <summary>
    /// The highest degree d up to which the rule is exact, so that it first fails on x^(d+1); −1 if it fails on
    /// constants, and null if it never fails.
    /// </summary>
    public int? ExactDegree { get; }

    /// <inheritdoc cref="Rule{T}.ErrorConstant"/>
    public T ErrorConstant { get; }

    /// <inheritdoc cref="Rule{T}.HasErrorConstant"/>
    public bool HasErrorConstant { get; }

    /// <summary>Whether no weights on the same terms are exact to a higher degree.</summary>
    public bool IsBest => ExactDegree is null || ExactDegree >= Best.ExactDegree;

    /// <summary>The best rule on the same terms, in the same order.</summary>
    public Rule<T> Best { get; }

    /// <summary>
    /// The numbers of the terms that have another weight in <see cref="Best"/>; none if the rule is as good.
    /// </summary>
    public IReadOnlyList<int> DifferingTerms { get; }

    /// <summary>Whether rounding errors may have decided a verdict. Never true over an exact field.</summary>
    public bool AccuracyLost { get; }

    /// <summary>
    /// Those of <see cref="Best"/>, and the denominators of the claimed weights: each must not be zero.
    /// </summary>
    public IReadOnlyList<T> Assumptions { get; } = [];

    private static IReadOnlyList<Symbolic> Assume(IReadOnlyList<Symbolic> weights, Rule<Symbolic> best)
    {
        var assumptions = new AssumptionSet([best.Target, .. best.Functionals]);
        foreach (Symbolic weight in weights)
        {
            assumptions.AddInput(weight);
        }

        assumptions.AddNonZero(best.Assumptions);
        return assumptions.ToList();
    }
}
