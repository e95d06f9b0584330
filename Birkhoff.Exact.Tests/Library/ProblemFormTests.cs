using static Birkhoff.Exact.Tests.Tool;

namespace Birkhoff.Exact.Tests;

/// <summary>Problems as people bring them: each form is read, or refused by its real cause.</summary>
public class ProblemFormTests
{
    [TestCase("(0, 2), (1, 5)", "p(0) = 2; p(1) = 5")]
    [TestCase("(0,2) (1,5)\n(-1/2, (1+2)*3); p'(0) = 1", "p(0) = 2; p(1) = 5; p(-1/2) = 9; p'(0) = 1")]
    [TestCase("[(0, 2), (1, 5)]", "p(0) = 2; p(1) = 5")]
    [TestCase("[\n  (0, 2),  # first\n  (1, 5),\n]", "p(0) = 2; p(1) = 5")]
    [TestCase("[[0, 2], [1, 5], [2, 7]]", "p(0) = 2; p(1) = 5; p(2) = 7")]
    [TestCase("points = [(0, 2), (1, 5)]", "p(0) = 2; p(1) = 5")]
    [TestCase("{0: 2, 1/2: 5}", "p(0) = 2; p(1/2) = 5")]
    [TestCase("{(0, 2)}", "p(0) = 2")]
    [TestCase("{{0, 2}, {1, 5}}", "p(0) = 2; p(1) = 5")]
    [TestCase("{{{0}, 2, 1}, {{1}, Automatic, 3}}", "p(0) = 2; p'(0) = 1; p'(1) = 3")]
    [TestCase("{{-1, Automatic, Automatic, 4}, {0, {1, 2}}}", "p''(-1) = 4; p(0) = 1; p'(0) = 2")]
    [TestCase("u'(0) = u'(1) = 0", "p'(0) = 0; p'(1) = 0")]
    [TestCase("1 = u(0) = 2u(1)", "p(0) = 1; 2*p(1) = 1")]
    [TestCase("u(0) = u(1) = u(2)", "p(0) - p(1) = 0; p(1) - p(2) = 0")]
    [TestCase("y(0) = 0; dy/dx(0) = 1; d^2y/dx^2(0) = 4", "p(0) = 0; p'(0) = 1; p''(0) = 4")]
    [TestCase("d²y/dt²(1) + 2(dy/dt)(1) = 4; d3y/dt3(0) = 1", "p''(1) + 2*p'(1) = 4; p'''(0) = 1")]
    [TestCase("d/dx f(0) = 1; df/dx|_{x=2} = 3; ∂f/∂x(x = 1) = 0", "p'(0) = 1; p'(2) = 3; p'(1) = 0")]
    [TestCase("f´(0) = 1; f´´(0) = 2; fˊ(1) = 3", "p'(0) = 1; p''(0) = 2; p'(1) = 3")]
    [TestCase("f(0x01) = 0x2A; f(0XfF) = -0x80", "p(1) = 42; p(255) = -128")]
    [TestCase("∫_0^1 f(x) dx = 1; ∫_{-1}^{1/2} f(t)dt = 2", "integral(0, 1) = 1; integral(-1, 1/2) = 2")]
    [TestCase("(p(0) + integral(0, 1))/2 = 1", "1/2*p(0) + 1/2*integral(0, 1) = 1")]
    [TestCase("root(0) = 1; root'(0) = 2", "p(0) = 1; p'(0) = 2")]
    public void Reads(string text, string clean) =>
        Assert.That(string.Join("; ", Problem.Parse(text).Conditions), Is.EqualTo(clean));

    [TestCase("1, 4, 9", 1, "numbers alone")]
    [TestCase("[1, 4, 9]", 1, "numbers alone")]
    [TestCase("{1, 4}", 1, "numbers alone")]
    [TestCase("(1, 4, 9, 16)", 1, "numbers alone")]
    [TestCase("p(0) = [1, 2]", 10, "a list stands where one number must")]
    [TestCase("(0, 1, 2), (1, 2, 3)", 1, "third number")]
    [TestCase("{{{0, 0}, 1}, {{0, 1}, 2}}", 3, "one variable")]
    [TestCase("[(0, (1, 2))]", 6, "each component")]
    [TestCase("f(0, 0) = 1", 4, "one variable")]
    [TestCase("(0,5)*p(1) = 2", 1, "decimal point")]
    [TestCase("integral(x*p(x), 0, 1) = 1", 1, "weight")]
    [TestCase("integral(0, 1, x) = 1", 1, "weight")]
    [TestCase("Integrate[x*p[x], {x, 0, 1}] = 1", 1, "weight")]
    [TestCase("∫_0^1 x p(x) dx = 1", 7, "weight")]
    [TestCase("p'(0) >= 0", 7, "inequalities")]
    [TestCase("d^2y/dx(0) = 1", 1, "the order is 2 above the line and 1 below it")]
    [TestCase("y(0) = 1; dy(0) = 1", 11, "y'(0)")]
    [TestCase("p(0) = NaN", 8, "not a number")]
    [TestCase("[(0, 1), (1, None)]", 14, "not a number")]
    [TestCase("p(0) = atan(1)", 8, "'atan' is not supported")]
    [TestCase("p(0) = 0xFG", 11, "hexadecimal digit")]
    [TestCase("p(h(1+t)) = 1", 3, "h*(1+t)")]
    [TestCase("h(1+t)*p(0) = 1", 8, "h*(1+t)")]
    [TestCase("(p(1) - p(0))/2h = 1", 16, "/(2*h) or /2*h")]
    [TestCase("p(0) = p", 8, "needs a node")]
    [TestCase("p(0) = h", 8, "'h' is a symbol, which needs the field symbolic, not rational")]
    public void Refuses(string text, int column, string reason)
    {
        var fault = Assert.Throws<ParseException>(() => Problem.Parse(text));
        Assert.That(fault.Reason, Does.Contain(reason));
        Assert.That((fault.Line, fault.Column), Is.EqualTo((1, column)));
    }

