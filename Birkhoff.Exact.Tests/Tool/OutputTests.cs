using System.Globalization;
using System.Xml.Linq;
using Birkhoff.Exact.Cli;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Polynomials;

using static Birkhoff.Exact.Tests.Tool;

namespace Birkhoff.Exact.Tests;

public class OutputTests
{
    /// <summary>Solved by -x^7/5040 + x/2 - 3.</summary>
    private const string Sparse = "p(0)=-3; p'(0)=1/2; p^(7)(0)=-1";

    [TestCase("latex", @"p(x) = -\frac{1}{5040} x^{7} + \frac{1}{2} x - 3")]
    [TestCase("sympy", "-Rational(1, 5040)*x**7 + Rational(1, 2)*x - 3")]
    [TestCase("mathematica", "-1/5040*x^7 + 1/2*x - 3")]
    [TestCase(
        "csv|--digits|3", "exponent,coefficient,numerator,denominator\n0,-3,-3,1\n1,0.5,1,2\n7,-0.000198,-1,5040")]
    [TestCase("csv|--at|-p(0)", "functional,value,numerator,denominator\n[-p(0)],3,3,1")]
    [TestCase("sympy|--digits|2|--at|0", "-0.0002*x**7 + 0.5*x - 3\n# p(0) = -3")]
    public void Polynomials(string format, string expected) => Assert.That(
        Call(["solve", "-e", Sparse, "--format", .. format.Split('|')]).Output, Is.EqualTo(expected + "\n"));

    [TestCase(Notation.Text, "(1.5e-9-i)*x - 1e-9")]
    [TestCase(Notation.Latex, @"(1.5 \times 10^{-9}-i) x - 1 \times 10^{-9}")]
    [TestCase(Notation.Mathematica, "(1.5*^-9-I)*x - 1.*^-9")]
    [TestCase(Notation.Csv, "exponent,real,imaginary\n0,-1e-9,0\n1,1.5e-9,-1")]
    public void FloatingComplexNumbers(Notation notation, string expected) =>
        Assert.That(Polynomial.Parse(Field.Complex, "(1.5e-9 - i)x - 1e-9").Format(notation), Is.EqualTo(expected));

    [TestCase(Notation.Latex, @"\int_{0}^{1} p(x)\,dx \approx p(0) + \frac{1}{4} (2 p'(\frac{1}{2}))")]
    [TestCase(Notation.Mathematica, "Integrate[p[x], {x, 0, 1}] == p[0] + 1/4*(2*Derivative[1][p][1/2])")]
    [TestCase(Notation.Csv, "functional,weight,numerator,denominator\np(0),1,1,1\n[2*p'(1/2)],0.25,1,4")]
    public void Rules(Notation notation, string expected) =>
        Assert.That(Scheme.Parse("p(0); 2p'(1/2)").DeriveRule("integral(0,1)").Format(notation), Is.EqualTo(expected));

    [Test]
    public void SymPyReadsItsFormBackExactly()
    {
        const string Script = """
            x, p = Symbol('x'), Function('p')
            f, rule = map(sympify, texts)
            values = f.subs(x, 0), f.subs(x, Rational(1, 3)), f.diff(x).subs(x, I)
            print([expand(each) for each in values], f.atoms(Float))
            print([(rule.lhs - rule.rhs).replace(p, Lambda(x, x**k)).doit() for k in range(5)])
            """;
        string polynomial = Call(
            "solve", "-e", "p(0)=1e30; p(1/3)=-2/7; p'(i)=1-2i", "--field", "gaussian", "--format", "sympy").Output;
        string rule =
            Call("weights", "-e", "p(0); p(1); p'(0); p'(1)", "--target", "integral(0,1)", "--format", "sympy").Output;
        Assert.That(
            Programs.SymPy(Script, polynomial, rule),
            Is.EqualTo("[1000000000000000000000000000000, -2/7, 1 - 2*I] set()\n[0, 0, 0, 0, 1/30]\n"));
    }

    [TestCase($"solve|-e|{Sparse}", "Math.Round(P(2) * 315, 9)", "-638")]
    [TestCase("solve|-e|p(0)=0", "P(2)", "0")]
    [TestCase("solve|-e|p''(0)=6e20", "P(2) / 1e20", "12")]
    [TestCase("solve|-e|p(0)=i; p(1)=2|--field|gaussian", "P(3) == new System.Numerics.Complex(6, -2)", "True")]
    [TestCase("solve|-e|p(0)=1; p'''(0)=-6|--field|mod:11", "P(-3)", "6")]
    [TestCase("weights|-e|p(0); p(1); p(2)|--target|integral(0,2)", "Math.Round(Rule(0, 1, 8), 9)", "4")]
    public void TheCSharpCompilesAndEvaluates(string arguments, string call, string value) =>
        Assert.That(
            CSharp.Run($"Console.Write({call});\n{Call([.. arguments.Split('|'), "--format", "csharp"]).Output}"),
            Is.EqualTo(value));

    [Test]
    public void LongNumbersPrintAsTheBclPrintsThem()
    {
        var polynomial = new Polynomial<Rational>(
            Field.Rational, Enumerable.Range(1, 9).Select(k => Rational.Pow(new(-7, 3), 500 * k + k)));
        Assert.That(polynomial.Format(Notation.Text), Is.EqualTo(polynomial.ToString()));
    }

