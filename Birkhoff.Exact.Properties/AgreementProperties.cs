using static Birkhoff.Exact.Properties.Problems;

namespace Birkhoff.Exact.Properties;

/// <summary>The fast path equals the plain recursion in every output. CI runs these at each vector width.</summary>
[Category("Vectors")]
public class AgreementProperties
{
    [Seeded(300)]
    public Property OnOrdinaryProblems() => ForAll(Agree);

    [Seeded(300)]
    public Property WhenPivotsAndDenominatorsAreMultiplesOfItsPrimes() => ForAll(WithPlantedPrimes, Agree);

    [Seeded(100)]
    public Property OnLongNumbers() => ForAll(WithLongNumbers, Agree);

    [Seeded(10)]
    public Property OnLargerProblems() => ForAll(
        Arb.From(Arbitraries.Problems().Generator.Resize(100).ArrayOf(4).Select(parts => Problem.Of(
            [.. parts.SelectMany(
                (part, i) => part.Conditions.Select(c => new Functional<Rational>(
                    Field.Rational,
                    [.. c.Functional.Terms.Select(t => t.Map(x => x + (8 * i)).With(t.Coefficient))]).Is(c.Value)))]))),
        Agree);

    [Seeded(100)]
    public Property OnPlainValues() => ForAll(
        Arb.From(
            from count in Gen.Choose(1, 24)
            from reach in Gen.Elements(12, 1000, 1 << 27, (1 << 27) + 1)
            from nodes in Gen.Frequency(
                (8, Gen.Choose(-reach, reach)), (1, Gen.Elements(-reach, reach - 1))).ArrayOf(count)
            from values in Arbitraries.Rationals().Generator.ArrayOf(count)
            select Problem.Of(
                [.. nodes.Distinct().Zip(
                    values, (node, value) => ((1 + (node & 1)) * Unknown.Rational.At(node)).Is(value))])),
        problem => Assert.That(
            problem.Solve().Polynomial,
            Is.EqualTo(new Problem<Rational>(PlainField, problem.Conditions).Solve().Polynomial)));

    [Seeded(40)]
    public Property WhenASchemeIsUsedManyTimes() =>
        ForAll(Arb.From(Arbitraries.Problems().Generator.Zip(Arbitraries.Rationals().Generator.ArrayOf(60))), pair =>
    {
        var (problem, pool) = pair;
        var (fast, plain) = (problem.ToScheme(), new Problem<Rational>(PlainField, problem.Conditions).ToScheme());
        Assert.That(fast.GetCardinalBasis(), Is.EqualTo(plain.GetCardinalBasis()));
        for (int shift = 0; shift < 10; shift++)
        {
            Rational[] values = pool[shift..(shift + problem.Conditions.Count)];
            Assert.That(
                fast.TrySolve(values, out var answer, out _) ? answer.Polynomial : null,
                Is.EqualTo(plain.TrySolve(values, out answer, out _) ? answer.Polynomial : null));
        }
    });

    private static void Agree(Problem<Rational> problem)
    {
        var plain = new Problem<Rational>(PlainField, problem.Conditions);
        foreach (var options in problem.Methods().Select(method => new SolveOptions { Method = method }))
        {
            // A trace takes no shortcut to "no termination": it waits for the M failures.
            var trace = plain.Trace(options);
            string expected = Everything(trace.Answer, trace.Failure);
            problem.TrySolve(out var answer, out var reason, options);
            Assert.That(Everything(answer, reason), Is.EqualTo(expected));
            problem.ToScheme(options).TrySolve([.. problem.Conditions.Select(c => c.Value)], out answer, out reason);
            Assert.That(
                (answer?.Polynomial, reason?.Message), Is.EqualTo((trace.Answer?.Polynomial, trace.Failure?.Message)));
            Assert.That(plain.TrySolve(out _, out _, options), Is.EqualTo(trace.Answer is not null));
        }

        const string Target = "p'(1/2) + integral(-1, 2)";
        Assert.That(
            problem.ToScheme().DeriveRule(Target).Weights, Is.EqualTo(plain.ToScheme().DeriveRule(Target).Weights));
    }

    private static string Everything(Interpolant<Rational>? answer, NoSolutionException? reason) => answer is null
        ? $"{reason!.Message} {string.Join(' ', (reason as InconsistentProblemException<Rational>)?.Certificate.Weights ?? new Dictionary<int, Rational>())}"
        : string.Join(
            '\n',
            answer.Polynomial,
            string.Join(' ', answer.Exponents),
            string.Join(' ', answer.Redundant),
            string.Join(' ', answer.Order),
            string.Join(' ', answer.Pivots),
            string.Join('\n', answer.NewtonBasis));
}
