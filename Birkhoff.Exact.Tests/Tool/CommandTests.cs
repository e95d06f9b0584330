using static Birkhoff.Exact.Tests.Tool;

namespace Birkhoff.Exact.Tests;

/// <summary>The keys, flags and exit codes that scripts depend on.</summary>
public class CommandTests
{
    private const string Singular = "p(-1)=0; p'(0)=1; p(1)=0";

    [TestCase("solve|-e|p(1)=5; p'(2)=6; p''(2)=4; p''(3)=7; 2p(1)=10|--basis|--at|-1|--at|p'(0)", 0,
        "format=1 status=solved field=rational method=minimal degree=3 coefficients={0:3/2,1:4,2:-1,3:1/2} exponents=[0,1,2,3] redundant=[4] order=[0,1,2,3] pivots=[1,1,2,6] "
        + "newtonBasis=[{0:1},{0:-1,1:1},{0:3,1:-4,2:1},{0:-7,1:12,2:-6,3:1}] "
        + "at=[{functional:p(-1),value:-4},{functional:p'(0),value:4}]")]
    [TestCase("solve|-e|p(0)=0", 0, "degree=-1 coefficients={}")]
    [TestCase("solve|-e|p(0)=1; p(0)=2", 1, "format=1 status=inconsistent certificate={0:-1,1:1}")]
    [TestCase("solve|-e|p'(0)=1; p(0)+p'(0)=3|--method|algorithm2", 1, "status=no-termination method=algorithm2")]
    [TestCase(
        $"solve|-e|{Singular}|--max-degree|2",
        1,
        "status=degree-too-low leastDegree=3 certificate={0:-1/2,1:-1,2:1/2}")]
    [TestCase($"solve|-e|{Singular}|--max-degree|3", 0, "coefficients={1:1,3:-1} kernel=[{0:-1,2:1}]")]
    [TestCase("solve|-e|p(2)=6|--steps", 0, "steps=[{kind:auxiliary,k:0,j:-1,factor:0,polynomial:{0:1}},{kind:judgment,k:0,condition:0,value:1},{kind:accept,k:0,condition:0,polynomial:{0:6}}]")]
    [TestCase(
        "solve|-e|p(0)=1/4; p(i)=1/4-i|--field|complex",
        0,
        "field=complex coefficients={0:0.25,1:-1} relativeResidual=0 accuracyLost=false")]
    [TestCase("solve|-e|p(0)=1; (1+i)*p'(0)=1|--field|gaussian", 0, "coefficients={0:1,1:1/2-1/2i}")]
    [TestCase("solve|-e|p(0)=1/2|--field|mod:2^7-1", 0, "field=mod:127 coefficients={0:64}")]
    [TestCase("solve|-e|p''(0)=1|--field|mod:2", 1, "status=inconsistent certificate={0:1}")]
    [TestCase("solve|-e|p(0)=2/3|--digits|4", 0, "digits=4 coefficients={0:0.6667}")]
    [TestCase("analyze|-e|p(-1); p'(0); p(1)", 0, "poised=false rank=2 determinant=0 kernel=[{0:-1,2:1}] "
        + "exponents=[0,1,3] polya=true regularity=sometimes oddSupportedRuns=[{row:1,column:1,length:1}]")]
    [TestCase(
        "analyze|-e|p'(0); p(0)+p'(1)",
        0,
        "poised=true determinant=-1 kernel=[] polya=null regularity=null incidence=null")]
    [TestCase("analyze|-e|p(0); p(1e100); p(2e100); p(-1e100)|--field|double", 0, "poised=true determinant=null")]
    [TestCase(
        "verify|-e|p(0)=1; p(1)=3|--claim|x^2 + x + 1", 0, "holds=true residuals=[0,0] minimal=false leastDegree=1")]
    [TestCase("verify|-e|p(0)=1; p(1)=3|--claim|x + 1", 1, "holds=false residuals=[0,-1] minimal=false")]
    [TestCase(
        "weights|-e|p(0); p(1); p(2); p(1)|--target|integral(0,2)",
        0,
        "weights=[1/3,4/3,1/3,0] exactDegree=3 errorConstant=-1/90")]
    [TestCase("weights|-e|p(0); p(1)|--target|p(1) - p(0)", 0, "weights=[-1,1] exactDegree=null errorConstant=null")]
    [TestCase("weights|-e|p'(0)|--target|p(1)", 0, "weights=[1] exactDegree=-1 errorConstant=1")]
    public void Json(string arguments, int exit, string members)
    {
        Run run = Call([.. arguments.Split('|'), "--format", "json"]);
        Assert.That((run.Exit, run.Error), Is.EqualTo((exit, "")));
        Assert.That(
            members.Split(' ').Select(member => member.Split('=')[0]).Select(key => $"{key}={run[key]}"),
            Is.EqualTo(members.Split(' ')));
    }

