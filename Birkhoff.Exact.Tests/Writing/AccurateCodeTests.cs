using System.Globalization;
using System.Text.RegularExpressions;

using static Birkhoff.Exact.Tests.Tool;

namespace Birkhoff.Exact.Tests;

/// <summary>Generated code is compiled and run, and its values are held against the exact polynomial.</summary>
public class AccurateCodeTests
{
    private const string Clock = "x(1000)=0; x'(1000)=0; x''(1000)=0; x(1000.5)=0.1; x'(1000.5)=0; x''(1000.5)=0";

    public const string Census =
        "p(1950)=151.3; p(1960)=179.3; p(1970)=203.3; p(1980)=226.5; p(1990)=248.7; p(2000)=281.4; p(2010)=308.7; "
        + "p(2020)=331.4";

    private static readonly Dictionary<string, string> Problems = new()
    {
        ["clock"] = Clock,
        ["census"] = Census,
        ["runge"] = Values(60, k => Math.Cos(Math.PI * (k + 0.5) / 60), x => 1 / (1 + (25 * x * x))),
        ["noise"] = Values(40, k => 500 + Math.Round(100 * Math.Cos(Math.PI * k / 39), 2), x => Math.Sin(x * x)),
        ["unix time"] = Values(12, k => 1.7e9 + (0.25 * k), Math.Sin),
        ["tiny steps"] = "p(0)=1; p(1e-200)=3; p(2e-200)=2; p(3e-200)=5",
        ["cell averages"] = "integral(-3001,-3000)=1; integral(-3000,-2999)=4; integral(-2999,-2998)=2; p''(-3000)=1",
        ["gaps"] = "p(0)=1; p^(9)(0)=3; p(2)=1",
        ["complex cluster"] =
            "p(900+700i)=1; p(901+700i)=i; p(900+701i)=2; p(901+701i)=0; p'(900+700i)=0; p''(901+701i)=1",
        ["imaginary axis"] = string.Join("; ", Enumerable.Range(0, 36).Select(k =>
            FormattableString.Invariant($"p(({Math.Cos(Math.PI * k / 35):F3})*i)={k * k % 7}"))),
        ["complex gaps"] = "p(0)=i; p^(7)(0)=1; p^(9)(0)=i; p(3+2i)=1",
    };

    private static readonly Dictionary<string, Polynomial<GaussianRational>> Solved = [];

    [Test]
    public void CodeIsAccurateBetweenTheNodes(
        [ValueSource(nameof(ProblemNames))] string name, [ValueSource(
            typeof(Programs), nameof(Programs.Languages))] string language)
    {
        Run run = Call("solve", "-e", Problems[name], "--format", language);
        Assert.That((run.Exit, run.Error), Is.EqualTo((0, "")));
        AssertAccurate(language, run.Output, Problems[name]);
    }

    [TestCase(Clock, 1000.25, 0.05)]
    [TestCase(Clock, 1000.5, 0.1)]
    [TestCase(Census, 2000, 281.4)]
    [TestCase("p(1000.125)=0; p'(1000.125)=1; p''(1000.125)=0; p'''(1000.125)=2", 1000.875, 0.890625)]
    public void KnownValuesAreMet(string problem, double x, double expected)
    {
        string code = Call("solve", "-e", problem, "--format", "csharp").Output;
        Assert.That(Programs.Evaluate("csharp", code, [[x]])[0].Real, Is.EqualTo(expected).Within(1e-11).Percent);
    }

    [Test]
    public void TheLibraryKnowsTheNodesOrGuessesThemOrIsTold([Values("clock", "census", "runge")] string name)
    {
        Problem<Rational> problem = Problem.Parse(Problems[name]);
        Polynomial<Rational> solved = problem.Solve().Polynomial;
        var bare = new Polynomial<Rational>(Field.Rational, solved.ToArray());
        Rational[] nodes = [.. problem.Conditions.Select(condition => condition.Functional.Terms[0].Node)];
        AssertAccurate("csharp", solved.Format(Notation.CSharp), Problems[name]);
        Assert.That((-(-solved)).Integrate().Differentiate().Format(Notation.C), Is.EqualTo(solved.Format(Notation.C)));
        AssertAccurate("c", bare.ToCode(Notation.C, nodes.Min(), nodes.Max()), Problems[name]);
        AssertAccurate("python", bare.Format(Notation.Python), Problems[name], tolerance: 1e-9);
    }

