using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers.Assumptions;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact;

/// <summary>
/// A target written as a weighted sum of functionals: a difference stencil, a quadrature rule or a multistep method.
/// </summary>
/// <remarks>No other weights on the same functionals are exact to a higher degree.</remarks>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Rule<T>
{
    private readonly IField<T> arithmetic;

    internal Rule(Functional<T>[] functionals, Functional<T> target, IBasis<T> basis, Work work)
    {
        arithmetic = target.Field;
        Functionals = functionals.AsReadOnly();
        Target = target;
        DerivedRule<T> derived =
            basis.TryDeriveRule(target, work) ?? MomentRules.Derive(basis, functionals, target, work);
        Weights = derived.Weights.AsReadOnly();
        ExactDegree = derived.Error?.Degree - 1;
        HasErrorConstant = derived.Error is { HasConstant: true };
        ErrorConstant = derived.Error is { } error ? error.Constant : arithmetic.Zero;
        RelativeResidual = derived.Accuracy.RelativeResidual;
        AccuracyLost = derived.Accuracy.IsLost;
        Budget = work;
        Assumptions = Assumer<T>.Instance.OfLeastBasis(functionals, target, basis);
    }

    /// <summary>What the rule estimates.</summary>
    public Functional<T> Target { get; }

    /// <summary>What the rule is built from, in input order.</summary>
    public IReadOnlyList<Functional<T>> Functionals { get; }

    /// <summary>The weight of each functional; zero for a redundant one.</summary>
    public IReadOnlyList<T> Weights { get; }

    /// <summary>
    /// The highest degree d up to which the rule holds for all polynomials; −1 if it fails on constants, and null if it
    /// never fails.
    /// </summary>
    public int? ExactDegree { get; }

    /// <summary>
    /// Target minus rule on x^(d+1), over (d + 1)!: the factor of p⁽ᵈ⁺¹⁾ in the leading error term. Zero where there is
    /// none.
    /// </summary>
    public T ErrorConstant { get; }

    /// <summary>False if the rule never fails, or if (d + 1)! is zero in the field.</summary>
    public bool HasErrorConstant { get; }

    /// <summary>
    /// The rule's largest error on a polynomial of its basis, over the size of the terms of that error. Zero over an
    /// exact field.
    /// </summary>
    public double RelativeResidual { get; }

    /// <summary>
    /// Whether rounding errors may have decided the exact degree, or taken over half of the digits of the weights or of
    /// the error constant. Never true over an exact field.
    /// </summary>
    public bool AccuracyLost { get; }

    /// <summary>
    /// The irreducible polynomials in the symbols that must not be zero for these to be the weights.
    /// Empty unless the field is <see cref="Field.Symbolic"/>.
    /// </summary>
    public IReadOnlyList<T> Assumptions { get; } = [];

    /// <summary>The limits under which the rule was derived.</summary>
    internal Work Budget { get; }

    /// <summary>The estimate of the target from the values of the functionals.</summary>
    /// <exception cref="ArgumentException">There is not one value for each functional.</exception>
    public T Apply(params IReadOnlyList<T> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        if (values.Count != Weights.Count)
        {
            throw new ArgumentException($"The rule takes {Weights.Count} values, not {values.Count}.", nameof(values));
        }

        T sum = arithmetic.Zero;
        for (int i = 0; i < values.Count; i++)
        {
            sum = arithmetic.Add(sum, arithmetic.Multiply(Weights[i], arithmetic.Admit(values[i])));
        }

        return sum;
    }

    /// <summary>The rule as a formula, such as <c>p'(0) ≈ -1/2*p(-1) + 1/2*p(1)</c>.</summary>
    public override string ToString() => RuleText.Of(this);
}
