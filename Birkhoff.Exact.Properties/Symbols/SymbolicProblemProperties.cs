using static Birkhoff.Exact.Properties.Problems;

using Point = System.Collections.Generic.IReadOnlyDictionary<string, Birkhoff.Exact.Symbolic>;

namespace Birkhoff.Exact.Properties;

public class SymbolicProblemProperties
{
    /// <summary>The same arithmetic under another name, which keeps a problem on the plain recursion.</summary>
    private static readonly IField<Symbolic> Plain = new PlainField<Symbolic>(Field.Symbolic);

    private static Arbitrary<Problem<Symbolic>> AllProblems => Arb.From(
        Gen.Frequency(
            (5, SymbolicArbitraries.Problems().Generator), (1, SymbolicArbitraries.AlgebraicProblems().Generator)),
        SymbolicArbitraries.Problems().Shrinker);

    private static Arbitrary<Point[]> Points => Arb.From(SymbolicArbitraries.Points().Generator.ArrayOf(6));

    [Seeded(150)]
    public Property SubstitutionCommutesWithSolving() => ForAll(SymbolicArbitraries.Problems().Zip(Points), input =>
    {
        var (problem, points) = input;
        foreach (SolveOptions options in Methods(problem))
        {
            problem.TrySolve(out var answer, out var reason, options);
            foreach (Point point in points.Where(point => Hold(answer?.Assumptions ?? reason!.Assumptions, point)))
            {
                Problem<Rational> numeric = At(problem, point);
                numeric.TrySolve(out var expected, out var expectedReason, options);
                Assert.That(
                    reason?.GetType().Name, Is.EqualTo(expectedReason?.GetType().Name), Describe(options, point));
                Assert.That(
                    answer is null ? null : At(answer.Polynomial, point),
                    Is.EqualTo(expected?.Polynomial),
                    Describe(options, point));
                Assert.That(answer?.Exponents, Is.EqualTo(expected?.Exponents), Describe(options, point));
                Assert.That(answer?.Redundant, Is.EqualTo(expected?.Redundant));
                if (reason is InconsistentProblemException<Symbolic> { Certificate.Weights: var weights })
                {
                    Assert.That(numeric.IsRefutedBy(
                        new(weights.ToDictionary(each => each.Key, each => At(each.Value, point)))));
                }
            }
        }
    });

    [Seeded(100)]
    public Property SubstitutionCommutesWithDerivingARule() =>
        ForAll(SymbolicArbitraries.Problems().Zip(Points), input =>
    {
        var (problem, points) = input;
        if (problem.Conditions.Count > 1)
        {
            Rule<Symbolic> rule = LastFromOthers(problem);
            foreach (Point point in points.Where(point => Hold(rule.Assumptions, point)))
            {
                Rule<Rational> expected = LastFromOthers(At(WithoutValues(problem), point));
                Assert.That(rule.Weights.Select(weight => At(weight, point)), Is.EqualTo(expected.Weights));
                Rational error = At(rule.ErrorConstant, point);
                Assert.That(
                    error.IsZero || (rule.ExactDegree, error) == (expected.ExactDegree, expected.ErrorConstant));
            }
        }
    });

    /// <summary>
    /// The assumptions are the factors of the input's denominators and of a determinant that is expanded here by its
    /// definition: where one vanishes, the input has no meaning or the chosen powers do not suffice.
    /// </summary>
    [Seeded(150)]
    public Property NoAssumptionCanBeDropped() => ForAll(SymbolicArbitraries.Problems(), problem =>
    {
        if (!problem.TrySolve(out var answer, out _))
        {
            return;
        }

        Symbolic[][] matrix =
        [
            .. problem.Conditions.Where((_, row) => !answer.Redundant.Contains(row))
                .Select(condition => answer.Exponents.Select(condition.Functional.Moment).ToArray()),
        ];
        IEnumerable<Symbolic> inputs = problem.Conditions.SelectMany(condition =>
            condition.Functional.Terms.SelectMany(term => new[] { term.Coefficient, term.Node, term.End })
                .Append(condition.Value));
        var needed = inputs.SelectMany(value => value.Powers.Where(power => power.Exponent < 0))
            .Concat(Determinant(matrix).Factored().Powers)
            .Select(power => Symbolic.Of(power.Base));
        Assert.That(answer.Assumptions, Is.EquivalentTo(needed.Distinct()));
    });

