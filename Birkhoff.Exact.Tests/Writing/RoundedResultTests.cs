using System.Globalization;
using System.Text.RegularExpressions;

using static Birkhoff.Exact.Tests.Tool;

namespace Birkhoff.Exact.Tests;

public class RoundedResultTests
{
    private static readonly string[] Formats =
        ["text", "json", "latex", "sympy", "mathematica", "csv", "csharp", "python", "c"];

    [Test]
    public void EveryFormatWarns([ValueSource(nameof(Formats))] string format)
    {
        Run run = Call("solve", "-e", "p(3)=1/3; p(4)=1/7; p(5)=1; p(6)=1/9", "--digits", "3", "--format", format);
        Assert.That(run, Has.Property("Exit").Zero.And.Property("Error").Contains("digits would do"));
    }

    [Test]
    public void ItIsQuietWhereTheDigitsDo(
        [ValueSource(nameof(Formats))] string format,
        [Values(
            "p(0)=1/3; p(1)=2/3",
            "p(0)=0; p'(0)=1/3; p(1)=1; p'''(0)=2/7",
            "p(1000)=1; p(1001)=3; p(1002)=5")] string problem)
    {
        Assert.That(Call("solve", "-e", problem, "--digits", "4", "--format", format).Error, Is.Empty);
    }

    /// <summary>The printed polynomial is read back, and the conditions are applied to it exactly.</summary>
    [TestCase("track", 3)]
    [TestCase(AccurateCodeTests.Census, 6)]
    [TestCase(AccurateCodeTests.Census, 30)]
    [TestCase("integral(100,101)=1/3; integral(101,102)=1; p''(100)=1/7", 4)]
    [TestCase("p(50)=1/3; p'(50)=1/7; p''(50)=1/11", 2)]
    public void TheAdvisedDigitsDo(string problem, int digits)
    {
        string text = problem == "track" ? "p(0)=0; p'(0)=2; p(2)=3; p''(2)=-1; p(4)=1; p'(4)=0; p(5)=2" : problem;
        double Miss(int count)
        {
            string printed = Call("solve", "-e", text, "--digits", $"{count}").FirstLine;
            Polynomial<Rational> rounded = Polynomial.Parse(printed["p(x) = ".Length..]);
            IReadOnlyList<Condition<Rational>> conditions = Problem.Parse(text).Conditions;
            Rational worst = conditions.Max(each => Rational.Abs(each.Functional.Apply(rounded) - each.Value));
            return (worst / conditions.Max(each => Rational.Abs(each.Value))).ToDouble();
        }

        Assert.That(Miss(digits), Is.GreaterThan(Math.Pow(10, 1 - digits)));
        Assert.That(
            Miss(Advice(Call("solve", "-e", text, "--digits", $"{digits}"))), Is.LessThan(2 * Math.Pow(10, -digits)));
    }

    [Test]
    public void TheTrackNeedsAWarning() => Assert.That(
        Call("solve", Example("track.csv"), "--digits", "3").Error, Does.Contain("it misses row 6")
            .And.Contain("by about 150"));

    [Test]
    public void ACentreCanMakeTheDigitsDo()
    {
        string[] call = ["solve", "-e", "p(1000)=1/3; p(1001)=1; p(1002)=3", "--digits", "5"];
        Assert.That(Call(call).Error, Does.Contain("warning"));
        Assert.That(Call([.. call, "--about", "1000"]).Error, Is.Empty);
        Assert.That(Call([.. call, "--about", "1000", "--format", "json"]).Error, Does.Contain("in coefficients no"));
    }

    [Test]
    public void WeightsThatCancelNeedMoreDigits([ValueSource(nameof(Formats))] string format)
    {
        Run Weights(string nodes, string target) =>
            Call("weights", "-e", nodes, "--target", target, "--digits", "3", "--format", format);

        Assert.That(Weights("p(0); p(0.001); p(0.002)", "integral(0,0.002)").Error, Is.Empty);
        Assert.That(Weights("p(-2); p(-1); p(0); p(1); p(2)", "p''(0)").Error, Is.Empty);
        Assert.That(Weights("p(0); p'(0); p''(0)", "p(100.3)").Error, Is.Empty);

        // The weights are 435, -840 and 406 at 30; at 30.1 they must still add up to 1.
        Assert.That(Advice(Weights("p(0); p(1); p(2)", "p(30.1)")), Is.InRange(5, 7));
    }

    [Test]
    public void SymPyAndMathematicaGetAllDigits()
    {
        string[] call = ["solve", "-e", "p(0)=1/10; p(1)=1/3", "--digits", "40", "--format"];
        const string Script = "print(abs(sympify(texts[0]).subs('x', 1) - Rational(1, 3)) < Rational(1, 10**39))";
        string found = Programs.SymPy(Script, Call([.. call, "sympy"]).Output);
        Assert.That(found, Is.EqualTo("True\n"));
        Assert.That(Call([.. call, "mathematica"]).Output, Is.EqualTo($"0.2{new string('3', 39)}`40*x + 0.1`40\n"));
        Assert.That(
            Polynomial.Parse("1e30 + x/1e9").Format(Notation.Mathematica, 20), Is.EqualTo("1.`20*^-9*x + 1.`20*^30"));
    }

    private static int Advice(Run run) =>
        int.Parse(Regex.Match(run.Error, @"--digits (\d+)").Groups[1].Value, CultureInfo.InvariantCulture);
}
