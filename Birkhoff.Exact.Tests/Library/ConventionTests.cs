using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Birkhoff.Exact.Tests;

/// <summary>Our numbers do what <c>decimal</c> and <c>BigInteger</c> do, or throw.</summary>
public partial class ConventionTests
{
    /// <summary>Spelled out, since a machine may lack the data of real cultures.</summary>
    private static readonly NumberFormatInfo German = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = ".",
        CurrencyDecimalSeparator = ",",
        CurrencyGroupSeparator = ".",
        CurrencySymbol = "kr.",
        CurrencyNegativePattern = 8,
        PercentDecimalSeparator = ",",
        PercentGroupSeparator = "'",
    };

    private static readonly NumberFormatInfo Odd = new()
    {
        NegativeSign = "~",
        NumberGroupSizes = [3, 2],
        NumberGroupSeparator = "\u00a0",
        NumberNegativePattern = 0,
        NumberDecimalDigits = 3,
        CurrencySymbol = "1$",
    };

    private static readonly NumberFormatInfo[] Cultures = [NumberFormatInfo.InvariantInfo, German, Odd];

    [Test]
    public void CastsToIntegersAreExactOrThrow()
    {
        Rational odd = 9007199254740993L, nearOne = Rational.Parse("0.99999999999999999999");
        Assert.That(
            ((long)odd, (ulong)odd, (long?)odd, (long)(nint)odd),
            Is.EqualTo((9007199254740993L, 9007199254740993UL, 9007199254740993L, 9007199254740993L)));
        Assert.That(new long[] { (int)nearOne, (uint)-nearOne, (short)nearOne, (ushort)nearOne }, Is.All.Zero);
        Assert.That(new long[] { (byte)nearOne, (sbyte)nearOne, (char)nearOne }, Is.All.Zero);
        Assert.That((Int128)(Rational)Int128.MinValue, Is.EqualTo(Int128.MinValue));
        Assert.That((UInt128)(Rational)UInt128.MaxValue, Is.EqualTo(UInt128.MaxValue));

        Rational large = Rational.Parse("1e10"), huge = Rational.Pow(10, 40);
        Func<object>[] casts =
        [
            () => (int)large, () => (uint)large, () => (short)large, () => (byte)(Rational)256, () => (char)large,
            () => (ulong)-large, () => (long)huge, () => (nuint)huge, () => (Int128)huge, () => (decimal)huge,
        ];
        Assert.That(casts.Select(cast => Assert.Catch(() => cast())), Is.All.TypeOf<OverflowException>());
    }

    [Test]
    public void CastsToFloatingPointRoundOnce()
    {
        Assert.That((float)(1 + Rational.Pow(2, -24) + Rational.Pow(2, -80)), Is.EqualTo(MathF.BitIncrement(1)));
        Assert.That((Half)(1 + Rational.Pow(2, -11) + Rational.Pow(2, -80)), Is.EqualTo(Half.BitIncrement(Half.One)));
        Assert.That(
            ((decimal)new Rational(-2, 3), (float)Rational.Pow(10, 39)), Is.EqualTo((-2m / 3, float.PositiveInfinity)));
    }

    /// <summary>That this compiles is half of the test: no new cast may make an old one ambiguous.</summary>
    [Test]
    public void EveryBuiltInNumberConverts()
    {
        (byte a, sbyte b, short c, ushort d, uint e, ulong f, nint g, nuint h, char i) = (7, 7, 7, 7, 7, 7, 7, 7, '\a');
        Rational[] assigned = [a, b, c, d, e, f, g, h, i, 7, 7U, 7L, 7UL, 7m];
        Rational[] cast =
        [
            (Rational)a, (Rational)b, (Rational)c, (Rational)d, (Rational)e, (Rational)f, (Rational)g, (Rational)h,
            (Rational)i, (Rational)7f, (Rational)(Half)7,
        ];
        GaussianRational[] complex =
        [
            a, b, c, d, i, (GaussianRational)a, (GaussianRational)b, (GaussianRational)c, (GaussianRational)d,
            (GaussianRational)e,
            (GaussianRational)f, (GaussianRational)g, (GaussianRational)h, (GaussianRational)i, (GaussianRational)7f,
        ];
        Assert.That(
            assigned.Concat(cast).Concat(complex.Select(each => each.Real)), Is.All.EqualTo(new Rational(7, 1)));
        Assert.That(((Rational)12345678901234567891UL).ToString(), Is.EqualTo("12345678901234567891"));
        Assert.That(
            $"{(GaussianRational)0.5} {(GaussianRational)0.1m} {(GaussianRational)5_000_000_000L}",
            Is.EqualTo("1/2 1/10 5000000000"));
    }

    [Test]
    public void AComplexNumberConvertsAsItDoesToDecimal()
    {
        static T[] All<T>(Complex value)
            where T : INumberBase<T> =>
                [T.CreateSaturating(value), T.CreateTruncating(value), T.CreateChecked(new Complex(value.Real, 0))];
        static T Checked<T>(Complex value)
            where T : INumberBase<T> => T.CreateChecked(value);

        Assert.That(All<Rational>(new(2.5, 1)), Is.EqualTo(All<decimal>(new(2.5, 1)).Select(each => (Rational)each)));
        Assert.That(() => Checked<Rational>(new(2, 1)), Throws.TypeOf<OverflowException>());
        Assert.That(() => Checked<Rational>(new(2, double.NaN)), Throws.TypeOf<OverflowException>());
    }

    [Test]
    public void FormatsAreThoseOfDecimal(
        [Values(
            "F",
            "F0",
            "f2",
            "F30",
            "N",
            "N2",
            "E",
            "e0",
            "E3",
            "G0",
            "P",
            "P1",
            "C",
            "C3",
            "0.00",
            "#,##0.0;(0)",
            "#",
            "0.0e+0",
            "Gx")] string format)
    {
        decimal[] values =
            [0, 1, -0.001m, 0.125m, -2.5m, 0.00001m, 999.9996m, -1234567.895m, 1e20m, decimal.MaxValue / 1000];
        foreach (NumberFormatInfo culture in Cultures)
        {
            Assert.That(
                values.Select(value => string.Format(culture, $"{{0:{format}}}", (Rational)value)),
                Is.EqualTo(values.Select(value => value.ToString(format, culture))));
        }
    }

    [TestCase("2/3", "F32", "0,66666666666666666666666666666667")]
    [TestCase("2/3", "0.000", "0,667")]
    [TestCase("2/3", "G3", "0,667")]
    [TestCase("2/3", "G0", "0,6666666666666666666666666667")]
    [TestCase("1.0000000000000000000000000000000001", "G0", "1,0000000000000000000000000000000001")]
    [TestCase("0.1249999999999999999999999999999999999", "F2", "0,12")]
    [TestCase("1e33/3", "N1", "333.333.333.333.333.333.333.333.333.333.333,3")]
    [TestCase("-1e-1234/3", "E2", "-3,33E-1235")]
    [TestCase("42", "D4", "0042")]
    [TestCase("42", "X", "2A")]
    public void FormatsGoBeyondDecimal(string value, string format, string text) =>
        Assert.That(Rational.Parse(value).ToString(format, German), Is.EqualTo(text));

    [Test]
    public void AFormatThatWouldShowWrongDigitsThrows(
        [Values("D", "X", "0.00000000000000000000000000000000")] string format) =>
        Assert.That(() => new Rational(2, 3).ToString(format, German), Throws.TypeOf<FormatException>());

    [Test]
    public void AGaussianRationalFormatsItsParts() => Assert.That(
        string.Format(German, "{0:F2} {0} {0:G}", new GaussianRational(0.5m, -3)), Is.EqualTo(
            "0,50-3,00i 1/2-3i 1/2-3i"));

    [Test]
    public void StylesAreThoseOfDecimal(
        [Values(NumberStyles.None, NumberStyles.Integer, NumberStyles.Number, NumberStyles.Float, NumberStyles.Currency,
            NumberStyles.Any)] NumberStyles style)
    {
        string[] texts =
        [
            "10", " 7 ", "-1", "~1", "+2", "3-", "(4)", "1.000", "1,000", "-1.500", "12,345.678", "12.345,678", ".500",
            "5.", "1e3", "1E-3", "1e~2", "kr.5", "¤5", "NaN", "Infinity", "", "e5",
        ];
        foreach (NumberFormatInfo culture in Cultures)
        {
            Assert.That(
                texts.Select(text => Read<Rational>(text, style, culture)),
                Is.EqualTo(texts.Select(text => (Rational?)Read<decimal>(text, style, culture))));
        }
    }

    [Test]
    public void StylesKeepEveryDigitAndRefuseDoubtfulGroups()
    {
        Assert.That(
            Read<Rational>("1,000000000000000000000000000000000001e400", NumberStyles.Float, German),
            Is.EqualTo(Rational.Pow(10, 400) + Rational.Pow(10, 364)));
        Assert.That(
            Read<Rational>("~12\u00a034\u00a0567/2", NumberStyles.Number, Odd), Is.EqualTo(new Rational(-1234567, 2)));
        Assert.That(
            new[] { "1.5", "0.125", "1.00.0", "1/0" }.Select(text => Read<Rational>(text, NumberStyles.Any, German)),
            Is.All.Null);
        Assert.That(Read<Rational>("1/2", NumberStyles.Integer, German), Is.Null);
        Assert.That(() => Read<Rational>("10", NumberStyles.HexNumber, German), Throws.ArgumentException);
        Assert.That(() => Read<Rational>("10", NumberStyles.BinaryNumber, German), Throws.ArgumentException);
    }

    [Test]
    public void AProviderAloneIsHonoured()
    {
        static T Parse<T>(string text, IFormatProvider provider)
            where T : IParsable<T> => T.Parse(text, provider);

        Assert.That(Parse<Rational>("1.000", German), Is.EqualTo((Rational)1000));
        Assert.That(Parse<Rational>(new Rational(-7, 2).ToString(null, Odd), Odd), Is.EqualTo(new Rational(-7, 2)));
        Assert.That(() => Parse<Rational>(null, German), Throws.ArgumentNullException);
    }

    [Test]
    public void JsonGivesTheSameNumbersBack()
    {
        Rational large = Rational.Pow(10, 100_001);
        GaussianRational[] complex =
            [0, GaussianRational.I, -GaussianRational.I, new(-0.2m, 0.4m), new(1, -1), new(0, -1.5m)];
        var sample = new Sample(new(-7, 2), null, complex, new() { [new(1, 3)] = large });
        string json = JsonSerializer.Serialize(sample);
        Sample generated = JsonSerializer.Deserialize(json, Generated.Default.Sample);
        foreach (Sample back in new[] { JsonSerializer.Deserialize<Sample>(json), generated })
        {
            Assert.That(
                (back.Value, back.Missing, back.Map[new(1, 3)]),
                Is.EqualTo((new Rational(-7, 2), (Rational?)null, large)));
            Assert.That(back.Complex, Is.EqualTo(complex));
        }

        Assert.That(json, Does.StartWith("""{"Value":"-7/2","Missing":null,"Complex":["0","i","""));
        Assert.That(
            JsonSerializer.Deserialize<Rational>("0.1000000000000000000001"), Is.EqualTo(0.1m + Rational.Pow(10, -22)));
    }

    [Test]
    public void OtherJsonThrows(
        [Values("{}", "null", "true", "\"1/0\"", "\"x\"", "\"\"", "1e999999999", "\"1+2\"", "\"ii\"")] string json)
    {
        Assert.That(() => JsonSerializer.Deserialize<Rational>(json), Throws.TypeOf<JsonException>());
        Assert.That(() => JsonSerializer.Deserialize<GaussianRational>(json), Throws.TypeOf<JsonException>());
    }

    private static T? Read<T>(string text, NumberStyles style, IFormatProvider culture)
        where T : struct, INumberBase<T> => T.TryParse(text, style, culture, out T value) ? value : null;

    internal sealed record Sample(
        Rational Value, Rational? Missing, GaussianRational[] Complex, Dictionary<Rational, Rational> Map);

    [JsonSerializable(typeof(Sample))]
    internal sealed partial class Generated : JsonSerializerContext;
}
