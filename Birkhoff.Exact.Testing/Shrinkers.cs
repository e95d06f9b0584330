using FsCheck;

namespace Birkhoff.Exact.Testing;

/// <summary>
/// Simpler versions of a value, the boldest first. Each is strictly smaller in some count, so shrinking ends.
/// </summary>
internal static class Shrinkers
{
    public static IEnumerable<Rational> Rational(Rational value)
    {
        var (top, bottom) = (value.Numerator, value.Denominator);
        Rational[] simpler =
        [
            0, 1, (BigInteger)value, value % 1, new(top / 2, (bottom + 1) / 2),
            new(top / 2, bottom), new(top, (bottom + 1) / 2), new(top - top.Sign, bottom), -value,
        ];
        static BigInteger Size(Rational each) =>
            (2 * (BigInteger.Abs(each.Numerator) + each.Denominator)) + (each.Sign < 0 ? 1 : 0);
        return simpler.Where(each => Size(each) < Size(value)).Distinct();
    }

    public static IEnumerable<Polynomial<T>> Polynomial<T>(Polynomial<T> polynomial, Arbitrary<T> coefficients) =>
        Edits(polynomial.Terms, term => coefficients.Shrinker(term.Coefficient).Select(
            simpler => (term.Exponent, simpler))
                .Concat(Enumerable.Range(0, term.Exponent).Select(lower => (lower, term.Coefficient))))
            .Select(terms => Exact.Polynomial.FromTerms(polynomial.Field, terms));

    public static IEnumerable<Problem<Rational>> Problem(Problem<Rational> problem)
    {
        IReadOnlyList<Condition<Rational>> conditions = problem.Conditions;
        Rational[] nodes = [.. conditions.SelectMany(condition => condition.Functional.Terms).SelectMany(
            term => new[] { term.Node, term.End }).Distinct()];
        var withoutNode = nodes.Select(
            node => conditions.Where(condition => condition.Functional.Terms.All(term => term.Node != node)).ToArray());
        Condition<Rational> Move(Condition<Rational> condition, Rational from, Rational to) =>
            Join(condition.Functional.Terms.Select(term => Part.Of(term).Move(from, to))).Is(condition.Value);

        var movedNode = nodes.SelectMany(
            Rational, (from, to) => conditions.Select(condition => Move(condition, from, to)).ToArray());
        return withoutNode.Where(fewer => fewer.Length < conditions.Count)
            .Concat(Edits(conditions, Condition))
            .Concat(movedNode)
            .Where(simpler => simpler.Length > 0)
            .Select(simpler => Exact.Problem.Of(simpler));
    }

    private static IEnumerable<Condition<Rational>> Condition(Condition<Rational> condition) =>
        Edits([.. condition.Functional.Terms.Select(Part.Of)],
            part => Rational(part.Weight).Where(weight => !weight.IsZero)
            .Select(weight => part with { Weight = weight })
                .Concat(Enumerable.Range(0, part.Order).Select(order => part with { Order = order })))
            .Where(parts => parts.Length > 0)
            .Select(parts => Join(parts).Is(condition.Value))
            .Concat(Rational(condition.Value).Select(condition.Functional.Is));

    /// <summary>The list with one item left out, and then with one item made simpler.</summary>
    public static IEnumerable<T[]> Edits<T>(IReadOnlyList<T> items, Func<T, IEnumerable<T>> shrink) =>
        items.Select((_, skipped) => items.Where((_, i) => i != skipped).ToArray())
            .Concat(
                items.SelectMany((item, changed) => shrink(item).Select(
                    simpler => items.Select((other, i) => i == changed ? simpler : other).ToArray())));

    private static Functional<Rational> Join(IEnumerable<Part> parts) => parts.Aggregate(
        0 * Unknown.Rational.At(0),
        (sum, part) => sum + (part.Weight * (part.IsIntegral
            ? Unknown.Rational.Integral(part.Node, part.End)
            : Unknown.Rational.Derivative(part.Order).At(part.Node))));

    private sealed record Part(Rational Weight, Rational Node, Rational End, int Order, bool IsIntegral)
    {
        public static Part Of(Term<Rational> term) =>
            new(term.Coefficient, term.Node, term.End, term.Order, term.IsIntegral);

        public Part Move(Rational from, Rational to) =>
            this with { Node = Node == from ? to : Node, End = End == from ? to : End };
    }
}
