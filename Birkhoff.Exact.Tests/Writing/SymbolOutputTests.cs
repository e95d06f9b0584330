using static Birkhoff.Exact.Tests.Tool;

namespace Birkhoff.Exact.Tests;

public class SymbolOutputTests
{
    private static readonly string[] Bdf2 = ["weights", "-e", "u(0); u(-h); u(-h-k)", "--target", "u'(0)"];

    /// <summary>Keywords, built-in names, names of the code's own variables, and names that look alike.</summary>
    private static readonly string[] Awkward =
    [
        "C", "E", "E1", "I", "M_PI", "N", "EOF", "P", "S", "Symbol", "System", "T", "Theta", "X", "a", "b", "beta",
        "complex", "double", "dtOld", "dt_old", "gamma", "in", "int", "int_", "lambda", "modulus", "p", "pow", "rule",
        "sum", "t", "values", "w", "weights", "x", "x1", "x_1", "x₁", "y", "y0", "µ", "Θ", "μ", "ж",
    ];

    /// <summary>Each name has its own factor, so that no two can be swapped or merged unseen.</summary>
    private static string Combination => string.Join(" + ", Awkward.Select((name, k) => $"{k + 1}*{name}"));

    [Test]
    public void TheTextIsThatOfATextbook() => Assert.That(Call(Bdf2).Output, Is.EqualTo("""
        p'(0) ≈ (2*h + k)/(h*(h + k))*p(0) - (h + k)/(h*k)*p(-h) + h/(k*(h + k))*p(-h - k)
        exact up to degree 2; leading error term (target minus rule) h*(h + k)/6*p'''
        for all h, k with h ≠ 0, k ≠ 0, h + k ≠ 0

        """));

    [Test]
    public void EveryFormatStatesTheAssumptions(
        [Values("text", "latex", "sympy", "mathematica", "csv", "csharp", "python", "c")] string format)
    {
        string Said(params string[] call) =>
            Call([.. call, "--format", format]) is var run ? run.Output + run.Error : "";
        string notZero = format == "latex" ? @"\neq 0" : "≠ 0";
        Assert.That(Said(Bdf2), Does.Contain($"h + k {notZero}"));
        Assert.That(Said("solve", "-e", "p(a)=0; p(b)=1"), Does.Contain($"a - b {notZero}"));
        Assert.That(Said("solve", "-e", "p(0)=a; p(0)=b"), Does.Contain("a - b ≠ 0"));
    }

    /// <summary>The first pivot is a + 1, and the determinant is 1.</summary>
    [Test]
    public void StepsAssumeTheirPivotsToo()
    {
        Run run = Call("solve", "-e", "p(0) + a*p(1) = 1; p(1) = 0", "--steps");
        Assert.That(run.Output, Does.Contain("these steps hold for all a with a + 1 ≠ 0\n").And.EndWith("for all a\n"));
    }

    [Test]
    public void JsonNamesTheSymbolsAndAssumptionsOfANoToo()
    {
        Run run = Call("solve", "-e", "p(0)=x; p(0)=h10 + h2", "--format", "json");
        Assert.That((run.Exit, run["symbols"], run["variable"]), Is.EqualTo((1, "[h2,h10,x]", "X")));
        Symbolic assumed = Symbolic.Parse(run.Json.GetProperty("assumptions").EnumerateArray().Single().GetString());
        Assert.That(assumed, Is.AnyOf(Symbolic.Parse("x - h2 - h10"), Symbolic.Parse("h2 + h10 - x")));
    }

    [Test]
    public void CodeTakesAwkwardNames([ValueSource(typeof(Programs), nameof(Programs.Languages))] string language)
    {
        string[] solve = ["solve", "-e", $"u(1)=0; u(2)={Combination}", "--format"];
        string[] order =
            [.. Call([.. solve, "json"]).Json.GetProperty("symbols").EnumerateArray().Select(each => each.GetString())];
        Assert.That(order, Is.EquivalentTo(Awkward));
        Complex[] arguments = [.. order.Select(name => (Complex)(Array.IndexOf(Awkward, name) + 1))];
        double squares = Enumerable.Range(1, Awkward.Length).Sum(k => k * k);
        Complex value = Programs.Evaluate(language, Call([.. solve, language]).Output, [[3, .. arguments]])[0];
        Assert.That(value.Real, Is.EqualTo(2 * squares));

        string rule = Call("weights", "-e", "u(0); u(1)", "--target", $"u({Combination})", "--format", language).Output;
        string call = Programs.RuleCall(language, string.Join(", ", arguments.Select(each => (int)each.Real)), "5, 7");
        Assert.That(Programs.Numbers(language, rule, [call])[0].Real, Is.EqualTo(5 + (2 * squares)));
    }

    [Test]
    public void SymPyKeepsAwkwardNames()
    {
        string printed = Call("solve", "-e", $"u(0)={Combination}; u'(0)=1", "--format", "sympy").Output;
        const string Script = """
            names = texts[1].split()
            print(sympify(texts[0]) == Symbol('z') + sum((k + 1)*Symbol(name) for k, name in enumerate(names)))
            """;
        Assert.That(Programs.SymPy(Script, printed, string.Join(' ', Awkward)), Is.EqualTo("True\n"));
    }

