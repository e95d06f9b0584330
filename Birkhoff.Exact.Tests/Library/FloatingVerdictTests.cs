using MathNet.Numerics.Integration;

namespace Birkhoff.Exact.Tests;

/// <summary>Rank, exact degree and error constant in floating point. The constants are the classical ones.</summary>
public class FloatingVerdictTests
{
    private static readonly Unknown<double> P = Unknown.Over(Field.Double);

    [TestCase("f(1000); f(1000.5); f(1001)", "integral(1000,1001)", 3, -1.0 / 2880, 1.0 / 6)]
    [TestCase("f(300); f(301); f(302)", "integral(300,302)", 3, -1.0 / 90, 1.0 / 3)]
    [TestCase("f(102); f(100); f(101); f(103); f(104)", "integral(100,104)", 5, -8.0 / 945, 8.0 / 15)]
    [TestCase("f(1e15); f(1e15+1); f(1e15+2)", "integral(1e15,1e15+2)", 3, -1.0 / 90, 1.0 / 3)]
    [TestCase("f(1700000000); f(1700000060); f(1700000120)", "f''(1700000060)", 3, -300.0, 1.0 / 3600)]
    [TestCase("f(2^-100); f(2^-99); f(3*2^-100)", "2^400*f''(2^-99)/2^200", 3, -1.0 / 12, 2.5822498780869086e120)]
    public void AShiftedRuleIsRight(string nodes, string target, int degree, double constant, double firstWeight)
    {
        Rule<double> rule = Scheme.Parse(Field.Double, nodes).DeriveRule(target);
        Assert.That((rule.ExactDegree, rule.AccuracyLost), Is.EqualTo((degree, false)));
        Assert.That(rule.ErrorConstant, Is.EqualTo(constant).Within(1e-11).Percent);
        Assert.That(rule.Weights[0], Is.EqualTo(firstWeight).Within(1e-11).Percent);
    }

    /// <summary>The constant is (b − a)^(2n+1) (n!)⁴ / ((2n + 1) ((2n)!)³).</summary>
    [TestCase(10, 0, 1)]
    [TestCase(20, -1, 1)]
    [TestCase(7, 1000, 1003)]
    [TestCase(64, -1, 1)]
    public void GaussRulesHaveTheirDegree(int n, double a, double b)
    {
        var gauss = new GaussLegendreRule(a, b, n);
        Rule<double> rule = Scheme.Of(gauss.Abscissas.Select(P.At)).DeriveRule(P.Integral(a, b));
        static double LogFactorial(int k) => Enumerable.Range(1, k).Sum(each => Math.Log(each));
        double log = (((2 * n) + 1) * Math.Log(b - a)) + (4 * LogFactorial(n)) - (3 * LogFactorial(2 * n));
        Assert.That((rule.ExactDegree, rule.AccuracyLost), Is.EqualTo(((2 * n) - 1, false)));
        Assert.That(rule.ErrorConstant, Is.EqualTo(Math.Exp(log) / ((2 * n) + 1)).Within(1e-7).Percent);
        Assert.That(rule.Weights, Is.EqualTo(gauss.Weights).Within(1e-11));
    }

    [Test]
    public void RootsOfUnityGiveADerivative()
    {
        var p = Unknown.Over(Field.Complex);
        Complex centre = new(500, -300);
        Complex[] roots = [.. Enumerable.Range(0, 32).Select(k => Complex.FromPolarCoordinates(1, k * Math.PI / 16))];
        Rule<Complex> rule = Scheme.Of(roots.Select(root => p.At(centre + root))).DeriveRule(p.Derivative().At(centre));
        Assert.That((rule.ExactDegree, rule.AccuracyLost), Is.EqualTo((32, false)));
        var errors = rule.Weights.Zip(roots, (weight, root) => ((32 * weight * root) - 1).Magnitude);
        Assert.That(errors, Is.All.LessThan(1e-10));
    }

