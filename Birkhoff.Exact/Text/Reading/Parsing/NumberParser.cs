using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Text.Reading.Parsing;

/// <summary>Parses an element of a field, or a list of them.</summary>
internal sealed class NumberParser(SourceText source, Vocabulary vocabulary, Work work)
    : ExpressionParser(source, vocabulary, work)
{
    protected override string Operand => "a number";

    public Syntax ReadNumber() => Located(() => ReadToEnd("number"));

    /// <summary>Numbers with commas between them.</summary>
    public List<Syntax> ReadList() => Located(() =>
    {
        List<Syntax> numbers = [ReadSum()];
        while (Scanner.Take(','))
        {
            Work.Limits.CheckConditions(numbers.Count + 1);
            numbers.Add(ReadSum());
        }

        return Scanner.Peek() == Scanner.End ? numbers : throw Scanner.Expected("',' or the end of the list");
    });
}
