using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Text.Reading.Parsing;

/// <summary>
/// Parses a polynomial, perhaps after a left side such as <c>p(x) =</c>, so that a printed result reads back.
/// </summary>
internal sealed class PolynomialParser(SourceText source, Vocabulary vocabulary, Work work)
    : ExpressionParser(source, vocabulary, work)
{
    /// <summary>The variable. If it is not given, it is the first of x, X, t and z that the text has.</summary>
    public string? Variable { get; set; }

    /// <summary>
    /// Whether the argument of a left side names the variable, as it must where other names are symbols.
    /// </summary>
    public bool TrustsLeftSide { get; init; }

    protected override string Operand => $"a number or {Variable ?? "x"}";

    public Syntax ReadPolynomial() => Located(() =>
    {
        Scanner.SkipsLineEnds = true;
        if (!TakeLeftSide())
        {
            Scanner.Position = 0;
        }

        return ReadToEnd("polynomial");
    });

    protected override Syntax ReadOwnName(string name, int start)
    {
        if (Variable is null && Words.IsUsualVariable(name) && !Vocabulary.IsSymbol(name)
            && !Vocabulary.IsDefined(name))
        {
            Variable = name;
        }

        return name == Variable ? new VariableSyntax(start) : ReadSymbol(name, start);
    }

    private bool TakeLeftSide()
    {
        if (!Scanner.IsLetter(Scanner.Peek()) || Words.IsUsualVariable(Scanner.TakeName()))
        {
            return false;
        }

        if (!Scanner.Take('('))
        {
            return Scanner.Take('=');
        }

        string? argument = Scanner.IsLetter(Scanner.Peek()) ? Scanner.TakeName() : null;
        bool isLeftSide = argument is not null && Scanner.Take(')') && Scanner.Take('=');
        if (isLeftSide && TrustsLeftSide && !Vocabulary.IsSymbol(argument!))
        {
            Variable = argument;
        }

        return isLeftSide;
    }
}