    /// <summary>Values and derivatives at nodes of any place and scale. All functions go into one program.</summary>
    [Test]
    public void RandomProblemsAreAccurate()
    {
        var random = new Random(11);
        var code = new List<string>();
        var calls = new List<string>();
        var expected = new List<(double Value, double Largest)>();
        for (int k = 0; k < 150; k++)
        {
            Rational step = Rational.Pow(10, random.Next(-6, 7));
            Rational start = step * random.Next(-9, 10) * Rational.Pow(10, random.Next(7));
            int[] places =
                [.. Enumerable.Range(0, random.Next(2, 12)).Select(_ => random.Next(30)).Append(30).Distinct()];
            var p = Unknown.Over(Field.Rational);
            var conditions = places.SelectMany(place => Enumerable.Range(0, random.Next(1, 3)).Select(order =>
                p.Derivative(order).At(start + (place * step)).Is(random.Next(-99, 100) / Rational.Pow(step, order))));
            Polynomial<Rational> exact = new Problem<Rational>(Field.Rational, [.. conditions]).Solve().Polynomial;

            double[] points = [.. Enumerable.Range(4 * places.Min(), (4 * (30 - places.Min())) + 1)
                .Select(quarter => (start + (quarter * step / 4)).ToDouble())];
            double[] values = [.. points.Select(x => exact.Evaluate((Rational)x).ToDouble())];
            code.Add(exact.Format(Notation.Python).Replace("def p(", $"def p{k}(", StringComparison.Ordinal));
            calls.AddRange(points.Select(x => FormattableString.Invariant($"p{k}({x:E17})")));
            expected.AddRange(values.Select(value => (value, values.Max(Math.Abs))));
        }

        Complex[] found = Programs.Numbers("python", string.Join('\n', code), calls);
        Assert.That(found, Has.Length.EqualTo(expected.Count));
        Assert.That(
            found.Zip(expected, (z, each) => Math.Abs(z.Real - each.Value) / each.Largest).Max(), Is.LessThan(1e-12));
    }

    [Test]
    public void PlainHornerStaysWhereItIsEnough() => Assert.That(
        Call("solve", "-e", "p(0)=1; p(1)=3; p(2)=2", "--format", "python").Output,
        Is.EqualTo("def p(x):\n    y = -1.5\n    y = y * x + 3.5\n    y = y * x + 1.0\n    return y\n"));

    [TestCase("p(1e20)=1; p(1e20+1)=2; p(1e20+2)=0", "doubles cannot hold the nodes")]
    [TestCase("p(0)=0; p'(0)=1e300; p(1e100)=1e400", "can overflow")]
    [TestCase("equispaced", "swings so far")]
    public void WhatDoublesCannotDoIsSaid(string problem, string warning)
    {
        string text = problem == "equispaced" ? Values(70, k => k, x => Math.Sin(x * x)) : problem;
        Run run = Call("solve", "-e", text, "--format", "c");
        Assert.That(run.Error, Does.Contain("warning").And.Contain(warning));
        Assert.That(run.Output, Does.Contain("// Warning").And.Contain(warning));
    }

    [Test]
    public void ErrorsOfASolveInDoublesAreNotHidden()
    {
        string[] options = ["--field", "double", "--format", "c"];
        Assert.That(Call(["solve", "-e", "p(0)=0.1; p(1)=0.7; p(2)=0.3", .. options]).Error, Is.Empty);
        Assert.That(Call(["solve", "-e", Census, .. options]).Output, Does.Contain("found in floating point"));
    }

    [Test]
    public void NumbersBeyondDoubleAreRefused(
        [ValueSource(typeof(Programs), nameof(Programs.Languages))] string language)
    {
        AssertRefused(Call("solve", "-e", "p(0)=1.7e308", "--format", language, "--digits", "1"), "2e308");
        AssertRefused(Call("solve", "-e", "p(0)=1e309", "--format", language), "range of floating point");
        AssertRefused(Call("solve", "-e", "p(0)=1; p^(200)(0)=1", "--format", language), "range of floating point");
        AssertRefused(Call("weights", "-e", "p(0)", "--target", "1e-400*p(0)", "--format", language), "range");
    }

    [Test]
    public void RulesRun([ValueSource(typeof(Programs), nameof(Programs.Languages))] string language)
    {
        Run simpson = Call("weights", "-e", "p(0); p(1); p(2)", "--target", "integral(0,2)", "--format", language);
        Complex integral = Programs.Numbers(language, simpson.Output, [Programs.RuleCall(language, "", "0, 1, 8")])[0];
        Assert.That((integral.Real, simpson.Error), Is.EqualTo((4.0, "")).Within(1e-14));

        Run slope = Call("weights", "-e", "p(0); p(2i)", "--target", "p'(0)", "--format", language);
        string call = Programs.RuleCall(language, "", "1, 5", "double complex");
        Assert.That(Programs.Numbers(language, slope.Output, [call])[0], Is.EqualTo(new Complex(0, -2)));
    }

