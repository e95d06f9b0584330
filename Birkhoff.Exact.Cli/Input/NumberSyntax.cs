using System.Text;
using System.Text.RegularExpressions;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>Which texts may stand for a number in a cell or a JSON string. The parser then gives the value.</summary>
/// <remarks>The parser alone would take too much: it reads 2024-01-02 as 2021, and an accountant's (2) as +2.</remarks>
internal static partial class NumberSyntax
{
    private const string Decimal = @"(?>0[xX][0-9a-fA-F]+|(?>[0-9]+\.?[0-9]*|\.[0-9]+)(?>[eE][+-]?[0-9]+)?)";
    private const string Real = $@"{Decimal}(?> */ *{Decimal})?";
    private const string Imaginary = $@"(?:(?:{Real} *\*? *)?i|{Real}[jJ])";
    private const string Complex = $@"[+-]? *(?:{Real} *[+-] *)?{Imaginary}";
    private const string Functions = "sqrt|cbrt|cos|sin|tan|exp|log|ln";
    private const string Months = "jan|feb|mar|mär|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez";

    /// <summary>Plain characters, without the marks by which a spreadsheet keeps a cell as text.</summary>
    public static string Clean(string cell)
    {
        string plain = Ascii.IsValid(cell) ? cell : string.Concat(cell.Select(Scanner.Plain));
        return plain.Trim() switch
        {
            ['=', '"', .. var inner, '"'] => inner,
            ['\'', .. var rest] => rest,
            var text => text,
        };
    }

    /// <summary>A decimal with a point, a hexadecimal number, a fraction, or a complex number with i or j.</summary>
    public static bool IsPlain(string clean) => Plain().IsMatch(clean);

    /// <summary>A formula without symbols that is more than arithmetic on digits: √2, cos(pi/8) or 2^(1/3).</summary>
    public static bool IsConstant(string clean) => Constant().IsMatch(clean) && BeyondArithmetic().IsMatch(clean);

    /// <summary>Whether the formula is constant once some names are: each is tried as if it were π.</summary>
    public static bool IsConstantGiven(string clean, Func<string, bool> isConstant) =>
        IsConstant(NumberOrName().Replace(clean, token => isConstant(token.Value) ? "π " : token.Value));

    /// <summary>A formula with a symbol in it, and not a date or a mark for a missing value.</summary>
    public static bool HasSymbols(string clean) =>
        Formula().IsMatch(clean) && clean.Any(char.IsLetter) && !IsMissing(clean) && !Date().IsMatch(clean);

    /// <summary>What programs write where they have no number.</summary>
    public static bool IsMissing(string clean) => Missing().IsMatch(clean);

    /// <summary>The error for a text that is none of these.</summary>
    public static UsageException Refuse(string text)
    {
        string clean = Clean(text);
        string found = $"expected a number such as 0.5, 1/2 or 5e-1, but found {UsageException.Quote(text)}";
        if (Date().IsMatch(clean))
        {
            return new($"{found}, which looks like a date or a time; write it as a count, such as of days or seconds");
        }

        return new(IsMissing(clean) ? $"{found}, which marks a missing value; leave out what is not known" : found);
    }

    [GeneratedRegex($@"^(?:[+-]? *{Real}|{Complex}|\( *{Complex} *\))\z")]
    private static partial Regex Plain();

    [GeneratedRegex($@"^(?>{Decimal}|(?:{Functions}) *\(|root *\([^,;]*,|(?:pi|π|i)(?![\w])|[-+*/^() √∛∜])+\z")]
    private static partial Regex Constant();

    [GeneratedRegex(@"[\^√∛∜π]|pi|[a-z] *\(|\*\*")]
    private static partial Regex BeyondArithmetic();

    /// <summary>
    /// Only a function that is known takes a bracket, so that u(h) and a name with its unit are none.
    /// </summary>
    [GeneratedRegex($@"^(?>root *\([^,;]*,|(?:{Functions}) *\(|{Decimal}|\w[\w\p{{No}}]*(?![\w\p{{No}}]| *\()"
        + @"|[-+*/^() √∛∜\p{No}])+\z")]
    private static partial Regex Formula();

    [GeneratedRegex($@"{Decimal}|\p{{L}}[\w₀-₉]*")]
    private static partial Regex NumberOrName();

    [GeneratedRegex(@"^[+-]?(?:#?n/a|na|n\.a\.|nan|null|none|nil|missing|inf|infinity)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Missing();

    /// <summary>With the forms that a spreadsheet makes of a fraction, such as 2-Jan.</summary>
    [GeneratedRegex(
        $@"^(?:[0-9]{{1,4}}([-/.])[0-9]{{1,2}}\1[0-9]{{1,4}}(?:\z|[T ][0-9])|[0-9]{{1,2}}:[0-9]{{2}}"
        + $@"|[0-9]{{1,2}}(?:[- /]|\. ?)(?:{Months})\b|(?:{Months})[- /][0-9]{{1,4}}\z)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Date();
}
