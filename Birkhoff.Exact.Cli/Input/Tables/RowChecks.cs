namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>Picks the rows that hold data, and tells of one that may have been cut in the wrong place.</summary>
internal sealed class RowChecks(Table table, TableOptions options, InputText input)
{
    private static readonly string[] Summaries =
        ["total", "totals", "grandtotal", "sum", "summe", "gesamt", "mean", "average", "合计", "合計"];

    private readonly Header header = table.Header;

    /// <summary>A row as wide as the header, or as all the others, has no separator too many.</summary>
    private readonly int usualWidth = Math.Max(
        table.Header.Names.Cells.Length,
        table.Rows.Where(row => !row.IsComment).Select(row => row.Cells.Length).DefaultIfEmpty().Min());

    private readonly List<int> labelled = [];
    private readonly List<int> commented = [];
    private readonly List<int> remarks = [];
    private readonly List<int> narrow = [];
    private readonly List<int> wide = [];

    public List<Row> DataRows()
    {
        List<Row> rows = table.Rows.FindAll(HoldsData).ConvertAll(Completed);
        foreach (Row row in rows)
        {
            CheckWidth(row);
            CheckCommas(row);
        }

        if (rows is [_, .., Row last])
        {
            WarnOfSummary(last);
        }

        Warn(labelled, "read as data, though the label begins with #; delete a row that is not wanted");
        Warn(commented, "skipped as a comment; put the label in quotes if the row is data");
        Warn(remarks, "skipped as a remark, since its numbers are not separated as in the other rows");
        Warn(narrow, "read as if its last cell were empty; if another one is, separate the cells with commas or tabs");
        Warn(wide, "read with a gap, but it has more cells than the header; put quotes around a text that holds "
            + "the separator");
        return rows;
    }

    private static bool IsDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');

    private bool HoldsData(Row row)
    {
        if (row.IsComment)
        {
            return IsLabelled(row);
        }

        if (row.Cells.Where((cell, column) => cell.Length > 0 && header.Uses(column)).Any())
        {
            return true;
        }

        if (row.Cells.Length > 1 || row[0].Split('\t', ';', ',', '|', ' ').Count(CellNumbers.IsNumeric) < 2)
        {
            return false;
        }

        // Words and numbers between blanks are a sentence as often as a row.
        if (!char.IsLetter(row[0][0]) || row[0].Split('\t', ';', ',', '|').Count(CellNumbers.IsNumeric) >= 2)
        {
            throw row.Fault("its numbers are not separated as in the other rows; if it is a remark, put # before it");
        }

        remarks.Add(row.Number);
        return false;
    }

    /// <summary>Where the first column holds labels, a # may begin one, and spreadsheets do not quote it.</summary>
    private bool IsLabelled(Row row)
    {
        if (header.Uses(0) || !options.IsValue(row[header.Node]))
        {
            return false;
        }

        if (row.HasNumberedLabel && table.Separator != ' ')
        {
            labelled.Add(row.Number);
            return true;
        }

        commented.Add(row.Number);
        return false;
    }

    private void Warn(List<int> rows, string reading)
    {
        if (rows.Count > 0)
        {
            input.Warn($"row {rows[0]}{(rows.Count > 1 ? $" and {rows.Count - 1} more" : "")}: {reading}");
        }
    }

    /// <summary>Splits numbers at a separator of the other width, if just the missing cells come of that.</summary>
    private Row Completed(Row row)
    {
        if (row.DoubtfulColumns is not [int column] || !header.Uses(column))
        {
            return row;
        }

        string[] parts = row[column].Split(Decoding.Narrow(table.Separator), StringSplitOptions.TrimEntries);
        string[] cells = [.. row.Cells[..column], .. parts, .. row.Cells[(column + 1)..]];
        return cells.Length == header.Names.Cells.Length ? new(row.Number, cells) : row;
    }

    private void WarnOfSummary(Row row)
    {
        string[] labels = [.. row.Cells.Where((_, column) => !header.Uses(column))];
        if (Array.Find(labels, label => Summaries.Contains(ColumnNames.Normalize(label).TrimEnd(':'))) is { } word)
        {
            Warn([row.Number], $"read as data, though {UsageException.Quote(word)} may mark a summary of the rows");
        }
    }

    private void CheckWidth(Row row)
    {
        bool isShort = row.Cells.Length <= header.LastColumn;
        bool skipsColumn = header.LastColumn > header.Values.Length + (header.Order is null ? 0 : 1);
        if (table.Separator == ' ' && isShort && header.Values.Length > 1)
        {
            throw row.Fault("between spaces it is unclear which cell is empty; separate the cells with commas or tabs");
        }

        if (table.Separator == ' ' && isShort && skipsColumn)
        {
            narrow.Add(row.Number);
        }

        // A separator at the end of a note leaves an empty cell, and moves each number to the next column.
        bool hasGap = Array.Exists(header.Values, value => row[value.Column].Length == 0);
        if (row.Cells.Length > usualWidth && skipsColumn && hasGap)
        {
            wide.Add(row.Number);
        }

        if (row.DoubtfulColumns?.FindAll(header.Uses) is [int doubtful, ..])
        {
            throw row.Fault(
                $"{UsageException.Quote(row[doubtful])} is ambiguous: it could be one cell or two, since the row "
                + "mixes full-width and ordinary separators; use one kind");
        }
    }

    private void CheckCommas(Row row)
    {
        for (int column = 1; column < row.Cells.Length && table.SplitsAtCommas; column++)
        {
            // Only with --columns is a number expected in a column that is skipped.
            bool isOdd = header.Uses(column) ? row[column] is ['0', _, _] : options.Columns is null;
            bool isTail = isOdd && IsDigits(row[column]);
            if (isTail && header.Uses(column - 1) && IsDigits(row[column - 1].AsSpan().TrimStart('-')))
            {
                string joined = UsageException.Quote($"{row[column - 1]},{row[column]}");
                throw row.Fault(
                    $"{joined} is ambiguous: it could be one number or two cells; write a number without a comma, "
                    + "or separate the cells with tabs or semicolons");
            }
        }
    }
}
