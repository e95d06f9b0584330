using System.Globalization;
using System.Runtime.InteropServices;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Tests;

public class NumberTests
{
    [Test]
    public void TheDefaultIsZero() => Assert.That(
        (default(Rational).Numerator, default(Rational).Denominator, default(Rational) == new Rational(0, -5)),
        Is.EqualTo((BigInteger.Zero, BigInteger.One, true)));

    [Test]
    public void DivisionByZeroThrows() => Assert.That(
        new Func<object>[] { () => new Rational(1, 0), () => Rational.One / 0, () => Rational.One % 0, () => Rational.Pow(0, -1), () => GaussianRational.I / 0, () => Field.Double.Divide(1, 0), () => Field.Modulo(7).Divide(1, 14) }
            .Select(divide => Assert.Throws<DivideByZeroException>(() => divide())),
        Is.All.Not.Null);

    [TestCase("0.1", 1, 10)]
    [TestCase(" -7 / 2 ", -7, 2)]
    [TestCase("+.5", 1, 2)]
    [TestCase("5.", 5, 1)]
    [TestCase("−1.25e+2", -125, 1)]
    [TestCase("5E-01", 1, 2)]
    [TestCase("1e−1", 1, 10)]
    [TestCase("6/-4", -3, 2)]
    public void ParsesTheSameInEveryCulture(string text, int numerator, int denominator)
    {
        static T Generic<T>(string each)
            where T : ISpanParsable<T> => T.Parse(each.AsSpan(), CultureInfo.InvariantCulture);

        Assert.That(new[] { Rational.Parse(text), Generic<Rational>(text), Rational.TryParse(text, out var value) ? value : 99 }, Is.All.EqualTo(new Rational(numerator, denominator)));
    }

    [Test]
    public void RefusesOtherText(
        [Values("", ".", "-", "1/0", "1,5", "1e", "1e+", "e5", "1/2/3", "x/2", "/2", "--1", "NaN", "1 2")] string text)
    {
        Assert.That(Rational.TryParse(text, out _), Is.False);
        Assert.That(() => Rational.Parse(text), Throws.TypeOf<FormatException>());
    }

    [Test]
    public void AHugeExponentIsRefusedUnlessTheLimitIsRaised()
    {
        Assert.That(() => Rational.Parse("1e100001"), Throws.TypeOf<LimitExceededException>());
        Assert.That(Rational.TryParse("1e-100001", out _), Is.False);
        Assert.That(
            Field.Rational.Parse("1e100001", new() { MaxDigits = 200_000 }),
            Is.EqualTo((Rational)BigInteger.Pow(10, 100_001)));
    }

    [Test]
    public void ConvertsExactly()
    {
        Assert.That((Rational)0.1, Is.EqualTo(new Rational(3602879701896397, 36028797018963968)));
        Assert.That((Rational)double.Epsilon, Is.EqualTo(Rational.Pow(2, -1074)));
        Assert.That(
            new Rational[] { -0.10m, decimal.MaxValue, 0m, (Rational)0.0, ulong.MaxValue },
            Is.EqualTo(new[] { new Rational(-1, 10), Rational.Pow(2, 96) - 1, 0, 0, Rational.Pow(2, 64) - 1 }));
        Assert.That((BigInteger)new Rational(-7, 2), Is.EqualTo(new BigInteger(-3)));
        Assert.That(() => (Rational)double.NaN, Throws.TypeOf<OverflowException>());
    }

    [Test]
    public void RoundsAtTheEndsOfTheRangeOfDouble()
    {
        Rational tiny =
            Rational.Pow(2, -1075), top = Rational.Pow(2, 1024) - Rational.Pow(2, 970), huge = Rational.Pow(7, 5000);
        Assert.That(
            new[] { 0, tiny, tiny * 1.001m, 3 * tiny, top - 1, top, -huge, 1 / huge, (huge + 1) / ((3 * huge) + 1) }.Select(each => each.ToDouble()),
            Is.EqualTo(new[] { 0, 0, double.Epsilon, 2 * double.Epsilon, double.MaxValue, double.PositiveInfinity, double.NegativeInfinity, 0, 1.0 / 3 }));
    }

