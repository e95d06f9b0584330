using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Properties;

/// <summary>The kit's problems, and variations on them that aim at the fast path.</summary>
internal static class Problems
{
    /// <summary>
    /// The rationals without the rational field interface, which keeps a problem on the plain recursion.
    /// </summary>
    public static readonly IField<Rational> PlainField = Field.FromOperators<Rational>();

    private static readonly Rational[] OwnPrimes =
        [.. Primes.From(Primes.First).Take(3).Select(prime => (Rational)prime)];

    /// <summary>
    /// Each number becomes a multiple of the solver's primes, is divided by one, or stays congruent to what it was.
    /// </summary>
    public static Arbitrary<Problem<Rational>> WithPlantedPrimes => Distorted(
        from prime in Gen.Elements(
            OwnPrimes[0], OwnPrimes[0], OwnPrimes[0] * OwnPrimes[0], OwnPrimes[0] * OwnPrimes[1] * OwnPrimes[2])
        from change in Gen.Elements<Func<Rational, Rational>>(
            x => x, x => x, x => x, x => x + prime, x => x + prime, x => x * prime, x => x / prime)
        select change);

    /// <summary>Numbers at the edges of the kernels' ranges, and far beyond.</summary>
    public static Arbitrary<Problem<Rational>> WithLongNumbers => Distorted(
        from size in Gen.Elements<Rational>(
            59,
            177,
            178,
            333,
            999,
            1000,
            31_622,
            31_623,
            (1 << 21) - 1, 1 << 22, (1 << 27) - 1, 1L << 31, 1L << 60, BigInteger.Pow(7, 90))
        from change in Gen.Elements<Func<Rational, Rational>>(
            x => x, x => x * size, x => x.Sign * size, x => x / size, x => x + (1 / size))
        select change);

    public static bool IsPlain(this Problem<Rational> problem) =>
        problem.Conditions.All(condition => condition.Functional.IsPlain);

    public static Method[] Methods(this Problem<Rational> problem) =>
        problem.IsPlain() ? Enum.GetValues<Method>() : [Method.Minimal, Method.Algorithm2];

    /// <summary>The answers of the methods that have one.</summary>
    public static IEnumerable<Interpolant<Rational>> Answers(this Problem<Rational> problem) =>
        problem.Methods()
            .Select(method => problem.TrySolve(out var answer, out _, new() { Method = method }) ? answer : null)
            .OfType<Interpolant<Rational>>();

    public static Problem<T>? In<T>(this Problem<Rational> problem, IField<T> field)
    {
        try
        {
            return Problem.Parse(field, problem.ToString());
        }
        catch (ParseException fault) when (fault.Reason.Contains("division by zero"))
        {
            return null;
        }
    }

    /// <summary>A property whose body asserts.</summary>
    public static Property ForAll<T>(Arbitrary<T> values, Action<T> assert) => Prop.ForAll(values, value =>
    {
        // Without a context of its own, a failed assertion would stay on record while FsCheck shrinks.
        using var isolated = new NUnit.Framework.Internal.TestExecutionContext.IsolatedContext();
        assert(value);
    });

    public static Property ForAll(Action<Problem<Rational>> assert) => ForAll(Arbitraries.Problems(), assert);

    private static Arbitrary<Problem<Rational>> Distorted(Gen<Func<Rational, Rational>> change) => Arb.From(
        from problem in Arbitraries.Problems().Generator
        from changes in change.ArrayOf(3 * problem.Conditions.Count)
        from uniform in Gen.Elements(true, false)
        select Problem.Of([.. problem.Conditions.Select((condition, i) => new Functional<Rational>(
            Field.Rational,
            [.. condition.Functional.Terms.Select(term => term.Map(changes[uniform ? 0 : 3 * i]).With(changes[(3 * i) + 1](term.Coefficient)))]).Is(changes[(3 * i) + 2](condition.Value)))]),
        Arbitraries.Problems().Shrinker);
}
