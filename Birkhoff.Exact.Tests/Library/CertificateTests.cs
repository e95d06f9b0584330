namespace Birkhoff.Exact.Tests;

/// <summary>Dependence, the certificates that come from it, and their check, at the edges.</summary>
public class CertificateTests
{
    [Test]
    public void ACertificateRefusesANegativeNumberOrDegree()
    {
        Assert.That(() => Weights(null, (0, 1), (-1, 1)), Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => Weights(-2, (0, 1)), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void ACertificateWithoutWeightsOrWithAStrayOneProvesNothing()
    {
        var problem = Problem.Parse("p(0) = 1; p(0) = 2");
        Assert.That(
            new[] { Weights(null, (0, 1), (1, -1)), Weights(null), Weights(null, (0, 1), (1, -1), (2, 1)) }.Select(
                each => problem.IsRefutedBy(each)),
            Is.EqualTo(new[] { true, false, false }));
    }

    [Test]
    public void CheckingACertificateKeepsToTheMemoryLimit() =>
        Assert.That(() => Problem.Parse("p^(10000)(1e9999) = 1").IsRefutedBy(Weights(null, (0, 1)), new() { Limits = new() { MaxMemoryBytes = 1 << 20 } }), Throws.TypeOf<LimitExceededException>());

    /// <summary>In doubles, 0.1 + 0.2 is not 0.3.</summary>
    [TestCase("0.3", false)]
    [TestCase("0.4", true)]
    public void RoundingErrorsRefuteNothing(string sum, bool refuted) => Assert.That(
        Problem.Parse(Field.Double, $"p(0) = 0.1; p(1) = 0.2; p(0) + p(1) = {sum}").IsRefutedBy(
            new(new Dictionary<int, double> { [0] = 1, [1] = 1, [2] = -1 })),
        Is.EqualTo(refuted));

    /// <summary>The tolerance is 2⁻⁴⁶ of the summed sizes of the terms.</summary>
    [TestCase("p(0) = 1; p(0) = 1 + 3*2^-47", 1)]
    [TestCase("p(0) + 0.1p(1) = 1; p(2) + 0.2p(1) = 1; p(0) + p(2) + 0.3p(1) = 2", 2)]
    public void RoundingErrorsHideNoDependence(string text, int redundant) =>
        Assert.That(Problem.Parse(Field.Double, text).Solve().Redundant, Is.EqualTo(new[] { redundant }));

    /// <summary>The last left side is the first, minus twice the second, plus the third.</summary>
    [Test]
    public void AChainOfEliminationsGivesEveryWeight()
    {
        var problem = Problem.Parse(
            "p(0) + p'(1) = 0; p'(1) + p''(2) = 0; p''(2) + p'''(3) = 0; p(0) - p'(1) - p''(2) + p'''(3) = 1");
        Assert.That(
            string.Join(
                ' ', Assert.Throws<InconsistentProblemException<Rational>>(() => problem.Solve()).Certificate.Weights),
            Is.EqualTo("[0, -1] [1, 2] [2, -1] [3, 1]"));
    }

    /// <summary>A constant meets it, so the second derivative must not raise the first exponent.</summary>
    [Test]
    public void TheLowestOrderInALeftSideSetsItsFloor([Values("p(1) + p''(1) = 3", "p''(1) + p(1) = 3")] string text) =>
        Assert.That(Problem.Parse(Field.Gaussian, text).Solve().ToString(), Is.EqualTo("3"));

    [Test]
    public void Algorithm1SetsAsideALeftSideThatIsZero() =>
        Assert.That(
            Problem.Parse("p(1) - p(1) = 0; p(0) = 1").Solve(new() { Method = Method.Algorithm1 }).Redundant,
            Is.EqualTo(new[] { 0 }));

    private static Certificate<Rational> Weights(int? maxDegree, params (int Row, int Weight)[] weights) =>
        new(weights.ToDictionary(each => each.Row, each => (Rational)each.Weight), maxDegree);
}
