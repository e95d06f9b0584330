using FsCheck;
using FsCheck.Fluent;

namespace Birkhoff.Exact.Testing;

/// <summary>The conformance suite for an <see cref="IField{T}"/>: all that the library relies on.</summary>
public static class FieldLaws
{
    /// <summary>
    /// Checks the field axioms, <c>FromInteger</c>, the optional interfaces, and that an exact field solves a problem
    /// correctly.
    /// </summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <param name="field">
    /// The field. An approximate one is held to its tolerance, so give it elements of moderate size.
    /// </param>
    /// <param name="elements">Generates elements. If it shrinks, so do the counterexamples.</param>
    /// <param name="cases">How many triples of elements to try on each law.</param>
    /// <param name="seed">The same seed tries the same elements.</param>
    /// <exception cref="CheckFailedException">A law fails.</exception>
    public static void Check<T>(IField<T> field, Arbitrary<T> elements, int cases = 200, ulong seed = 1)
    {
        ArgumentNullException.ThrowIfNull(field);
        ArgumentNullException.ThrowIfNull(elements);
        Gen<T> element = Gen.Frequency((10, elements.Generator), (1, Gen.Elements(field.Zero, field.One)));
        Arbitrary<Case<T>> inputs = Arb.From(
            from three in element.ArrayOf(3)
            from two in Arbitraries.Rationals().Generator.ArrayOf(2)
            select new Case<T>(three[0], three[1], three[2], two[0].Numerator, two[1].Numerator),
            each => each.Shrink(elements));
        foreach (var (law, holds) in Laws(field))
        {
            Search.Run(
                inputs,
                each => holds(each) ? null : "it does not hold",
                each => $"The law \"{law}\" fails for {each}",
                cases,
                seed);
        }
    }

    /// <summary>As the other overload, from a generator that does not shrink.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    public static void Check<T>(IField<T> field, Gen<T> elements, int cases = 200, ulong seed = 1) =>
        Check(field, Arb.From(elements), cases, seed);

    private static IEnumerable<(string Law, Func<Case<T>, bool> Holds)> Laws<T>(IField<T> f)
    {
        var approximate = f as IApproximateField<T>;
        bool Same(T left, T right, params T[] operands) => approximate is null
            ? f.IsZero(f.Subtract(left, right))
            : approximate.Magnitude(f.Subtract(left, right)) <= approximate.Tolerance * operands.Aggregate(
                1.0, (size, each) => size * (1 + approximate.Magnitude(each)));

        yield return ("0 is zero and 1 is not", _ => f.IsZero(f.Zero) && !f.IsZero(f.One));
        yield return ("a - a = 0, and a - 0 is zero only if a is",
            x => f.IsZero(f.Subtract(x.A, x.A)) && f.IsZero(f.Subtract(x.A, f.Zero)) == f.IsZero(x.A));
        yield return ("a + 0 = a", x => Same(f.Add(x.A, f.Zero), x.A, x.A));
        yield return ("a + (-a) = 0", x => f.IsZero(f.Add(x.A, f.Negate(x.A))));
        yield return ("a - b = a + (-b)", x => Same(f.Subtract(x.A, x.B), f.Add(x.A, f.Negate(x.B)), x.A, x.B));
        yield return ("a + b = b + a", x => Same(f.Add(x.A, x.B), f.Add(x.B, x.A), x.A, x.B));
        yield return ("(a + b) + c = a + (b + c)", x => Same(
            f.Add(f.Add(x.A, x.B), x.C), f.Add(x.A, f.Add(x.B, x.C)), x.A, x.B, x.C));
        yield return ("a * 1 = a", x => Same(f.Multiply(x.A, f.One), x.A, x.A));
        yield return ("a * b = b * a", x => Same(f.Multiply(x.A, x.B), f.Multiply(x.B, x.A), x.A, x.B));
        yield return ("(a * b) * c = a * (b * c)", x => Same(
            f.Multiply(f.Multiply(x.A, x.B), x.C), f.Multiply(x.A, f.Multiply(x.B, x.C)), x.A, x.B, x.C));
        yield return ("a * (b + c) = a * b + a * c", x => Same(
            f.Multiply(x.A, f.Add(x.B, x.C)), f.Add(f.Multiply(x.A, x.B), f.Multiply(x.A, x.C)), x.A, x.B, x.C));
        yield return ("a * b is zero only if a or b is",
            x => f.IsZero(f.Multiply(x.A, x.B)) == (f.IsZero(x.A) || f.IsZero(x.B)));
        yield return ("(a / b) * b = a", x => f.IsZero(x.B) || Same(f.Multiply(f.Divide(x.A, x.B), x.B), x.A, x.A));
        yield return ("FromInteger(1) = 1", _ => Same(f.FromInteger(1), f.One));
        yield return ("FromInteger keeps sums and products", x => (f.FromInteger(x.M), f.FromInteger(x.N)) is var (m, n)
            && Same(f.FromInteger(x.M + x.N), f.Add(m, n), m, n)
            && Same(f.FromInteger(x.M * x.N), f.Multiply(m, n), m, n));

        if (f is IRationalField<T> fractions)
        {
            yield return ("Split(a) gives parts whose quotient is a",
                x => fractions.Split(x.A) is var (top, bottom) && !bottom.IsZero
                && Same(f.Multiply(x.A, f.FromInteger(bottom)), f.FromInteger(top)));
            yield return ("Join(m, n) = m / n", x => new Rational(x.M, BigInteger.Abs(x.N) + 1) is var q && Same(
                f.Multiply(fractions.Join(q.Numerator, q.Denominator), f.FromInteger(q.Denominator)),
                f.FromInteger(q.Numerator)));
        }

        if (approximate is not null)
        {
            yield return ("the tolerance lies between 0 and 1", _ => approximate.Tolerance is > 0 and < 1);
            yield return ("|a * b| = |a| * |b|, and |1| = 1",
                x => approximate.Magnitude(f.One) == 1
                && approximate.Magnitude(x.A) * approximate.Magnitude(x.B) is >= 0 and var product
                && Math.Abs(approximate.Magnitude(f.Multiply(x.A, x.B)) - product) <= Math.Max(
                    approximate.Tolerance, 1e-15) * product);
        }
        else
        {
            yield return ("the solution of p(a) = b; p'(b) = c; p(a + 1) = a meets them", x => Solves(f, x));
        }
    }

    private static bool Solves<T>(IField<T> field, Case<T> x)
    {
        Unknown<T> p = Unknown.Over(field);
        Problem<T> problem =
            Problem.Of(p.At(x.A).Is(x.B), p.Derivative().At(x.B).Is(x.C), p.At(field.Add(x.A, field.One)).Is(x.A));
        return problem.Verify(problem.Solve().Polynomial).Holds;
    }

    private sealed record Case<T>(T A, T B, T C, BigInteger M, BigInteger N)
    {
        public IEnumerable<Case<T>> Shrink(Arbitrary<T> elements) =>
            Shrinkers.Rational(M).Select(m => this with { M = m.Numerator }).Concat(
                Shrinkers.Rational(N).Select(n => this with { N = n.Numerator }))
                .Concat(elements.Shrinker(A).Select(a => this with { A = a }))
                .Concat(elements.Shrinker(B).Select(b => this with { B = b }))
                .Concat(elements.Shrinker(C).Select(c => this with { C = c }));

        public override string ToString() => $"a = {A}, b = {B}, c = {C}, m = {M}, n = {N}";
    }
}
