namespace Birkhoff.Exact.Tests;

/// <summary>
/// The examples and tables of Jiang, Li and Li (arXiv:2511.09014), and a witness for each correction to it.
/// </summary>
public class PaperTests
{
    [TestCase(1, Method.Algorithm1, "1/2*x^3 - x^2 + 4*x + 3/2", "0 1 2 3", "0 1 2 3", "1 1 2 6")]
    [TestCase(1, Method.Minimal, "1/2*x^3 - x^2 + 4*x + 3/2", "0 1 2 3", "0 1 2 3", "1 1 2 6")]
    [TestCase(2, Method.Algorithm1, "5/2*x^4 - 2*x^3 + 4*x + 3/2", "0 1 3 4", "0 2 1 3", "1 2 -1 4")]
    [TestCase(3, Method.Algorithm2, "-2*x^3 + 5*x^2 + 4*x - 1", "0 1 2 3", "0 1 3 2", "1 2 2 -1")]
    [TestCase(4, Method.Algorithm2, "13/27*x^4 - 32/9*x^3 + 98/9*x^2 - 325/27*x", "1 2 3 4", "0 1 2 3", "1 2 -3/2 18")]
    public void Example(int number, Method method, string polynomial, string exponents, string order, string pivots)
    {
        var options = new SolveOptions { Method = method };
        foreach (var answer in new[] { Read(number).Solve(options), Read(number).Trace(options).Answer })
        {
            Assert.That(new[] { $"{answer}", string.Join(' ', answer.Exponents), string.Join(' ', answer.Order), string.Join(' ', answer.Pivots) }, Is.EqualTo(new[] { polynomial, exponents, order, pivots }));
        }
    }

    [TestCase(1, Method.Algorithm1, "1 | x, x-1 | x^2, x^2-1, x^2-4x+3 | x^3, x^3-1, x^3-12x+11, x^3-6x^2+12x-7")]
    [TestCase(2, Method.Algorithm1, "1 | x, x+1 | x^3, x^3+1, x^3-x | x^4, x^4-1, x^4-1, x^4-1")]
    [TestCase(
        4,
        Method.Algorithm2,
        "x | x^2, x^2-2x | x^3, x^3-3x, x^3-11/2x^2+8x | x^4, x^4-4x, x^4-18x^2+32x, x^4-6x^3+15x^2-16x")]
    public void TableOfAuxiliaryPolynomials(int number, Method method, string columns)
    {
        var options = new SolveOptions { Method = method };
        var table = Read(number).Trace(options).Steps.OfType<RecursionStep<Rational>.Auxiliary>().GroupBy(
            step => step.K, (k, column) => column.TakeLast(k + 1).Select(step => step.Polynomial));
        var expected = columns.Split('|').Select(column => column.Split(',').Select(Polynomial.Parse)).ToArray();
        Assert.That(table, Is.EqualTo(expected));
        Assert.That(Read(number).Solve(options).NewtonBasis, Is.EqualTo(expected.Select(column => column.Last())));
    }

    [Test]
    public void Example3SwapsItsLastTwoConditionsWithTheirValues()
    {
        var trace = Read(3).Trace(new() { Method = Method.Algorithm2 });
        Assert.That(
            trace.Steps.OfType<RecursionStep<Rational>.Swap>().Select(swap => (swap.K, swap.Postponed, swap.Advanced)),
            Is.EqualTo(new[] { (2, 2, 3) }));
        Assert.That(
            trace.Steps.OfType<RecursionStep<Rational>.Judgment>().Where(step => step.K == 2)
                .Select(step => $"{step.Condition}: {step.Value}"), Is.EqualTo(new[] { "2: 0", "3: 2" }));
        Assert.That(
            trace.Answer.NewtonBasis, Is.EqualTo("1, x+1, x^2-1, x^3-x^2-x+1".Split(',').Select(Polynomial.Parse)));
    }

    [Test]
    public void Example2RaisesTheDegreeOnce() => Assert.That(
        Read(2).Trace(new() { Method = Method.Algorithm1 }).Steps.OfType<RecursionStep<Rational>.Raise>().Select(
            raise => (raise.K, raise.From, raise.To)),
        Is.EqualTo(new[] { (2, 2, 3) }));

    [Test]
    public void MinimalIsOneDegreeBelowThePaperOnExample4() =>
        Assert.That(Read(4).Solve().ToString(), Is.EqualTo("3/2*x^3 - 23/2*x^2 + 39/2*x + 13/2"));

    [TestCase("p(-1)=1; p(1)=3; p'(0)=2; p''(0)=4", Method.Algorithm1, 5, "-x^3 + 2*x^2 + 2*x")]
    [TestCase("p'(0)=1; p(0)+p'(0)=3", Method.Algorithm2, 2, "x + 2")]
    public void ARunThatWouldLoopStopsAtItsProof(string text, Method method, int bound, string solution)
    {
        var (problem, options) = (Problem.Parse(text), new SolveOptions { Method = method });
        Assert.That(
            Assert.Throws<NoTerminationException>(() => problem.Solve(options)).StoppingBound, Is.EqualTo(bound));
        Assert.That(() => Problem.Parse(Field.Double, text).Solve(options), Throws.TypeOf<NoTerminationException>());
        Assert.That(() => problem.ToScheme(options).GetCardinalBasis(), Throws.TypeOf<NoTerminationException>());
        var trace = problem.Trace(options);
        Assert.That(trace.Failure, Is.TypeOf<NoTerminationException>());
        Assert.That(
            trace.Steps.OfType<RecursionStep<Rational>.Judgment>().Reverse().TakeWhile(step => step.Value.IsZero)
                .Count(), Is.EqualTo(bound));
        Assert.That(problem.Solve().ToString(), Is.EqualTo(solution));
    }

    [TestCase("p(-1)+p'(-1)=1; p'(2)=3", "-x^2 + 7*x")]
    [TestCase("p(1)+p'(1)=4", "2*x")]
    public void Algorithm2JudgesItsFirstStepLikeAnyOther(string text, string polynomial) =>
        Assert.That(Problem.Parse(text).Solve(new() { Method = Method.Algorithm2 }).ToString(), Is.EqualTo(polynomial));

    [Test]
    public void Algorithm1SortsByOrderAndThenByFirstAppearanceOfTheNode()
    {
        var problem = Problem.Parse("p'(7)=1; p(2)=1; p(7)=1; p'(2)=1");
        Assert.That(problem.Solve(new() { Method = Method.Algorithm1 }).Order, Is.EqualTo(new[] { 2, 1, 0, 3 }));
        Assert.That(problem.Solve(new() { Method = Method.Algorithm2 }).Order, Is.EqualTo(new[] { 1, 2, 0, 3 }));
    }

    [Test]
    public void Algorithm1RefersOperatorsToTheOthers() =>
        Assert.That(
            () => Read(4).Solve(new() { Method = Method.Algorithm1 }),
            Throws.ArgumentException.With.Message.Contains("line 3").And.Message.Contains("algorithm2 or minimal"));

    private static Problem<Rational> Read(int number) =>
        Problem.Parse(File.ReadAllText(Tool.Example($"paper-example-{number}.txt")));
}
