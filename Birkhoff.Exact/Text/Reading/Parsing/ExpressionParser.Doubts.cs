namespace Birkhoff.Exact.Text.Reading.Parsing;

// Text that is valid arithmetic, but that people more often mean as something else: a label, a date or a unit.
// Each check is a few comparisons and no pattern, since every number passes through here.
internal abstract partial class ExpressionParser
{
    /// <summary>Notes how the text from a position up to here was read.</summary>
    protected void Doubt(int start, string reading) => Doubt(start, Scanner.Position, reading);

    private static int LeadingDigits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and int count ? count : text.Length;

    /// <summary>The length of a date such as 2024-01-02 or 1/2/2024 at the start of a text, or 0.</summary>
    private static int DateLength(ReadOnlySpan<char> text)
    {
        int first = LeadingDigits(text);
        if (text[first..] is not [('-' or '/') and var mark, .. var rest])
        {
            return 0;
        }

        int second = LeadingDigits(rest);
        int third = rest[second..].StartsWith(mark) ? LeadingDigits(rest[(second + 1)..]) : 0;
        bool isDate = (first, second, third) is (4, 1 or 2, 1 or 2) or (1 or 2, 1 or 2, 4);
        return isDate ? first + second + third + 2 : 0;
    }

    private void Doubt(int start, int end, string reading) =>
        Vocabulary.Doubt(SourceText.Shorten(Source.Text[start..end].Trim()), reading);

    /// <summary>For a decimal that has just been read.</summary>
    private void CheckLiteral(int start)
    {
        ReadOnlySpan<char> text = Source.Text.AsSpan(start);
        if (DateLength(text) is > 0 and int length)
        {
            Doubt(start, start + length, "is read as arithmetic; write a date as a count, such as of days");
        }

        if (text is ['1', '0', '−' or '–' or '-', >= '0' and <= '9', ..]
            && Source.Text.AsSpan(0, start).TrimEnd(' ') is [.., '×' or '·' or '⋅'])
        {
            Doubt(start, start + 4, "is read as a difference; write a power of ten as in 1.5e-3");
        }

        if (text is ['0', '0', ..] or ['0', _, _, ',' or '}', ..] && LeadingDigits(text) == 3
            && Source.IsCommaInNumber(start - 1))
        {
            Doubt(start - 2, "is read as two numbers; write one number without a comma");
        }

        if (text is ['0', 'b' or 'o', >= '0' and <= '7', ..] && !text.Contains('('))
        {
            throw Source.Error(start, "binary and octal numbers are not read; write 42 or 0x2A");
        }
    }

    /// <summary>For a term after the first, which begins with its sign.</summary>
    private void CheckTerm(Syntax previous, Syntax term, int sign)
    {
        bool areNumbers = previous is NumberSyntax or NegationSyntax { Operand: NumberSyntax }
            && term is NegationSyntax { Operand: NumberSyntax };
        if (areNumbers && Source.Text.AsSpan(sign) is ['+', '-', ..])
        {
            Doubt(previous.Start, "is read as a difference; conditions are exact, and take no tolerance");
        }
    }

    /// <summary>For two factors without a * between them. The first begins at <paramref name="start"/>.</summary>
    private void CheckProduct(int start, Syntax left, int at, Syntax right)
    {
        ReadOnlySpan<char> before = Source.Text.AsSpan(start..at).TrimEnd();
        ReadOnlySpan<char> after = Source.Text.AsSpan(at..Scanner.Position).TrimEnd();
        bool isApart = before.Length < at - start;
        RefuseProse(isApart ? left : null);
        RefuseProse(isApart ? right : null);

        bool isNumbered = before is [>= '0' and <= '9', .., '.'] or ['(' or '[', _, ')' or ']']
            or ['(' or '[', >= '0' and <= '9', >= '0' and <= '9', ')' or ']'];
        if (isApart && isNumbered && right.HasUnknown)
        {
            Doubt(start, "is read as a product; leave out a label, or write * if a product is meant");
        }
        else if (right is NumberSyntax && after is ['(' or '[', >= '0' and <= '9', ..])
        {
            Doubt(start, left.HasUnknown
                ? "is read as a product; a derivative is written f^(2)(1)"
                : "is read as a product; leave out a label or an uncertainty, and write a repeating decimal as 1/3");
        }
        else if (left is NumberSyntax or NegationSyntax { Operand: NumberSyntax } && right.Traits == Traits.Symbol)
        {
            CheckSuffix(start, after.ToString(), isApart);
        }
    }

    /// <summary>For what follows a number and has a symbol.</summary>
    private void CheckSuffix(int start, string suffix, bool isApart)
    {
        if (suffix is ['x', '1', '0', ..] or ['e' or 'E'] or ['d' or 'D', >= '0' and <= '9', ..])
        {
            Doubt(start, "is read as a product with a symbol; write a power of ten as in 1.5e-3");
        }
        else if (isApart && Words.IsUnit(suffix.Trim('(', ')', '[', ']').Split('^', '²', '³')[0]))
        {
            Doubt(start, "is read as a product with a symbol; leave out a unit, since none is converted");
        }
    }

    private void RefuseProse(Syntax? factor)
    {
        if (factor is SymbolSyntax { Name: var name } && Words.IsProse(name))
        {
            throw Source.Error(
                factor.Start,
                $"'{name}' is a word, and would be read as a factor; leave it out, or begin a comment with #. "
                + "Beside a symbol of that name, write *");
        }
    }
}