    [TestCase("2/3", 3, "0.667")]
    [TestCase("-1/8", 2, "-0.12")]
    [TestCase("3/8", 2, "0.38")]
    [TestCase("9995/1000", 3, "10")]
    [TestCase("99999", 3, "1e5")]
    [TestCase("1200", 4, "1200")]
    [TestCase("1200", 3, "1.2e3")]
    [TestCase("1/100000", 3, "0.00001")]
    [TestCase("1/3000000", 2, "3.3e-7")]
    [TestCase("0", 3, "0")]
    public void RoundsToSignificantDigits(string value, int digits, string expected) =>
        Assert.That(
            new[] { Rational.Parse(value).ToDecimalString(digits), string.Format(
                CultureInfo.InvariantCulture, $"{{0:G{digits}}}", Rational.Parse(value)) },
            Is.All.EqualTo(expected));

    [Test]
    public void WorksInGenericMath()
    {
        static string Facts<T>(T x, T y)
            where T : INumber<T>, ISignedNumber<T>
        {
            (T up, T down) = (x, x);
            object[] numbers = [T.MaxMagnitude(x, y), T.MinMagnitude(x, y), T.MaxMagnitudeNumber(x, y), T.MinMagnitudeNumber(x, y), T.Max(x, y), T.Abs(x), ++up, --down, +x, T.NegativeOne, T.AdditiveIdentity, T.MultiplicativeIdentity];
            return string.Join(' ', numbers.Select(each => double.CreateChecked((T)each) + 0.0))
                + (T.IsEvenInteger(x), T.IsOddInteger(x), T.IsInteger(x), T.IsNegative(x), T.IsPositive(x), T.IsZero(x), T.IsNormal(x), T.IsFinite(x), T.IsNaN(x), T.IsRealNumber(x), T.IsInfinity(x))
                + (T.IsCanonical(x), T.IsComplexNumber(x), T.IsImaginaryNumber(x), T.IsSubnormal(x), T.IsPositiveInfinity(x), T.IsNegativeInfinity(x), x.CompareTo(null), x.CompareTo((object)y), x.Equals((object)y));
        }

        double[] values = [-3, -2, -1.5, 0, 0.5, 2, 3];
        Assert.That(
            values.SelectMany(_ => values, (x, y) => Facts((Rational)x, (Rational)y)),
            Is.EqualTo(values.SelectMany(_ => values, Facts)));
    }

    [Test]
    public void ConvertsInGenericMath()
    {
        static Rational From<T>(T value)
            where T : INumber<T> => Create<Rational, T>(value);
        static TTo Create<TTo, TFrom>(TFrom value)
            where TTo : INumber<TTo>
            where TFrom : INumber<TFrom> => TTo.CreateChecked(value);

        Assert.That(
            new[] { From(3), From(0.25f), From(0.1m), From(Int128.MaxValue) },
            Is.EqualTo(new[] { 3, new Rational(1, 4), new Rational(1, 10), Rational.Pow(2, 127) - 1 }));
        var third = new Rational(-7, 3);
        Assert.That((int.CreateChecked(third), float.CreateChecked(third), Half.CreateChecked(third), decimal.CreateChecked(third), byte.CreateSaturating(third)), Is.EqualTo((-2, -7f / 3, (Half)(-7.0 / 3), -7m / 3, (byte)0)));
        Assert.That(decimal.CreateChecked((Rational)decimal.MinValue), Is.EqualTo(decimal.MinValue));

        // Rounding to double first would land on the tie, and then go down.
        Assert.That(
            float.CreateChecked(1 + Rational.Pow(2, -24) + Rational.Pow(2, -80)), Is.EqualTo(MathF.BitIncrement(1)));
        Assert.That(() => byte.CreateChecked(third), Throws.TypeOf<OverflowException>());
    }

