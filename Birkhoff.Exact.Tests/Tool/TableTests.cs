namespace Birkhoff.Exact.Tests;

/// <summary>What a cell holds never changes how its file is split, and no row is lost in silence.</summary>
public class TableTests
{
    /// <summary>Through (0, 1), (1, 2) and (2, 5).</summary>
    private const string Parabola = "x^2 + 1";

    private static readonly string[] Separators = [",", ";", "\t", "|", "，", "；"];

    private static readonly string[] Notes =
    [
        "甲，", "，，", "a；b", "＂", "＂a", "a＂，＂b", "＃1", "a;x;y", "x\ty", "x y", "a|2|3", "1;2", "5\" pipe", "\"",
        "a\nb", "\n7,8\n", "\n# b", "#1", "a\u2028b", "a\u0085b", "p(0) = 3", "```", "=", "{", "\\", "'", "a,", "---",
    ];

    [Test]
    public void ANoteChangesNothing([ValueSource(nameof(Separators))] string separator, [Values(0, 1, 3)] int column)
    {
        foreach (string note in Notes)
        {
            bool needsQuotes = note.Contains(separator) || note.Contains('\n') || note[0] is '"' or '#' or '＃';
            string quoted = $"\"{note.Replace("\"", "\"\"")}\"";
            foreach (string cell in needsQuotes ? [quoted] : new[] { quoted, note })
            {
                string Line(string text, params string[] cells) =>
                    string.Join(separator, [.. cells[..column], text, .. cells[column..]]) + "\n";

                string table = Line("note", "x", "y", "y'") + Line(cell, "0", "5", "") + Line("b", "1", "2", "");
                Assert.That(Solve(table), Is.EqualTo("-3*x + 5"), table);
            }
        }
    }

    [TestCase("label,x,y\n\"#1\",0,1\nb,1,2\nc,2,5\n")]
    [TestCase("x,y\n# a,\"open\n0,1\n# b,shut\"\n1,2\n#3,3\n2,5\n")]
    [TestCase("x,y,\"a;t;u\"\n0,1,\n1,2,\n2,5,\n")]
    [TestCase("ｘ，ｙ\n０，１\n１，２\n２，５\n")]
    [TestCase("x,y\n0，1\n1,2\n2,5\n")]
    [TestCase("| x | y |\n|---|--:|\n| 0 | 1 |\n| 1 | 2 |\n| 2 | 5 |\n")]
    [TestCase("label,x,y\na,0，1\nb,1,2\nc,2,5\n")]
    [TestCase("[Run]\n0;1\n1;2\n2;5\n")]
    [TestCase("Readings, by hand\nRun 3\n0,1\n1,2\n2,5\n")]
    [TestCase("x (m)  y (m)\n0 1\n1 2\n2 5\n")]
    [TestCase("x against y\nyear,count\n0,1\n1,2\n2,5\n")]
    [TestCase("year,y\n0,1\n1,2\n2,5\n")]
    [TestCase("y,year\n1,0\n2,1\n5,2\n")]
    [TestCase("T sigma_v\n0 1\n1 2\n2 5\n")]
    [TestCase("x,Distance\n0,1\n1,2\n2,5\n")]
    [TestCase("Distance,x\n1,0\n2,1\n5,2\n")]
    [TestCase("Distance (m);Time (s)\n1;0\n2;1\n5;2\n")]
    [TestCase("depth,speed\n0,1\n1,2\n2,5\n")]
    [TestCase("a,b\n0,1\n1,2\n2,5\n")]
    [TestCase("k,y\n0,1\n1,2\n2,5\n")]
    [TestCase("t,i\n0,1\n1,2\n2,5\n")]
    [TestCase("年,人口\n0,1\n1,2\n2,5\n")]
    [TestCase("name,year,count\nUlm,0,1\nUlm,1,2\nUlm,2,5\n")]
    [TestCase("Run 3\nT sigma_v\n0 1\n1 2\n2 5\n")]
    [TestCase("year,count\n-1,\n0,1\n1,2\n2,5\n")]
    [TestCase("x,y\n0x0,0x01\n1,2^1\n0X2,0xA/2\n")]
    [TestCase("[(0, 1), (1, 2), (2, 5)]")]
    [TestCase("(0, 1)\n(1, 2)\n(2, 5)\n")]
    [TestCase("{\n{0, 1},\n{1, 2},\n{2, 5}\n}")]
    [TestCase("{{{0}, 1, 0}, {{1}, Automatic, 2}}")]
    [TestCase("[[0, 2/2], [1, 2], [2, 5]]")]
    [TestCase(",year,count\n0,0,1\n1,1,2\n2,2,5\n")]
    [TestCase("[[0, 1], [1, 2], [2, 5]]")]
    [TestCase("""{"conditions": [["0", "2/2"], [1, 2], "p(2) = 5"]}""")]
    [TestCase("""{"title":"＂a＂，","conditions":["p(0)=1", "ｐ（１）＝２", {"x": "２", "y": 5, "note": "＼"}]}""")]
    [TestCase("""{"conditions"：["p(0)=1"，"p(1)=2"，"p(2)=5"]}""")]
    [TestCase("ｐ（０）＝１；p(1)=2，p(2)=5 ＃ x y")]
    public void FormsOfAParabola(string text) => Assert.That(Solve(text), Is.EqualTo(Parabola));

    [TestCase("label,x,y\n#1,0,1\nb,1,2\nc,2,5\n", Parabola, "row 2: read as data")]
    [TestCase("label,x,y\n# old,0,1\nb,1,2\nc,2,5\n", "3*x - 1", "row 2: skipped as a comment")]
    [TestCase("year,T\n1,0\n2,1\n5,2\n", Parabola, "read 'year' as a function of 'T'")]
    [TestCase("r,density\n1,0\n2,1\n5,2\n", Parabola, "read 'r' as a function of 'density'")]
    [TestCase("day,price,sold\nMon,0,1\nTue,1,2\nWed,2,5\n", Parabola, "read 'sold' as a function of 'price'")]
    public void ADoubtfulReadingIsNamed(string text, string polynomial, string warning)
    {
        Run run = Tool.WithInput(text, "solve", "-");
        Assert.That(run.FirstLine, Is.EqualTo($"p(x) = {polynomial}"));
        Assert.That(run.Error, Does.Contain(warning));
    }

    [TestCase("x,y,y'", "0,1,0\n1,2,\n")]
    [TestCase("x,y,y'", "Time Distance Speed\n0 1 0\n1 2 2\n")]
    [TestCase("y,x", "x,y\n1,0\n2,1\n5,2\n")]
    [TestCase("-,x,-,y", "Run 7\nid,when,mass,far\n10,0,3,1\n11,1,3,2\n12,2,3,5\n")]
    [TestCase("-, x, y", "a;0;1\nb;1;2,0\nc;2;5\n")]
    [TestCase("x,order,value", "0\t0\t1\n0\t1\t0\n0\t2\t2\n")]
    [TestCase("x,y,-", "x,y,z\n0,1,7\n1,2,7\n2,5,7\n")]
    public void TheColumnsCanBeNamed(string columns, string text) =>
        Assert.That(Solve(text, "--columns", columns), Is.EqualTo(Parabola));

    [Test]
    public void AColumnOfNodesIsAScheme() => Assert.That(
        Tool.WithInput(
            "0\n1\n2\n", "weights", "-", "--columns", "x", "--target", "integral(0,2)", "--format", "json")["weights"],
        Is.EqualTo("[1/3,4/3,1/3]"));

    [TestCase("x,y", "0,1,2\n", "row 1: column 3 holds a number, but --columns names only 2")]
    [TestCase("x,y,y'", "0,1\n", "the table has only 2")]
    [TestCase("x,speed", "0,1\n", "--columns: 'speed' does not say")]
    [TestCase("y,y'", "0,1\n", "one column must be x")]
    [TestCase("x,y,y", "0,1,2\n", "the same derivative")]
    [TestCase("x,-", "0,1\n", "no column of values")]
    [TestCase("x,y", "O,1\n1,2\n", "row 1: expected numbers")]
    [TestCase("x,y", "p(0) = 1", "--columns describes a table")]
    public void WrongColumnsAreRefused(string columns, string text, string message) =>
        Tool.AssertRefused(Tool.WithInput(text, "solve", "-", "--columns", columns), message);

    [Test]
    public void TheAdviceOnUnknownColumnsIsSafeToFollow()
    {
        const string Table = "Time Distance Speed\n0 1 9\n1 2 9\n2 5 9\n";
        Run run = Tool.WithInput(Table, "solve", "-");
        Tool.AssertRefused(run, "the columns 'Distance' and 'Speed' hold numbers, but their meanings are unknown");
        Assert.That(Solve(Table, "--columns", run.Error.Split('"')[1]), Is.EqualTo(Parabola));
    }

    [TestCase("1, 4, 9, 16", "bare list")]
    [TestCase("[1, 4, 9]", "p(0) = 1; p(1) = 4")]
    [TestCase("{1, 4, 9}", "bare list")]
    [TestCase("1 4 9\n", "bare list")]
    [TestCase("height\n1.5\n4\n9\n", "bare list")]
    [TestCase("""{"conditions": [1, 4, 9]}""", "bare number")]
    [TestCase("[[0, 1, 2], [1, 2, 3]]", "conditions[0]: a point is a pair")]
    [TestCase("x,y,z\n0,1,2\n", "one function of one variable")]
    [TestCase("y,dy\n0,1\n", "no column is named as that of the nodes")]
    [TestCase("x,derivative\n0,1\n", "which derivative")]
    [TestCase("x,label\n0,1\n", "--columns")]
    [TestCase("Distance,Time\nm,s\n1,0\n", "could be the header")]
    [TestCase("NaN,NaN\n1,2\n", "row 1")]
    [TestCase("1O,2O\n1,2\n", "row 1")]
    [TestCase("a,0,1\nlabel,x,y\nb,1,2\n", "numbers above the header")]
    [TestCase("label,x,y\na,0,1\nb;1;2\n", "row 3: its numbers are not separated")]
    [TestCase("x,y,y'\n0,1，5,\n", "one cell or two")]
    [TestCase("2024-01-02,5,7\n2024-01-03,6,8\n", "'2024-01-02' is not a number")]
    [TestCase("0,5 kg,7\n1,6 kg,8\n", "'5 kg' is not a number")]
    [TestCase("x 0 1 2\ny 1 4 9\n", "nodes along a row")]
    [TestCase("0,1,2,3,4\n1,4,9,16,25\n", "nodes along a row")]
    [TestCase("x,derivative,value\n0,1,2\n", "unknown; name a column y' or y''")]
    [TestCase("[{'x': 0, 'y': 1}]", "double quotes")]
    [TestCase("x,y\n", "no row of the table")]
    [TestCase("time,price,sold\n9:30,5,7\n", "'time' names the nodes")]
    [TestCase(
        "date,price\n2024-01-02,5\n",
        "row 2: expected a number such as 0.5, 1/2 or 5e-1, but found '2024-01-02', which")]
    [TestCase("year,count\nNaN,1\n1,2\n", "row 2, column 'year'")]
    [TestCase("0\tabout 1.5\n1\t2\n", "row 1: expected numbers for a node and its value, but found 'about 1.5'")]
    [TestCase("x,y\n0,2-Jan\n", "looks like a date")]
    [TestCase("x,y\n0,N/A\n", "missing value")]
    [TestCase("x,y\n0,h\n", "only under --field symbolic")]
    [TestCase("{\"é甲😀\": 1 2}", "line 1, column 11:")]
    [TestCase("# é\r{\"a\":\r\"甲\" 2}", "line 3, column 5:")]
    public void TheRealCauseIsNamed(string text, string message) =>
        Tool.AssertRefused(Tool.WithInput(text, "solve", "-"), message);

    [Test]
    public void CellsMayHoldFormulas(
        [Values("0,sqrt(1)\n1,√4\n2,25^(1/2)\n", "x;y\nsin(0);cos(0)\n1;2\n2;5\n")] string text,
        [Values("symbolic", "double")] string field) =>
        Assert.That(Solve(text, "--field", field), Is.EqualTo(Parabola));

    [TestCase("x,y\n0,2j\n1,(1+2j)\n")]
    [TestCase("(0+0j) (0+2j)\n(1+0j) (1+2J)\n")]
    public void PythonWritesTheImaginaryUnitAsJ(string text) =>
        Assert.That(
            Solve(text, "--field", "gaussian"), Is.EqualTo(Solve("p(0) = 2i; p(1) = 1+2i", "--field", "gaussian")));

    [TestCase("x,y,y'\n0,a,1\n2h,b/2,\n", "--field symbolic")]
    [TestCase("x y dy\n0 a 1\n2*h b/2 \"\"\n", "--field symbolic")]
    [TestCase("0;a;1\n2h;b/2;\n", "--field symbolic --columns x,y,y'")]
    [TestCase("""[{"x": 0, "y": "a"}, "p'(0) = 1", ["2h", "b/2"]]""", "--threads 1")]
    [TestCase("x,y,y'\n0,a,1\n2h,b/2,\n", "--let a=1 --let b=4 --let h=1/2")]
    public void SymbolsMeanWhatTheyDoInText(string text, string options)
    {
        string[] same = options.StartsWith("--let", StringComparison.Ordinal) ? options.Split(' ') : [];
        Run expected = Tool.Call(["solve", "-e", "p(0) = a; p'(0) = 1; p(2h) = b/2", .. same]);
        Assert.That(
            Tool.WithInput(text, ["solve", "-", .. options.Split(' ')]), Is.EqualTo(expected with { Exit = 0 }));
    }

    [TestCase("x,y\n0,2-Jan\n", "looks like a date")]
    [TestCase("x,y\n0,N/A\n", "missing value")]
    [TestCase("a,fa\nb,fb\n", "could be a header or symbols")]
    [TestCase("0,a\nt,y\n1,b\n", "above the header")]
    [TestCase("x,y,other\n0,a,b\n", "'other'")]
    public void NotEveryWordIsASymbol(string text, string message) =>
        Tool.AssertRefused(Tool.WithInput(text, "solve", "-", "--field", "symbolic"), message);

    /// <summary>The polynomial, or else all that was said.</summary>
    private static string Solve(string text, params string[] options)
    {
        Run run = Tool.WithInput(text, ["solve", "-", .. options]);
        return run is { Exit: 0, Error: "" } ? run.FirstLine["p(x) = ".Length..] : run.Error;
    }
}
