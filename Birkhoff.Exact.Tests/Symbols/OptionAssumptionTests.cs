using static Birkhoff.Exact.Tests.Tool;

namespace Birkhoff.Exact.Tests;

/// <summary>Whatever an option adds to a result is covered by the assumptions that the result states.</summary>
public class OptionAssumptionTests
{
    /// <summary>The first pivot is a + 1, and the determinant is 1.</summary>
    private static readonly string[] HiddenPivot = ["solve", "-e", "p(0) + a*p(1) = 1; p(1) = 0", "--basis"];

    [Test]
    public void TheNewtonBasisAssumesItsPivots()
    {
        Assert.That(Call(HiddenPivot).Output, Does.EndWith("this basis holds for all a with a + 1 ≠ 0\n"));
        Assert.That(Call([.. HiddenPivot, "--format", "latex"]).Output, Does.Contain(@"a + 1 \neq 0"));
        Run json = Call([.. HiddenPivot, "--format", "json"]);
        Assert.That((json["assumptions"], json["basisAssumptions"]), Is.EqualTo(("[]", "[a+1]")));
    }

    [Test]
    public void ABasisThatAssumesNoMoreSaysNoMore() =>
        Assert.That(Call("solve", "-e", "p(0) = a; p(h) = b", "--basis").Output, Does.Not.Contain("this basis"));

    [TestCase("--at", "1/k", "[h,k]")]
    [TestCase("--at", "(p(k) - p(0))/k", "[h,k]")]
    [TestCase("--at", "integral(0, 1/(k^2 - 1))", "[h,k+1,k-1]")]
    [TestCase("--at", "k", "[h]")]
    [TestCase("--about", "1/(h + 1)", "[h,h+1]")]
    public void PointsAssumeTheirDenominators(string option, string point, string assumptions)
    {
        Run run = Call("solve", "-e", "p(0) = a; p(h) = b", option, point, "--format", "json");
        Assert.That(run["assumptions"].Trim('[', ']').Split(','), Is.EquivalentTo(assumptions[1..^1].Split(',')));
    }

    [Test]
    public void EveryFormatStatesThem([Values("text", "latex", "sympy", "mathematica", "csv", "python")] string format)
    {
        Run run = Call("solve", "-e", "p(0) = 1; p(1) = 2", "--at", "1/k", "--format", format);
        Assert.That(run.Output + run.Error, Does.Contain(format == "latex" ? @"k \neq 0" : "k ≠ 0"));
    }

    [Test]
    public void AVerdictNamesTheSymbolsThatOnlyTheSavedResultHas()
    {
        using var scratch = new Scratch();
        Call("solve", "-e", "p(0) = 0; p(h) = b", "--format", "json", "--output", scratch["saved.json"]);
        Run run = Call("verify", "-e", "p(0) = 0; p(2) = b", "--result", scratch["saved.json"], "--format", "json");
        Assert.That((run.Exit, run["symbols"]), Is.EqualTo((1, "[b,h]")));
    }
}