    [TestCase("lambda*dt_old", Notation.Latex, @"\mathit{dt}_{\mathrm{old}} \lambda")]
    [TestCase("Θ^2/(3*x₁)", Notation.Latex, @"\frac{\Theta^{2}}{3 x_{1}}")]
    [TestCase("x1/x_1", Notation.Latex, @"\frac{x_{1}}{\hat{x_{1}}}")]
    [TestCase("E/T", Notation.Mathematica, "symE/T\n(* symE stands for E *)")]
    [TestCase("dt_old/dtOld", Notation.Mathematica, "symdtOld/dtOld\n(* symdtOld stands for dt_old *)")]
    [TestCase("i*I", Notation.SymPy, "I*Symbol('I')")]
    public void NamesAreSpelledForTheirNotation(string value, Notation notation, string expected) =>
        Assert.That(
            new Polynomial<Symbolic>(Field.Symbolic, Symbolic.Parse(value)).Format(notation), Is.EqualTo(expected));

    [Test]
    public void NoNameMeansTwoThings()
    {
        Assert.That(Call("solve", "-e", "u(0)=p; u'(0)=x").FirstLine, Is.EqualTo("f(X) = x*X + p"));
        Assert.That(Call("solve", "-e", "u(0)=1; u'(0)=2", "--variable", "p").FirstLine, Is.EqualTo("f(p) = 2*p + 1"));
        Assert.That(
            Call("solve", "-e", "u(0)=c1", "--max-degree", "1", "--format", "latex").Output,
            Does.Contain("c_{1} + C_{1}"));
        Assert.That(
            Call("solve", "-e", "u(0)=p0; u(k)=g", "--steps").Output,
            Does.Contain("P0 = p0").And.Contain("G(0,1)").And.StartWith("n = 0"));
        AssertRefused(Call("solve", "-e", "p(0)=h", "--variable", "h"), "variable");
        AssertRefused(Call("solve", "-e", "p(0)=1", "--variable", "i"), "variable");
    }

    [Test]
    public void ToStringAvoidsTheSymbolsToo()
    {
        Problem<Symbolic> problem = Problem.Parse(Field.Symbolic, "u(0)=p; u'(0)=x");
        Assert.That(problem.ToString(), Is.EqualTo("f(0) = p\nf'(0) = x"));
        Assert.That(problem.Solve().ToString(), Is.EqualTo("f(X) = x*X + p"));
        Rule<Symbolic> rule = Scheme.Parse(Field.Symbolic, "u(0); u(p)").DeriveRule("u'(0)");
        Assert.That(rule.ToString(), Is.EqualTo("f'(0) ≈ -1/p*f(0) + 1/p*f(p)"));
    }

    /// <summary>In powers of x, or with the squares of the nodes, every digit would cancel at these times.</summary>
    [Test]
    public void CodeWithSymbolsIsAccurateAtClockTimes(
        [ValueSource(typeof(Programs), nameof(Programs.Languages))] string language)
    {
        const double T = 1.7e9;
        string cubic = Call("solve", "-e", "p(t0)=y0; p(t1)=y1; p(t2)=y2; p(t3)=y3", "--format", language).Output;
        Complex value = Programs.Evaluate(language, cubic, [[T + 3, T, T + 1, T + 2, T + 4, 0, 1, 8, 64]])[0];
        Assert.That(value.Real, Is.EqualTo(27).Within(1e-12));

        string years = Call("solve", "-e", "p(2000)=a; p(2001)=b; p(2002)=c; p(2004)=d", "--format", language).Output;
        Assert.That(Programs.Evaluate(language, years, [[2003, 0, 1, 8, 64]])[0].Real, Is.EqualTo(27).Within(1e-12));

        string slope =
            Call("weights", "-e", "p(t0); p(t1); p(t2); p(t3)", "--target", "p'(t1)", "--format", language).Output;
        string call =
            Programs.RuleCall(language, "1700000000.0, 1700000001.0, 1700000002.0, 1700000004.0", "0, 1, 8, 64");
        Assert.That(Programs.Numbers(language, slope, [call])[0].Real, Is.EqualTo(3).Within(1e-12));
    }

    [Test]
    public void CodeSurvivesLongCoefficientsAndWarnsOfCancellation()
    {
        Run run = Call("solve", "-e", "p(0)=(3e400*a + 1e399 + 1)/(2e400*a + 1e400 + 1)", "--format", "c");
        Assert.That(run.Error, Is.Empty);
        Assert.That(Programs.Evaluate("c", run.Output, [[0, 2]])[0].Real, Is.EqualTo(1.22).Within(1e-15));
        Assert.That(Call("solve", "-e", "p(0)=(2a - 3)^15 + 1/7", "--format", "c").Error, Does.Contain("can lose"));
    }

    [Test]
    public void DigitsLeaveIntegersAndAssumptionsAlone() => Assert.That(
        Call("solve", "-e", "p(0)=a/3; p(h/7)=a/3 + 1", "--digits", "3").Output,
        Is.EqualTo("p(x) = 7/h*x + 0.333*a\ndegree 1; exponents 0, 1\nfor all a, h with h ≠ 0\n"));

    [Test]
    public void CsvCellsAreNoFormulasToASpreadsheet() => Assert.That(
        Call([.. Bdf2, "--format", "csv"]).Output,
        Is.EqualTo(
            "functional,weight\np(0),[(2*h + k)/(h*(h + k))]\np(-h),[-(h + k)/(h*k)]\np(-h - k),h/(k*(h + k))\n"));

    [Test]
    public void APlotPointsToLet()
    {
        using var scratch = new Scratch();
        AssertRefused(Call("solve", "-e", "p(0)=0; p(h)=1", "--plot", scratch["a.svg"]), "--let h=1");
        Assert.That(Call("solve", "-e", "p(0)=0; p(h)=1", "--let", "h=2", "--plot", scratch["a.svg"]).Exit, Is.Zero);
    }
}
