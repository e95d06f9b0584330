namespace Birkhoff.Exact.Tests;

/// <summary>Text as people paste it from forums, programs and books.</summary>
internal sealed class PastedTextTests
{
    [TestCase("(0, 2), (1, 5), and (2, 8).")]
    [TestCase("f(0) = 2 and f(1) = 5")]
    [TestCase("f(0) = 2, and f'(0) = 3.0.")]
    [TestCase("InterpolatingPolynomial[{{0, 2}, {1, 5}}, x]")]
    [TestCase("q = InterpolatingPolynomial[{{{0}, 2}, {{1}, Automatic, 3}}, t];")]
    [TestCase("points = np.array([[0., 2.],\n  [1., 5.]])")]
    [TestCase("data = {{0, 2}, {1, 5}};")]
    [TestCase("{{0,2,3},{1,5,3}}")]
    [TestCase("y(0) = 2; dy(1/(1+1))/dx = 3; d^2y(0)/dx^2 = 0")]
    [TestCase("x,y\n0,2\n1,5")]
    public void ReadsTheSameByEveryWay(string text)
    {
        foreach (Run run in EveryWay(text))
        {
            Assert.That((run.FirstLine, run.Error), Is.EqualTo(("p(x) = 3*x + 2", "")));
        }
    }

    [TestCase(
        "import numpy as np\nx = np.array([0, 1, 2])\ny = np.array([1, 4, 9])", "points (0, 1), (1, 4) and so on")]
    [TestCase("x = [0 1]; y = [2 5];", "points (0, 2), (1, 5)")]
    [TestCase("KroghInterpolator([0,0,1],[1,2,3])", "its value and its derivatives")]
    [TestCase("xi = [0, 1]\nyi = [[1, 2], [3, 4]]", "its value and its derivatives")]
    [TestCase("x = [[0, 1], [2, 3]]\ny = [[1, 2], [3, 4]]", "a second list")]
    [TestCase("P1 = (0, 2), P2 = (1, 5)", "nothing else around them")]
    [TestCase("[0 2; 1 5]", "a matrix")]
    [TestCase("InterpolatingPolynomial[{1, 4, 9}, x]", "values without nodes")]
    [TestCase("InterpolatingPolynomial[{{0, 2}, {1, 5}}, x, Modulus -> 7]", "--field mod:7")]
    [TestCase("[(0, Fraction(1, 2)), (1, 5)]", "a fraction as 1/2")]
    [TestCase(@"$f(0) = \frac{1}{2}$", "LaTeX")]
    [TestCase("given u(0) = 1, u(1) = 2", "'given' is a word")]
    [TestCase("f(0) = 1 % start", "begin a comment with #")]
    [TestCase("f(0) = 5%", "percentage")]
    [TestCase("f(0) = 0b101", "binary")]
    [TestCase("h = 0.5; f(0) = 1; f(h) = 2", "--let")]
    [TestCase("du/dx(0) = 1; du/dy(1) = 2", "one variable")]
    [TestCase("f(x,y) = 1", "one variable")]
    [TestCase("dy/dx = 1 at x = 0", "put the node in brackets")]
    [TestCase("x(0) = 0; v(0) = 1", "A derivative is written")]
    [TestCase("sin(0) = 0; sin(1) = 0.84", "call the unknown function p")]
    [TestCase("1, 4, 9, ...", "bare list")]
    public void NamesTheCauseByEveryWay(string text, string cause)
    {
        foreach (Run run in EveryWay(text))
        {
            Tool.AssertRefused(run, cause);
        }
    }

    [TestCase("1. f(0) = 1\n2. f(1) = 2", "'1. f(0)' is read as a product")]
    [TestCase("(1) f(0) = 1\n(2) f(1) = 2", "'(1) f(0)' is read as a product")]
    [TestCase("- f(0) = 1\n- f(1) = 2", "bullets")]
    [TestCase("f(0) = 1.234(5)", "'1.234(5)' is read as a product")]
    [TestCase("f(2)(1) = 4", "a derivative is written")]
    [TestCase("f(0) = 1 +- 0.1", "no tolerance")]
    [TestCase("f(2024-01-02) = 1", "write a date")]
    [TestCase("f(0) = 1.5×10−3", "power of ten")]
    [TestCase("f(0) = 1.5x10^3", "power of ten")]
    [TestCase("f(0) = 5 km", "unit")]
    [TestCase("f(0) = 1; f(1) = e", "Euler")]
    [TestCase("f''(x) = 0; f(0) = 1", "'x' is read as one node")]
    [TestCase("{{1,000, 2}, {2,000, 5}}", "'1,000' is read as two numbers")]
    public void WarnsOfArithmeticThatWasHardlyMeant(string text, string warning)
    {
        Run run = Tool.Call("solve", $"-e={text}");
        Assert.That(run.Exit, Is.Zero);
        Assert.That(run.Error, Does.Contain(warning));
    }

    [TestCase("2 p(0) - p'(0) = 1; - p(1) = 2(1 + 3); p^(2)(1) = 1/2/3")]
    [TestCase("f(x) = a; f(x + h) = 2 b; f'(x) = 2 h + d - e")]
    [TestCase("p(0) = 1+-2i; (1/2) p(1) = 2*10-3")]
    public void IsQuietOnOrdinaryArithmetic(string text) => Assert.That(Tool.Call("solve", "-e", text).Error, Is.Empty);

    /// <summary>Each of these has the points (0, 2) and (1, 5), as the first release read it.</summary>
    [TestCase("label,x,y\na,0,2\nTotal,1,5\n", "summary")]
    [TestCase("label,x,y\na,0,2\nb,1,5\nMean 2 3\n", "skipped as a remark")]
    [TestCase("label,x,y\na,0,2\nb,7,,\nc,1,5\n", "more cells than the header")]
    [TestCase("label x y\na 0 2\nb 7\nc 1 5\n", "as if its last cell were empty")]
    [TestCase("id,x,y\n0x1F,0,2\n0x20,1,5\n", "skipped as text")]
    [TestCase("0,2,pi\n1,5,2j\n", "skipped as text")]
    [TestCase("Results,,draft\n0,2\n1,5\n", "skipped as a title")]
    public void OpensOddTablesWithAWarning(string table, string warning)
    {
        Run run = Tool.WithInput(table, "solve", "-");
        Assert.That(run.FirstLine, Is.EqualTo("p(x) = 3*x + 2"));
        Assert.That(run.Error, Does.Contain(warning));
    }

    [TestCase("Frequency,dB\n0,2\n1,5\n", "")]
    [TestCase("Time in s, Height in m\n0, 2\n1, 5\n", "")]
    [TestCase("T,k\n0,2\n1,5\n", "read 'k' as a function of 'T'")]
    [TestCase("P,T\n2,0\n5,1\n", "read 'P' as a function of 'T'")]
    public void OwnNamesMayLookLikeOurs(string table, string warning)
    {
        Run run = Tool.WithInput(table, "solve", "-");
        Assert.That(run.FirstLine, Is.EqualTo("p(x) = 3*x + 2"));
        Assert.That(run.Error, warning.Length == 0 ? Is.Empty : Does.Contain(warning));
    }

    private static List<Run> EveryWay(string text)
    {
        using var scratch = new Scratch();
        string[] names = ["a.txt", "a.csv", "a.json", "a.py", "a"];
        return
        [
            Tool.Call("solve", "-e", text),
            Tool.WithInput(text, "solve", "-"),
            .. names.Select(name => Tool.Call("solve", scratch.Write(name, text + "\n"))),
        ];
    }
}
