using System.Xml.Linq;

namespace Birkhoff.Exact.Tests;

public class TickTests
{
    /// <summary>The two axes have no value in common, so all labels differ.</summary>
    [TestCase("p(0)=101325.1; p(1)=101325.3", "101325.2")]
    [TestCase("p(0)=-1.0000000001; p(1)=-1.0000000003", "-1.0000000002")]
    [TestCase("p(0)=12345670; p(1)=12345690", "12345680")]
    [TestCase("p(199999)=0; p(200004.5)=1", "200001")]
    [TestCase("p(30000)=0; p(30000.9)=1", "30000.2")]
    [TestCase("p(1)=1.0000001e-30; p(2)=1.0000003e-30", "1.0000002e-30")]
    public void LabelsShowTheirTicksInFull(string problem, string label)
    {
        using var scratch = new Scratch();
        Assert.That(Tool.Call("solve", "-e", problem, "--plot", scratch["a.svg"]).Error, Is.Empty);
        IEnumerable<XElement> elements = XDocument.Load(scratch["a.svg"]).Descendants();
        string[] texts = [.. elements.Where(each => each.Name.LocalName == "text").Select(each => each.Value)];
        Assert.That(texts, Is.Unique.And.Contain(label));
    }
}
