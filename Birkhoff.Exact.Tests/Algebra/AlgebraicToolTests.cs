using System.Text.Json;

namespace Birkhoff.Exact.Tests.Algebra;

public class AlgebraicToolTests
{
    [TestCase("cos(pi/10^9)")]
    [TestCase("exp(2*pi*i/10^40)")]
    [TestCase("2^(1/1000)")]
    [TestCase("root(x^100000 - x - 1, 1)")]
    [TestCase("√2+√3+√5+√7+√11+√13+√17+√19+√23+√29+√31+√37+√41+√43+√47+√53+√59+√61+√67+√71")]
    public void AFieldThatIsTooLargeIsRefusedWithTheWayOut(string node) =>
        Tool.AssertRefused(Tool.Call("solve", "-e", $"p({node}) = 1"), "--limit field-degree");

    [Test]
    public void AHiddenDivisionByZeroHasItsPlace() =>
        Tool.AssertRefused(Tool.Call("solve", "-e", "p(1/(sqrt(8) - 2*sqrt(2))) = 1"), "column 4: division by zero");

    [Test]
    public void NodesThatAgreeToAHundredDigitsAreTwo()
    {
        Run run = Tool.Call("solve", "-e", "p(sqrt(2)) = 0; p(sqrt(3 + 2*sqrt(2)) - 1 + 10^-100) = 10^-100");
        Assert.That(run.FirstLine, Is.EqualTo("p(x) = x - sqrt(2)"));
    }

    /// <summary>The expected weight is PARI/GP's value of 2/((1 − x²)·P′(x)²) at the first zero.</summary>
    [Test]
    public void SixtyFourGaussWeightsAreRoundedCorrectly()
    {
        JsonElement result = Tool.Call(
            "weights", "--nodes", "gauss:64", "--target", "integral(-1,1)", "--digits", "40", "--format", "json").Json;
        Assert.That(result.GetProperty("exactDegree").GetInt32(), Is.EqualTo(127));
        Assert.That(
            result.GetProperty("weights")[0].GetString(),
            Is.EqualTo("0.001783280721696432947296079144971933179959"));
    }
}
