namespace Birkhoff.Exact.Tests;

/// <summary>
/// Each expected list comes from a determinant or a certificate that is small enough to work out by hand.
/// </summary>
public class AssumptionTests
{
    [TestCase("p(0)=a; p(1)=b", "")]
    [TestCase("p(a)=1; p(b)=2; p(c)=0", "a - b, a - c, b - c")]
    [TestCase("p(0)=1/(a^2-1); p(1)=2", "a - 1, a + 1")]
    [TestCase("p(0)=h/h; p(1)=2", "h")]
    [TestCase("a*p(0)=a; p(1)=2", "a")]
    [TestCase("a*p(0)+b*p'(0)=g; p(L)=u", "L*a - b")]
    [TestCase("p(a)=1; p'(a)=2; p''(b)=3", "")]
    [TestCase("p(-h)=1; p'(0)=0; p(h)=2", "h")]
    [TestCase("p(a)=1; p(a)=1; p(b)=2", "a - b")]
    [TestCase("integral(a,b)=1", "a - b")]
    [TestCase("p(h)=1; p(sqrt(2))=2", "h - sqrt(2)")]
    [TestCase("p(h^2)=1; p(2)=2", "h^2 - 2")]
    [TestCase("p(h^2)=1; p(2)=sqrt(2)", "h - sqrt(2), h + sqrt(2)")]
    [TestCase("p(0)=1; p(1+i*k)=2", "k - i")]
    [TestCase("p(0)=1; p(pi)=2; p(1)=0; p(h)=1/(pi-3)", "h, h - 1, h - pi")]
    public void OfTheLeastSolution(string conditions, string expected)
    {
        Problem<Symbolic> problem = Parse(conditions);
        Assert.That(Text(problem.Solve().Assumptions), Is.EqualTo(expected));
        Assert.That(Text(problem.Trace().Answer.Assumptions), Is.EqualTo(expected));
        Assert.That(Text(problem.SolveUpTo(5).Assumptions), Is.EqualTo(expected));
    }

    [Test]
    public void OnlyThePapersAlgorithmsNeedTheirPivots()
    {
        // The pivots are 1, 2, 2a and (b − a)(1 + 3ab)/a, up to numbers.
        Problem<Symbolic> problem = Parse("p(-1)=0; p(1)=1; p'(a)=2; p'(b)=3");
        Assert.That(Text(problem.Solve().Assumptions), Is.EqualTo("a - b, 3*a*b + 1"));
        IReadOnlyList<Symbolic>[] withPivots =
        [
            problem.Solve(new() { Method = Method.Algorithm1 }).Assumptions,
            problem.Solve(new() { Method = Method.Algorithm2 }).Assumptions,
            problem.Trace().Assumptions,
        ];
        Assert.That(withPivots.Select(Text), Is.All.EqualTo("a, a - b, 3*a*b + 1"));
    }

    [TestCase(Method.Algorithm2, "p(1)+b*p'(1)=1", "b", Description = "At b = 0 it starts from the exponent 0.")]
    [TestCase(
        Method.Algorithm1, "p(-1)=0; p(1)=1; p'(0)=2; p'(c)=3", "c - 1", Description = "At c = 1 the slopes swap.")]
    public void ThePapersAlgorithmsAlsoNeedTheirSchedule(Method method, string conditions, string needed) =>
        Assert.That(
            Parse(conditions).Solve(new() { Method = method }).Assumptions, Does.Contain(Symbolic.Parse(needed)));

    [TestCase("p(0)=a; p(0)=b", "a - b")]
    [TestCase("p(h)=1; p(h)=2; p(k)=0", "")]
    [TestCase("a*p(0)=1; p(0)=b", "a, a*b - 1")]
    public void OfAContradiction(string conditions, string expected)
    {
        var no = Assert.Throws<InconsistentProblemException<Symbolic>>(() => Parse(conditions).Solve());
        Assert.That(Text(no.Assumptions), Is.EqualTo(expected));
        Assert.That(Parse(conditions).IsRefutedBy(no.Certificate));
    }

    [Test]
    public void OfTheOtherKindsOfNo()
    {
        var tooLow = Assert.Throws<DegreeTooLowException<Symbolic>>(() => Parse("p(0)=a; p(h)=b").SolveUpTo(0));
        Assert.That(Text(tooLow.Assumptions), Is.EqualTo("h, a - b"));
        var endless = Assert.Throws<NoTerminationException>(
            () => Parse("p'(0)=1; a*p(0)+p'(0)=3").Solve(new() { Method = Method.Algorithm2 }));
        Assert.That(Text(endless.Assumptions), Is.EqualTo("a"));
    }

    [Test]
    public void OfRulesAnalysesAndClaims()
    {
        Problem<Symbolic> problem = Parse("p(0)=a; p(h)=b");
        Assert.That(Text(problem.Analyze().Assumptions), Is.EqualTo("h"));
        Assert.That(Text(problem.ToScheme().DeriveRule("p(1/t)").Assumptions), Is.EqualTo("h, t"));
        Assert.That(
            Text(problem.Verify(Polynomial.Parse(Field.Symbolic, "a + (b-a)/h*x")).Assumptions), Is.EqualTo("h"));
        Assert.That(Text(problem.Verify(Polynomial.Parse(Field.Symbolic, "a")).Assumptions), Is.EqualTo("a - b"));
    }

    [Test]
    public void ADivisorThatCancelsInCodeIsKept()
    {
        Symbolic a = Symbolic.Symbol("a");
        Assert.That(
            Text(Problem.Of((a * Unknown.Over(Field.Symbolic).At(0) / a).Is(1)).Solve().Assumptions), Is.EqualTo("a"));
    }

    [Test]
    public void OtherFieldsHaveNone() => Assert.That(Problem.Parse("p(0)=1; p(1)=2").Solve().Assumptions, Is.Empty);

    private static Problem<Symbolic> Parse(string text) => Problem.Parse(Field.Symbolic, text);

    private static string Text(IEnumerable<Symbolic> assumptions) => string.Join(", ", assumptions);
}
