using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Birkhoff.Exact.Cli;

/// <summary>The trimmed cells of a row that is not empty, and the line on which it begins.</summary>
internal sealed record Row(int Number, string[] Cells)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>A spreadsheet's error values, such as #N/A and #DIV/0!, are data gone wrong, not comments.</summary>
    public bool IsComment => Cells[0].StartsWith('#') && (Cells.Length == 1 || !Regex.IsMatch(Cells[0], @"^#(?:N/A|NV|[A-ZÄÖÜ/0]+[!?]|##+)\z"));

    public bool BeginsWithTwoNumbers => CellNumbers.IsNumeric(this[0]) && CellNumbers.IsNumeric(this[1]);
}

/// <summary>Splits text into rows and cells, after finding the separator under which it has a header or plain pairs of numbers.</summary>
internal sealed record Table(char Separator, List<Row> Rows, int? HeaderAt)
{
    /// <summary>How far down a header may stand.</summary>
    private const int RowsToSearch = 100;

    private const string Separators = "\t;,| ";

    public static bool HasHeader(string text) => FindSeparator(text, Header.IsHeader) is not null;

    public static Table Read(string text, Limits limits, CancellationToken cancellation)
    {
        char separator = FindSeparator(text, Header.IsHeader) ?? FindSeparator(text, row => row.BeginsWithTwoNumbers)
            ?? throw new UsageException("expected a table with a header such as x,y or x,order,value, or rows of two numbers");
        var rows = new List<Row>();
        int filled = 0;
        foreach (Row row in Split(text, separator, strict: true))
        {
            cancellation.ThrowIfCancellationRequested();
            limits.CheckConditions((filled += row.IsComment ? 0 : 1) - (2L * RowsToSearch));
            rows.Add(row);
        }

        int header = rows.FindIndex(0, Math.Min(rows.Count, RowsToSearch), Header.IsHeader);
        return new(separator, rows, header < 0 ? null : header);
    }

    private static char? FindSeparator(string text, Func<Row, bool> isSign)
    {
        // Whole lines from the start are enough to tell, and keep this quick on a large file.
        const int Enough = 1 << 20;
        string start = text.Length <= Enough ? text : text[..Math.Max(0, text.AsSpan(0, Enough).LastIndexOfAny('\n', '\r'))];
        return Separators.Where(separator => start.Contains(separator) && Split(start, separator, strict: false).Take(RowsToSearch).Any(isSign)).Select(found => (char?)found).FirstOrDefault();
    }

    private static IEnumerable<Row> Split(string text, char separator, bool strict)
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
                    : throw new UsageException($"row {new Scanner(text).Locate(i).Line}: a quoted cell is never closed");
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
