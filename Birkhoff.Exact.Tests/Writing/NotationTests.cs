using static Birkhoff.Exact.Tests.Tool;

namespace Birkhoff.Exact.Tests;

public class NotationTests
{
    [Test]
    public void SymPyReadsLongNumbersAndLongSums()
    {
        string factorial = Call("solve", "-e", "p(0)=1; p^(1600)(0)=1", "--format", "sympy").Output;
        string third = Call("solve", "-e", "p(0)=1/3", "--format", "sympy", "--digits", "5000").Output;
        string sum =
            new Polynomial<Rational>(Field.Rational, Enumerable.Repeat<Rational>(-1, 3500)).Format(Notation.SymPy);
        const string Script = """
            x = Symbol('x')
            print(sympify(texts[0]) == 1 + x**1600/factorial(1600))
            print(abs(sympify(texts[1]) - Rational(1, 3)) < Rational(1, 10**4999))
            print(eval(texts[2], {'x': 1}))
            """;
        Assert.That(Programs.SymPy(Script, factorial, third, sum), Is.EqualTo("True\nTrue\n-3500\n"));
    }

    [TestCase("sympy", "3*x + 5\n# modulo 7\n")]
    [TestCase("mathematica", "3*x + 5\n(* modulo 7 *)\n")]
    [TestCase("latex", "p(x) = 3 x + 5 \\pmod{7}\n")]
    public void TheModulusIsNamed(string format, string expected)
    {
        Assert.That(
            Call("solve", "-e", "p(0)=5; p(1)=1", "--field", "mod:7", "--format", format).Output, Is.EqualTo(expected));
        Run rule = Call("weights", "-e", "p(0); p(1)", "--target", "p(2)", "--field", "mod:101", "--format", format);
        Assert.That(rule.Output, Does.Contain("101"));
    }

    /// <summary>x³ = (x − 2)³ + 6(x − 2)² + 12(x − 2) + 8.</summary>
    [TestCase("2", "text", "p(x) = (x - 2)^3 + 6*(x - 2)^2 + 12*(x - 2) + 8")]
    [TestCase("-1/2", "sympy", "(x + Rational(1, 2))**3 - Rational(3, 2)*(x + Rational(1, 2))**2 + Rational(3, 4)*(x "
        + "+ Rational(1, 2)) - Rational(1, 8)")]
    [TestCase("1", "latex", @"p(x) = \left(x - 1\right)^{3} + 3 \left(x - 1\right)^{2} + 3 \left(x - 1\right) + 1")]
    [TestCase("0", "text", "p(x) = x^3")]
    [TestCase("i", "text", "p(x) = (x - (i))^3 + (3i)*(x - (i))^2 - 3*(x - (i)) + (-i)")]
    public void PowersAboutACentre(string centre, string format, string expected) =>
        Assert.That(
            Call("solve", "-e", "p'''(0)=6", "--about", centre, "--format", format).FirstLine, Is.EqualTo(expected));

    [Test]
    public void JsonHasBothExpansionsAndTheDividedDifferences()
    {
        Run run =
            Call("solve", "-e", "p(1)=1; p(2)=8; p(4)=64; p(5)=125", "--about", "2", "--basis", "--format", "json");
        Assert.That(
            new[] { run["coefficients"], run["about"], run["coefficientsAbout"], run["newtonCoefficients"] },
            Is.EqualTo(new[] { "{3:1}", "2", "{0:8,1:12,2:6,3:1}", "[1,7,7,1]" }));
    }

    [Test]
    public void TheNewtonFormIsTheAnswer([Values] Method method)
    {
        Interpolant<Rational> answer =
            Problem.Parse("p(1)=5; p'(2)=6; p''(2)=4; p''(3)=7").Solve(new() { Method = method });
        Interpolant<Rational> extended = answer.Extend(Unknown.Over(Field.Rational).At(0).Is(9));
        foreach (Interpolant<Rational> each in new[] { answer, extended })
        {
            var terms =
                each.NewtonCoefficients.Zip(each.NewtonBasis, (coefficient, polynomial) => coefficient * polynomial);
            Assert.That(terms.Aggregate((sum, term) => sum + term), Is.EqualTo(each.Polynomial));
        }
    }

    [Test]
    public void TheLibraryExpandsAboutACentre()
    {
        Polynomial<Rational> square = Polynomial.Parse("x^2/3");
        Assert.That(square.ExpandAbout(new(3, 2)), Is.EqualTo(Polynomial.Parse("x^2/3 + x + 3/4")));
        Assert.That(square.FormatAbout(3), Is.EqualTo("1/3*(x - 3)^2 + 2*(x - 3) + 3"));
        Assert.That(square.FormatAbout(3, Notation.Python), Does.Contain("t = x - 3.0"));
        Assert.That(Polynomial.Parse(Field.Modulo(5), "x^5").FormatAbout(1), Is.EqualTo("(x - 1)^5 + 1"));

        // In doubles, (2^27 + 1)^2 would lose its last 1.
        var cancelling = new Polynomial<double>(Field.Double, -Math.ScaleB(1, 54), 0, 1);
        Assert.That(cancelling.ExpandAbout(Math.ScaleB(1, 27) + 1)[0], Is.EqualTo(Math.ScaleB(1, 28) + 1));
    }

    [Test]
    public void AnArrayHasTheLengthThatIsAskedFor()
    {
        Assert.That(Polynomial.Parse("x^2 + 3").ToArray(5), Is.EqualTo(new Rational[] { 3, 0, 1, 0, 0 }));
        Assert.That(Polynomial.Parse("0").ToArray(2), Is.EqualTo(new Rational[] { 0, 0 }));
        Assert.Throws<ArgumentOutOfRangeException>(() => Polynomial.Parse("x^2 + 3").ToArray(2));
    }
}
