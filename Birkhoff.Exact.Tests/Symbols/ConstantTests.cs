using System.Text.Json;

using static Birkhoff.Exact.Symbolic;

namespace Birkhoff.Exact.Tests;

public class ConstantTests
{
    private static readonly Symbolic H = Symbol("h");
    private static readonly Symbolic K = Symbol("k");

    [Test]
    public void SpellingsOfOneNumberAreOneValue()
    {
        Symbolic[] forms =
            [Sqrt(3 + (2 * Sqrt(2))), 1 + Sqrt(2), 1 + (2 * Cos(Pi / 4)), Tan(3 * Pi / 8), RootOf([-1, -2, 1], 2)];
        Assert.That(forms.ToHashSet(), Has.Count.EqualTo(1));
        Assert.That(forms.Select(form => (H - form) / K).ToHashSet(), Has.Count.EqualTo(1));
        Assert.Throws<DivideByZeroException>(() => _ = 1 / (Sqrt(8) - (2 * Sqrt(2))));
    }

    [Test]
    public void CancelsOverANumberField()
    {
        Symbolic root = Sqrt(2);
        Assert.That(((H - root) / ((H * H) - 2)).ToString(), Is.EqualTo("1/(h + sqrt(2))"));
        Assert.That(((H - root) / ((H * H) - 2)).Substitute(H, root), Is.EqualTo(root / 4));
        Assert.That((1 / (H - root)) + (1 / (H + root)), Is.EqualTo(2 * H / ((H * H) - 2)));
        Symbolic quadratic = (H * H) + (root * H * K) + (K * K);
        Assert.That(quadratic / (Pow(H, 4) + Pow(K, 4)), Is.EqualTo(1 / ((H * H) - (root * H * K) + (K * K))));
        Assert.That((quadratic / (Pow(H, 4) + Pow(K, 4))).ToString(), Is.EqualTo("1/(h^2 - sqrt(2)*h*k + k^2)"));
    }

    [Test]
    public void FactorsOverTheFieldOfTheCoefficients()
    {
        Assert.That(((H * H) - (2 * Sqrt(2) * H) + 2).ToString(), Is.EqualTo("(h - sqrt(2))^2"));
        Assert.That(
            ((H * H) - (3 * Sqrt(2) * H * K) + (4 * K * K)).ToString(),
            Is.EqualTo("(h - 2*sqrt(2)*k)*(h - sqrt(2)*k)"));
    }

    [Test]
    public void PiIsANumberAndNoSymbol()
    {
        Assert.That((H * Pi).Symbols, Is.EqualTo(new[] { "h" }));
        Assert.That((2 * H * Pi / (H - Pi)).ToString(), Is.EqualTo("2*pi*h/(h - pi)"));
        Assert.That(Pi.ToDouble(), Is.EqualTo(Math.PI));
        Assert.Throws<ArgumentException>(() => Sqrt(Pi));
        Assert.Throws<ArgumentException>(() => Sin(1));
    }

    [Test]
    public void OrderIsExact()
    {
        Assert.That(Sign(Pi - new Rational(355, 113)), Is.EqualTo(-1));
        Assert.That(Compare(Sqrt(2) + Sqrt(3), Pi), Is.EqualTo(1));
        Assert.That(Compare(Sqrt(2), Sqrt(2) + new Rational(1, BigInteger.Pow(10, 100))), Is.EqualTo(-1));
        Assert.That(Compare(Pi * Sqrt(8), 2 * Sqrt(2) * Pi), Is.Zero);
        Assert.That(Sign((Pi + I) * (Pi - I)), Is.EqualTo(1));
        Assert.Throws<InvalidOperationException>(() => Sign(Pi + I));
        Assert.Throws<InvalidOperationException>(() => Sign(H));
    }

    [Test(Description = "The digits are PARI/GP's.")]
    public void RoundsCorrectly()
    {
        Assert.That((Pi * Pi / 6).ToDecimalString(30), Is.EqualTo("1.64493406684822643647241516665"));
        Assert.That((new Rational(1, 8) + (I * Pi)).ToDecimalString(2), Is.EqualTo("0.12+3.1i"));
        Assert.That(Exp(Pi * I / 3).ToComplex(), Is.EqualTo(new Complex(0.5, Math.Sqrt(3) / 2)));
    }

    [Test]
    public void JsonRoundTrips()
    {
        Symbolic[] values = [0, (H + 1) / (2 * K), I * H];
        Assert.That(JsonSerializer.Deserialize<Symbolic[]>(JsonSerializer.Serialize(values)), Is.EqualTo(values));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Symbolic>("{}"));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Symbolic>("\"1/0\""));
    }

    [Test]
    public void NoCastNarrowsAndNoFormatIsIgnored()
    {
        Assert.That((Symbolic)0.5, Is.EqualTo((Symbolic)0.5m));
        Assert.That(((Symbolic)5_000_000_000L).ToString(), Is.EqualTo("5000000000"));
        Assert.That((long)(Symbolic)9007199254740993L, Is.EqualTo(9007199254740993L));
        Assert.That((int)Parse("0.99999999999999999999"), Is.Zero);
        Assert.That((decimal)Parse("0.1234567890123456789012"), Is.EqualTo(0.1234567890123456789012m));
        Assert.That((double)Sqrt(2), Is.EqualTo(Math.Sqrt(2)));
        Assert.Throws<OverflowException>(() => _ = (int)Parse("1e10"));
        Assert.That((Symbolic)(byte)3 + (short)4, Is.EqualTo((Symbolic)7));
        Assert.That($"{(Symbolic)0.5:F2} {Sqrt(2)}", Is.EqualTo("0.50 sqrt(2)"));
        Assert.Throws<FormatException>(() => _ = $"{H:F2}");
    }
}