    /// <summary>The advice for a weight x, followed for ∫₀¹ x·p = 1 and p(0) = 0, which 3x meets.</summary>
    [Test]
    public void TheRewritingOfAWeightedIntegralWorks() => Assert.That(
        Problem.Parse("q(0) = q'(0) = 0; q''(0) = 0; 1*q'(1) - 0*q'(0) - q(1) + q(0) = 1").Solve()
            .Polynomial.Differentiate(2).ToString(),
        Is.EqualTo("3*x"));

    [TestCase("p(0) = 2j; p(1J) = 1+0.5j|--field|gaussian", "p(x) = (-3/2-i)*x + (2i)")]
    [TestCase("p(0) = 2j|--field|complex", "p(x) = (2i)")]
    [TestCase("p(0) = 2i", "p(x) = (2i)")]
    [TestCase("f(0x01) = 0x2A; f(0x02) = 0x00|--field|mod:0xFB", "p(x) = 209*x + 84")]
    [TestCase("p(0) = 0; p(b) = c|--let|b=(1+c)/2|--let|c = 3", "p(x) = 3/2*x")]
    [TestCase("-p(0) = 1", "p(x) = -1")]
    public void TheToolSolves(string arguments, string answer) =>
        Assert.That(
            Call(["solve", "-e", .. arguments.Split('|')]),
            Has.Property("FirstLine").EqualTo(answer).And.Property("Error").Empty);

    [TestCase("--field|GF(256)", "GF(2^8) is an extension field")]
    [TestCase("--field|mod:2^8", "GF(2^8) is an extension field")]
    [TestCase("--field|GF(7)", "--field mod:7")]
    [TestCase("--field|Z/7Z", "--field mod:7")]
    [TestCase("--field|mod:P", "a prime in the place of P")]
    [TestCase("--let|h", "--let takes")]
    [TestCase("--let|i=2", "--let takes")]
    [TestCase("--let|h=1|--let|h=2", "two values")]
    [TestCase("--let|h=k|--let|k=h", "given by each other")]
    [TestCase("--let|h=1/", "in the value given to 'h', column 3")]
    [TestCase("--let|h=0", "column 9: division by zero")]
    [TestCase("--field|double", "'h' is a symbol, which needs the field symbolic, not double")]
    public void TheToolRefuses(string options, string message) =>
        AssertRefused(Call(["solve", "-e", "p(0) = 1/h", .. options.Split('|')]), message);

    [TestCase("1", "x", "p(X) = x*X + 1")]
    [TestCase("x", "0", "p(X) = x")]
    [TestCase("X", "1", "x + X")]
    public void APolynomialReadsBackWhateverItsSymbolsAreCalled(string constant, string slope, string text)
    {
        var polynomial = new Polynomial<Symbolic>(Field.Symbolic, Symbolic.Parse(constant), Symbolic.Parse(slope));
        Assert.That(polynomial.ToString(), Is.EqualTo(text));
        Assert.That(Polynomial.Parse(Field.Symbolic, text), Is.EqualTo(polynomial));
    }

    [Test]
    public void AValueForANameThatIsNotThereIsReported() =>
        Assert.That(Call("solve", "-e", "p(0) = 1", "--let", "h=1").Error, Does.Contain("no such symbol"));

    [Test]
    public void AFileMayBeginWithADash()
    {
        using var scratch = new Scratch();
        scratch.Write("-a.txt", "p(0) = 7");
        Assert.That(Shell(scratch.Folder, "birkhoff solve -- -a.txt").FirstLine, Is.EqualTo("p(x) = 7"));
    }

    /// <summary>The memory limit ends the run, so the note can only have come before the solving.</summary>
    [TestCase(5000, true)]
    [TestCase(300, false)]
    public void AHugeAnswerIsAnnouncedBeforeItIsSought(int rows, bool isHuge)
    {
        string table = string.Concat(Enumerable.Range(0, rows).Select(i => $"{i}.5,{i * i % 97}.25\n"));
        string error = WithInput(table, "solve", "-", "--limit", "memory=1M").Error;
        Assert.That(
            error.Contains("a degree of about 4,999") && error.Contains("MB") && error.Contains("rather than fitting"),
            Is.EqualTo(isHuge),
            error);
    }
}
