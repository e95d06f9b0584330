using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Tests.Algebra;

public class UnivariateTests
{
    private static readonly Work Work = Work.Default;

    [Test]
    public void ProductsHaveTheProductsOfTheValues([Values(1, 5, 40)] int degree, [Values(1, 9, 40)] int bytes)
    {
        var random = new Random(degree + bytes);
        IntegerPolynomial a = Draw(random, degree, bytes);
        IntegerPolynomial b = Draw(random, degree + 3, bytes);
        BigInteger far = BigInteger.One << 1000;
        Assert.That((a * b).Evaluate(far), Is.EqualTo(a.Evaluate(far) * b.Evaluate(far)));
        Assert.That((a * b).TryDivide(b, Work), Is.EqualTo(a));
        Assert.That(((a * b) + IntegerPolynomial.X).TryDivide(b, Work), Is.Null);
        Assert.That(((a * b) + a).PseudoRemainder(b, out BigInteger scale, Work), Is.EqualTo(a * scale));
    }

    [Test]
    public void PlantedIrreducibleFactorsAreFound([Range(1, 30)] int seed)
    {
        var random = new Random(seed);
        var planted = Enumerable.Range(1, random.Next(1, 6))
            .Select(i => (Factor: Eisenstein(random, (2 * i) + random.Next(-1, 1)), Multiplicity: random.Next(1, 3)))
            .ToList();
        IntegerPolynomial product = planted.Aggregate(
            new IntegerPolynomial(-6), (all, next) => all * next.Factor.Pow(next.Multiplicity, Work));
        Assert.That(product.Factor(Work), Is.EqualTo(planted));
        IntegerPolynomial other = planted[0].Factor * Eisenstein(random, 13) * 4;
        Assert.That(IntegerPolynomial.Gcd(product, other, Work), Is.EqualTo(planted[0].Factor * 2));
    }

    [Test]
    public void APrimeThatMergesRootsDoesNotSpoilAGcd()
    {
        int[] primes = [.. SmallPrimeRing.PrimesFrom(1 << 22).Take(4)];
        var common = new IntegerPolynomial(BigInteger.Pow(7, 40), 3);
        var shifted = new IntegerPolynomial((BigInteger)primes[0] * primes[1] * primes[3], 1);
        Assert.That(IntegerPolynomial.Gcd(common * IntegerPolynomial.X, common * shifted, Work), Is.EqualTo(common));
    }

    [Test]
    public void PowersLessOneSplitIntoCyclotomicPolynomials([Values(12, 105, 240, 256)] int n)
    {
        var factors = new IntegerPolynomial(-1, 1).Inflate(n).Factor(Work).Select(pair => pair.Factor);
        var divisors = Enumerable.Range(1, n).Where(d => n % d == 0);
        Assert.That(factors, Is.EquivalentTo(divisors.Select(d => ClassicalPolynomials.Cyclotomic(d, Work))));
    }

    [Test]
    public void SwinnertonDyerPolynomialsAreIrreducibleThoughTheySplitModuloEveryPrime()
    {
        IntegerPolynomial large = SwinnertonDyer(2, 3, 5, 7, 11, 13);
        IntegerPolynomial small = SwinnertonDyer(2, 3, 5, 17);
        Assert.That((large * small).Factor(Work), Is.EqualTo(new[] { (small, 1), (large, 1) }));
    }

    [Test]
    [Explicit("It takes several seconds.")]
    public void TheSwinnertonDyerPolynomialOfDegree256IsIrreducible() =>
        Assert.That(SwinnertonDyer(2, 3, 5, 7, 11, 13, 17, 19).Factor(Work), Has.Count.EqualTo(1));

    [Test]
    public void PlantedRootsAreIsolatedInOrder([Range(1, 20)] int seed)
    {
        var random = new Random(seed);
        Rational[] planted =
            [.. Enumerable.Range(0, 9).Select(_ => new Rational(random.Next(-9, 9), random.Next(1, 5)))];
        IntegerPolynomial product = planted.Aggregate(
            new IntegerPolynomial(1, 1, 1),
            (all, root) => all * new IntegerPolynomial(-root.Numerator, root.Denominator));
        Rational[] expected = [.. planted.Distinct().Order()];
        List<RealRoot> roots = RealRoots.Isolate(product, Work);
        Assert.That(roots, Has.Count.EqualTo(expected.Length));
        Assert.That(roots.Select((root, i) => root.Refine(70, Work).CompareTo(expected[i])), Is.All.Zero);
        Assert.That(RealRoots.Count(product, expected[0], expected[^1], Work), Is.EqualTo(expected.Length - 2));
        Assert.That(RealRoots.Count(product, 0, null, Work), Is.EqualTo(expected.Count(root => root > 0)));
    }

    [Test]
    public void ARootIsRefinedAndGivesExactSigns()
    {
        var square = new IntegerPolynomial(-2, 0, 1);
        RealRoot root = RealRoots.Isolate(square * new IntegerPolynomial(-3, 0, 1), Work)[2];
        RealRoot narrow = root.Refine(2000, Work);
        Assert.That(narrow.Upper - narrow.Lower, Is.LessThanOrEqualTo(Rational.Pow(2, -2000)));
        Assert.That(narrow.Lower * narrow.Lower < 2 && narrow.Upper * narrow.Upper > 2);
        Assert.That(root.SignOf(square * IntegerPolynomial.X, Work), Is.Zero);
        Assert.That(root.SignOf((square * BigInteger.Pow(10, 50)) - IntegerPolynomial.One, Work), Is.EqualTo(-1));
    }

    [Test]
    public void ClassicalPolynomialsMatchTheTables()
    {
        Assert.That(ClassicalPolynomials.Legendre(5), Is.EqualTo(new IntegerPolynomial(0, 15, 0, -70, 0, 63) * 4));
        Assert.That(ClassicalPolynomials.DoubledCosine(7, Work), Is.EqualTo(new IntegerPolynomial(-1, -2, 1, 1)));
        Assert.That(RealRoots.Isolate(ClassicalPolynomials.Legendre(64), Work), Has.Count.EqualTo(64));
    }

    private static IntegerPolynomial Draw(Random random, int degree, int bytes) => new([
        .. Enumerable.Range(0, degree + 1).Select(_ =>
        {
            byte[] digits = new byte[bytes];
            random.NextBytes(digits);
            return new BigInteger(digits) | 1;
        })]);

    /// <summary>Irreducible by Eisenstein's criterion at 2.</summary>
    private static IntegerPolynomial Eisenstein(Random random, int degree) =>
        ((Draw(random, degree - 1, 5) * 2) + Draw(random, 0, 2).TimesPowerOfX(degree)).PrimitivePart();

    /// <summary>The product of x ± √p ± √q ± …, from f(x + √p) = even + √p·odd.</summary>
    private static IntegerPolynomial SwinnertonDyer(params int[] primes)
    {
        IntegerPolynomial product = IntegerPolynomial.X;
        foreach (int prime in primes)
        {
            IntegerPolynomial even = IntegerPolynomial.Zero;
            IntegerPolynomial odd = IntegerPolynomial.Zero;
            foreach (BigInteger coefficient in product.Coefficients.Reverse())
            {
                IntegerPolynomial next = even.TimesPowerOfX(1) + (odd * prime) + new IntegerPolynomial(coefficient);
                odd = odd.TimesPowerOfX(1) + even;
                even = next;
            }

            product = (even * even) - (odd * odd * prime);
        }

        return product;
    }
}
