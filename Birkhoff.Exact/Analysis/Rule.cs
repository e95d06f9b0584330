using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Floating;

namespace Birkhoff.Exact;

/// <summary>A target written as a weighted sum of functionals: a difference stencil, a quadrature rule or a multistep method.</summary>
/// <remarks>No other weights on the same functionals are exact to a higher degree.</remarks>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Rule<T>
{
    private readonly IField<T> arithmetic;

    internal Rule(Functional<T>[] functionals, Functional<T> target, IBasis<T> basis, Work work)
    {
        IField<T> field = arithmetic = target.Field;
        (Functionals, Target) = (functionals.AsReadOnly(), target);
        T[] moments = Moments.On(target, basis.Exponents);
        Weights = basis.Combine(moments, work).AsReadOnly();
        ErrorConstant = field.Zero;
        if (FirstError(basis, work) is var (degree, error))
        {
            // One factor at a time, since the factorial alone can be beyond floating point.
            T[] factors = field is IApproximateField<T> ? [.. Enumerable.Range(1, degree).Select(k => field.FromInteger(k))] : [field.FromInteger(Integers.Factorial(degree))];
            (ExactDegree, HasErrorConstant) = (degree - 1, !factors.Any(field.IsZero));
            ErrorConstant = HasErrorConstant ? factors.Aggregate(error, field.Divide) : field.Zero;
        }

        if (field is IApproximateField<T> && basis is NewtonForm<T> form)
        {
            RelativeResidual = form.Degrees.Zip(moments, Residual).DefaultIfEmpty().Max();
            AccuracyLost = form.HasWeakPivot || form.HasDoubtfulExponents || RoundingErrors.IsLoss(field, RelativeResidual);
        }
    }

    /// <summary>What the rule estimates.</summary>
    public Functional<T> Target { get; }

    /// <summary>What the rule is built from, in input order.</summary>
    public IReadOnlyList<Functional<T>> Functionals { get; }

    /// <summary>The weight of each functional; zero for a redundant one.</summary>
    public IReadOnlyList<T> Weights { get; }

    /// <summary>The highest degree d up to which the rule holds for all polynomials; −1 if it fails on constants, and null if it never fails.</summary>
    public int? ExactDegree { get; }

    /// <summary>Target minus rule on x^(d+1), over (d + 1)!: the factor of p⁽ᵈ⁺¹⁾ in the leading error term. Zero where there is none.</summary>
    public T ErrorConstant { get; }

    /// <summary>False if the rule never fails, or if (d + 1)! is zero in the field.</summary>
    public bool HasErrorConstant { get; }

    /// <summary>The rule's largest error on a power in its basis, over the size of the terms of that error. Zero over an exact field.</summary>
    public double RelativeResidual { get; }

    /// <summary>Whether rounding errors may have taken over half of the weights' digits. Never true over an exact field.</summary>
    public bool AccuracyLost { get; }

    /// <summary>The estimate of the target from the values of the functionals.</summary>
    /// <exception cref="ArgumentException">There is not one value for each functional.</exception>
    public T Apply(params IReadOnlyList<T> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return values.Count == Weights.Count
            ? Weights.Zip(values, (weight, value) => arithmetic.Multiply(weight, arithmetic.Admit(value))).Aggregate(arithmetic.Zero, arithmetic.Add)
            : throw new ArgumentException($"The rule takes {Weights.Count} values, not {values.Count}.", nameof(values));
    }

    /// <summary>The rule as a formula, such as <c>p'(0) ≈ -1/2*p(-1) + 1/2*p(1)</c>.</summary>
    public override string ToString() => Write(Dialect.Text, arithmetic.Format, arithmetic.Format);

    internal string Write(Dialect dialect, Func<T, string> weight, Func<T, string> number) =>
        dialect.Equation(Target.Write(dialect, number), Functional<T>.WriteSum(UsedTerms(), dialect, weight, number), ExactDegree is null);

    private IEnumerable<(T Weight, Functional<T> Functional)> UsedTerms() => Weights.Zip(Functionals).Where(term => !arithmetic.IsZero(term.First));

    /// <summary>The lowest power of x on which the rule fails, and by how much.</summary>
    private (int Degree, T Error)? FirstError(IBasis<T> basis, Work work)
    {
        IField<T> field = arithmetic;
        Functional<T>[] all = [.. Functionals, Target];
        var table = new DerivativeTable<T>(field, all);
        var (scale, times) = field.CommonDenominator(Weights);
        var error = new Functional<T>(field, [.. UsedTerms().SelectMany(used => used.Functional.Multiply(field.Negate(times(used.Weight))).Terms), .. Target.Multiply(scale).Terms]);
        var inBasis = basis.Exponents.ToHashSet();
        bool mayBeExact = true;
        for (long degree = 0, bound = table.StoppingBound(); degree < bound; degree++)
        {
            work.Checkpoint();
            if (inBasis.Contains((int)degree))
            {
                continue;
            }

            T value = field is IApproximateField<T> && basis is NewtonForm<T> form ? Judged(form, (int)degree, work) : field.Divide(error.Moment((int)degree), scale);
            if (!field.IsZero(value))
            {
                return ((int)degree, value);
            }

            if (mayBeExact && !new Dependence<T>(table, work).Independent.Contains(Functionals.Count))
            {
                break;
            }

            mayBeExact = false;
        }

        return null;
    }

    private T Judged(NewtonForm<T> form, int degree, Work work)
    {
        Polynomial<T> g = form.Reduce(degree, work);
        T value = Target.On(g);
        return arithmetic.IsNegligible(value, RoundingErrors.JudgmentSize(value, Target, g, form, work)) ? arithmetic.Zero : value;
    }

    private double Residual(int degree, T moment)
    {
        IField<T> field = arithmetic;
        T[] terms = [field.Negate(moment), .. Weights.Zip(Functionals, (weight, functional) => field.Multiply(weight, functional.Moment(degree)))];

        // A weight that should be zero is noise on the scale of the largest one, so each term is sized with that.
        double size = Weights.Max(field.Size) * Functionals.Sum(functional => field.Size(functional.Moment(degree)));
        double error = field.Size(terms.Aggregate(field.Add));
        return error == 0 ? 0 : error / (size + field.Size(moment));
    }
}