    [Seeded(150)]
    public Property TheFastPathEqualsTheRecursion() => ForAll(AllProblems, problem =>
    {
        var plain = new Problem<Symbolic>(Plain, problem.Conditions);
        foreach (SolveOptions options in Methods(problem))
        {
            problem.TrySolve(out var fast, out var reason, options);
            plain.TrySolve(out var slow, out var slowReason, options);
            Assert.That(reason?.Message, Is.EqualTo(slowReason?.Message));
            Assert.That(fast?.Polynomial.ToArray(), Is.EqualTo(slow?.Polynomial.ToArray()));
            Assert.That(fast?.Exponents, Is.EqualTo(slow?.Exponents));
            Assert.That(fast?.Order, Is.EqualTo(slow?.Order));
            Assert.That(fast?.Pivots, Is.EqualTo(slow?.Pivots));
            Assert.That(
                fast?.NewtonBasis.Select(g => g.ToArray()), Is.EqualTo(slow?.NewtonBasis.Select(g => g.ToArray())));
            Assert.That(
                fast?.Assumptions ?? reason!.Assumptions, Is.EqualTo(slow?.Assumptions ?? slowReason!.Assumptions));
        }

        Assert.That(problem.Analyze().Determinant, Is.EqualTo(plain.Analyze().Determinant));
        if (problem.Conditions.Count > 1)
        {
            var (rule, slowRule) = (LastFromOthers(problem), LastFromOthers(plain));
            Assert.That(rule.Weights, Is.EqualTo(slowRule.Weights));
            Assert.That(
                (rule.ExactDegree, rule.ErrorConstant), Is.EqualTo((slowRule.ExactDegree, slowRule.ErrorConstant)));
        }
    });

    [Seeded(100)]
    public Property ExtendingGivesWhatAFreshSolveDoes() => ForAll(AllProblems, problem =>
    {
        if (new Problem<Symbolic>(Field.Symbolic, problem.Conditions.SkipLast(1)).TrySolve(out var start, out _))
        {
            start.TryExtend(problem.Conditions[^1], out var extended, out var reason);
            problem.TrySolve(out var fresh, out var freshReason);
            Assert.That(extended?.Polynomial, Is.EqualTo(fresh?.Polynomial));
            Assert.That(
                extended?.Assumptions ?? reason!.Assumptions,
                Is.EqualTo(fresh?.Assumptions ?? freshReason!.Assumptions));
        }
    });

    [Seeded(100)]
    public Property ADegreeThatIsTooLowHasACertificate() => ForAll(AllProblems, problem =>
    {
        if (!problem.TrySolveUpTo(1, out _, out var reason) && reason is DegreeTooLowException<Symbolic> tooLow)
        {
            Assert.That(problem.IsRefutedBy(tooLow.Certificate));
            Assert.That(reason.Assumptions, Is.SupersetOf(problem.Solve().Assumptions));
        }
    });

    [Seeded(100)]
    public Property WhatIsPrintedParsesBack() => ForAll(AllProblems, problem =>
    {
        Problem<Symbolic> parsed = Problem.Parse(Field.Symbolic, problem.ToString());
        Assert.That(parsed.ToString(), Is.EqualTo(problem.ToString()));
        if (parsed.TrySolve(out var answer, out _))
        {
            Polynomial<Symbolic> claim = Polynomial.Parse(Field.Symbolic, answer.ToString());
            Assert.That(claim, Is.EqualTo(answer.Polynomial));
            Assert.That(problem.Verify(claim).IsMinimal);
        }
    });

    private static IEnumerable<SolveOptions> Methods(Problem<Symbolic> problem) => Enum.GetValues<Method>()
        .Where(method => method != Method.Algorithm1 || problem.Conditions.All(each => each.Functional.IsPlain))
        .Select(method => new SolveOptions { Method = method });

    private static string Describe(SolveOptions options, Point point) =>
        $"{options.Method} at {string.Join(' ', point)}";

    private static bool Hold(IEnumerable<Symbolic> assumptions, Point point) =>
        assumptions.All(each => !At(each, point).IsZero);

    private static Rational At(Symbolic value, Point point) => value.Substitute(point).ToRational();

    private static Polynomial<Rational> At(Polynomial<Symbolic> polynomial, Point point) =>
        polynomial.Map(Field.Rational, value => At(value, point));

    private static Problem<Rational> At(Problem<Symbolic> problem, Point point) => Problem.Of(problem.Conditions.Select(
        condition =>
            condition.Functional.Map(Field.Rational, value => At(value, point)).Is(At(condition.Value, point))));

    private static Problem<Symbolic> WithoutValues(Problem<Symbolic> problem) =>
        Problem.Of(problem.Conditions.Select(condition => condition.Functional.Is(0)));

    private static Rule<T> LastFromOthers<T>(Problem<T> problem) =>
        Scheme.Of(problem.Conditions.SkipLast(1).Select(each => each.Functional)).DeriveRule(
            problem.Conditions[^1].Functional);

    private static Symbolic Determinant(Symbolic[][] matrix) =>
        matrix.Length == 0 ? 1 : Symbolic.Sum(matrix.Select((row, i) =>
        row[0].IsZero ? 0 : (i % 2 == 0 ? row[0] : -row[0]) * Determinant(
            [.. matrix.Where((_, k) => k != i).Select(rest => rest[1..])])));
}