    [Test]
    public void OnlyTheTermsMakeARuleExactForEveryDegree()
    {
        Rule<double> same = Scheme.Parse(Field.Double, "p(1000.1); p(7) + p(1000.1); p(3)").DeriveRule("p(7)");
        Assert.That((same.ExactDegree, string.Join(' ', same.Weights)), Is.EqualTo(((int?)null, "-1 1 0")));

        Rule<double> near = Scheme.Of(P.At(0.3), P.At(1)).DeriveRule(P.At(0.1 + 0.2));
        Assert.That((near.ExactDegree, near.AccuracyLost), Is.EqualTo((1, true)));
    }

    /// <summary>The true values, 2·10⁻²⁰ and its like, are below the rounding errors of their terms.</summary>
    [Test]
    public void AValueBelowTheRoundingErrorsIsFlagged()
    {
        Assert.That(Scheme.Parse(Field.Double, "p(-1); p(1); p'(1e-20)").Analyze().AccuracyLost);
        Assert.That(Scheme.Parse(Field.Double, "p(-1); p(1)").DeriveRule("p'(1e-20)").AccuracyLost);
    }

    [Test]
    public void AnErrorConstantBelowTheRangeIsFlagged()
    {
        Rule<double> rule = Scheme.Parse(Field.Double, "p(0); p(1e-100); p(2e-100)").DeriveRule("integral(0, 2e-100)");
        Assert.That((rule.ExactDegree, rule.AccuracyLost), Is.EqualTo((3, true)));
    }

    /// <summary>
    /// The kernel is (x − a)(x − b), and the determinant of values is the product of their differences.
    /// </summary>
    [Test]
    public void AShiftedAnalysisIsRight()
    {
        Analysis<double> singular = Scheme.Parse(Field.Double, "p(1e9); p'(1e9 + 1); p(1e9 + 2)").Analyze();
        Assert.That((singular.Rank, singular.AccuracyLost), Is.EqualTo((2, false)));
        Assert.That(singular.Kernel[0].ToArray(), Is.EqualTo(new[] { 1e9 * (1e9 + 2), -2e9 - 2, 1 }).Within(2).Ulps);

        Analysis<double> poised = Scheme.Parse(Field.Double, "p(1e9 + 1); p(1e9); p(1e9 + 2); p(1e9 + 4)").Analyze();
        Assert.That(poised.Determinant, Is.EqualTo(-48).Within(1e-12));
    }

    /// <summary>A repeated node leaves the product of all factors x − xᵢ in the kernel.</summary>
    [Test]
    public void AKernelAboveTheBasisIsRightToo()
    {
        int[] nodes = [.. Enumerable.Range(1_000_000, 8)];
        Polynomial<Rational> product = nodes.Select(x => Polynomial.Parse($"x - {x}")).Aggregate((a, b) => a * b);
        Analysis<double> analysis = Scheme.Of(nodes.Append(nodes[0]).Select(x => P.At(x))).Analyze();
        Assert.That(
            analysis.Kernel.Single().ToArray(),
            Is.EqualTo(product.ToArray().Select(each => each.ToDouble())).Within(1e-11).Percent);
    }

    [Test]
    public void ExtendingJudgesAnewAndKeepsTheNewtonBasis()
    {
        Interpolant<double> line = Problem.Parse(Field.Double, "p(100.1) = 1; p(100.3) = 2").Solve();
        Interpolant<double> cubic = line.Extend(P.Derivative().At(100.2).Is(1));
        Assert.That(cubic.Exponents, Is.EqualTo(new[] { 0, 1, 3 }));
        Assert.That(cubic.NewtonBasis.Take(2), Is.EqualTo(line.NewtonBasis));

        Interpolant<double> full = cubic.Extend(P.At(100.2).Is(0));
        Assert.That(full.Exponents, Is.EqualTo(new[] { 0, 1, 2, 3 }));
        Assert.That(full.Extend(P.At(100.2).Is(0)).Redundant, Is.EqualTo(new[] { 4 }));
    }
}
