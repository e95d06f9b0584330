using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Tests;

/// <summary>
/// The parts of the recursion that the paper's examples do not reach. Expected values are worked out in the comments.
/// </summary>
public class RecursionTests
{
    private static readonly IField<Rational> Plain = Field.FromOperators<Rational>();

    /// <summary>
    /// p₀ = 5. The third derivative cannot see x or x², and g = x³ − 1 has the pivot 6, so p₁ = 5 + 2(x³ − 1).
    /// </summary>
    [Test]
    public void ATraceHasEveryStep() => Assert.That(
        Problem.Parse("p(1) = 5; p'''(0) = 12").Trace().Steps.Select(step => step switch
        {
            RecursionStep<Rational>.Auxiliary g => $"g({g.J},{g.K}) = {g.Polynomial}",
            RecursionStep<Rational>.Judgment judgment => $"L{judgment.Condition} = {judgment.Value}",
            RecursionStep<Rational>.Raise raise => $"{raise.From} to {raise.To}",
            _ => $"p{step.K} = {((RecursionStep<Rational>.Accept)step).Interpolant}",
        }),
        Is.EqualTo(new[] { "g(-1,0) = 1", "L0 = 1", "p0 = 5", "1 to 3", "g(-1,1) = x^3",
            "g(0,1) = x^3 - 1", "L1 = 6", "p1 = 2*x^3 + 3" }));

    /// <summary>Simpson's rule, over a field whose zero is not the default of its type.</summary>
    [Test]
    public void BackSubstitutionGivesEveryWeight()
    {
        var text = new Support.Delegating<string>(Field.FromFractions(
            value => Field.Rational.Split(Rational.Parse(value)), (top, bottom) => $"{new Rational(top, bottom)}"));
        Assert.That(
            Scheme.Parse(text, "p(1); p(2); 2p(1); p(3)").DeriveRule("integral(1, 3)").Weights,
            Is.EqualTo(new[] { "1/3", "4/3", "0", "1/3" }));
    }

    /// <summary>Algorithm 2 starts at x, where p′ = 2x − 1 meets both conditions.</summary>
    [Test]
    public void Algorithm2MayStartAboveTheConstant() =>
        Assert.That(
            Problem.Parse(Plain, "p'(1) = 1; p''(2) = 2").Solve(new() { Method = Method.Algorithm2 }).ToString(),
            Is.EqualTo("x^2 - x"));

    /// <summary>Modulo the first prime Q, the last judgment is zero, as if the derivative at 0 were stranded.</summary>
    [TestCase("p(Q) = Q; p(0) = 0")]
    [TestCase("p(1) = 1; Q*p'(0) = Q")]
    public void AFalseZeroDoesNotStrandAlgorithm1(string text) =>
        Assert.That(
            Problem.Parse(text.Replace("Q", $"{Primes.First}", StringComparison.Ordinal))
                .Solve(new() { Method = Method.Algorithm1 }).ToString(), Is.EqualTo("x"));

    /// <summary>Modulo the first prime Q, p(Q) is zero on x, so the fast path swaps where the paper does not.</summary>
    [Test]
    public void AFalseSwapIsUndone()
    {
        var answer =
            Problem.Parse($"p(0) = 0; p({Primes.First}) = 1; p(1) = 2").Solve(new() { Method = Method.Algorithm2 });
        Assert.That(answer.Order, Is.EqualTo(new[] { 0, 1, 2 }));
        Assert.That(answer.Pivots, Is.EqualTo(new Rational[] { 1, Primes.First, 1 - Primes.First }));
    }

    /// <summary>
    /// On x − 1, the node 100 gives a larger pivot than 2, whatever factor its condition carries. Only minimal may act
    /// on that.
    /// </summary>
    [Test]
    public void FloatingPointPivotsOnlyInMinimal([Values("1", "1e-8", "1e8")] string factor)
    {
        var problem = Problem.Parse(Field.Double, $"p(1) = 1; p(2) = 0; {factor}*p(100) = 0");
        Assert.That(problem.Solve(new() { Method = Method.Algorithm2 }).Order, Is.EqualTo(new[] { 0, 1, 2 }));
        Assert.That(problem.Solve().Order[^1], Is.Not.EqualTo(2));
    }

    [Test]
    public void AFloatingTraceShowsANegligibleJudgmentAsZero() => Assert.That(
        Problem.Parse(Field.Double, "p(0.1) = 1; p(0.7) = 2; p'(0.4) = 1").Trace()
            .Steps.OfType<RecursionStep<double>.Judgment>().First(step => step.K == 2).Value,
        Is.Zero);

    /// <summary>
    /// The data lie on 3x but for rounding; a step of 2⁻⁴⁵ is 128 units in the last place, and so is real.
    /// </summary>
    [Test]
    public void OnlyADefectOfPureRoundingIsDropped()
    {
        Assert.That(Problem.Parse(Field.Double, "p(0.1) = 0.3; p(0.7) = 2.1; p(0.3) = 0.9; p(1.1) = 3.3; "
            + "p(0.9) = 2.7").Solve().Polynomial.Degree, Is.EqualTo(1));
        Assert.That(
            Problem.Parse(Field.Double, "p(0) = 1; p(1) = 1 + 2^-45").Solve().Polynomial[1],
            Is.EqualTo(Math.ScaleB(1, -45)));
    }
}
