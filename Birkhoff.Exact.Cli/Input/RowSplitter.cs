using System.Text.RegularExpressions;
using Birkhoff.Exact.Text.Reading;
using nietras.SeparatedValues;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>Splits text into rows and cells at a given separator.</summary>
internal static class RowSplitter
{
    /// <summary>The rows that are not empty. Only a strict reading refuses a quoted cell that is never closed.</summary>
    public static IEnumerable<Row> Split(string text, char separator, bool strict)
    {
        if (separator == ' ')
        {
            (text, separator) = (Regex.Replace(Regex.Replace(text, @"(?<![^\r\n])[ \t]*(#?)[ \t]*", "$1"), "[ \t]+", "\t"), '\t');
        }

        using SepReader reader = Sep.New(separator).Reader(options => options with { HasHeader = false, DisableColCountCheck = true }).FromText(HideLooseQuotes(text, separator, strict));

        // Sep counts a line end as it reads ahead, so its number for the very first row is one too high.
        for (Row? row = Next(reader) is { } first ? first with { Number = 1 } : null; row is not null; row = Next(reader))
        {
            if (Array.Exists(row.Cells, cell => cell.Length > 0))
            {
                yield return row;
            }
        }
    }

    private static Row? Next(SepReader reader)
    {
        try
        {
            if (!reader.MoveNext())
            {
                return null;
            }
        }
        catch (NotSupportedException)
        {
            throw new UsageException("a row is too long to be one of a table");
        }

        var cells = new string[reader.Current.ColCount];
        for (int i = 0; i < cells.Length; i++)
        {
            string cell = Trim(reader.Current[i].ToString());
            cells[i] = cell is ['"', .. var inner, '"'] ? Trim(inner.Replace("\"\"", "\"", StringComparison.Ordinal)) : cell;
        }

        return new(reader.Current.LineNumberFrom, cells);
    }

    private static string Trim(string cell) => cell.Trim().Trim('\ufeff', '\u200b').Trim();

    /// <summary>
    /// Sep lets any quotation mark open a quoted stretch, so the one in y" or in a note would swallow the rows after
    /// it. Only a mark at the start of a cell does that here; the others become double primes, which mean the same.
    /// </summary>
    private static string HideLooseQuotes(string text, char separator, bool strict)
    {
        if (!text.Contains('"'))
        {
            return text;
        }

        char[] chars = text.ToCharArray();
        bool EndsCell(char c) => c == separator || c is '\n' or '\r';
        bool atStart = true;
        for (int i = 0; i < chars.Length; i++)
        {
            if (chars[i] == '"' && atStart && ClosingQuote(text, i) is > 0 and int end && text.AsSpan(end + 1).TrimStart(' ') is var after && (after.IsEmpty || EndsCell(after[0])))
            {
                i = end;
            }
            else if (chars[i] == '"')
            {
                chars[i] = !(atStart && strict && ClosingQuote(text, i) < 0) ? '″'
                    : throw new UsageException($"row {new SourceText(text).Locate(i).Line}: a quoted cell is never closed");
            }

            atStart = EndsCell(chars[i]) || (atStart && chars[i] == ' ');
        }

        return new string(chars);
    }

    private static int ClosingQuote(string text, int opening)
    {
        int at = text.IndexOf('"', opening + 1);
        while (at > 0 && at + 1 < text.Length && text[at + 1] == '"')
        {
            at = text.IndexOf('"', at + 2);
        }

        return at;
    }
}
