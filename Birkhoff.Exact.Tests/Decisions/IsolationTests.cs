using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Tests.Decisions;

public class IsolationTests
{
    private static readonly Work Work = Work.Default;

    [TestCase("-2 -1 1 2")]
    [TestCase("-1000 0 1/1000")]
    [TestCase("1/1000 1/999")]
    [TestCase("-1/3 0 1/3 1/2 1 7")]
    [TestCase("-1/1000 1/1000")]
    [TestCase("0")]
    [TestCase("-1023")]
    public void EachPlantedRootHasAnIntervalOfItsOwn(string roots)
    {
        Rational[] planted = [.. roots.Split(' ').Select(text => Rational.Parse(text))];
        IntegerPolynomial product = planted.Aggregate(
            IntegerPolynomial.One, (all, root) => all * new IntegerPolynomial(-root.Numerator, root.Denominator));
        List<RealRoot> found = RealRoots.Isolate(product, Work);
        Assert.That(found, Has.Count.EqualTo(planted.Length));
        foreach (var (root, value) in found.Zip(planted))
        {
            Assert.That(planted.Where(each => root.Lower <= each && each <= root.Upper), Is.EqualTo(new[] { value }));
            Assert.That(planted.Select(root.CompareTo), Is.EqualTo(planted.Select(each => (value - each).Sign)));
            Assert.That(RealRoots.Count(product, null, value, Work), Is.EqualTo(planted.Count(each => each < value)));
            Assert.That(RealRoots.Count(product, value, null, Work), Is.EqualTo(planted.Count(each => each > value)));
            Assert.That(RealRoots.Count(product, value, value, Work), Is.Zero);
        }
    }

    [Test(Description = "The root is √2.")]
    public void ARootIsComparedWithItsBoundsAndBeyond()
    {
        var root = new RealRoot(new(-2, 0, 1), 1, 2);
        Rational[] numbers = [-3, 1, 1.41m, 1.42m, 2, 3];
        Assert.That(numbers.Select(root.CompareTo), Is.EqualTo(new[] { 1, 1, 1, -1, -1, -1 }));
        IntegerPolynomial[] others = [new(-141, 100), new(-142, 100), new(-3, 2), new(4, 0, -2), new(-1)];
        Assert.That(others.Select(other => root.SignOf(other, Work)), Is.EqualTo(new[] { 1, -1, -1, 0, -1 }));
    }

    [Test]
    public void NoRootLiesBetweenBoundsInTheWrongOrder() =>
        Assert.That(RealRoots.Count(new(-2, 0, 1), 2, 1, Work), Is.Zero);

    [Test]
    public void AnExactRootGivesSigns()
    {
        var root = new RealRoot(new(-1, 1), 1, 1);
        IntegerPolynomial[] others = [new(-2, 1), new(-1, 0, 1), new(1, 1)];
        Assert.That(others.Select(other => root.SignOf(other, Work)), Is.EqualTo(new[] { -1, 0, 1 }));
    }
}
