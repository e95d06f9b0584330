namespace Birkhoff.Exact.Tests.Decisions;

/// <summary>Each list follows from a determinant or from pivots that are small enough to expand on paper.</summary>
public class AssumptionTests
{
    [TestCase("p(0)=1; p(1)=a", "")]
    [TestCase("p(0)=b/a", "a")]
    [TestCase("p(b/a)=1", "a")]
    [TestCase("p(0)/(a/b)=1", "a; b")]
    [TestCase("p(0)=0; p(1)=0; p'(a)=1", "2*a-1")]
    [TestCase("p(0)=1/(pi-3)", "")]
    [TestCase("p(0)=0; p(a*pi-3*a+pi-3)=1", "a+1")]
    [TestCase("p(0)=0; p(a^2-2)=1", "a^2-2")]
    [TestCase("p(0)=sqrt(2); p(a^2-2)=1", "a-sqrt(2); a+sqrt(2)")]
    [TestCase("p(0)=b+sqrt(2); p(a^2-2)=1", "a-sqrt(2); a+sqrt(2)")]
    [TestCase("a*p(0)+p(1)-p(2)=1; p(0)=1", "")]
    [TestCase("p(0)=a; p(0)=b", "a-b")]
    [TestCase("a*p(0)=0; p(0)=1", "a")]
    [TestCase("p(0)=a/a", "a")]
    [TestCase("integral(0, a)+integral(a, b)-integral(0, b)=0", "")]
    public void TheLeastAnswerAssumesDenominatorsAndTheDeterminant(string conditions, string expected) =>
        AssertFactors(Assumed(conditions, Method.Minimal), expected);

    [TestCase("a*p(0)+p(1)-p(2)=1; p(0)=1", "a")]
    [TestCase("p(1)+a*p'(0)=1", "a; a+1")]
    [TestCase("p(1)+a*p'(0)+p'(b)=1", "a+1; a+2")]
    [TestCase("p(1)+a*p'(c)-a*p'(b)=1", "a; b-c")]
    [TestCase("p(1)+a*p'(0)=1; p''(0)=1", "a; a+1")]
    [TestCase("p(1)+a*p'(0)=1; p(0)=1", "a+1")]
    [TestCase("p(0)=1; a*p(0)=a", "")]
    [TestCase("integral(0, a)+integral(a, b)-integral(0, b)=0", "")]
    [TestCase("p(1)+a*p'(0)=1; b*p(1)+a*b*p'(0)=b", "a; a+1")]
    [TestCase("p'(0)=1; a*p'(1)+p'(2)=1", "a+2")]
    [TestCase("p'(0)=1; p(1)+a*p'(0)+p''(0)=1", "")]
    public void Algorithm2AssumesItsPivotsAndItsFirstExponent(string conditions, string expected) =>
        AssertFactors(Assumed(conditions, Method.Algorithm2), expected);

    /// <summary>Slopes at 1 and b after values at 0 and 2 skip x², unless b is 0 or 2 and so moves ahead.</summary>
    [TestCase(Method.Algorithm1, "p(0)=0; p(2)=0; p'(1)=1; p'(b)=0", "b-1; b^2-2*b-2; b; b-2")]
    [TestCase(Method.Algorithm1, "p(0)=0; p(2)=0; p'(3)=1; p'(b)=0", "b-3; 6*b-5")]
    [TestCase(Method.Algorithm1, "p'(0)=0; p'(2)=0; p''(3)=1; p''(b)=0", "b-3; 6*b-5")]
    [TestCase(Method.Algorithm2, "p(0)=0; p(2)=0; p'(1)=1; p^(4)(5)=0; p^(4)(b)=0", "b-5")]
    [TestCase(Method.Minimal, "p(0)=0; p(2)=0; p'(1)=1; p^(4)(5)=0; p^(4)(b)=0", "b-5")]
    public void OnlyAnAlgorithm1ThatSkipsAssumesTheOrderOfItsRows(Method method, string conditions, string expected) =>
        AssertFactors(Assumed(conditions, method), expected);

