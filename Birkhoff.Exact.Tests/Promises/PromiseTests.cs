using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Birkhoff.Exact.Testing;

namespace Birkhoff.Exact.Tests;

/// <summary>
/// Programs written against commit 83d9736 keep working, and its problem files and JSON results open whole. The folder
/// Release holds what the binaries of that commit gave, so these tests need no history. It never changes.
/// </summary>
public class PromiseTests
{
    private static readonly string Release = Path.Combine(Tool.Root, "Birkhoff.Exact.Tests", "Promises", "Release");

    private static readonly string[] Runs = File.ReadAllLines(Path.Combine(Release, "runs.jsonl"));

    private static IEnumerable<TestCaseData> Commands => Runs.Select(line => new TestCaseData(line)
        .SetArgDisplayNames(string.Join(' ', JsonNode.Parse(line)["arguments"].AsArray())));

    private static IEnumerable<TestCaseData> SavedResults =>
        Commands.Where(run => JsonNode.Parse((string)run.Arguments[0])["verifyExit"] is not null);

    private static IEnumerable<string> Programs =>
        Directory.GetFiles(Path.Combine(Release, "programs")).Select(Path.GetFileName);

    [Test]
    public void TheRecordIsUnchanged()
    {
        IEnumerable<byte> bytes = Directory.GetFiles(Release, "*.*", SearchOption.AllDirectories)
            .Where(file => Path.GetFileName(file)[0] != '.')
            .OrderBy(Path.GetFileName, StringComparer.Ordinal)
            .SelectMany(File.ReadAllBytes);
        Assert.That(Convert.ToHexStringLower(SHA256.HashData([.. bytes]))[..16], Is.EqualTo("0bda7b1257531458"));
    }

    [Test]
    public void NoPartOfTheApiIsLost()
    {
        IEnumerable<string> today =
            ApiSurface.Of(typeof(Rational).Assembly).Concat(ApiSurface.Of(typeof(Oracle).Assembly));
        Assert.That(File.ReadAllLines(Path.Combine(Release, "api.txt")).Except(today), Is.Empty);
    }

    [TestCase(typeof(IWithDefault<>), true)]
    [TestCase(typeof(IWithAbstract<>), false)]
    [TestCase(typeof(IRenamed<>), false)]
    [TestCase(typeof(IRequired<>), false)]
    [TestCase(typeof(IConstrained<>), false)]
    public void TheSurfaceShowsABreak(Type after, bool isCompatible)
    {
        static IEnumerable<string> Facts(Type type) => ApiSurface.Of(type).Select(line => line.Split(": ", 2)[1]);
        Assert.That(!Facts(typeof(IBefore<>)).Except(Facts(after)).Any(), Is.EqualTo(isCompatible));
    }

    [TestCaseSource(nameof(Programs))]
    public void AProgramCompilesAndPrintsTheSame(string name)
    {
        string source = File.ReadAllText(Path.Combine(Release, "programs", name));
        string printed = source.Split("// prints:\n")[1].Replace("// ", "", StringComparison.Ordinal);
        Assert.That(CSharp.Run(source), Is.EqualTo(printed));
    }

    [TestCaseSource(nameof(Commands))]
    public void ACommandGivesItsExitCodeAndKeys(string line)
    {
        JsonNode record = JsonNode.Parse(line);
        Run run = Tool.Call(Arguments(record));
        Assert.That(run.Exit, Is.EqualTo((int)record["exit"]), run.Error);
        AssertKeeps(record["result"], run);
    }

    [TestCaseSource(nameof(SavedResults))]
    public void ASavedResultOpensWhole(string line)
    {
        JsonNode record = JsonNode.Parse(line), saved = record["result"];
        string[] solve = Arguments(record);
        string[] reading = [.. solve.SkipWhile(argument => argument != "--decimal").Take(2)];
        Run Verify() =>
            Tool.WithInput(saved.ToJsonString(), ["verify", solve[1], .. reading, "--result", "-", "--format", "json"]);

        Run run = Verify();
        Assert.That(run.Exit, Is.EqualTo((int)record["verifyExit"]), run.Error);
        AssertKeeps(record["verifyResult"], run);

        // Had a number been passed over, spoiling it would go unnoticed.
        JsonObject numbers = (saved["coefficients"] ?? saved["certificate"])?.AsObject() ?? [];
        foreach (var (key, value) in numbers.ToArray())
        {
            numbers[key] = $"2*({value})";
            Assert.That(Verify().Exit, Is.EqualTo(Math.Max(1, run.Exit)), key);
            numbers[key] = value;
        }
    }

    private static string[] Arguments(JsonNode record) => [.. record["arguments"].AsArray().Select(node =>
    {
        string argument = (string)node, path = Path.Combine(Release, "problems", argument.TrimStart('@'));
        return File.Exists(path) ? argument.Replace(argument.TrimStart('@'), path, StringComparison.Ordinal) : argument;
    })];

    private static void AssertKeeps(JsonNode result, Run run)
    {
        if (result is not null)
        {
            AssertKeeps(result, JsonNode.Parse(run.Output), rounded: (string)result["field"] is "double" or "complex");
        }
    }

    /// <summary>Keys may be added, a message reworded, and the last digits of floating point may move.</summary>
    private static void AssertKeeps(JsonNode old, JsonNode now, bool rounded)
    {
        string place = old?.GetPath();
        Assert.That(now?.GetValueKind(), Is.EqualTo(old?.GetValueKind()), place);
        switch (old)
        {
            case JsonObject members:
                Assert.That(
                    now.AsObject().Select(each => each.Key), Is.SupersetOf(members.Select(each => each.Key)), place);
                members.Where(each => each.Key != "message").ToList().ForEach(
                    each => AssertKeeps(each.Value, now[each.Key], rounded));
                break;
            case JsonArray items:
                Assert.That(now.AsArray(), Has.Count.EqualTo(items.Count), place);
                items.Zip(now.AsArray()).ToList().ForEach(pair => AssertKeeps(pair.First, pair.Second, rounded));
                break;
            case not null when rounded && Rational.TryParse(old.ToString(), out Rational value):
                Assert.That(
                    Rational.Parse(now.ToString()).ToDouble(), Is.EqualTo(value.ToDouble()).Within(1e-12), place);
                break;
            default:
                Assert.That(now?.ToString(), Is.EqualTo(old?.ToString()), place);
                break;
        }
    }

    private interface IBefore<T>
    {
        void Take(T value, int count = 1);
    }

    private interface IWithDefault<T>
    {
        int Size => 0;

        void Take(T value, int count = 1);
    }

    private interface IWithAbstract<T>
    {
        int Size { get; }

        void Take(T value, int count = 1);
    }

    private interface IRenamed<T>
    {
        void Take(T item, int count = 1);
    }

    private interface IRequired<T>
    {
        void Take(T value, int count);
    }

    private interface IConstrained<T>
        where T : struct
    {
        void Take(T value, int count = 1);
    }
}
