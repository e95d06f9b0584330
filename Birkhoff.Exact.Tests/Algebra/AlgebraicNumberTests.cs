using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Tests.Algebra;

public class AlgebraicNumberTests
{
    private static readonly Work Work = Work.Default;
    private static readonly AlgebraicNumber I = AlgebraicNumber.I;

    private static readonly Dictionary<string, Func<(AlgebraicNumber, AlgebraicNumber)>> Identities = new()
    {
        ["denested"] = () => (Sqrt(3 + (2 * Sqrt(2))), 1 + Sqrt(2)),
        ["denested in a larger field"] = () => (Sqrt(5 + (2 * Sqrt(6))), Sqrt(2) + Sqrt(3)),
        ["hidden square"] = () => (Sqrt(2 * Rational.Pow(10007, 2) * 10009), 10007 * Sqrt(2) * Sqrt(10009)),
        ["Ramanujan"] = () => (Root(Root(2, 3) - 1, 3), (1 - Root(2, 3) + Root(4, 3)) / Root(9, 3)),
        ["Cardano"] = () => (Root(2 + Sqrt(5), 3) - Root(Sqrt(5) - 2, 3), 1),
        ["Bombelli"] = () => (Root(2 + (11 * I), 3), 2 + I),
        ["negative radicand"] = () => (Root(-8, 3), 1 + Sqrt(-3)),
        ["negative in disguise"] = () => (Sqrt(-Exp(1, 5) - Exp(-1, 5)), I * Sqrt(2 * Cos(1, 5))),
        ["huge"] = () => (Sqrt(5 + (2 * Sqrt(6))).Pow(99, Work), (Sqrt(2) + Sqrt(3)).Pow(99, Work)),
        ["pentagon"] = () => (Cos(1, 5), (1 + Sqrt(5)) / 4),
        ["half angles"] = () => (2 * Cos(1, 16), Sqrt(2 + Sqrt(2 + Sqrt(2)))),
        ["tangent"] = () => (AlgebraicNumber.TanPi(new(1, 5), Work), Sqrt(5 - (2 * Sqrt(5)))),
        ["Gauss's sum"] = () => (AlgebraicNumber.TanPi(new(3, 11), Work) + (4 * Sin(2, 11)), Sqrt(11)),
        ["Morrie"] = () => (Cos(1, 9) * Cos(2, 9) * Cos(4, 9) * 8, 1),
        ["Euler"] = () => (Exp(3, 7), Cos(3, 7) + (I * Sin(3, 7))),
        ["sum of angles"] = () => (Cos(12, 35), (Cos(1, 5) * Cos(1, 7)) - (Sin(1, 5) * Sin(1, 7))),
        ["heptagon"] = () => (Nearest(1, 0, -1, -2, 1, 1), 2 * Cos(2, 7)),
        ["complex root"] = () => (Nearest(-1, 1, -2, 0, 0, 1), Root(2, 3) * Exp(2, 3)),
        ["Vieta"] = () => (Nearest(1, 0, -1, -1, 0, 1) * Nearest(0, 1, -1, -1, 0, 1) * Nearest(0, -1, -1, -1, 0, 1), 1),
        ["beyond a joint field"] = () => (
            AlgebraicNumber.RealRootsOf(ClassicalPolynomials.DoubledCosine(83, Work), Work)[^1], 2 * Cos(2, 83)),
        ["seventeen"] = () => (
            16 * Cos(2, 17),
            Sqrt(17) - 1 + Sqrt(34 - (2 * Sqrt(17)))
                + (2 * Sqrt(17 + (3 * Sqrt(17)) - Sqrt(34 - (2 * Sqrt(17))) - (2 * Sqrt(34 + (2 * Sqrt(17))))))),
    };

    private static IEnumerable<string> Names => Identities.Keys;

    [Test]
    public void DisguisesAreEqualAndNearMissesAreNot([ValueSource(nameof(Names))] string name)
    {
        var (left, right) = Identities[name]();
        Assert.That(left.Equals(right) && right.Equals(left));
        Assert.That(left.GetHashCode(), Is.EqualTo(right.GetHashCode()));
        Assert.That(left.MinimalPolynomial(Work), Is.EqualTo(right.MinimalPolynomial(Work)));
        Assert.That(left.Apply(left.MinimalPolynomial(Work), Work).IsZero);
        Assert.That(left.Round(30, Work), Is.EqualTo(right.Round(30, Work)));
        Assert.That(left.Equals(right + Rational.Pow(10, -100)), Is.False);
        Assert.That((left / left).AsRational, Is.EqualTo(Rational.One));
    }

    [Test]
    public void RealnessSignAndOrderAreExact()
    {
        AlgebraicNumber real = Root(1 + I, 3) + Root(1 - I, 3);
        Rational tiny = Rational.Pow(10, -200);
        Assert.That((real.IsReal(Work), (real + (I * tiny)).IsReal(Work)), Is.EqualTo((true, false)));
        Assert.That(real.CompareTo(2 * Root(2, 6) * Cos(1, 12), Work), Is.Zero);
        Assert.That(Sqrt(2 + tiny).CompareTo(Sqrt(2), Work), Is.EqualTo(1));
        Assert.That((1 - Sqrt(2)).Pow(301, Work).Sign(Work), Is.EqualTo(-1));
        Assert.That(Exp(1, 8).Pow(4, Work).Transform(3, -2).AsGaussian(Work), Is.EqualTo(new GaussianRational(3, -2)));
        Assert.That(Sqrt(-3).AsGaussian(Work), Is.Null);
    }

