using Birkhoff.Exact.Cli.Commands;

namespace Birkhoff.Exact.Tests;

internal sealed class AnswerSizeTests
{
    // The nodes are drawn from a range of thousandths, and take the groups of orders in turn.
    [TestCase(100, "0")]
    [TestCase(10_000, "0")]
    [TestCase(1_000_000, "0")]
    [TestCase(50, "01")]
    [TestCase(100_000, "01")]
    [TestCase(100, "0 0 1")]
    [TestCase(10_000, "0 02 1")]
    public void IsWithinAFactorOfThree(int range, string orders)
    {
        var random = new Random(range);
        string[] groups = orders.Split(' ');
        int[] nodes = [.. Enumerable.Range(0, range)];
        random.Shuffle(nodes);
        IEnumerable<string> conditions = nodes.Take(100).Order().SelectMany((node, i) =>
            groups[i % groups.Length].Select(order => $"p^({order})({node}/1000) = {random.Next(10_000)}/100"));
        string text = string.Join('\n', conditions);

        double actual = Tool.WithInput(text, "solve", "-").Output.Length;
        Assert.That(AnswerSize.Digits(Problem.Parse(text)) / actual, Is.InRange(1 / 3.0, 3));
    }
}
