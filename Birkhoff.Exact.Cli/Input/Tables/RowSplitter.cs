using System.Text.RegularExpressions;

namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>Splits text into rows and cells at a given separator. A space stands for any run of blanks.</summary>
/// <remarks>
/// CSV libraries let any quotation mark open a quoted stretch, so the one in y" or in a comment would swallow the rows
/// after it. They also do not say whether a cell was quoted, which tells the label "#1" from a comment.
/// </remarks>
internal sealed partial class RowSplitter
{
    private readonly string text;
    private readonly bool strict;
    private readonly List<string> cells = [];
    private List<int>? doubtful;
    private char separator;
    private int position;
    private int line = 1;

    private RowSplitter(string text, bool strict)
    {
        this.text = text;
        this.strict = strict;
    }

    /// <summary>The separator as another keyboard types it: full-width for ASCII, and the reverse.</summary>
    private char Twin => char.IsAscii(separator) ? Decoding.Widen(separator) : Decoding.Narrow(separator);

    private ReadOnlySpan<char> RestOfLine
    {
        get
        {
            ReadOnlySpan<char> rest = text.AsSpan(position);
            int end = rest.IndexOfAny('\n', '\r');
            return end < 0 ? rest : rest[..end];
        }
    }

    /// <summary>The rows that are not empty. Only a strict reading refuses a quote that is never closed.</summary>
    public static IEnumerable<Row> Split(string text, char separator, bool strict)
    {
        var splitter = new RowSplitter(text, strict);
        while (splitter.position < text.Length)
        {
            Row row = splitter.ReadRow(separator);
            if (Array.Exists(row.Cells, cell => cell.Length > 0) && !IsRule(row.Cells))
            {
                yield return row;
            }
        }
    }

    /// <summary>Markdown and plain-text tables draw a line under their header.</summary>
    private static bool IsRule(string[] cells) =>
        Array.TrueForAll(cells, cell => !cell.AsSpan().ContainsAnyExcept(':', '-'))
        && Array.Exists(cells, cell => cell.Contains("---", StringComparison.Ordinal));

    private static bool IsPadding(char c) => c is '\ufeff' or '\u200b' || (char.IsWhiteSpace(c) && !IsLineEnd(c));

    private static bool IsLineEnd(char c) => c is '\n' or '\r';

    private static string Tidy(string cell) => Decoding.Narrow(cell.Trim().Trim('\ufeff', '\u200b').Trim());

    private Row ReadRow(char tableSeparator)
    {
        separator = tableSeparator;
        ReadOnlySpan<char> whole = RestOfLine;
        if (!whole.Contains(separator) && whole.Contains(Twin) && !whole.Contains('"'))
        {
            separator = Twin;
        }

        int number = line;
        SkipPadding();
        bool isComment = AtComment();
        cells.Clear();
        doubtful = null;
        do
        {
            cells.Add(ReadCell(isComment));
        }
        while (TakeSeparator());

        position += text.AsSpan(position) is ['\r', '\n', ..] ? 2 : 1;
        line++;
        if (separator == ' ' && cells is ["#", _, ..])
        {
            cells.RemoveAt(0);
            cells[0] = "#" + cells[0];
        }

        return new(number, [.. cells], isComment)
        {
            DoubtfulColumns = doubtful,
            IsForeign = separator != tableSeparator,
        };
    }

    /// <summary>A spreadsheet's error values, such as #N/A and #DIV/0!, are data gone wrong, not comments.</summary>
    private bool AtComment()
    {
        ReadOnlySpan<char> rest = RestOfLine;
        if (rest is not ['#' or '＃', ..])
        {
            return false;
        }

        int end = rest.IndexOf(separator);
        bool isHeading = separator == ' ' && rest is ['#', '#', ..];
        return end < 0 || isHeading || !ErrorValue().IsMatch(rest[..end].TrimEnd());
    }

    private string ReadCell(bool inComment)
    {
        SkipPadding();
        if (position < text.Length && text[position] is '"' or '＂' && ReadQuoted(inComment) is { } quoted)
        {
            return quoted;
        }

        int start = position;
        while (!EndsCell(position))
        {
            position++;
        }

        if (text.AsSpan(start, position - start).Contains(Twin))
        {
            (doubtful ??= []).Add(cells.Count);
        }

        return Tidy(text[start..position]);
    }

    /// <summary>Null if the mark at the start of the cell is only part of its text, as in: "5" pipe.</summary>
    private string? ReadQuoted(bool inComment)
    {
        char quote = text[position];

        // A comment ends with its line, and so does a cell in full-width quotes, which no program writes.
        bool staysInLine = inComment || quote != '"';
        int closing = FindClosing(staysInLine ? position + RestOfLine.Length : text.Length);
        if (closing < 0 && strict && !staysInLine)
        {
            throw new UsageException($"row {line}: a quoted cell is never closed");
        }

        int after = closing + 1;
        while (closing >= 0 && !EndsCell(after) && IsPadding(text[after]))
        {
            after++;
        }

        if (closing < 0 || !EndsCell(after))
        {
            return null;
        }

        string inner = text[(position + 1)..closing];
        line += inner.AsSpan().Count('\n') + inner.AsSpan().Count('\r') - inner.AsSpan().Count("\r\n");
        position = after;
        return Tidy(inner.Replace($"{quote}{quote}", $"{quote}", StringComparison.Ordinal));
    }

    /// <summary>The next mark like the one at the position that is not doubled, or −1.</summary>
    private int FindClosing(int end)
    {
        char quote = text[position];
        for (int at = position + 1; at < end; at++)
        {
            if (text[at] != quote)
            {
                continue;
            }

            at++;
            if (at == end || text[at] != quote)
            {
                return at - 1;
            }
        }

        return -1;
    }

    private bool IsSeparator(char c) => c == separator || (separator == ' ' && c == '\t');

    private bool EndsCell(int at) => at >= text.Length || IsSeparator(text[at]) || IsLineEnd(text[at]);

    private bool TakeSeparator()
    {
        if (separator == ' ')
        {
            SkipPadding();
            return !EndsCell(position);
        }

        bool found = position < text.Length && text[position] == separator;
        position += found ? 1 : 0;
        return found;
    }

    private void SkipPadding()
    {
        while (position < text.Length && IsPadding(text[position]) && (separator == ' ' || text[position] != separator))
        {
            position++;
        }
    }

    [GeneratedRegex(@"^#(?:N/A|NV|[A-ZÄÖÜ/0]+[!?]|##+)\z")]
    private static partial Regex ErrorValue();
}
