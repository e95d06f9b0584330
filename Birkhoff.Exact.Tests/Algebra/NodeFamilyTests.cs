using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Tests.Algebra;

/// <summary>
/// The classical results at algebraic nodes. The error constants are those of Abramowitz and Stegun, 25.4.
/// </summary>
public class NodeFamilyTests
{
    private static readonly Unknown<Symbolic> P = Unknown.Over(Field.Symbolic);
    private static readonly Symbolic H = Symbolic.Symbol("h");

    [Test]
    public void GaussRulesHaveDegree2NLess1([Values(1, 2, 3, 4, 5, 6, 7, 10, 20, 64)] int n)
    {
        Rational constant = Rational.Pow(2, (2 * n) + 1) * Factorial(n, 4) / ((2 * n) + 1) / Factorial(2 * n, 3);
        AssertQuadrature(NodeFamily.Gauss(n), (2 * n) - 1, constant);
    }

    [Test]
    public void RadauRulesHaveDegree2NLess2([Values(1, 2, 3, 4, 5, 8, 17)] int n)
    {
        Rational constant = Rational.Pow(2, (2 * n) - 1) * n * Factorial(n - 1, 4) / Factorial((2 * n) - 1, 3);
        AssertQuadrature(NodeFamily.Radau(n), (2 * n) - 2, constant);
    }

    [Test]
    public void LobattoRulesHaveDegree2NLess3([Values(2, 3, 4, 5, 6, 7, 8, 9, 24)] int n)
    {
        Rational above = Rational.Pow(2, (2 * n) - 1) * n * Rational.Pow(n - 1, 3) * Factorial(n - 2, 4);
        AssertQuadrature(NodeFamily.Lobatto(n), (2 * n) - 3, -above / ((2 * n) - 1) / Factorial((2 * n) - 2, 3));
    }

    [Test]
    public void LobattoWeightsFollowFromLegendresPolynomial([Values(8, 13)] int n)
    {
        NodeFamily nodes = NodeFamily.Lobatto(n);
        Symbolic Weight(Symbolic x)
        {
            (Symbolic previous, Symbolic current) = (1, x);
            for (int k = 1; k < n - 1; k++)
            {
                (previous, current) = (current, ((((2 * k) + 1) * x * current) - (k * previous)) / (k + 1));
            }

            return 2 / (n * (n - 1) * current * current);
        }

        Assert.That(nodes.ToScheme().DeriveRule(P.Integral(-1, 1)).Weights, Is.EqualTo(nodes.Select(Weight)));
    }

    [Test]
    public void FejersWeightsAreHisSumsOfCosines([Values(3, 5, 6, 12, 16)] int n)
    {
        Symbolic Weight(int k) => Enumerable.Range(1, n / 2).Aggregate(
            Symbolic.One,
            (sum, j) => sum - (2 * Symbolic.Parse($"cos({j * ((2 * k) + 1)}*pi/{n})") / ((4 * j * j) - 1))) * 2 / n;
        Rule<Symbolic> rule = NodeFamily.Chebyshev(n).ToScheme().DeriveRule(P.Integral(-1, 1));
        Assert.That(rule.Weights, Is.EqualTo(Enumerable.Range(0, n).Select(Weight)));
    }

    [Test]
    public void TuransInterpolationIsPoisedExactlyForEvenN([Range(2, 12)] int n)
    {
        Scheme<Symbolic> scheme = NodeFamily.Lobatto(n).ToScheme(0, 2);
        Analysis<Symbolic> analysis = scheme.Analyze();
        Assert.That((analysis.IsPoised, analysis.Determinant.IsZero), Is.EqualTo((n % 2 == 0, n % 2 == 1)));
        Assert.That(analysis.Kernel, Has.Count.EqualTo(n % 2));
        Assert.That(analysis.Kernel.SelectMany(p => scheme.Functionals.Select(f => f.Apply(p).IsZero)), Is.All.True);
    }