    [TestCase("", "--help")]
    [TestCase("solve", "no problem is given")]
    [TestCase("solve|--bogus|x", "unknown option '--bogus'")]
    [TestCase("solve|missing.txt", "missing.txt: there is no such file")]
    [TestCase("solve|p(0)=1", "use -e")]
    [TestCase("solve|.", "folder")]
    [TestCase("solve|-e|p(0)=1\np(1=2", "line 2, column 4: expected ')', but found '='\n  p(1=2\n     ^")]
    [TestCase("solve|-e|p(0)=1|--method|fast", "--method takes")]
    [TestCase("solve|-e|p(0)=1|--field|mod:91", "needs a prime")]
    [TestCase("solve|-e|p(0)=1/2|--field|mod:2", "division by zero modulo 2")]
    [TestCase("solve|-e|p(0)=1|--threads|0", "--threads takes")]
    [TestCase("solve|-e|p(0)=1|--timeout|NaN", "--timeout takes")]
    [TestCase("solve|-e|p(0)=1|--max-degree|-1", "--max-degree takes")]
    [TestCase("solve|-e|p(0)=1|--at|1 2", "--at")]
    [TestCase("solve|-e|p(0)=1|--basis|--format|csv", "need the format")]
    [TestCase("solve|-e|p(0)+p(1)=1|--method|algorithm1", "line 1: algorithm1 takes only")]
    [TestCase("solve|-e|p(0)=1e400|--format|csharp", "range of floating point")]
    [TestCase("weights|-e|p(0)", "needs --target")]
    [TestCase("weights|-e|p(0); p(1)|--target|integral(0,1)|--field|mod:2", "needs a division by 2")]
    [TestCase("verify|-e|p(0)=1", "--claim")]
    [TestCase("verify|-e|p(0)=1|--claim|y +", "--claim, line 1, column 4")]
    [TestCase("solve|-e|p(0)=1e999999999", "--limit digits=")]
    [TestCase("solve|-e|p(0)=(10^99999)^99999", "--limit digits=")]
    [TestCase("solve|-e|p^(2000000000)(0)=1", "--limit order=")]
    [TestCase("verify|-e|p(3)=1|--claim|x^2000000000", "--limit degree=")]
    [TestCase("solve|-e|p(0)=1|--max-degree|100001", "--limit degree=")]
    [TestCase("solve|-e|p(0)=1; p(1)=1|--limit|conditions=1", "--limit conditions=")]
    [TestCase("solve|-e|p(0)=1|--limit|input=5", "--limit input=")]
    [TestCase("solve|-e|p(0)=1|--limit|memory=10", "--limit memory=")]
    [TestCase("solve|-e|p(0)=1|--limit|speed=1", "--limit takes")]
    public void Refusals(string arguments, string message) =>
        AssertRefused(Call(arguments.Split('|', StringSplitOptions.RemoveEmptyEntries)), message);

    [Test]
    public void LimitsCanBeRaised()
    {
        string deep = $"p(0) = {new string('(', 50_000)}1{new string(')', 50_000)}";
        AssertRefused(
            WithInput(deep, "solve", "-"), "line 1, column 108: the depth of brackets would pass the limit of 100");
        Assert.That(WithInput(deep, "solve", "-", "--limit", "nesting=50K").FirstLine, Is.EqualTo("p(x) = 1"));
        AssertRefused(
            WithInput("x,y\n" + string.Concat(Enumerable.Repeat("1,1\n", 10_001)), "solve", "-"),
            "--limit conditions=");
        Assert.That(
            WithInput(
                "x,y\n" + string.Concat(Enumerable.Repeat("1,1\n", 10_001)),
                "solve",
                "-",
                "--limit",
                "conditions=10001").FirstLine,
            Is.EqualTo("p(x) = 1"));
    }

