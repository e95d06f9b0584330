namespace Birkhoff.Exact.Cli.Input;

/// <summary>The rows of a text, at the separator under which it has a header or plain pairs of numbers.</summary>
internal sealed record Table(char Separator, List<Row> Rows, int? HeaderAt)
{
    /// <summary>How far down a header may stand.</summary>
    private const int RowsToSearch = 100;

    private const string Separators = "\t;,| ";

    /// <summary>Null if the text has no header under any separator.</summary>
    public static char? FindHeaderSeparator(string text) => FindSeparator(text, Header.IsHeader);

    public static Table Read(string text, char? headerSeparator, Limits limits, CancellationToken cancellation)
    {
        char separator = headerSeparator ?? FindSeparator(text, row => row.BeginsWithTwoNumbers)
            ?? throw new UsageException("expected a table with a header such as x,y or x,order,value, or rows of two numbers");
        var rows = new List<Row>();
        int filled = 0;
        foreach (Row row in RowSplitter.Split(text, separator, strict: true))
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
        foreach (char separator in Separators)
        {
            if (start.Contains(separator) && RowSplitter.Split(start, separator, strict: false).Take(RowsToSearch).Any(isSign))
            {
                return separator;
            }
        }

        return null;
    }
}
