using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Tests;

/// <summary>
/// Problems too large for the properties, each aimed at one path, against the rational solver at a point.
/// </summary>
public class SymbolicSolverTests
{
    private static readonly Dictionary<string, Symbolic> Point =
        new[] { "a", "b", "c", "h", "t" }.Index().ToDictionary(
            each => each.Item, each => (Symbolic)new Rational(31 + (each.Index * 10), 7));

    private static IEnumerable<TestCaseData> Schemes =>
    [
        new("Hermite data at free nodes", "p(a); p'(a); p''(a); p(b); p'(b); p(c)", "integral(a, t)"),
        new("Hermite data on a derivative", "p(t); p'(t); p'(t-a); p''(t-a); p'(t-a-b); p'(t-a-b-c)", "p(t+h)"),
        new("minors", "p(a); p''(a); p(b); p''(b); p(c); p''(c); p(t); p''(t)", "p(0)"),
        new("a grid", Each(14, k => $"p^({k % 3})(a + {k / 2}*h)"), "p'(a + h/2)"),
        new("two ends, and a free target", Each(12, k => $"p^({k / 2})({k % 2}*h)"), "p(t)"),
        new("numbers and a moving node", Each(15, k => $"p^({k * k % 3})({k - 7})") + "; p'(t)", "p(1/2)"),
        new("elimination", Each(12, k => $"a*p({k * k}) + p'({k * k})"), "p(h)"),
        new("skipped powers", "p(a); p(b); p'''(c); p^(7)(a); p^(7)(h)", "p'(t)"),
        new("a high order", "p^(2000)(h); p(a); p'(1)", "p(2)"),
    ];

    [TestCaseSource(nameof(Schemes))]
    public void AgreesWithTheRationalSolver(string path, string functionals, string target)
    {
        static Rational At(Symbolic value) => value.Substitute(Point).ToRational();
        Scheme<Symbolic> scheme = Scheme.Parse(Field.Symbolic, functionals);
        Scheme<Rational> numeric = Scheme.Of(scheme.Functionals.Select(each => each.Map(Field.Rational, At)));
        Rule<Symbolic> rule = scheme.DeriveRule(target);
        Rule<Rational> expected = numeric.DeriveRule(rule.Target.Map(Field.Rational, At));
        Assert.That(rule.Weights.Select(At), Is.EqualTo(expected.Weights), path);
        Assert.That(
            (rule.ExactDegree, At(rule.ErrorConstant)), Is.EqualTo((expected.ExactDegree, expected.ErrorConstant)));
        Assert.That(At(scheme.Analyze().Determinant), Is.EqualTo(numeric.Analyze().Determinant));

        Symbolic[] values = [.. scheme.Functionals.Select((_, k) => (Symbolic.Symbol("b") * (k % 2)) + k)];
        Assert.That(
            scheme.Solve(values).Polynomial.Map(Field.Rational, At),
            Is.EqualTo(numeric.Solve(Array.ConvertAll(values, At)).Polynomial));
    }

    [Test]
    public void SymbolsInTheValuesGiveTheCardinalBasis()
    {
        string functionals = Each(24, k => $"p^({k % 2})({k}.{k * 37})");
        Symbolic[] values = [.. Enumerable.Range(0, 24).Select(k => Symbolic.Symbol($"y{k}"))];
        Polynomial<Symbolic> answer = Scheme.Parse(Field.Symbolic, functionals).Solve(values).Polynomial;
        var unit = values.ToDictionary(value => value.Symbols[0], value => value == values[5] ? Symbolic.One : 0);
        Assert.That(
            answer.Map(Field.Rational, value => value.Substitute(unit).ToRational()),
            Is.EqualTo(Scheme.Parse(functionals).GetCardinalBasis()[5]));

        // A sum that kept a common factor in its integers would not equal itself as it is read back.
        Assert.That(answer.ToArray().Select(value => Symbolic.Parse($"{value}")), Is.EqualTo(answer.ToArray()));
    }

    [TestCase("p(a)=b; p(c)=d", nameof(Limits.MaxSymbols))]
    [TestCase("p(a^30)=1; p'(a^30)=0; p(0)=2; p'(0)=5", nameof(Limits.MaxSymbolDegree))]
    [TestCase("p(a+b+1)=1; p'(a+b+1)=0; p''(a+b+1)=0; p(c)=2; p'(c)=5; p''(c)=1", nameof(Limits.MaxTerms))]
    public void TheLimitsOfTheOptionsReachTheArithmetic(string conditions, string limit)
    {
        var options = new SolveOptions { Limits = new() { MaxSymbols = 3, MaxSymbolDegree = 40, MaxTerms = 12 } };
        Problem<Symbolic> problem = Problem.Parse(Field.Symbolic, conditions);
        Assert.That(Assert.Throws<LimitExceededException>(() => problem.Solve(options)).Limit, Is.EqualTo(limit));
        Assert.That(problem.Verify(problem.Solve().Polynomial).Holds, "the budget outlived its call");
    }

    [Test]
    public void AHugeProductIsRefusedBeforeItIsMultipliedOut() => Assert.Throws<LimitExceededException>(
        () => Symbolic.Parse("(a+b+c+d+e)^25 * (a-b+f+g+h)^25 + 1"));

    [Test]
    public void CancellationReachesFactoring()
    {
        Symbolic divisor = Symbolic.Parse("(a+b+1)^6 - (a*b+c)^6");
        using var source = new CancellationTokenSource();
        using SymbolBudget.Scope scope =
            SymbolBudget.Enter(Work.Default with { Progress = new Canceller(source), Cancellation = source.Token });
        Assert.Throws<OperationCanceledException>(() => _ = 1 / divisor);
    }

    private static string Each(int count, Func<int, string> functional) =>
        string.Join("; ", Enumerable.Range(0, count).Select(functional));

    private sealed class Canceller(CancellationTokenSource source) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => source.Cancel();
    }
}