    [Test]
    public void ARuleThatMagnifiesRoundingErrorsSaysSo()
    {
        string nodes = string.Join("; ", Enumerable.Range(0, 41).Select(k => $"p({k})"));
        Run run = Call("weights", "-e", nodes, "--target", "integral(0,40)", "--format", "python");
        Assert.That(run.Error, Does.Contain("magnifies the rounding errors"));
    }

    [Test]
    public void ResiduesAreExact(
        [ValueSource(typeof(Programs), nameof(Programs.Languages))] string language,
        [Values("11", "2305843009213693951", "18446744069414584321")] string modulus)
    {
        // The polynomial is 1 - x^3, and the rule is p(2) = 2·p(1) - p(0).
        string[] options = ["--field", $"mod:{modulus}", "--format", language];
        string name = language == "csharp" ? "P" : "p";
        var prime = BigInteger.Parse(modulus, CultureInfo.InvariantCulture);
        string Residue(BigInteger value) => $"{((value % prime) + prime) % prime}";
        foreach (string[] about in new string[][] { [], ["--about", "5"] })
        {
            string code = Call(["solve", "-e", "p(0)=1; p'''(0)=-6", .. options, .. about]).Output;
            Assert.That(
                Programs.Integers(language, code, $"{name}(3)", $"{name}(4000000000000000000)"),
                Is.EqualTo(new[] { Residue(-26), Residue(1 - BigInteger.Pow(4_000_000_000_000_000_000, 3)) }));
        }

        string rule = Call(["weights", "-e", "p(0); p(1)", "--target", "p(2)", .. options]).Output;
        string type = prime.GetBitLength() == 64 ? "unsigned long long" : "long long";
        string call = Programs.RuleCall(language, "", "9000000000000000000, 7", type);
        Assert.That(Programs.Integers(language, rule, call)[0], Is.EqualTo(Residue(14 - 9_000_000_000_000_000_000)));
    }

    [Test]
    public void CRefusesALongModulus() =>
        AssertRefused(Call("solve", "-e", "p(0)=1", "--field", "mod:2^127-1", "--format", "c"), "64 bits");

    private static string[] ProblemNames() => [.. Problems.Keys];

    private static string Values(int count, Func<int, double> node, Func<double, double> function) => string.Join(
        "; ", Enumerable.Range(0, count).Select(node).Select(
            x => FormattableString.Invariant($"p({x:G15})={function(x):G8}")));

    /// <summary>Also holds the code to the bound that its comment states.</summary>
    private static void AssertAccurate(string language, string code, string text, double tolerance = 1e-12)
    {
        Problem<GaussianRational> problem = Problem.Parse(Field.Gaussian, text);
        Complex[] nodes = [.. problem.Conditions.SelectMany(condition => condition.Functional.Terms)
            .SelectMany(term => new[] { term.Node.ToComplex(), term.End.ToComplex() }).Distinct()];
        Complex[] points = [.. nodes, .. nodes.Zip(nodes.Skip(1), (a, b) => a + (0.37 * (b - a)))];
        Polynomial<GaussianRational> exact = SolveQuickly(problem, text);
        Complex[] expected = [.. points.Select(z => Evaluate(exact, z))];

        Complex[] found = Programs.Evaluate(language, code, points.Select(z => new[] { z }));
        double error = expected.Zip(found, (a, b) => (a - b).Magnitude).Max();
        Assert.That(found, Has.Length.EqualTo(points.Length));
        Assert.That(error, Is.LessThanOrEqualTo(tolerance * expected.Max(z => z.Magnitude)), code);
        if (tolerance == 1e-12 && Regex.Match(code, @"at most (\S+)\.\n") is { Success: true } promise)
        {
            Assert.That(
                error, Is.LessThanOrEqualTo(double.Parse(promise.Groups[1].Value, CultureInfo.InvariantCulture)));
        }
    }

    /// <summary>The coefficients to 150 digits, which evaluate far faster than the exact ones.</summary>
    private static Polynomial<GaussianRational> SolveQuickly(Problem<GaussianRational> problem, string text)
    {
        if (!Solved.TryGetValue(text, out Polynomial<GaussianRational>? polynomial))
        {
            static Rational Cut(Rational part) => Rational.Parse(part.ToDecimalString(150));
            IEnumerable<GaussianRational> coefficients = Regex.IsMatch(text, @"i\b")
                ? problem.Solve().Polynomial.ToArray()
                : Problem.Parse(text).Solve().Polynomial.ToArray().Select(each => (GaussianRational)each);
            polynomial =
                new(Field.Gaussian, coefficients.Select(c => new GaussianRational(Cut(c.Real), Cut(c.Imaginary))));
            Solved[text] = polynomial;
        }

        return polynomial;
    }

    private static Complex Evaluate(Polynomial<GaussianRational> polynomial, Complex z) =>
        polynomial.Evaluate(new((Rational)z.Real, (Rational)z.Imaginary)).ToComplex();
}
