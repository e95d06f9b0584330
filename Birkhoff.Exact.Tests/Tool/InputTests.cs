using System.Text;

namespace Birkhoff.Exact.Tests;

/// <summary>An ordinary file gives the same result as a clean one, and an ambiguous one a message.</summary>
public class InputTests
{
    /// <summary>From p(0) = 1/2, p(1) = -2 and p'(0) = 1250.</summary>
    private const string Answer = "p(x) = -2505/2*x^2 + 1250*x + 1/2";

    [TestCase("x,order,value\n0,0,1/2\n1,0,-2\n0,1,1250\n")]
    [TestCase("x,y,y'\n0,0.5,1250\n1,-2,\n")]
    [TestCase("x\ty\tdy\r0\t5E-01\t1.25e3\r1\t−2\r")]
    [TestCase("sep=;\r\nt;f(t);f’(t)\r\n0;0,5;1.250\r\n1;-2,0;\r\n;;\r\n")]
    [TestCase("\"X\" , \"F(x)\" , \"df/dx\"\n\"0\",\"0.5\",\"1,250\"\n\n\"1\",\"-2\",\"\"\n")]
    [TestCase(" Value , ORDER , Node \n0.5,0,0\n-2,0.0,1\n\"1,250.0\",1,0")]
    [TestCase("Run 3, with p(0) = 1/2 given\n\nx,y,slope,d2y,Notes\n0,0.5,1250,,\"start, \"\"fixed\"\"\nby "
        + "hand\"\n1,-2,,,a 5\" pipe\n2,,,,unused\n")]
    [TestCase("x,y\",y,y',remark on it\n0,,0.5,1250,6\" up\n1,,-2,,\n")]
    [TestCase(",t [s],x (m),x'\n0,0,'1/2,1250\n1,1,-2\n")]
    [TestCase("# x k y\n0 0 0.5\n# a comment\n  1   0 -2\n0 1 1250\n")]
    [TestCase("```csv\nx,y,y^(1)\n０,0.5,1 250\nx,y,y^(1)\n1,-2,\n```\n")]
    [TestCase("""{"conditions": ["f(0) = 1/2", {"x": 1, "value": -2}, {"X": "0", "order": 1.0, "Value": 1.25e3, "note": "n"},]}""")]
    [TestCase("// saved\n[\"p(0) = 0.5; p(1) = -2\", \"p'(0) = 1250\"]")]
    [TestCase("\u001b[32my(0) = 0.5\u001b[0m\ny(1) = -2, y′(0) = 1250\u001a")]
    public void FormsOfOneProblem(string text) => Assert.That(
        Tool.WithInput(text, "solve", "-") is var run && run.Exit == 0 ? run.FirstLine : run.Error, Is.EqualTo(Answer));

