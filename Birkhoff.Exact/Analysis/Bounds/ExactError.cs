using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Floating;

namespace Birkhoff.Exact.Analysis.Bounds;

/// <summary>Target minus rule in exact numbers, whatever the rule's field, and where it first fails.</summary>
internal sealed record ExactError(Functional<Symbolic> Functional, LeadingError<Symbolic>? Leading)
{
    /// <exception cref="NotSupportedException">The field's elements are not known as numbers.</exception>
    public static ExactError Of<T>(Rule<T> rule, Work work)
    {
        IField<T> field = rule.Target.Field;
        if (field is IApproximateField<T>)
        {
            return OfIntended(rule, work);
        }

        if (field.ToExact(field.One) is null)
        {
            throw new NotSupportedException(
                $"a bound needs real numbers, which have a size and an order, and the field {field} has neither");
        }

        Symbolic Convert(T value) => value as Symbolic ?? field.ToExact(value)!.Value;
        Functional<T> error = MomentRules.Difference(rule.Target, rule.Functionals, rule.Weights);
        LeadingError<Symbolic>? leading = rule.ExactDegree is int degree
            ? new(degree + 1, Convert(rule.ErrorConstant))
            : null;
        return new(error.Map(Field.Symbolic, Convert), leading);
    }

    /// <summary>
    /// Rounded weights are exact for no degree, so the bound is that of the rule which they stand for.
    /// </summary>
    private static ExactError OfIntended<T>(Rule<T> rule, Work work)
    {
        static Rational Recover(T value) => IntendedNumbers.Recover(value) switch
        {
            null => throw new NotSupportedException(
                "a sharp bound needs exact numbers, and this rule has rounded ones; derive it in an exact field, "
                + "which takes fractions and roots"),
            { Imaginary.IsZero: true } number => number.Real,
            _ => throw RealRule.NotReal(),
        };

        Functional<Rational>[] functionals = [.. rule.Functionals.Select(each => each.Map(Field.Rational, Recover))];
        Functional<Rational> target = rule.Target.Map(Field.Rational, Recover);
        var request = new FactorRequest<Rational>(Field.Rational, functionals, Method.Minimal);
        IBasis<Rational> basis = Dispatcher<Rational>.Instance.TryFactor(request, work).Basis.Get(work)!;
        DerivedRule<Rational> exact =
            basis.TryDeriveRule(target, work) ?? MomentRules.Derive(basis, functionals, target, work);
        Functional<Rational> error = MomentRules.Difference(target, functionals, exact.Weights);
        LeadingError<Symbolic>? leading = exact.Error is { } first ? new(first.Degree, first.Constant) : null;
        return new(error.Map(Field.Symbolic, Symbolic.FromRational), leading);
    }
}
