using System.Globalization;
using Birkhoff.Exact.Numbers;
using Fractions;

using static Birkhoff.Exact.Properties.Problems;

namespace Birkhoff.Exact.Properties;

public class NumberProperties
{
    private static Arbitrary<double> Doubles => Arb.From(Gen.Choose(int.MinValue, int.MaxValue).Two()
        .Select(halves => BitConverter.Int64BitsToDouble(((long)halves.Item1 << 32) | (uint)halves.Item2))
        .Where(double.IsFinite));

    [Seeded(1000)]
    public Property RationalAgreesWithFractions() =>
        ForAll(Arbitraries.Rationals().Zip(Arbitraries.Rationals()), pair =>
    {
        var (a, b) = pair;
        (Fraction x, Fraction y) = (new(a.Numerator, a.Denominator), new(b.Numerator, b.Denominator));
        static void Same(Rational ours, Fraction theirs) => Assert.That(
            (ours.Numerator, ours.Denominator), Is.EqualTo((theirs.Reduce().Numerator, theirs.Reduce().Denominator)));

        Same(a + b, x + y);
        Same(a - b, x - y);
        Same(a * b, x * y);
        Same(Rational.Abs(a), x.Abs());
        Same(Rational.Pow(a, 3), Fraction.Pow(x, 3));
        Assert.That(
            (Math.Sign(a.CompareTo(b)), a < b, a <= b, a > b, a >= b, a == b, a != b),
            Is.EqualTo((Math.Sign(x.CompareTo(y)), x < y, x <= y, x > y, x >= y, x == y, x != y)));
        Assert.That(((a + b) - b).GetHashCode(), Is.EqualTo(a.GetHashCode()));
        if (!b.IsZero)
        {
            Same(a / b, x / y);
            Same(a % b, x % y);
            Same(Rational.Pow(b, -2), Fraction.One / (y * y));
            Same(new(a.Numerator * b.Numerator, a.Denominator * b.Numerator), x);
        }
    });

    [Seeded(1000)]
    public Property DoublesConvertExactlyAndRoundToTheNearest() => ForAll(Doubles, value =>
    {
        var (low, high) = ((Rational)value, (Rational)Math.BitIncrement(value));
        Fraction theirs = Fraction.FromDouble(value).Reduce();
        Assert.That(
            (low.Numerator, low.Denominator, low.ToDouble()),
            Is.EqualTo((theirs.Numerator, theirs.Denominator, value)));
        Rational middle = (low + high) / 2, hair = (high - low) / BigInteger.Pow(3, 900);
        double even = BitConverter.DoubleToInt64Bits(value) % 2 == 0 ? value : Math.BitIncrement(value);
        Assert.That(
            new[] { (middle - hair).ToDouble(), middle.ToDouble(), (middle + hair).ToDouble() },
            Is.EqualTo(new[] { value, even, Math.BitIncrement(value) }));
    });

    /// <summary>The BCL prints the exact expansion of a double, and random ones have no ties.</summary>
    [Seeded(500)]
    public Property DecimalsAreCorrectlyRounded() => ForAll(Doubles.Zip(Arb.From(Gen.Choose(1, 14))), pair =>
        Assert.That(
            Rational.Parse(((Rational)pair.Item1).ToDecimalString(pair.Item2)),
            Is.EqualTo(Rational.Parse(pair.Item1.ToString($"E{pair.Item2 - 1}", CultureInfo.InvariantCulture)))));

    [Seeded]
    public Property PolynomialArithmeticAgreesWithADenseModel() =>
        ForAll(Arbitraries.Polynomials().Zip(Arbitraries.Polynomials()), pair =>
    {
        var (f, g) = pair;
        static void Same(Polynomial<Rational> actual, Func<int, Rational> coefficient)
        {
            Assert.That(
                actual.Terms,
                Is.EqualTo(Enumerable.Range(0, 62).Select(e => (e, coefficient(e))).Where(term => !term.Item2.IsZero)));
            Assert.That(new Polynomial<Rational>(Field.Rational, actual.ToArray()), Is.EqualTo(actual));
        }

        Same(f + g, e => f[e] + g[e]);
        Same(f - g, e => f[e] - g[e]);
        Same(-f / 3 * 2, e => -2 * f[e] / 3);
        Same(f * g, e => Matrix.Sum(Enumerable.Range(0, e + 1).Select(i => f[i] * g[e - i])));
        Same(f.Differentiate(2), e => f[e + 2] * (e + 2) * (e + 1));
        Same(f.Integrate(), e => e == 0 ? 0 : f[e - 1] / e);
        Assert.That(f.Evaluate(g[0], 1), Is.EqualTo(Matrix.Apply(Unknown.Rational.Derivative().At(g[0]), f)));
        Assert.That(f == g, Is.EqualTo(f.ToArray().SequenceEqual(g.ToArray())));
        if (!g.IsZero && f.DivRem(g) is var (quotient, remainder))
        {
            Assert.That((quotient * g) + remainder, Is.EqualTo(f));
            Assert.That(remainder.Degree, Is.LessThan(g.Degree));
        }
    });

    [Seeded]
    public Property PrintingThenParsingChangesNothing() =>
        ForAll(Arbitraries.Polynomials().Zip(Arbitraries.Problems()), pair =>
    {
        var (polynomial, problem) = pair;
        static void RoundTrip<T>(Polynomial<T> each) => Assert.That(
            new[] { each.ToString(), each.Format(Notation.Text) }.Select(text => Polynomial.Parse(each.Field, text)),
            Is.All.EqualTo(each));

        RoundTrip(polynomial);
        RoundTrip(polynomial.Map(Field.Gaussian, c => new GaussianRational(c.Numerator % 3, c)));
        RoundTrip(polynomial.Map(Field.Double, c => c.ToDouble()));
        RoundTrip(polynomial.Map(Field.Complex, c => new Complex(1e-9 * (double)(c.Numerator % 3), c.ToDouble())));
        RoundTrip(polynomial.Map(Field.Modulo(101), c => Integers.Mod(c.Numerator, 101)));
        Assert.That(Rational.Parse(polynomial[0].ToString()), Is.EqualTo(polynomial[0]));
        static IEnumerable<Rational> Values(Problem<Rational> each) =>
            Matrix.WithColumn(Matrix.Below(each.Conditions, 8), each.Conditions.Select(c => c.Value))
                .SelectMany(row => row);
        Assert.That(Values(Problem.Parse(problem.ToString())), Is.EqualTo(Values(problem)));
    });
}
