using System.Text.RegularExpressions;

namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>Rewrites the numbers of one table for the parser, and refuses one that could mean two things.</summary>
internal sealed partial class CellNumbers
{
    private readonly TableOptions options;

    /// <summary>The decimal mark, if the user named it or the cells prove one and not the other.</summary>
    private readonly char? mark;

    /// <summary>Whether 1.000 is a decimal though no cell says so. Semicolons come with both marks.</summary>
    private readonly bool pointIsDefault;

    /// <param name="cells">All cells that hold numbers. One such as 0,5 tells how to read 1,000.</param>
    /// <param name="options">What the user has said about the table.</param>
    /// <param name="separator">The mark between cells.</param>
    public CellNumbers(IEnumerable<string> cells, TableOptions options, char separator)
    {
        this.options = options;
        string proven = options.DecimalMark?.ToString() ?? ProvenMarks(cells);
        mark = proven is [char only] ? only : null;
        pointIsDefault = proven.Length == 0 && Decoding.Narrow(separator) != ';';
    }

    /// <summary>Whether the cell is a number under either decimal mark, or a formula without symbols.</summary>
    public static bool IsNumeric(string cell)
    {
        string text = NumberSyntax.Clean(cell);
        return text.Length > 0 && (IsPlainWith(text, '.') || IsPlainWith(text, ',') || NumberSyntax.IsConstant(text));
    }

    /// <summary>Whether the cell is a number that is no label, as 0x1F, 2j, 2^3 and pi can be.</summary>
    public static bool IsOrdinary(string cell) =>
        IsNumeric(cell) && !cell.AsSpan().ContainsAny("xXjJ") && !NumberSyntax.IsConstant(NumberSyntax.Clean(cell));

    /// <summary>The cell with a decimal point, no grouping, and i for the imaginary unit.</summary>
    public string Rewrite(string cell)
    {
        string text = NumberSyntax.Clean(cell);
        if (Ambiguous().IsMatch(text))
        {
            return Settle(cell, text);
        }

        char? proven = ProvenMark(text);
        if (options.DecimalMark is not null && proven is not null && proven != mark)
        {
            throw new UsageException($"{UsageException.Quote(cell)} lacks the decimal mark that --decimal names");
        }

        string rewritten = WithMark(text, proven ?? '.');
        if (NumberSyntax.IsPlain(rewritten))
        {
            return options.AdmitsSymbols ? rewritten : rewritten.Replace('j', 'i').Replace('J', 'i');
        }

        if (NumberSyntax.IsConstant(text) || options.AdmitsNames(text))
        {
            return text;
        }

        const string Advice = "remove a word or a unit; a symbol is read only under --field symbolic";
        UsageException fault = NumberSyntax.Refuse(cell);
        throw NumberSyntax.HasSymbols(text) ? new UsageException($"{fault.Message}; {Advice}") : fault;
    }

    /// <summary>The marks that some cell proves, in one pass. A cell is examined only if it has a new mark.</summary>
    private static string ProvenMarks(IEnumerable<string> cells)
    {
        string proven = "";
        foreach (string cell in cells)
        {
            // A mark that stands twice, as in 1.000.000, proves the other one.
            bool isKnown = proven is [char known]
                && cell.AsSpan().Count(known) == 1
                && !cell.Contains(OtherThan(known));
            if (!isKnown && ProvenMark(NumberSyntax.Clean(cell)) is char found && !proven.Contains(found))
            {
                proven += found;
            }
        }

        return proven;
    }

    private static char OtherThan(char mark) => mark == '.' ? ',' : '.';

    private static bool IsPlainWith(string text, char mark) => NumberSyntax.IsPlain(WithMark(text, mark));

    /// <summary>The decimal mark under which alone the cell is a number, if there is one.</summary>
    private static char? ProvenMark(string text)
    {
        if (!text.AsSpan().ContainsAny('.', ','))
        {
            return null;
        }

        bool withPoint = IsPlainWith(text, '.');
        if (withPoint == IsPlainWith(text, ','))
        {
            return null;
        }

        return withPoint ? '.' : ',';
    }

    /// <summary>Takes out well-formed groups of three digits, and turns the mark into a point.</summary>
    /// <remarks>A point that is neither stays in the way as a question mark.</remarks>
    private static string WithMark(string text, char mark)
    {
        Match grouped = Grouped().Match(text);
        if (grouped.Success && grouped.Groups["by"].Value[0] != mark)
        {
            string digits = grouped.Value.Replace(grouped.Groups["by"].Value, "", StringComparison.Ordinal);
            text = digits + text[grouped.Length..];
        }

        return mark == '.' ? text : text.Replace('.', '?').Replace(',', '.');
    }

    private string Settle(string cell, string text)
    {
        if (mark is char known)
        {
            return WithMark(text, known);
        }

        char own = text.Contains(',') ? ',' : '.';
        if (pointIsDefault && own == '.')
        {
            return text;
        }

        string Reading(char each) => $"{WithMark(text, each)} (--decimal {(each == '.' ? "point" : "comma")})";
        throw new UsageException(
            $"{UsageException.Quote(cell)} is ambiguous: it could mean {Reading(own)} or {Reading(OtherThan(own))}");
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<by>[., '])[0-9]{3}(?:\k<by>[0-9]{3})*(?=\z|[.,][0-9]*\z)")]
    private static partial Regex Grouped();
}
