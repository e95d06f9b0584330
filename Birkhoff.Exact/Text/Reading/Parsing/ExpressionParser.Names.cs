using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Text.Reading.Parsing;

// The names that mean the same in every text: constants, functions of numbers, and symbols.
internal abstract partial class ExpressionParser
{
    private bool isInRoot;
    private string? rootVariable;

    /// <summary>Reads on from a name that is no constant and no function of numbers.</summary>
    protected virtual Syntax ReadOwnName(string name, int start) => ReadSymbol(name, start);

    protected Syntax ReadSymbol(string name, int start)
    {
        if (SymbolNames.IsNoNumber(name))
        {
            throw Source.Error(start, $"'{name}' is not a number, and cannot be a symbol; {Advice.LeaveOut}");
        }

        if (Scanner.IsOpener(Scanner.Peek()))
        {
            string reason = Words.IsOtherFunction(name)
                ? Advice.UnknownFunction(name)
                : $"'{SourceText.Shorten(name)}' is not a function here; for a product, write {AsProduct(start)}";
            throw Source.Error(start, reason);
        }

        if (SymbolNames.Objection(name) is not null)
        {
            throw Source.Expected(start, Operand);
        }

        return Vocabulary.Resolve(name, Source, start, Work);
    }

    /// <summary>
    /// The text from a position to the end of the bracket that is next, with a * before that bracket.
    /// </summary>
    protected string AsProduct(int start)
    {
        int bracket = Scanner.SkipBlanks();
        Scanner.SkipBrackets();
        string factor = Source.Text[bracket..Scanner.Position];
        Scanner.Position = bracket;
        return $"{SourceText.Shorten(Source.Text[start..bracket].Trim())}*{SourceText.Shorten(factor)}";
    }

    /// <summary>Whether the bracket that is next holds a comma outside any inner bracket.</summary>
    protected bool HasSeveralArguments()
    {
        int before = Scanner.SkipBlanks();
        bool found = false;
        if (Scanner.IsOpener(Scanner.Peek()))
        {
            Scanner.Position++;
            while (Scanner.Peek() is not (Scanner.End or '\n' or ',') and var next && !Scanner.IsCloser(next))
            {
                Scanner.SkipBrackets();
            }

            found = Scanner.Peek() == ',';
        }

        Scanner.Position = before;
        return found;
    }

    private Syntax ReadName()
    {
        int start = Scanner.Position;
        string name = Scanner.TakeName();
        if (name == "i" || (name is "j" or "J" && Vocabulary.HasPythonUnit && !IsCalled()))
        {
            return new ImaginaryUnitSyntax(start);
        }

        // One letter is the usual case, and names nothing of ours but π.
        string known = name.Length > 1 ? name.ToLowerInvariant() : name;
        switch (known)
        {
            case "pi" or "π":
                return new PiSyntax(start);
            case "sqrt":
                return Radical(start, ReadArgument(name), 2);
            case "cos" or "sin" or "tan" or "exp" or "log" or "ln":
                return new FunctionSyntax(start, known == "ln" ? "log" : known, ReadArgument(name));
            case "root" when HasSeveralArguments():
                return ReadRoot(start);
            case "sinh" or "cosh" or "tanh" or "abs":
                throw Source.Error(start, Advice.UnknownFunction(name));
            case "nan" or "inf" or "infinity":
                return ReadSymbol(name, start);
            default:
                return isInRoot ? ReadRootVariable(name, start) : ReadOwnName(name, start);
        }
    }

    /// <summary>
    /// Whether the name just read is that of a function: no number stands before it, and a node follows.
    /// </summary>
    private bool IsCalled()
    {
        bool afterDigit = Scanner.Position > 1 && char.IsAsciiDigit(Source.Text[Scanner.Position - 2]);
        char next = Scanner.Peek();
        bool hasOrder = Scanner.Primes(next) > 0 || next == '⁽' || Scanner.Rest is ['^', '(' or '{', ..];
        return hasOrder || (Scanner.IsOpener(next) && (!afterDigit || this is ConditionParser));
    }

    private Syntax ReadArgument(string function)
    {
        if (!Scanner.IsOpener(Scanner.Peek()))
        {
            throw Scanner.Expected($"'(' after '{function}'");
        }

        char closer = Open();
        Syntax argument = ReadSum();
        Close(closer);
        return argument;
    }

    private RootSyntax ReadRoot(int start)
    {
        char closer = Open();
        bool wasInRoot = isInRoot;
        string? outerVariable = rootVariable;
        isInRoot = true;
        rootVariable = null;
        Syntax polynomial = ReadSum();
        isInRoot = wasInRoot;
        rootVariable = outerVariable;
        if (!polynomial.HasUnknown)
        {
            throw Source.Error(start, "root takes a polynomial and a number near the root, as in root(x^3 - 2, 1.26); "
                + "a cube root is also 2^(1/3)");
        }

        if (!Scanner.Take(','))
        {
            throw Scanner.Expected("',' and a number near the root");
        }

        Syntax near = ReadSum();
        Close(closer);
        return new(start, polynomial, near);
    }

    private Syntax ReadRootVariable(string name, int start)
    {
        if (name != "x" && Vocabulary.IsDefined(name))
        {
            return ReadSymbol(name, start);
        }

        rootVariable ??= name;
        if (rootVariable != name)
        {
            string both = $"'{SourceText.Shorten(rootVariable)}' and '{SourceText.Shorten(name)}'";
            throw Source.Error(
                start, $"the polynomial in root(...) has one variable and no symbol, but this has {both}");
        }

        return new VariableSyntax(start);
    }
}