    [Test]
    public void TuransKernelMovesWithTheInterval()
    {
        Scheme<Symbolic> scheme = NodeFamily.Lobatto(11).On(1, 1 + H).ToScheme(0, 2);
        Polynomial<Symbolic> kernel = scheme.Analyze().Kernel.Single();
        Assert.That(kernel.Degree, Is.EqualTo(21));
        Assert.That(scheme.Functionals.Take(4).Select(each => each.Apply(kernel).IsZero), Is.All.True);
    }

    [Test]
    public void MovedNodesShareOneSpellingOfTheirRadical() =>
        Assert.That(NodeFamily.Gauss(3).On(0, 1).ToString(), Is.EqualTo("(5 - sqrt(15))/10, 1/2, (5 + sqrt(15))/10"));

    [Test]
    public void TuransDeterminantAtFourNodesIsRational() => Assert.That(
        NodeFamily.Lobatto(4).ToScheme(0, 2).Analyze().Determinant, Is.EqualTo(Symbolic.Parse("-1811939328/1953125")));

    /// <summary>Kis's theorem. At two nodes the pattern is Lidstone's, and at one it fails Pólya's condition.</summary>
    [Test]
    public void ValuesAndSecondDerivativesArePoisedAtRootsOfUnity([Range(1, 16)] int n)
    {
        Scheme<Symbolic> scheme = NodeFamily.Unity(n).ToScheme(0, 2);
        Assert.That(scheme.Analyze().IsPoised, Is.EqualTo(n > 1));
        Symbolic[] values = [.. Enumerable.Range(0, 2 * n).Select(i => (Symbolic)(i * i % 5))];
        Polynomial<Symbolic> p = scheme.Solve(values).Polynomial;
        Assert.That(scheme.Functionals.Select(each => each.Apply(p)), Is.EqualTo(values));
    }

    [TestCase("p(-sqrt(3/5)); p(0); p(sqrt(3/5))", "integral(-1, 1)", "5/9; 8/9; 5/9", 5, "1/15750")]
    [TestCase(
        "p(-sqrt(3/7+2*sqrt(6/5)/7)); p(-sqrt(3/7-2*sqrt(6/5)/7));"
            + "p(sqrt(3/7-2*sqrt(6/5)/7)); p(sqrt(3/7+2*sqrt(6/5)/7))",
        "integral(-1, 1)",
        "(18 - sqrt(30))/36; (18 + sqrt(30))/36; (18 + sqrt(30))/36; (18 - sqrt(30))/36",
        7,
        "1/3472875")]
    [TestCase(
        "p(0); p'((4-sqrt(6))/10); p'((4+sqrt(6))/10); p'(1)",
        "p((4-sqrt(6))/10)",
        "1; (88 - 7*sqrt(6))/360; (296 - 169*sqrt(6))/1800; (-2 + 3*sqrt(6))/225",
        3,
        "-sqrt(6)/2500 - 3/20000")]
    [TestCase("p(0); p(1); p(-1); p(i); p(-i)", "integral(-1, 1)", "8/5; 4/15; 4/15; -1/15; -1/15", 5, "-1/1890")]
    public void PublishedRulesAreDerived(string functionals, string target, string weights, int degree, string constant)
    {
        Rule<Symbolic> rule = Scheme.Parse(Field.Symbolic, functionals).DeriveRule(target);
        Assert.That(rule.Weights, Is.EqualTo(weights.Split("; ").Select(weight => Symbolic.Parse(weight))));
        Assert.That((rule.ExactDegree, rule.ErrorConstant), Is.EqualTo((degree, Symbolic.Parse(constant))));
    }

