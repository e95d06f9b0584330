using MathNet.Numerics.Differentiation;
using MathNet.Numerics.Interpolation;

namespace Birkhoff.Exact.Tests;

/// <summary>Values that others have published, each with its source, and Math.NET as a second opinion.</summary>
public class PublishedTests
{
    [TestCase("mathelounge.de, question 412667", "p(0)=0; p''(0)=0; p'(-2)=0; p'(4)=3", "1/12*x^3 - x")]
    [TestCase(
        "Wikipedia, Abel polynomials; the conditions are ours",
        "p(0)=0; p'(1)=0; p''(2)=0; p^(3)(3)=0; p^(4)(4)=24",
        "x^4 - 12*x^3 + 48*x^2 - 64*x")]
    [TestCase(
        "Apache Commons Math, HermiteInterpolatorTest, after Wikipedia",
        "p(-1)=2; p'(-1)=-8; p''(-1)=56; p(0)=1; p'(0)=0; p''(0)=0; p(1)=2; p'(1)=8; p''(1)=56",
        "x^8 + 1")]
    [TestCase(
        "inloop/interpolator, issue 3; the conditions are ours",
        "p(0)=0; p'(0)=0; p''(0)=0; p^(3)(0)=0; p(1)=1; p'(1)=0; p''(1)=0; p^(3)(1)=0",
        "-20*x^7 + 70*x^6 - 84*x^5 + 35*x^4")]
    [TestCase(
        "SymPy 1.14, test_polyfuncs",
        "p(1)=3; p(0)=6; p(2)=5; p(5)=7; p(-2)=4",
        "-61/280*x^4 + 247/210*x^3 + 139/280*x^2 - 1871/420*x + 6")]
    public void Interpolant(string source, string conditions, string polynomial) =>
        Assert.That(
            Enum.GetValues<Method>().Select(
                method => Problem.Parse(conditions).Solve(new() { Method = method }).ToString()),
            Is.All.EqualTo(polynomial),
            source);

    [TestCase("Wikipedia, Birkhoff interpolation", "p(-1)=0; p'(0)=1; p(1)=0", Regularity.Sometimes, null)]
    [TestCase(
        "arXiv:1303.6159, section 3; the values are ours",
        "p'(0)=0; p^(4)(0)=0; p^(5)(0)=0; p'(1)=0; p''(1)=0; p^(4)(1)=1",
        Regularity.Never,
        0)]
    public void NotPoised(string source, string conditions, Regularity regularity, int? polyaFailsAt)
    {
        var problem = Problem.Parse(conditions);
        var analysis = problem.Analyze();
        Assert.That(
            (analysis.IsPoised, analysis.Incidence.Regularity, analysis.Incidence.PolyaFailsAt),
            Is.EqualTo((false, regularity, polyaFailsAt)),
            source);
        Assert.That(
            problem.IsRefutedBy(Assert.Throws<DegreeTooLowException<Rational>>(
                () => problem.SolveUpTo(problem.Conditions.Count - 1)).Certificate));
    }

    [Test(Description = "Maple's help page for Interp")]
    public void InterpolantModulo11() => Assert.That(
        Problem.Parse(Field.Modulo(11), "p(2)=9; p(5)=8; p(6)=3").Solve().ToString(), Is.EqualTo("8*x^2 + 6*x + 9"));

    [Test(Description = "getamis/alice, birkhoffinterpolation_test.go, modulo the order of secp256k1")]
    public void RankedSecretSharing()
    {
        BigInteger order =
            Rational.Parse("115792089237316195423570985008687907852837564279074904382605163141518161494337").Numerator;
        BigInteger half =
            Rational.Parse("57896044618658097711785492504343953926418782139537452191302581570759080747170").Numerator;
        Assert.That(
            Scheme.Parse(Field.Modulo(order), "p(1); p'(2); p''(3)").DeriveRule("p(0)").Weights,
            Is.EqualTo(new[] { 1, order - 1, half }));
        Assert.That(
            Scheme.Parse(Field.Modulo(order), "p(1); p'(2); p(5)").DeriveRule("p'(6)").Weights,
            Is.EqualTo(new[] { order - 1, order - 3, 1 }));
    }

