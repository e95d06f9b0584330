namespace Birkhoff.Exact.Tests;

public class SymbolicTests
{
    private static readonly Symbolic A = Symbolic.Symbol("a");
    private static readonly Symbolic B = Symbolic.Symbol("b");
    private static readonly Symbolic H = Symbolic.Symbol("h");
    private static readonly Symbolic K = Symbolic.Symbol("k");

    private static IEnumerable<TestCaseData> Texts =>
    [
        new(1 / (H * H), "1/h^2"),
        new((1 / H) + (1 / (H + K)), "(2*h + k)/(h*(h + k))"),
        new((-1 / H) - (1 / K), "-(h + k)/(h*k)"),
        new(H * (H + K) / 6, "h*(h + k)/6"),
        new(-H - K, "-h - k"),
        new(1 - H, "1 - h"),
        new((A - B) / -H, "(b - a)/h"),
        new(A + (H / 2), "a + h/2"),
        new((A + B) / 2, "(a + b)/2"),
        new((2 * A) + (2 * B), "2*(a + b)"),
        new(((A * A) - (B * B)) / (A - B), "a + b"),
        new(1 + (GaussianRational.I * K), "i*k + 1"),
    ];

    [TestCaseSource(nameof(Texts))]
    public void PrintsAsATextbook(Symbolic value, string text) => Assert.That(value.ToString(), Is.EqualTo(text));

    [Test]
    public void OneFunctionIsOneValue()
    {
        Symbolic i = GaussianRational.I;
        Symbolic[] forms = [(A * A) + (B * B), (A + (i * B)) * (A - (i * B)), ((A + B) * (A + B)) - (2 * A * B)];
        Assert.That(forms.ToHashSet(), Has.Count.EqualTo(1));
        Assert.That(forms[0] / (A + (i * B)), Is.EqualTo(A - (i * B)));
        Assert.That(forms[0], Is.Not.EqualTo((A + B) * (A + B)));
    }

    [Test]
    public void ZeroInDisguiseIsNoDivisor() =>
        Assert.Throws<DivideByZeroException>(() => _ = 1 / (Symbolic.Pow(A + 1, 2) - (A * A) - (2 * A) - 1));

    [Test]
    public void SubstitutesAllAtOnce()
    {
        Symbolic value = (A + (2 * B)) / (A - B);
        Assert.That(
            value.Substitute(new Dictionary<string, Symbolic> { ["a"] = B, ["b"] = A }),
            Is.EqualTo((B + (2 * A)) / (B - A)));
        Assert.That(value.Substitute(A, 0.5m).Substitute(B, 2).ToRational(), Is.EqualTo((Rational)(-3)));
        Assert.Throws<DivideByZeroException>(() => value.Substitute(A, B));
        Assert.Throws<ArgumentException>(() => value.Substitute(2 * A, B));
        Assert.That(() => value.ToDouble(), Throws.InvalidOperationException.With.Message.Contains("a, b"));
    }

    [Test]
    public void AHugePowerIsRefusedUnexpanded()
    {
        var refusal =
            Assert.Throws<LimitExceededException>(() => Symbolic.Pow(A + B + H + K + Symbolic.Symbol("e"), 9999));
        Assert.That(refusal.Limit, Is.EqualTo(nameof(Limits.MaxTerms)));
        Assert.Throws<LimitExceededException>(() => Symbolic.Pow(A, int.MinValue));
        Assert.Throws<LimitExceededException>(() => Symbolic.Pow(A, 20_000).Substitute(A, BigInteger.One << 200_000));
    }

    [Test]
    public void RefusesWhatIsNoName(
        [Values("", "2h", "a b", "i", "pi", "π", "NaN", "inf", "null", "x²")] string name) =>
        Assert.Throws<ArgumentException>(() => Symbolic.Symbol(name));

    [Test]
    public void TakesAnyName([Values("lambda", "int", "E", "N", "dt_old", "Θ", "x₁")] string name) =>
        Assert.That(Symbolic.Symbol(name).Symbols, Is.EqualTo(new[] { name }));
}
