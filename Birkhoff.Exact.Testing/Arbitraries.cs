using FsCheck;
using FsCheck.Fluent;

namespace Birkhoff.Exact.Testing;

/// <summary>FsCheck generators that shrink. A shrunk problem is still of the kind that was asked for.</summary>
/// <remarks>
/// Problems grow with FsCheck's size, to about ten conditions at its default of 100. Their nodes are small, and often 0
/// or symmetric.
/// </remarks>
public static class Arbitraries
{
    /// <summary>Fractions: mostly small, sometimes of up to about 200 bits.</summary>
    public static Arbitrary<Rational> Rationals() => Arb.From(Generators.AnyRational, Shrinkers.Rational);

    /// <summary>Sparse polynomials over the rationals.</summary>
    public static Arbitrary<Polynomial<Rational>> Polynomials() => Polynomials(Field.Rational, Rationals());

    /// <summary>Sparse polynomials over any field.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    public static Arbitrary<Polynomial<T>> Polynomials<T>(IField<T> field, Arbitrary<T> coefficients)
    {
        ArgumentNullException.ThrowIfNull(field);
        ArgumentNullException.ThrowIfNull(coefficients);
        Gen<Polynomial<T>> polynomials =
            from terms in Generators.Several(
                Gen.Frequency((5, Gen.Choose(0, 6)), (1, Gen.Choose(7, 30))).Zip(coefficients.Generator), least: 0)
            select Polynomial.FromTerms(field, terms);
        return Arb.From(polynomials, polynomial => Shrinkers.Polynomial(polynomial, coefficients));
    }

    /// <summary>
    /// Values and derivatives without gaps, grouped by node and in ascending order at each. They are always poised.
    /// </summary>
    public static Arbitrary<Problem<Rational>> HermiteProblems() => Problems(Generators.Hermite, IsHermite);

    /// <summary>
    /// Single derivatives, often with gaps, that exactly one polynomial of degree below their number meets.
    /// </summary>
    public static Arbitrary<Problem<Rational>> PoisedProblems() =>
        Problems(
            Gen.OneOf(Generators.Plain, Generators.Gapped), problem => IsPlain(problem) && problem.Analyze().IsPoised);

    /// <summary>
    /// Independent single derivatives that are not poised, so that the least basis skips an exponent.
    /// </summary>
    public static Arbitrary<Problem<Rational>> SingularProblems() =>
        Problems(
            Gen.OneOf(Generators.Plain, Generators.Symmetric),
            problem => IsPlain(problem) && problem.Analyze() is { IsPoised: false, Redundant: [] });

    /// <summary>Problems in which a left side is a combination of others. About half are inconsistent.</summary>
    public static Arbitrary<Problem<Rational>> DependentProblems() =>
        Problems(Generators.Dependent, problem => problem.Analyze().Redundant.Count > 0);

    /// <summary>
    /// Problems with a condition that is no single derivative: a differential polynomial, a combination across nodes,
    /// or an integral.
    /// </summary>
    public static Arbitrary<Problem<Rational>> OperatorProblems() =>
        Problems(Generators.Operators, problem => !IsPlain(problem));

    /// <summary>All of the kinds above, mixed.</summary>
    public static Arbitrary<Problem<Rational>> Problems() => Problems(
        Gen.OneOf(
            Generators.Hermite,
            Generators.Plain,
            Generators.Gapped,
            Generators.Symmetric,
            Generators.Dependent,
            Generators.Operators), _ => true);

    private static Arbitrary<Problem<Rational>> Problems(
        Gen<Condition<Rational>[]> conditions, Func<Problem<Rational>, bool> isOfKind) =>
        Arb.From(
            conditions.Select(each => Problem.Of(each)).Where(isOfKind),
            problem => Shrinkers.Problem(problem).Where(isOfKind));

    private static bool IsPlain(Problem<Rational> problem) =>
        problem.Conditions.All(condition => condition.Functional.Terms is [{ IsIntegral: false }]);

    private static bool IsHermite(Problem<Rational> problem) => IsPlain(problem) && problem.Conditions
        .GroupBy(condition => condition.Functional.Terms[0].Node)
        .All(node => node.Index().All(each => each.Item.Functional.Order == each.Index));
}
