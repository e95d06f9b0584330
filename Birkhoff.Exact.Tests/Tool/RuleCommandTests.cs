using System.Xml.Linq;

namespace Birkhoff.Exact.Tests;

/// <summary><c>weights --bound</c> and <c>verify --rule</c>.</summary>
public class RuleCommandTests
{
    private static Run Weights(string terms, string target, params string[] more) =>
        Tool.Call(["weights", "-e", terms, "--target", target, .. more]);

    [Test]
    public void TheBoundHasItsKeys() => Assert.That(
        Weights("p(0); p(1/2); p(1)", "integral(0, 1)", "--bound-order", "2", "--format", "json")["bound"],
        Is.EqualTo("{order:2,signChanges:2,constant:1/81,decimal:0.01234567901234568}"));

    [Test]
    public void DigitsRoundOnlyTheDecimal() => Assert.That(
        Weights("p(0); p(h)", "integral(0, h)", "--bound", "--digits", "2", "--format", "json")["bound"],
        Is.EqualTo("{order:2,signChanges:0,constant:h^3/12,decimal:0.084*h^3,step:h,stepPower:3}"));

    /// <summary>Summed between the kernel's roots in mpmath, at 40 digits, and rounded up.</summary>
    [TestCase("gauss:3", 2, 4, "0.037435543614330336")]
    [TestCase("gauss:4", 5, 3, "0.00003481314056850772")]
    [TestCase("gauss:9", 3, 15, "0.00022728369498471147")]
    [TestCase("chebyshev:7", 8, 2, "1.7223327318173583e-8")]
    public void AlgebraicNodesAgreeWithMpmath(string nodes, int order, int changes, string roundedUp)
    {
        string[] options = ["--target", "integral(-1, 1)", "--bound-order", $"{order}", "--format", "json"];
        string bound = Tool.Call(["weights", "--nodes", nodes, .. options])["bound"];
        Assert.That(bound, Does.Contain($"signChanges:{changes},").And.EndWith($"decimal:{roundedUp}}}"));
    }

    /// <summary>
    /// The classical (n!)⁴·2^(2n+1) / ((2n + 1)·((2n)!)³), where the nodes' joint field is out of reach.
    /// </summary>
    [Test]
    public void ALargeGaussRuleHasItsConstant()
    {
        static BigInteger Factorial(int n) => Enumerable.Range(1, n).Aggregate(BigInteger.One, (all, k) => all * k);
        var constant = new Rational(BigInteger.Pow(Factorial(12), 4) << 25, 25 * BigInteger.Pow(Factorial(24), 3));
        Run run = Tool.Call("weights", "--nodes", "gauss:12", "--target", "integral(-1, 1)", "--bound");
        Assert.That(run.Output, Does.Contain($"≤ {constant}*max|p^(24)|").And.Contain("keeps its sign"));
    }

    [Test]
    public void EveryFormatStatesTheBound(
        [Values("text", "latex", "csv", "sympy", "mathematica", "csharp", "python", "c")] string format)
    {
        Run run = Weights("p(0); p(1)", "integral(0, 1)", "--bound", "--format", format);
        Assert.That(run.Exit, Is.Zero, run.Error);
        string statement = format == "latex" ? @"{12} \max" : "1/12*max|p''|";
        Assert.That(format == "csv" ? run.Error : run.Output, Does.Contain(statement));
    }

    [TestCase("p(0); p(i)", "p'(0)", "", "real nodes")]
    [TestCase("p(0); p(1)", "p'(0)", "--field mod:7", "mod:7")]
    [TestCase("p(0); p(1); p(2)", "p'(0)", "--bound-order 1", "too low")]
    [TestCase("p(0); p(1); p(2)", "p'(0)", "--bound-order 4", "from 2 to 3")]
    [TestCase("p(0); p(1)", "p''(0)", "", "no Peano kernel")]
    [TestCase("p'(0)", "p(1)", "", "constants")]
    [TestCase("p(0); p(h); p(h + k)", "p'(0)", "", "one step")]
    [TestCase("p(0); p(1); p(pi)", "p'(0)", "", "mix π")]
    [TestCase("p(0); p(1)", "c*p'(0)", "", "depends on c")]
    [TestCase("p(0); p(1/3)", "p'(0)", "--field double", "exact numbers")]
    public void ARuleWithoutABoundIsToldWhy(string terms, string target, string more, string part)
    {
        string[] options = ["--bound", .. more.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        Tool.AssertRefused(Weights(terms, target, options), part);
    }

    [TestCase("p(0); p(1); p(2)", "integral(0, 2)", "K(t)")]
    [TestCase("p(0); p(h); p(2h)", "integral(0, 2h)", "K(t) / h^4")]
    [TestCase("p(1); p(1 + 1e-200); p(1 + 2e-200)", "p'(1)", "K(t) / 1e-201")]
    public void ThePlotDrawsEachPiece(string terms, string target, string label)
    {
        using var scratch = new Scratch();
        Assert.That(Weights(terms, target, "--plot", scratch["k.svg"]).Exit, Is.Zero);
        XElement[] all = [.. XDocument.Load(scratch["k.svg"]).Descendants()];
        Assert.That(all.Where(each => each.Name.LocalName == "text").Select(each => each.Value), Does.Contain(label));
        Assert.That(all.Count(each => each.Attribute("points")?.Value.Split(' ').Length > 100), Is.EqualTo(2));
    }

    [Test]
    public void AFalseRuleGetsTheBestWeightsAsItsTermsAppear()
    {
        Run run = Tool.Call("verify", "--rule", "f''(0) ≈ (f(h) - f(0) + f(-h))/h^2", "--format", "json");
        Assert.That(
            (run.Exit, run["holds"], run["exactDegree"], run["errorConstant"], run["best"], run["bestWeights"]),
            Is.EqualTo((1, "false", "-1", "-1/h^2", "false", "[1/h^2,-2/h^2,1/h^2]")));
        Assert.That(run["differingTerms"], Is.EqualTo("[1]"));
    }

    [Test]
    public void RoundingHidesNoFailure() => Assert.That(
        Tool.Call("verify", "--rule", "f(0) = 1.0001f(1)", "--digits", "2").Output,
        Does.Contain("the target is 1, but the rule gives 10001/10000"));

    [Test]
    public void TheFirstFailureIsShown()
    {
        Run run = Tool.Call("verify", "--rule", "integral(0, 1) = (f(0) + f(1))/2", "--degree", "2");
        Assert.That(run.Exit, Is.EqualTo(1));
        Assert.That(run.Output, Does.Contain("on x^2 the target is 1/3, but the rule gives 1/2"));
        Assert.That(run.Output, Does.Contain("No weights"));
    }
}