    [TestCase(
        "Fornberg 1988, table 1, by way of SymPy",
        "p(0); p(1); p(-1); p(2); p(-2); p(3); p(-3); p(4); p(-4)",
        "p^(4)(0)",
        "91/8 -122/15 -122/15 169/60 169/60 -2/5 -2/5 7/240 7/240",
        null,
        null)]
    [TestCase("NodePy, Adams-Bashforth", "p(2); p'(0); p'(1); p'(2)", "p(3)", "1 5/12 -4/3 23/12", 3, null)]
    [TestCase(
        "mymathlib.com, Numerov's method",
        "p(-1); p(0); p''(-1); p''(0); p''(1)",
        "p(1)",
        "-1 2 1/12 5/6 1/12",
        null,
        null)]
    [TestCase(
        "oxiphysics-core, compact_first_derivative",
        "p(-1); p(1); p'(-1); p'(1)",
        "p'(0)",
        "-3/4 3/4 -1/4 -1/4",
        4,
        null)]
    [TestCase(
        "Wikipedia, Boole's rule",
        "p(0); p(1); p(2); p(3); p(4)",
        "integral(0,4)",
        "14/45 64/45 8/15 64/45 14/45",
        5,
        "-8/945")]
    [TestCase(
        "SciPy, newton_cotes",
        "p(0); p(1); p(2); p(3); p(4); p(5); p(6); p(7)",
        "integral(0,7)",
        "5257/17280 25039/17280 343/640 20923/17280 20923/17280 343/640 25039/17280 5257/17280",
        7,
        "-8183/518400")]
    public void Rule(
        string source, string functionals, string target, string weights, int? exactDegree, string? errorConstant)
    {
        var rule = Scheme.Parse(functionals).DeriveRule(target);
        Assert.That((string.Join(' ', rule.Weights), exactDegree is null ? null : rule.ExactDegree, errorConstant is null ? null : $"{rule.ErrorConstant}"), Is.EqualTo((weights, exactDegree, errorConstant)), source);

        var floating = Scheme.Parse(Field.Double, functionals).DeriveRule(target);
        Assert.That(
            floating.Weights.Append(floating.ErrorConstant),
            Is.EqualTo(rule.Weights.Append(rule.ErrorConstant).Select(each => each.ToDouble())).Within(1e-9));
        Assert.That((floating.ExactDegree, floating.AccuracyLost), Is.EqualTo((rule.ExactDegree, false)));
    }

    [Test]
    public void StencilsAgreeWithMathNet([Values(3, 5, 7)] int points, [Values(1, 2)] int order)
    {
        var p = Unknown.Rational;
        var scheme = Scheme.Of([.. Enumerable.Range(0, points).Select(node => p.At(node))]);
        for (int centre = 0; centre < points; centre++)
        {
            double[] theirs = new FiniteDifferenceCoefficients(points).GetCoefficients(centre, order);
            Assert.That(
                scheme.DeriveRule(p.Derivative(order).At(centre)).Weights.Select(weight => weight.ToDouble()),
                Is.EqualTo(theirs).Within(1e-9));
        }
    }

    [Test]
    public void ValuesAgreeWithNevillesAlgorithm([Values(-0.75, 0.3, 2.5)] double x)
    {
        double[] nodes = [-1, -0.5, 0.25, 1, 1.75, 3], values = [2, -1, 0.5, 4, 3, -2];
        var neville = NevillePolynomialInterpolation.InterpolateSorted(nodes, values);
        var exact = Problem.FromArrays(
            Field.Rational,
            [.. nodes.Select(each => (Rational)each)],
            [.. values.Select(each => (Rational)each)]).Solve().Polynomial;
        var floating = Problem.FromArrays(Field.Double, nodes, values).Solve().Polynomial;
        Assert.That(
            new[] { exact.Evaluate((Rational)x).ToDouble(), floating.Evaluate(x) },
            Is.All.EqualTo(neville.Interpolate(x)).Within(1e-11));
        Assert.That(exact.Evaluate((Rational)x, 1).ToDouble(), Is.EqualTo(neville.Differentiate(x)).Within(1e-11));
    }
}