    [TestCase(Singular, "--max-degree|4", "\"3\": \"-1\"", "\"3\": \"1\"")]
    [TestCase(Singular, "--max-degree|4", "\"0\": \"-1\"", "\"0\": \"1\"")]
    [TestCase(Singular, "--field|mod:7", "\"degree\": 3", "\"degree\": 2")]
    [TestCase(Singular, "--field|double", "\"1\": \"1\"", "\"1\": \"1.001\"")]
    [TestCase(Singular, "--max-degree|1", "\"1\": \"-1\"", "\"1\": \"-2\"")]
    [TestCase(Singular, "--max-degree|1", "\"leastDegree\": 3", "\"leastDegree\": 4")]
    [TestCase("p(0)=1; 2p(0)=1", "--basis", "\"-2\"", "\"2\"")]
    [TestCase("p'(0)=1; p(0)+p'(0)=3", "--method|algorithm2", "\"algorithm2\"", "\"minimal\"")]
    public void ASavedResultVerifiesUntilItIsTamperedWith(
        string problem, string options, string original, string forged)
    {
        string saved = Call(["solve", "-e", problem, "--format", "json", .. options.Split('|')]).Output;
        Assert.That(
            new[] { saved, saved.Replace(original, forged) }.Select(
                text => WithInput(text, "verify", "-e", problem, "--result", "-").Exit),
            Is.EqualTo(new[] { 0, 1 }));
    }

    /// <summary>Format 1 as it was first released. Every later version must read these unchanged.</summary>
    [TestCase("""{"format": 1, "field": "rational", "status": "solved", "method": "minimal", "degree": 3, "coefficients": {"1": "1", "3": "-1"}, "exponents": [0, 1, 3], "redundant": []}""", Singular)]
    [TestCase("""{"format": 1, "field": "rational", "status": "degree-too-low", "method": "minimal", "maxDegree": 2, "leastDegree": 3, "certificate": {"0": "-1/2", "1": "-1", "2": "1/2"}}""", Singular)]
    [TestCase("""{"format": 1, "field": "mod:2", "status": "inconsistent", "method": "minimal", "certificate": {"0": "1"}}""", "p''(0)=1")]
    [TestCase("""{"0": "1", "1": "-1"}""", "p(0)=1; p(0)=2")]
    public void Format1StillOpens(string saved, string problem)
    {
        using var scratch = new Scratch();
        Assert.That(
            Call("verify", "-e", problem, "--claim", scratch.Write("saved.json", saved), "--format", "json")["holds"],
            Is.EqualTo("true"));
    }

    [Test]
    public void HelpHasAWorkingExampleForEachCommand([Values("solve", "analyze", "verify", "weights")] string command)
    {
        string example =
            Call(command, "--help").Output.Split('\n').Single(line => line.Contains("Example: ")).Split("Example: ")[1];
        Assert.That(example, Does.StartWith($"birkhoff {command}"));
        Assert.That(Shell(Root, example), Has.Property("Exit").Zero.And.Property("Error").Empty);
    }

    [Test]
    public void VersionIsThatOfThePackages() => Assert.That(
        File.ReadAllText(Path.Combine(Root, "Directory.Build.props")), Does.Contain(
            $"<Version>{Call("--version").Output.Trim()}</Version>"));

    [TestCase("solve|loaded-beam.txt", "p(x) = -x^4 + 5/2*x^3 - 3/2*x^2")]
    [TestCase("solve|motion-profile.txt", "p(x) = -20*x^7 + 70*x^6 - 84*x^5 + 35*x^4")]
    [TestCase("solve|robin.json", "p(x) = -x^2 + 11/5*x + 8/5")]
    [TestCase("solve|cell-averages.txt", "p(x) = x^2 + 2*x + 23/12")]
    [TestCase("solve|ranked-secret.txt|--field|mod:7919", "p(x) = 94*x^2 + 166*x + 1234")]
    [TestCase("weights|adams-bashforth.txt|--target|p(3)", "p(3) ≈ p(2) + 5/12*p'(0) - 4/3*p'(1) + 23/12*p'(2)")]
    [TestCase(
        "weights|compact-difference.txt|--target|p'(0)", "p'(0) ≈ -3/4*p(-1) + 3/4*p(1) - 1/4*p'(-1) - 1/4*p'(1)")]
    public void Examples(string arguments, string firstLine) =>
        Assert.That(
            Call([.. arguments.Split('|').Select((each, i) => i == 1 ? Example(each) : each)]).FirstLine,
            Is.EqualTo(firstLine));
}