    [TestCase(Method.Algorithm2, "p(0)+p'(0)=1/a; p'(0)=1", "a")]
    [TestCase(Method.Algorithm2, "b*p(0)+a*p'(0)=1; p'(0)=1", "a; b")]
    [TestCase(
        Method.Algorithm1, "p(1)=0; p(3)=0; p'(2)=1; p'(t+2)=0; p''(0)=0; p'''(3)=0",
        "t; t-1; t+1; t^2-12; 5*t^3-9*t^2-3*t+256")]
    public void NoTerminationAssumesIndependenceAndTheStepsSoFar(Method method, string conditions, string expected)
    {
        var reason = Assert.Throws<NoTerminationException>(() => Parse(conditions).Solve(new() { Method = method }));
        AssertFactors(reason.Assumptions, expected);
    }

    [Test]
    public void StepsAssumeThePivotsThatTheAnswerDoesNotNeed()
    {
        AssertFactors(Parse("a*p(0)+p(1)-p(2)=1/b; p(0)=1").Trace().Assumptions, "a; b");
        AssertFactors(Parse("p(0)=a; p(0)=b").Trace().Assumptions, "a-b");
    }

    [TestCase("p(0)=a; p(1)=b*c+b+1; p(2)=0", "0", "a")]
    [TestCase("p(0)=1", "x/c", "c")]
    [TestCase("p(0)=0; p(a)=a", "x", "a")]
    [TestCase("p(0)=a/(b+c+1); p(1)=b+1", "0", "a; b+c+1")]
    [TestCase("p(0)=a*b*c; p(1)=b+1", "0", "b+1")]
    public void AVerdictOnAClaimAssumesItsSimplestResidual(string conditions, string claim, string expected) =>
        AssertFactors(Parse(conditions).Verify(Polynomial.Parse(Field.Symbolic, claim)).Assumptions, expected);

    [TestCase("c*p(0)=0; p(a)=b", "a; b; c")]
    [TestCase("p(0)=0; p'(0)=1; c*p''(0)=0", "c")]
    public void ADegreeIsTooLowWhereTheAnswerHoldsAndKeepsItsDegree(string conditions, string expected)
    {
        Parse(conditions).TrySolveUpTo(0, out _, out var reason);
        AssertFactors(reason.Assumptions, expected);
    }

    [Test]
    public void TheSimplestFactorComesFirst() =>
        Assert.That(string.Join(", ", Assumed("p(0)=1/(a+b); p(b)=0", Method.Minimal)), Is.EqualTo("b, a + b"));

    [Test]
    public void ARuleAssumesItsDeterminantAndTheDenominatorsOfItsTarget() => AssertFactors(
        Scheme.Parse(Field.Symbolic, "p(0); p(a)").DeriveRule("p(1/b)").Assumptions, "a; b");

    [Test(Description = "Built in code, so that no parser notes the divisions.")]
    public void EveryPartOfATermHasItsDenominatorAssumed()
    {
        var p = Unknown.Over(Field.Symbolic);
        static Symbolic Inverse(string name) => 1 / Symbolic.Symbol(name);
        Functional<Symbolic> target = Inverse("a") * p.Integral(Inverse("b"), Inverse("c"));
        AssertFactors(Scheme.Of(p.At(0)).DeriveRule(target).Assumptions, "a; b; c");
    }

    private static Problem<Symbolic> Parse(string conditions) => Problem.Parse(Field.Symbolic, conditions);

    private static IReadOnlyList<Symbolic> Assumed(string conditions, Method method) =>
        Parse(conditions).TrySolve(out var answer, out var reason, new() { Method = method })
            ? answer.Assumptions
            : reason.Assumptions;

    private static void AssertFactors(IEnumerable<Symbolic> actual, string expected) => Assert.That(
        actual, Is.EquivalentTo(expected.Split(';', StringSplitOptions.RemoveEmptyEntries).Select(Symbolic.Parse)));
}
