namespace Birkhoff.Exact.Tests;

/// <summary>Printed rules, right and wrong. The right weights are the classical ones.</summary>
public class ClaimedRuleTests
{
    private const string WrongBoole = "integral(0, 4) = 2/45*(7f(0) + 32f(1) + 12f(2) + 31f(3) + 7f(4))";

    [TestCase("f''(0) = (f(-h) - 2f(0) + f(h))/h^2", true, 3, "-h^2/12", true)]
    [TestCase("f'(x) ≈ (f(x + h) - f(x - h))/(2h)", true, 2, "-h^2/6", true)]
    [TestCase("f'(0) = (f(h) - f(-h))/h", false, 0, "-1", false)]
    [TestCase("integral(-1, 1) = f(-1/sqrt(3)) + f(1/sqrt(3))", true, 3, "1/135", true)]
    [TestCase("integral(-1, 1) = (5f(-sqrt(3/5)) + 8f(0) + 5f(sqrt(3/5)))/9", true, 5, "1/15750", true)]
    [TestCase("integral(0, 2) = (f(0) + 2f(1) + f(2))/2", true, 1, "-1/6", false)]
    [TestCase("f(1) = f(0) + θ*f'(1) + (1 - θ)*f'(0)", true, 1, "1/2 - θ", false)]
    [TestCase(WrongBoole, false, -1, "2/45", false)]
    public void ARuleIsJudged(string rule, bool holds, int degree, string constant, bool isBest)
    {
        RuleVerification<Symbolic> result = ClaimedRule.Parse(Field.Symbolic, rule).Verify();
        Assert.That((result.Holds, result.ExactDegree, result.IsBest), Is.EqualTo((holds, degree, isBest)));
        Assert.That(result.ErrorConstant, Is.EqualTo(Symbolic.Parse(constant)));
    }

    [Test]
    public void TheWrongWeightIsNamedInEveryField()
    {
        static string In<T>(IField<T> field)
        {
            RuleVerification<T> result = ClaimedRule.Parse(field, WrongBoole).Verify();
            return $"{string.Join(' ', result.DifferingTerms)}; {result.Best.ExactDegree}; {result.AccuracyLost}";
        }

        Assert.That(
            new[] { In(Field.Rational), In(Field.Gaussian), In(Field.Modulo(101)), In(Field.Double) },
            Is.All.EqualTo("3; 5; False"));
    }

    [TestCase(3, true)]
    [TestCase(4, false)]
    public void TheDegreeIsTheClaim(int degree, bool holds) => Assert.That(
        ClaimedRule.Parse("integral(0, 2) = (f(0) + 4f(1) + f(2))/3").Verify(degree).Holds, Is.EqualTo(holds));

    /// <summary>Every rule on these terms fails on x², so the claimed one is as good as any.</summary>
    [Test]
    public void OtherWeightsOfTheSameDegreeAreBestToo()
    {
        var result = ClaimedRule.Parse("f(0) = f(-1)/4 + 3f(1)/4 - f'(0)/2").Verify();
        Assert.That((result.ExactDegree, result.IsBest, result.DifferingTerms.Count), Is.EqualTo((1, true, 0)));
    }

    [Test]
    public void AnIdentityHoldsForEveryDegree()
    {
        var p = Unknown.Rational;
        var claim = new ClaimedRule<Rational>(p.Integral(0, 2), [p.Integral(0, 1), p.Integral(1, 2)], [1, 1]);
        var result = claim.Verify(99);
        Assert.That((result.Holds, result.ExactDegree, result.HasErrorConstant), Is.EqualTo((true, (int?)null, false)));
        Assert.That(() => new ClaimedRule<Rational>(p.At(0), [p.At(1)], []), Throws.ArgumentException);
    }

    [TestCase("integral(1000, 1001) = (f(1000) + 4f(1000.5) + f(1001))/6", 3, -1.0 / 2880)]
    [TestCase("integral(1000.1, 1000.3) = (f(1000.1) + 4f(1000.2) + f(1000.3))/30", 3, -1e-5 / 90)]
    [TestCase("integral(1000, 1002) = (f(1000) + 2f(1001) + f(1002))/2", 1, -1.0 / 6)]
    public void AShiftedRuleIsJudgedInFloatingPoint(string rule, int degree, double constant)
    {
        var result = ClaimedRule.Parse(Field.Double, rule).Verify();
        Assert.That((result.ExactDegree, result.AccuracyLost), Is.EqualTo((degree, false)));
        Assert.That(result.ErrorConstant, Is.EqualTo(constant).Within(1e-6).Percent);
    }
}
