using System.Text.RegularExpressions;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>Rewrites the numbers of one table with a decimal point and no grouping, and refuses one that could mean two things.</summary>
internal sealed partial class CellNumbers
{
    private const string Decimal = @"(?>[0-9]+\.?[0-9]*|\.[0-9]+)(?>[eE][+-]?[0-9]+)?", Real = $@"{Decimal}(?> */ *{Decimal})?";

    private readonly char? mark;
    private readonly bool isGiven;

    /// <param name="cells">All cells that hold numbers. One such as 0,5 tells how to read 1,000.</param>
    /// <param name="given">The decimal mark, if the user named it.</param>
    /// <param name="separator">Semicolons come with both marks; with another separator, 1.000 is a decimal unless a cell says otherwise.</param>
    public CellNumbers(IEnumerable<string> cells, char? given, char separator)
    {
        bool IsSeen(char sought) => given is not null ? given == sought : cells.Any(cell => ProvenMark(Clean(cell)) == sought);
        (bool point, bool comma) = (IsSeen('.'), IsSeen(','));
        (mark, isGiven) = (point == comma ? null : point ? '.' : ',', given is not null);
        PointIsDefault = !point && !comma && separator != ';';
    }

    private bool PointIsDefault { get; }

    /// <summary>A decimal, a fraction or a complex number. Other arithmetic is refused, since 2024-01-02 and 1/2/2024 are dates.</summary>
    public static bool IsPlain(string text) => Plain().IsMatch(Clean(text));

    /// <summary>Whether the cell is a number under either decimal mark.</summary>
    public static bool IsNumeric(string cell) => Clean(cell) is var text && (Plain().IsMatch(WithMark(text, '.')) || Plain().IsMatch(WithMark(text, ',')));

    public string Rewrite(string cell)
    {
        string text = Clean(cell);
        if (!Ambiguous().IsMatch(text))
        {
            char? proven = ProvenMark(text);
            return isGiven && proven is not null && proven != mark
                ? throw new UsageException($"{UsageException.Quote(cell)} does not have the decimal mark that --decimal names")
                : WithMark(text, proven ?? '.') is var rewritten && Plain().IsMatch(rewritten) ? rewritten : cell;
        }

        return mark is char known ? WithMark(text, known)
            : PointIsDefault && !text.Contains(',') ? text
            : throw new UsageException($"{UsageException.Quote(cell)} is ambiguous: it could mean {WithMark(text, text.Contains(',') ? ',' : '.')} or {Regex.Replace(text, "[.,]", "")}; say which with --decimal point or --decimal comma");
    }

    /// <summary>Plain characters, without the marks by which a spreadsheet keeps a cell as text.</summary>
    private static string Clean(string cell) => (System.Text.Ascii.IsValid(cell) ? cell : string.Concat(cell.Select(Scanner.Plain))).Trim() switch
    {
        ['=', '"', .. var inner, '"'] => inner,
        ['\'', .. var rest] => rest,
        var text => text,
    };

    /// <summary>The decimal mark under which alone the cell is a number, if there is one.</summary>
    private static char? ProvenMark(string text) => !text.AsSpan().ContainsAny('.', ',') ? null
        : (Plain().IsMatch(WithMark(text, '.')), Plain().IsMatch(WithMark(text, ','))) switch
        {
            (true, false) => '.',
            (false, true) => ',',
            _ => null,
        };

    /// <summary>Takes out well-formed groups of three digits, and turns the mark into a point. A point that is neither stays in the way as '?'.</summary>
    private static string WithMark(string text, char mark)
    {
        if (Grouped().Match(text) is { Success: true } grouped && grouped.Groups["by"].Value[0] is var by && by != mark)
        {
            text = grouped.Value.Replace($"{by}", "", StringComparison.Ordinal) + text[grouped.Length..];
        }

        return mark == '.' ? text : text.Replace('.', '?').Replace(',', '.');
    }

    [GeneratedRegex($@"^(?:[+-]? *{Real}(?: *[+-] *(?:{Real} *\*? *)?i)?|[+-]? *(?:{Real} *\*? *)?i)\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<by>[., '])[0-9]{3}(?:\k<by>[0-9]{3})*(?=\z|[.,][0-9]*\z)")]
    private static partial Regex Grouped();
}
