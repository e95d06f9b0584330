using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Text.Reading.Parsing;

/// <summary>Parses the text format: equations about one function, and lists of points.</summary>
internal sealed partial class ConditionParser(SourceText source, Vocabulary vocabulary, Work work)
    : ExpressionParser(source, vocabulary, work)
{
    private const string Separator = "';' or a new line after the condition";

    private readonly List<EquationSyntax> equations = [];
    private bool isAfterDash;

    protected override string Operand => "a number or a term such as p(1)";

    public List<EquationSyntax> ReadConditions(bool valuesOptional) => Located(() =>
    {
        int commaInNumber = -1;
        while (SkipSeparators())
        {
            Work.Limits.CheckConditions(equations.Count + 1);
            CheckBullet();
            bool isList = TryReadPoints();
            if (!isList)
            {
                ReadEquations(valuesOptional, commaInNumber);
            }

            // Points need nothing between them.
            if (!IsAtSeparator() && !(isList && IsAtList()))
            {
                throw Scanner.Expected(Separator);
            }

            commaInNumber = Source.IsCommaInNumber(Scanner.Position) ? Scanner.Position : -1;
        }

        Work.Limits.CheckConditions(equations.Count);
        CheckNodes();
        return equations.Count > 0 ? equations : throw Scanner.Expected("a condition such as p(1) = 5");
    });

    /// <summary>A functional, or a number.</summary>
    public Syntax ReadExpression() => Located(() =>
    {
        Scanner.SkipsLineEnds = true;
        return ReadToEnd("functional");
    });

    /// <summary>A target, = or ≈, and a weighted sum.</summary>
    public EquationSyntax ReadRule() => Located(() =>
    {
        Scanner.SkipsLineEnds = true;
        int start = Scanner.SkipBlanks();
        Syntax target = ReadSum();
        if (!TakeEquals() && !Scanner.Take('≈') && !Scanner.Take('≃') && !Scanner.Take('≅'))
        {
            throw Scanner.Expected("'=' or '≈' after the target");
        }

        return new EquationSyntax(start, target, Scanner.SkipBlanks(), ReadToEnd("rule"));
    });

    private void ReadEquations(bool valuesOptional, int commaInNumber)
    {
        List<Side> sides = [ReadSide()];
        while (Scanner.Peek() == '=')
        {
            // In "p(0) = 1 p(1) = 2" a separator is missing; it is no chain with the product 1·p(1) in its middle.
            if (sides.Count > 1 && LastProductByBlank > sides[^1].Start)
            {
                throw Source.Error(
                    Scanner.Position, $"expected {Separator}, but found '='; in a chain, write * in products");
            }

            TakeEquals();
            sides.Add(ReadSide());
        }

        if (Scanner.Peek() is '<' or '>' or '≤' or '≥' or '≠' || Scanner.Rest is ['!', '=', ..])
        {
            throw Source.Error(Scanner.Position, "inequalities are not supported: a condition is an equation. "
                + "To see what a value decides, give it a symbol, as in p'(0) = s");
        }

        if (sides is [var only])
        {
            AddWithoutValue(only, valuesOptional, commaInNumber);
        }
        else
        {
            AddChain(sides);
        }
    }

    private Side ReadSide() => new(Scanner.SkipBlanks(), ReadSum());

    private void AddWithoutValue(Side side, bool valuesOptional, int commaInNumber)
    {
        if (!side.Value.HasUnknown && commaInNumber >= 0)
        {
            throw Source.Error(commaInNumber, $"a comma separates conditions; {SourceText.DecimalPointAdvice}");
        }

        if (!side.Value.HasUnknown)
        {
            const string Words = "expected a condition such as p(1) = 5; begin a comment with #";
            throw Source.Error(side.Start, side.Value.Traits.HasFlag(Traits.Symbol) ? Words : Advice.BareNumbers);
        }

        if (!valuesOptional)
        {
            throw Scanner.Expected("'=' and a value");
        }

        equations.Add(new(side.Start, side.Value, Scanner.SkipBlanks(), null));
    }

    /// <summary>
    /// In a chain that has a number, each other side equals that number; in any other, the next side.
    /// </summary>
    private void AddChain(List<Side> sides)
    {
        Side? number = sides.Count > 2 ? sides.FindLast(side => !side.Value.HasUnknown) : null;
        for (int i = 0; i < sides.Count; i++)
        {
            Side? right = number ?? sides.ElementAtOrDefault(i + 1);
            if (right is not null && !ReferenceEquals(right, sides[i]))
            {
                equations.Add(new(sides[i].Start, sides[i].Value, right.Start, right.Value));
            }
        }
    }

    /// <summary>Takes = or ==.</summary>
    private bool TakeEquals()
    {
        bool found = Scanner.Take('=');
        Scanner.Position += found && Scanner.Rest is ['=', ..] ? 1 : 0;
        return found;
    }

    private bool SkipSeparators()
    {
        while (Scanner.Peek() != Scanner.End && IsAtSeparator())
        {
            Scanner.Position += Scanner.IsAtWord(And) ? And.Length : 1;
        }

        return Scanner.Peek() != Scanner.End;
    }

    /// <summary>A sentence has "and" between its conditions, and a full stop after the last one.</summary>
    private bool IsAtSeparator() =>
        Scanner.Peek() is ';' or ',' or '\n' or Scanner.End
        || Scanner.IsAtWord(And)
        || (Scanner.Rest is ['.'] or ['.', '\n' or '\r', ..] && Scanner.Position > 0
            && Source.Text[Scanner.Position - 1] != '.');

    /// <summary>One leading minus is a sign, but one on line after line is more often a list's bullet.</summary>
    private void CheckBullet()
    {
        bool isDash = Scanner.Peek() == '-' && Scanner.Rest is [_, ' ', ..];
        if (isDash && isAfterDash)
        {
            Vocabulary.Doubt("- ", "before each condition is read as a minus sign; leave out the bullets of a list");
        }

        isAfterDash = isDash;
    }

    /// <summary>In f(x) = x^2, or a header (x, y) above points, x is meant as the variable and no node.</summary>
    private void CheckNodes()
    {
        if (!Vocabulary.IsSymbol("x"))
        {
            return;
        }

        List<EquationSyntax> symbolic = equations.FindAll(each => each.Left.Traits.HasFlag(Traits.Symbol));
        if (symbolic is [{ Left: DerivativeSyntax { Node: SymbolSyntax { Name: "x" } }, Right: not null }])
        {
            Vocabulary.Doubt("x", "is read as one node; leave out a header or a formula that is meant for every x");
        }
    }

    private sealed record Side(int Start, Syntax Value);
}
