using static Birkhoff.Exact.Tests.Tool;

namespace Birkhoff.Exact.Tests;

public class AlgebraicOutputTests
{
    [TestCase("sqrt(15)/5", @"\frac{\sqrt{15}}{5}", "Sqrt[15]/5")]
    [TestCase("2^(1/3)", @"\sqrt[3]{2}", "2^(1/3)")]
    [TestCase("pi^2/h", @"\frac{\pi^{2}}{h}", "Pi^2/h")]
    [TestCase(
        "root(x^5 - 4x + 2, 0.5)",
        @"\mathrm{root}\left(x^{5} - 4 x + 2, 0.5085\right)",
        "Root[Function[x, x^5 - 4*x + 2], 2]")]
    [TestCase("cos(pi/7)", @"\cos\left(\frac{\pi}{7}\right)", "Cos[Pi/7]")]
    public void ConstantsAreSpelledForTheirNotation(string value, string latex, string mathematica)
    {
        var constant = new Polynomial<Symbolic>(Field.Symbolic, Symbolic.Parse(value));
        Assert.That(
            (constant.Format(Notation.Latex), constant.Format(Notation.Mathematica)), Is.EqualTo((latex, mathematica)));
    }

    [Test]
    public void SymPyFindsTheSameNumbers()
    {
        (string Ours, string Theirs)[] numbers =
        [
            ("(3/7)^(1/4)", "Rational(3, 7)**Rational(1, 4)"),
            ("sqrt(5 - 2*sqrt(10/7))", "sqrt(5 - 2*sqrt(Rational(10, 7)))"),
            ("exp(2*pi*i/5) + pi", "exp(2*pi*I/5) + pi"),
            ("tan(pi/7)", "tan(pi/7)"),
            ("root(x^5 - 4x + 2, 0.5)", "CRootOf(x**5 - 4*x + 2, 1)"),
            ("root(x^3 - x - 1, -0.7 - 0.6i)", "CRootOf(x**3 - x - 1, 1)"),
        ];
        IEnumerable<string> texts = numbers.SelectMany(each =>
            new[] { Call("solve", "-e", $"p(0)={each.Ours}", "--format", "sympy").Output, each.Theirs });
        const string Script =
            "print([abs(sympify(a).n(8) - sympify(b).n(8)) < 1e-6 for a, b in zip(texts[::2], texts[1::2])])";
        Assert.That(Programs.SymPy(Script, [.. texts]), Is.EqualTo("[True, True, True, True, True, True]\n"));
    }

    [TestCase("pi", 40, "3.141592653589793238462643383279502884197")]
    [TestCase("-sqrt(2)*h", 5, "-1.4142*h")]
    [TestCase("exp(2*pi*i/3)", 3, "-0.5 + 0.866*i")]
    [TestCase("(sqrt(2) + sqrt(3))*h + pi + 1", 3, "3.15*h + 4.14")]
    public void DigitsAreCorrectlyRounded(string value, int digits, string expected) =>
        Assert.That(
            Call("solve", "-e", $"p(0)={value}", "--digits", $"{digits}").FirstLine, Is.EqualTo($"p(x) = {expected}"));

    [TestCase("0", "p(-0.577) + p(0.577)")]
    [TestCase("5000", "p(4999.42) + p(5000.58)")]
    public void IrrationalNodesAreRoundedButStayApart(string middle, string expected)
    {
        string nodes = $"p({middle} - sqrt(1/3)); p({middle} + sqrt(1/3))";
        Run run = Call("weights", "-e", nodes, "--target", $"integral({middle} - 1, {middle} + 1)", "--digits", "3");
        Assert.That(run.FirstLine, Does.EndWith($"≈ {expected}"));
    }

    [Test]
    public void NodesWithSymbolsAreRoundedToo() => Assert.That(
        Call("weights", "--nodes", "gauss:3", "--on", "0,h", "--target", "integral(0,h)", "--digits", "3").FirstLine,
        Is.EqualTo("integral(0, h) ≈ 0.278*h*p(0.113*h) + 0.444*h*p(h/2) + 0.278*h*p(0.887*h)"));

    [Test]
    public void CsvHasTheDecimalAndTheExactValue() => Assert.That(
        Call("solve", "-e", "p(0)=2; p'(0)=-sqrt(2)", "--format", "csv", "--digits", "6").Output,
        Is.EqualTo("exponent,coefficient,exact\n0,2,2\n1,-1.41421,[-sqrt(2)]\n"));

    [Test]
    public void CodeIsAccurateAtIrrationalNodes(
        [ValueSource(typeof(Programs), nameof(Programs.Languages))] string language)
    {
        // The polynomial is √2·(x − 5000)³.
        const string Cubic = "p(5000)=0; p(5000+sqrt(2))=4; p(5000-sqrt(2))=-4; p(5001)=sqrt(2)";
        Run run = Call("solve", "-e", Cubic, "--format", language);
        Assert.That(run.Error, Is.Empty);
        Assert.That(
            Programs.Evaluate(language, run.Output, [[5000.5]])[0].Real, Is.EqualTo(Math.Sqrt(2) / 8).Within(1e-14));

        string mixed = Call("solve", "-e", "p(0)=exp(pi*i/3)*a; p'(0)=pi/a^5", "--format", language).Output;
        Complex expected = Complex.FromPolarCoordinates(2, Math.PI / 3) + (3 * Math.PI / 32);
        Assert.That((Programs.Evaluate(language, mixed, [[3, 2]])[0] - expected).Magnitude, Is.LessThan(1e-14));
    }

    [Test]
    public void RealResultsArePlotted()
    {
        using var scratch = new Scratch();
        Assert.That(Call("solve", "-e", "p(sqrt(2))=pi; p(2)=0; p'(0)=1", "--plot", scratch["a.svg"]).Error, Is.Empty);
        Assert.That(File.ReadAllText(scratch["a.svg"]), Does.Contain("<polyline"));
        AssertRefused(Call("solve", "-e", "p(0)=sqrt(-2)", "--plot", scratch["b.svg"]), "real");
    }
}