    [Test]
    public void TiesAndZeroPartsAreRoundedExactly()
    {
        Assert.That((Exp(1, 3) / 2).Round(1, Work), Is.EqualTo(new GaussianRational(0.2m, 0.4m)));
        Assert.That((Exp(1, 6) * 3 / 2).Round(1, Work), Is.EqualTo(new GaussianRational(1, 0.8m)));
        Assert.That((Exp(2, 7) - Exp(-2, 7)).Round(4, Work), Is.EqualTo(new GaussianRational(0, 1.564m)));
    }

    [Test]
    public void ResultsAreWrittenInTheirOwnTerms()
    {
        AlgebraicNumber[] numbers =
        [
            Sqrt(new Rational(3, 5)), Sqrt(8), Sqrt(2) * Sqrt(3), (18 + Sqrt(30)) / 36, Sqrt(3 + (2 * Sqrt(2))),
            Cos(1, 7) * Cos(1, 7), Cos(1, 8) * Cos(3, 8), Sin(1, 7), Exp(2, 5) * Exp(4, 5), Nearest(1, 0, -1, -1, 0, 1),
            Nearest(1, 0, -2, 0, 0, 1), Exp(1, 4) + Exp(-1, 4),
        ];
        string[] expected =
        [
            "sqrt(3/5)", "2*sqrt(2)", "sqrt(6)", "(18 + sqrt(30))/36", "1 + sqrt(2)",
            "(1 + cos(2*pi/7))/2", "sqrt(2)/4", "sin(pi/7)", "exp(6*pi*i/5)", "root(x^3 - x - 1, 1.325)",
            "2^(1/3)", "sqrt(2)",
        ];
        Assert.That(numbers.Select(number => number.ToString()), Is.EqualTo(expected));
    }

    [Test]
    public void ATieBetweenRootsIsAnError()
    {
        Assert.Throws<ArithmeticException>(() => Nearest(0, 0, -2, 0, 1));
        Assert.Throws<ArithmeticException>(() => Nearest(-1, 0, -1, -1, 0, 1));
        Assert.Throws<ArithmeticException>(() => Nearest(0, 0, -2, 0, 0, 0, 0, 0, 0, 1));
        Assert.Throws<ArithmeticException>(() => Nearest(0, 0, 1, 1, 1, 1, 1));
        Assert.Throws<ArithmeticException>(() => Nearest(0, 0, [-1, .. new BigInteger[59], 1]));
        Assert.Throws<ArithmeticException>(() => Nearest(0, 0, [-1, 0, 0, -1, .. new BigInteger[26], 1]));
        Assert.That(Nearest(Rational.Pow(10, -300), 0, -2, 0, 1), Is.EqualTo(Sqrt(2)));
    }

    [Test]
    public void FieldsBeyondTheLimitAreRefused()
    {
        AlgebraicNumber Sum(int count) =>
            SmallPrimeRing.PrimesFrom(3).Take(count).Aggregate(AlgebraicNumber.Zero, (sum, prime) => sum + Sqrt(prime));
        List<AlgebraicNumber> gauss = AlgebraicNumber.RealRootsOf(ClassicalPolynomials.Legendre(32), Work);
        Assert.That(Sum(8).FieldDegree, Is.EqualTo(256));
        Assert.That((gauss[0] + gauss[^1]).IsZero);
        foreach (Func<AlgebraicNumber> huge in new Func<AlgebraicNumber>[]
            { () => Sum(20), () => Cos(1, 1_000_000_000), () => Root(2, int.MaxValue), () => gauss[0] + gauss[1] })
        {
            Assert.That(Assert.Throws<LimitExceededException>(() => huge()).Limit, Is.EqualTo("MaxFieldDegree"));
        }
    }

    [Test]
    public void APrimitiveElementGivesTheNumbersBack()
    {
        AlgebraicNumber[] numbers = [Sqrt(6), 5, Root(2, 3) + I, Sqrt(2), Sqrt(3)];
        var field = PrimitiveElement.Of(numbers, Work);
        IEnumerable<AlgebraicNumber> values = field.Coordinates.Select(
            row => row.Reverse().Aggregate(AlgebraicNumber.Zero, (sum, next) => (sum * field.Generator) + next));
        Assert.That(field.MinimalPolynomial.Degree, Is.EqualTo(24));
        Assert.That(values, Is.EqualTo(numbers));
    }

    private static AlgebraicNumber Sqrt(AlgebraicNumber x) => x.Root(2, Work);

    private static AlgebraicNumber Root(AlgebraicNumber x, int index) => x.Root(index, Work);

    private static AlgebraicNumber Cos(int k, int n) => AlgebraicNumber.CosPi(new(k, n), Work);

    private static AlgebraicNumber Sin(int k, int n) => AlgebraicNumber.SinPi(new(k, n), Work);

    private static AlgebraicNumber Exp(int k, int n) => AlgebraicNumber.ExpPiI(new(k, n), Work);

    private static AlgebraicNumber Nearest(Rational real, Rational imaginary, params BigInteger[] coefficients) =>
        AlgebraicNumber.NearestRoot(new(coefficients), new(real, imaginary), Work);
}
