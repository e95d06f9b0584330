using System.Globalization;
using System.Text;

namespace Birkhoff.Exact.Text.Reading;

/// <summary>
/// A text that is being read, and the way from a position in it to a message with a line and a column.
/// </summary>
internal sealed class SourceText(string text)
{
    public const string DecimalPointAdvice = "write numbers with a decimal point and no other separator";

    private const int ExcerptReach = 60, LongestQuote = 20;

    private int countedTo;
    private int line = 1;
    private int lineStart;

    public string Text => text;

    /// <summary>A name or an expression, cut short enough for a message.</summary>
    public static string Shorten(string part) => part.Length > LongestQuote ? part[..LongestQuote] + "…" : part;

    /// <summary>Whether this is a comma between two digits, which may be meant as part of a number.</summary>
    public bool IsCommaInNumber(int position) =>
        position > 0 && text.AsSpan(position - 1) is [>= '0' and <= '9', ',', >= '0' and <= '9', ..];

    /// <summary>
    /// Counts on from the last place that was asked for, so that locating every condition takes linear time.
    /// </summary>
    public (int Line, int Column) Locate(int position)
    {
        if (position < lineStart)
        {
            countedTo = 0;
            lineStart = 0;
            line = 1;
        }

        for (; countedTo < position; countedTo++)
        {
            if (Scanner.Plain(text[countedTo]) == '\n' && text.AsSpan(countedTo) is not ['\r', '\n', ..])
            {
                line++;
                lineStart = countedTo + 1;
            }
        }

        return (line, position - lineStart + 1);
    }

    public ParseException Error(int position, string reason, string? widerField = null)
    {
        var (row, column) = Locate(position);
        int start = Math.Max(lineStart, position - ExcerptReach);
        var excerpt = new StringBuilder();
        foreach (char c in text.AsSpan(start, Math.Min(text.Length, position + ExcerptReach) - start))
        {
            char plain = Scanner.Plain(c);
            if (plain == '\n')
            {
                break;
            }

            char shown = IsVisible(c) ? c : '?';
            excerpt.Append(plain == ' ' ? ' ' : shown);
        }

        excerpt.Append('\n').Append(' ', position - start).Append('^');
        return new(row, column, reason, excerpt.ToString()) { Position = position, WiderField = widerField };
    }

    public ParseException Expected(int position, string what)
    {
        string advice = IsCommaInNumber(position) ? $"; {DecimalPointAdvice}" : "";
        return Error(position, $"expected {what}, but found {Describe(position)}{advice}");
    }

    /// <summary>The same limit, with its place.</summary>
    public LimitExceededException Place(LimitExceededException limit, int position)
    {
        var (row, column) = Locate(position);
        return limit.At($"line {row}, column {column}");
    }

    private static bool IsVisible(char c) => char.GetUnicodeCategory(c) is not (
        UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate
        or UnicodeCategory.OtherNotAssigned);

    private string Describe(int position)
    {
        if (position >= text.Length)
        {
            return "the end of the text";
        }

        char found = text[position];
        if (Scanner.Plain(found) == '\n')
        {
            return "the end of the line";
        }

        return IsVisible(found) ? $"'{found}'" : $"the character U+{(int)found:X4}";
    }
}