    [Test]
    public void APlotHasItsPanelsAndKeepsAUsersTextAsText()
    {
        using var scratch = new Scratch();
        const string Name = "<script>&a^{b}.txt";
        Assert.That(Call(
            "solve",
            scratch.Write(Name, "p(0)=0; p'(0)=1; p(1)=0; p''(1)=2; p^(4)(0)=1"),
            "--plot",
            scratch["a.svg"]).Exit, Is.Zero);
        var svg = XDocument.Load(scratch["a.svg"]);
        Assert.That(
            svg.Descendants().Where(each => each.Name.LocalName == "text")
                .Select(each => each.Value.Replace("\u200b", "")), Is.SupersetOf(
                    new[] { Name, "p(x)", "p''(x)", "p^(4)(x)" }));
        Assert.That(
            svg.Descendants().Select(each => each.Name.LocalName).Where(name => name is "ellipse" or "script"),
            Is.EqualTo(Enumerable.Repeat("ellipse", 4)));
        AssertRefused(Call("solve", "-e", "p(i)=1", "--field", "gaussian", "--plot", scratch["b.svg"]), "real nodes");
    }

    [Test]
    public void DegeneratePlotsStillDraw(
        [Values(
            "p(0)=0",
            "p(1e20)=1; p(1e20+1)=2",
            "p'(0)=1e9",
            "0p(0)=0",
            "integral(0,1)=1",
            "p(0)=1e-200; p(1)=2e-200")] string problem)
    {
        using var scratch = new Scratch();
        Assert.That(Call("solve", "-e", problem, "--plot", scratch["a.svg"]).Error, Is.Empty);
        Assert.That(File.ReadAllText(scratch["a.svg"]), Does.Contain("<polyline").And.Not.Contain("NaN"));
    }

    [Test]
    public void HighDegreesAreSampledExactly() => Assert.That(
        Sampler.Sample(Polynomial.Parse("(x - 1)^200/3"), 1, [new(3, 2), 2], Work.Default), Is.EqualTo(
            new[] { Math.ScaleB(200.0 / 3, -199), 200.0 / 3 }));

    [Test]
    public void FilesAreReplacedWholeAndNeverTheInput()
    {
        using var scratch = new Scratch();
        string input = scratch.Write("in.svg", "p(0)=1"), output = scratch.Write("out.txt", "precious");
        File.CreateSymbolicLink(scratch["link.txt"], input);
        Directory.CreateSymbolicLink(scratch["here"], scratch.Folder);
        string[][] clashes =
        [
            ["--output", input], ["--plot", input], ["-o", scratch["link.txt"]], ["-o", scratch["here/in.svg"]],
            ["-o", scratch["a.svg"], "--plot", scratch["a.svg"]],
        ];
        foreach (string[] clash in clashes)
        {
            AssertRefused(Call(["solve", input, .. clash]), "would be overwritten");
        }

        AssertRefused(Shell(scratch.Folder, "birkhoff solve - -o in.svg < in.svg"), "would be overwritten");
        AssertRefused(Call("solve", input, "-o", scratch["missing/out.txt"]), "folder does not exist");
        AssertRefused(Call("solve", "-e", "p(0)=", "-o", output), "expected");
        Assert.That(Call("solve", "-e", "p(0)=1; p(0)=2", "--format", "csv", "-o", output).Exit, Is.EqualTo(1));
        Assert.That((File.ReadAllText(input), File.ReadAllText(output)), Is.EqualTo(("p(0)=1", "precious")));
        Assert.That(Call("solve", input, "--format", "sympy", "-o", output), Is.EqualTo(new Run(0, "", "")));
        Assert.That(File.ReadAllText(output), Is.EqualTo("1\n"));
        Assert.That(
            Directory.GetFiles(scratch.Folder).Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "in.svg", "out.txt", "link.txt" }));
    }

    /// <summary>Standard input never ends here, so only the timeout or the signal can end the run.</summary>
    [TestCase("birkhoff solve - --timeout 0.2 <&3", 2, "time limit")]
    [TestCase(
        "set -m; dotnet \"$TOOL\" solve pipe & exec 4> pipe; kill -INT $!; wait $! 2> /dev/null", 130, "interrupted")]
    public void ARunCanBeStoppedWhileItWaits(string script, int exit, string message)
    {
        using var scratch = new Scratch();
        Run run = Shell(scratch.Folder, $"TOOL='{Assembly}'; mkfifo endless pipe; exec 3<> endless; {script}");
        Assert.That(run, Has.Property("Exit").EqualTo(exit).And.Property("Error").Contains(message));
    }

    [Test]
    public void AClosedPipeEndsQuietly() =>
        Assert.That(
            Shell(Root, "set -o pipefail; birkhoff solve -e 'p(0)=1e99999; p(1)=1e-99999' | head -c 4"),
            Is.EqualTo(new Run(0, "p(x)", "")));

    [TestCase("1", false)]
    [TestCase(null, true)]
    public void ATerminalGetsFramedTablesAndColourUnlessNoColorIsSet(string? noColor, bool coloured)
    {
        var saved = new[] { "NO_COLOR", "TERM" }.ToDictionary(name => name, Environment.GetEnvironmentVariable);
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        try
        {
            Environment.SetEnvironmentVariable("NO_COLOR", noColor);
            Environment.SetEnvironmentVariable("TERM", "xterm");
            CommandLine.Run(
                ["solve", "-e", "p(0)=1", "--basis"],
                new Streams(Stream.Null, output, TextWriter.Null, OutputIsTerminal: true),
                CancellationToken.None);
        }
        finally
        {
            saved.ToList().ForEach(each => Environment.SetEnvironmentVariable(each.Key, each.Value));
        }

        Assert.That(
            (output.ToString().Contains('╭'), output.ToString().Contains('\u001b')), Is.EqualTo((true, coloured)));
    }
}