    [Test]
    public void AnIntervalWithSymbolsScalesTheRule([Values(3, 12)] int n)
    {
        Symbolic a = Symbolic.Symbol("a");
        NodeFamily nodes = NodeFamily.Gauss(n);
        Rule<Symbolic> standard = nodes.ToScheme().DeriveRule(P.Integral(-1, 1));
        foreach (Symbolic from in new[] { 0, a })
        {
            Rule<Symbolic> moved = nodes.On(from, from + H).ToScheme().DeriveRule(P.Integral(from, from + H));
            Assert.That(moved.Weights, Is.EqualTo(standard.Weights.Select(weight => weight * H / 2)));
            Assert.That(moved.ErrorConstant, Is.EqualTo(standard.ErrorConstant * Symbolic.Pow(H / 2, (2 * n) + 1)));
            Assert.That(moved.Assumptions, Is.EqualTo(new[] { H }));
        }
    }

    [TestCase("0", "sqrt(2)")]
    [TestCase("1", "i")]
    [TestCase("-pi", "h*sqrt(3)")]
    public void AnIrrationalIntervalNeedsNoJointField(string start, string end)
    {
        (Symbolic from, Symbolic to) = (Symbolic.Parse(start), Symbolic.Parse(end));
        NodeFamily nodes = NodeFamily.Gauss(10);
        Rule<Symbolic> standard = nodes.ToScheme().DeriveRule(P.Integral(-1, 1));
        Rule<Symbolic> moved = nodes.On(from, to).ToScheme().DeriveRule(P.Integral(from, to));
        Assert.That(moved.Weights, Is.EqualTo(standard.Weights.Select(weight => weight * (to - from) / 2)));
        Assert.That(moved.ExactDegree, Is.EqualTo(19));
    }

    [Test]
    public void ValuesOfOnePolynomialNeedNoJointField()
    {
        Scheme<Symbolic> scheme = NodeFamily.Radau(12).ToScheme(0, 1);
        var planted = new Polynomial<Symbolic>(Field.Symbolic, Enumerable.Range(1, 24).Select(i => (Symbolic)i / 7));
        Symbolic[] values = [.. scheme.Functionals.Select(each => each.Apply(planted))];
        Assert.That(scheme.Solve(values).Polynomial, Is.EqualTo(planted));
    }

    [Test]
    public void ApproximateNodesAreTheExactOnes([Values(2, 3, 6, 9, 20)] int n)
    {
        foreach (NodeKind kind in Enum.GetValues<NodeKind>())
        {
            Assert.That(
                ClassicalNodes.Approximate(kind, n, Work.Default).Select(node => node.ToComplex()),
                Is.EqualTo(ClassicalNodes.Exact(kind, n, Work.Default).Select(node => Symbolic.Of(node).ToComplex())));
        }
    }

    [Test]
    public void FamiliesThatAreTooLargeOrTooSmallAreRefused()
    {
        foreach (NodeKind kind in Enum.GetValues<NodeKind>())
        {
            var refusal = Assert.Throws<LimitExceededException>(() => NodeFamily.Of(kind, 1_000_000, null, default));
            Assert.That(refusal.Limit, Is.EqualTo(nameof(Limits.MaxFieldDegree)));
            Assert.Throws<ArgumentOutOfRangeException>(() => NodeFamily.Of(kind, 0, null, default));
        }

        Assert.Throws<ArgumentException>(() => NodeFamily.Gauss(2).On(H, H));
        Assert.Throws<OperationCanceledException>(() => NodeFamily.Gauss(201, null, new CancellationToken(true)));
    }

    private static Rational Factorial(int n, int power) => BigInteger.Pow(Integers.Factorial(n), power);

    private static void AssertQuadrature(NodeFamily nodes, int degree, Rational constant)
    {
        Rule<Symbolic> rule = nodes.ToScheme().DeriveRule(P.Integral(-1, 1));
        Assert.That((rule.ExactDegree, rule.ErrorConstant), Is.EqualTo((degree, (Symbolic)constant)));
        Assert.That(nodes.Select(node => node.ToDouble()), Is.Ordered);
        double integral = rule.Weights.Zip(nodes, (w, x) => w.ToDouble() * Math.Pow(1 + x.ToDouble(), degree)).Sum();
        Assert.That(integral, Is.EqualTo(Math.Pow(2, degree + 1) / (degree + 1)).Within(1e-10).Percent);
    }
}
