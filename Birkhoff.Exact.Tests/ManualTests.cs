using System.Text.RegularExpressions;

namespace Birkhoff.Exact.Tests;

/// <summary>Runs each console block and C# example of the manual, and compares with the output that it shows.</summary>
public class ManualTests
{
    private static readonly string[] Pages =
        ["README.md", .. Directory.GetFiles(Path.Combine(Tool.Root, "docs"), "*.md").Select(
            path => $"docs/{Path.GetFileName(path)}").Order()];

    [TestCaseSource(nameof(Pages))]
    public void EveryExampleGivesTheOutputShown(string page)
    {
        using var scratch = new Scratch();
        Directory.CreateSymbolicLink(scratch["examples"], Path.Combine(Tool.Root, "examples"));
        var blocks =
            Regex.Matches(Read(page), @"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline).Select(
                match => (Kind: match.Groups[1].Value, Body: match.Groups[2].Value)).ToArray();

        // .ci/packages runs the sh and fsharp blocks, which need a clone or the packages.
        Assert.That(
            blocks.Select(block => block.Kind).Distinct(),
            Is.SubsetOf(new[] { "console", "csharp", "text", "sh", "fsharp" }));
        foreach (var (i, (kind, body)) in blocks.Index())
        {
            if (kind == "csharp")
            {
                Assert.That((blocks[i + 1].Kind, CSharp.Run(body)), Is.EqualTo(("text", blocks[i + 1].Body)));
            }

            foreach (string[] session in kind == "console" ? Regex.Split(body, @"^\$ ", RegexOptions.Multiline).Skip(1).Select(each => each.Split('\n', 2)) : [])
            {
                Assert.That(
                    Tool.Shell(scratch.Folder, $"exec 2>&1; {session[0]}").Output, Is.EqualTo(session[1]), session[0]);
            }
        }
    }

    [TestCaseSource(nameof(Pages))]
    public void EveryLinkLeadsToAFile(string page) => Assert.That(
        Regex.Matches(Read(page), @"\]\((?!https?:)([^)#]+)")
            .Select(link => Path.Combine(Tool.Root, Path.GetDirectoryName(page), link.Groups[1].Value)).Where(
                path => !Path.Exists(path)),
        Is.Empty);

    [Test]
    public void ThePictureIsWhatTheToolDraws()
    {
        using var scratch = new Scratch();
        Tool.Call("solve", Tool.Example("track.csv"), "--plot", scratch["track.svg"]);
        Assert.That(
            Read("docs/track.svg"), Is.EqualTo(File.ReadAllText(scratch["track.svg"]).ReplaceLineEndings("\n")));
    }

    private static string Read(string page) => File.ReadAllText(Path.Combine(Tool.Root, page));
}