    [Test]
    public void Encodings(
        [Values("utf-8", "utf-16", "utf-16BE", "utf-32", "windows-1252", "windows-1250")] string name,
        [Values] bool withMark,
        [Values] bool asTable)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        string text = asTable
            ? "x;y;y’;note\r\n0;0,5;1250;größer\r\n1;–2;;\r\n"
            : "p(0)\u00a0= 0.5 # größer\r\np(1) = –2\r\np’(0) = 1250";
        Assert.That(
            Tool.WithInput(
                [.. withMark || name == "utf-32" ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)],
                "solve",
                "-").FirstLine,
            Is.EqualTo(Answer));
    }

    [TestCase("0,1\n1,3\n", "2*x + 1")]
    [TestCase("Readings\n0;1,5\n1;2,5\n", "x + 3/2")]
    [TestCase("0 1.250\n", "5/4")]
    [TestCase("x;y\n0;1,000\n1;1,5\n", "1/2*x + 1")]
    [TestCase("""{"conditions": [{"x": 0, "value": 0.1000000000000000000000001}]}""", "1000000000000000000000001/10000000000000000000000000")]
    public void SmallFiles(string text, string polynomial) =>
        Assert.That(Tool.WithInput(text, "solve", "-").FirstLine, Is.EqualTo($"p(x) = {polynomial}"));

    [TestCase("point", "1000")]
    [TestCase("comma", "1")]
    public void TheDecimalMarkCanBeNamed(string mark, string value) => Assert.That(
        Tool.WithInput("x;y\n0;1,000\n", "solve", "-", "--decimal", mark).FirstLine, Is.EqualTo($"p(x) = {value}"));

    [Test]
    public void AnalyzeNeedsNoValues([Values("x,order\n0,0\n1,1\n", """[{"x": 0}, {"x": 1, "order": 1}]""", "p(0), p'(1)")] string text) =>
        Assert.That(Tool.WithInput(text, "analyze", "-", "--format", "json")["poised"], Is.EqualTo("true"));

    [TestCase("x;y\n0;1,000\n", "row 2, column 'y': '1,000' is ambiguous")]
    [TestCase("x,y\n0,\"1,000\"\n", "'1,000' is ambiguous")]
    [TestCase("x;y\n0;1.000\n", "'1.000' is ambiguous")]
    [TestCase("x,y\n0,1,000\n", "row 2: column 3 holds a number")]
    [TestCase("x,y,y'\n0,1,000\n", "'1,000' is ambiguous")]
    [TestCase("x,y,note\n0,1,5\n", "'1,5' is ambiguous")]
    [TestCase("x,y,weight\n0,1,2\n", "column 'weight' holds numbers")]
    [TestCase("x,derivative,value\n0,1,2\n", "column 'derivative' holds numbers")]
    [TestCase("x,y,z\n0,1,2\n", "different functions")]
    [TestCase("x,y,Y\n0,1,2\n", "the same derivative")]
    [TestCase("x,order,dy\n0,1,2\n", "either long")]
    [TestCase("x,t\n0,1\n", "could hold the nodes")]
    [TestCase("0,1,2\n", "needs a header")]
    [TestCase("0,1O\n1,2\n", "row 1")]
    [TestCase("0,1\nx,y\n1,2\n", "numbers above the header")]
    [TestCase("x,y\n0,2024-01-02\n", "row 2, column 'y': expected a number")]
    [TestCase("x,y\n0,1/2/2024\n", "expected a number")]
    [TestCase("x,y\n0,(2)\n", "expected a number")]
    [TestCase("x,y\n#N/A,1\n", "'#N/A'")]
    [TestCase("x,y\n,1\n", "row 2, column 'x': the cell is empty")]
    [TestCase("x,order,value\n0,0,\n", "the cell is empty")]
    [TestCase("x,order,value\n0,1.5,1\n", "whole number")]
    [TestCase("x,y,note\n0,1,\"open\n1,2,\n", "row 2: a quoted cell is never closed")]
    [TestCase("x y dy\n0 1\n", "which cell is empty")]
    [TestCase("p(0) = 1\n1,2\n", "line 2")]
    [TestCase("", "no condition")]
    [TestCase("""{"conditions": [{"x": 0, "value": 1, "oder": 2}]}""", "conditions[0]: the key 'oder' is unknown")]
    [TestCase("""{"conditions": [{"x": 0, "x": 1, "value": 1}]}""", "stands twice")]
    [TestCase("""{"conditions": [{"x": 0, "order": null, "value": 1}]}""", "order")]
    [TestCase("""{"conditions": ["p(0) = 1", "q(1) = 1"]}""", "mixed function names")]
    [TestCase("""{"field": "mod:7", "conditions": ["p(0) = 1"]}""", "--field")]
    [TestCase("""{"format": 2, "conditions": ["p(0) = 1"]}""", "format")]
    [TestCase("{\"conditions\": [\n1 2]}", "line 2")]
    public void AmbiguousOrBadFilesGetAMessage(string text, string message) =>
        Tool.AssertRefused(Tool.WithInput(text, "solve", "-"), message);

    [Test]
    public void ABinaryFileIsRefused()
    {
        var noise = new byte[4096];
        new Random(1).NextBytes(noise);
        Tool.AssertRefused(Tool.WithInput(noise, "solve", "-"), "binary file");
        Tool.AssertRefused(Tool.WithInput("PK\u0003\u0004", "solve", "-"), "save the sheet as CSV");
    }
}