    [Test]
    public void ConvertsAFractionWhosePartsAreBeyondTheTarget()
    {
        Rational nearTwo = 2 + Rational.Pow(10, -400);
        Assert.That(
            (int.CreateChecked(nearTwo), decimal.CreateChecked(nearTwo), NFloat.CreateChecked(nearTwo).Value),
            Is.EqualTo((2, 2m, 2.0)));
        Assert.That(
            new[] { decimal.CreateChecked(Rational.Zero), decimal.CreateSaturating(Rational.Pow(10, 40) / 3) },
            Is.EqualTo(new[] { 0, decimal.MaxValue }));

        // The BCL has no other type that divides exactly, so Rational stands in for a foreign one.
        var convert = typeof(Rational).GetInterfaceMap(typeof(INumberBase<Rational>)).TargetMethods
            .Single(method => method.Name.EndsWith("TryConvertToChecked", StringComparison.Ordinal));
        object[] arguments = [nearTwo, null];
        convert.MakeGenericMethod(typeof(Rational)).Invoke(null, arguments);
        Assert.That(arguments[1], Is.EqualTo(nearTwo));
    }

    [Test]
    public void LenientConversionsTakeNaNForZero()
    {
        static T[] Both<T, TFrom>(TFrom value)
            where T : INumber<T>
            where TFrom : INumber<TFrom> => [T.CreateSaturating(value), T.CreateTruncating(value)];

        Assert.That(Both<Rational, double>(double.NaN), Is.All.EqualTo(Rational.Zero));
        Assert.That(Both<Rational, NFloat>(0.75f), Is.All.EqualTo(new Rational(3, 4)));
    }

    [Test]
    public void FormatsIntoASpan([Values("", "G", "g", "R", "r")] string format, [Values(3, 4, 9)] int room)
    {
        var text = new char[room];
        bool fits = ((ISpanFormattable)new Rational(-7, 2)).TryFormat(text, out int written, format, null);
        Assert.That((fits, new string(text, 0, written)), Is.EqualTo(room < 4 ? (false, "") : (true, "-7/2")));
    }

    [Test]
    public void RefusesOtherFormats([Values("Z", "Q2", "R2", "F9999999999")] string format)
    {
        Assert.That(() => ((IFormattable)Rational.One).ToString(format, null), Throws.TypeOf<FormatException>());
        Assert.That(() => Rational.One.ToDecimalString(0), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    /// <summary>The fast paths trust this size when they put a fraction into machine words.</summary>
    [Test]
    public void TheSizeOfAFractionIsThatOfItsLongerPart() =>
        Assert.That(new[] { new Rational(1000, 3).Bits, new Rational(3, 1000).Bits }, Is.All.EqualTo(10));

    [Test]
    public void PrimalityAgreesWithTrialDivision() => Assert.That(
        Enumerable.Range(-2, 120_000).Where(
            n => Primality.IsPrime(n) != (n > 1 && Enumerable.Range(2, (int)Math.Sqrt(n) - 1).All(
                divisor => n % divisor != 0))),
        Is.Empty);

    /// <summary>
    /// Strong pseudoprimes to base 2 and more (OEIS A014233), and the squares of the two Wieferich primes.
    /// </summary>
    [Test]
    public void ACompositeModulusIsRefused(
        [Values(
            "1",
            "561",
            "1194649",
            "12327121",
            "3215031751",
            "3825123056546413051",
            "3317044064679887385961981")] string modulus) =>
        Assert.That(() => Field.Modulo(Rational.Parse(modulus).Numerator), Throws.ArgumentException);

    [Test]
    public void GaussianRationalsMultiplyAndDivide()
    {
        GaussianRational z = Field.Gaussian.Parse("(1+2i)/(3-4i)");
        Assert.That(
            ($"{z}", $"{z * z.Conjugate()}", $"{-GaussianRational.I}", z.ToComplex()),
            Is.EqualTo(("-1/5+2/5i", "1/5", "-i", new Complex(-0.2, 0.4))));
    }
}
