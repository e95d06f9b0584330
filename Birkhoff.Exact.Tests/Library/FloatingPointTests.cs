namespace Birkhoff.Exact.Tests;

public class FloatingPointTests
{
    [Test]
    public void TheJudgmentIsRelative(
        [Values(1e-90, 1e-9, 1, 7e4, 1e90)] double scale, [Values(1e-20, 1)] double height, [Values] Method method)
    {
        double[] nodes = [0.1 * scale, 0.2 * scale, 0.3 * scale], values = [height, height / scale, 3 * height];
        var real = Problem.FromArrays(Field.Double, nodes, values, [0, 1, 0]).Solve(new() { Method = method });
        Complex[] turned = [.. nodes.Select(node => node * new Complex(0.6, 0.8))];
        var complex = Problem.FromArrays(Field.Complex, turned, [.. values.Select(value => (Complex)value)], [0, 1, 0])
            .Solve(new() { Method = method });
        Assert.That(new[] { real.Exponents, complex.Exponents }, Is.All.EqualTo(new[] { 0, 1, 3 }));
        Assert.That(real.AccuracyLost || complex.AccuracyLost, Is.False);
    }

    [TestCase("p(1000.1)=1; p'(1000.2)=1; p(1000.3)=2", 3)]
    [TestCase("p(-0.1)=1; p'(0)=1; p(0.1)=2", 3)]
    [TestCase("p(0.1)=1; p'(0.2000001)=1; p(0.3)=2", 2)]
    public void RoundingIsToldFromATrulySmallPivot(string text, int degree) =>
        Assert.That(Problem.Parse(Field.Double, text).Solve().Exponents[^1], Is.EqualTo(degree));

    [Test]
    public void ChebyshevNodesGiveTheConstant()
    {
        var p = Unknown.Over(Field.Double);
        var answer =
            Problem.Of(
                [.. Enumerable.Range(0, 22).Select(k => Math.Cos(((2 * k) + 1) * Math.PI / 44)).SelectMany(
                    x => new[] { p.At(x).Is(1), p.Derivative().At(x).Is(0) })]).Solve();
        Assert.That(
            ($"{answer}", answer.Exponents[^1], answer.RelativeResidual, answer.AccuracyLost),
            Is.EqualTo(("1", 43, 0.0, false)));
    }

    [Test]
    public void LostAccuracyIsMeasuredAndTheToolWarns()
    {
        string text = string.Join(';', Enumerable.Range(0, 41).Select(k => $"p({875 * k}) = {k * k % 7}"));
        var answer = Problem.Parse(Field.Double, text).Solve();
        double worst = Enumerable.Range(0, 41).Max(k => Math.Abs(answer.Polynomial.Evaluate(875 * k) - (k * k % 7)));
        Assert.That(answer.RelativeResidual, Is.EqualTo(worst / 4).Within(1).Percent.And.GreaterThan(1));
        Assert.That(
            Tool.Call("solve", "-e", text, "--field", "double"),
            Has.Property("Exit").Zero.And.Property("Error").Contains("--field rational"));
        string close = "p(1e13 + 1/3); p(1e13 + 2/3); p(1e13 + 1)";
        Assert.That(
            Tool.Call("weights", "-e", close, "--field", "double", "--target", "p'(1e13)").Error,
            Does.Contain("--field rational"));
    }

    [Test]
    public void SwampedJudgmentsStillEndAndAreFlagged()
    {
        var answer = Problem.Parse(
            Field.Double,
            string.Join(';', Enumerable.Range(0, 30).Select(k => $"p({100 + k}) + p'({100 + k}) = {k % 3}"))).Solve();
        Assert.That((answer.Exponents.Count, answer.AccuracyLost), Is.EqualTo((30, true)));
    }

    [Test]
    public void DependenceIsJudgedRelativeToo()
    {
        Assert.That(
            Problem.Parse(Field.Double, "p(0)=0.1; p(1)=0.2; 0.3p(0)+0.3p(1)=0.09").Solve().Redundant,
            Is.EqualTo(new[] { 2 }));
        Assert.That(
            () => Problem.Parse(Field.Double, "p(0)=1e-30; p(0)=2e-30").Solve(),
            Throws.TypeOf<InconsistentProblemException<double>>());
    }

    [Test]
    public void NaNAndInfinityAreRefusedAndNeverReturned()
    {
        Assert.That(() => Problem.FromArrays(Field.Double, [double.NaN], [1]), Throws.ArgumentException);
        Assert.That(
            () => Unknown.Over(Field.Complex).At(0).Is(new(0, double.PositiveInfinity)), Throws.ArgumentException);
        Assert.That(() => Problem.Parse(Field.Double, "p(0) = 1e400"), Throws.TypeOf<ParseException>());
        Assert.That(
            () => Problem.Parse(Field.Double, "p(0) = 0; p(1e-300) = 1e300").Solve(),
            Throws.TypeOf<OverflowException>());
    }
}
