namespace Birkhoff.Exact.Cli.Input;

/// <summary>Reads a long or a wide table. Whatever it passes over is known to hold no number that was meant as data.</summary>
internal sealed class TableReader<T>(ReadContext<T> context, char? decimalMark)
{
    public List<Condition<T>> Read(Table table)
    {
        Header header = table.HeaderAt is int at ? Header.Read(table.Rows[at]) : Header.Plain;
        int first = table.HeaderAt + 1 ?? Math.Max(0, table.Rows.FindIndex(row => row.BeginsWithTwoNumbers));
        CheckTitles(table.Rows[..(table.HeaderAt ?? first)], table.HeaderAt is not null);
        List<Row> rows = table.Rows[first..].FindAll(row => !row.IsComment && !row.Cells.SequenceEqual(header.Names.Cells));
        CheckOtherColumns(rows, header, table);

        var numbers = new CellNumbers(rows.SelectMany(row => header.Values.Select(value => row[value.Column]).Append(row[header.Node])), decimalMark, table.Separator);
        var conditions = new List<Condition<T>>();
        foreach (Row row in rows)
        {
            CheckSplitNumbers(row, header, table.Separator);
            Add(conditions, row, header, numbers);
        }

        return conditions;
    }

    private static void CheckTitles(List<Row> titles, bool hasHeader)
    {
        titles.RemoveAll(row => row.IsComment);
        if (!hasHeader && titles is [.., { } last] && last[0].Length > 0 && last[1].Length > 0 && !last.Cells.Any(CellNumbers.IsNumeric))
        {
            throw new UsageException($"row {last.Number}: the columns {UsageException.Quote(last[0])} and {UsageException.Quote(last[1])} are unknown; name them x and y, or x, order and value");
        }

        // Without a header, nothing marks where the data begin, so a damaged first row must not pass for a title.
        bool LooksLikeData(Row row) => hasHeader ? row.Cells.All(cell => cell.Length == 0 || CellNumbers.IsNumeric(cell)) && row.BeginsWithTwoNumbers
            : row.Cells.Any(CellNumbers.IsNumeric) || row[0] is [(>= '0' and <= '9') or '-' or '−' or '.', ..];
        if (titles.Find(LooksLikeData) is { } data)
        {
            throw new UsageException($"row {data.Number}: {(hasHeader ? "there are numbers above the header" : "expected two numbers, or a title without numbers")}");
        }
    }

    private static void CheckOtherColumns(List<Row> rows, Header header, Table table)
    {
        // The row numbers that pandas and R write in a first column without a name.
        bool isIndex = table.HeaderAt is not null && header.Names[0].Length == 0 && rows is [{ Cells: ["0" or "1", ..] } top, ..]
            && rows.Index().All(each => each.Item[0] == $"{each.Index + (top[0][0] - '0')}");
        int width = table.Rows.Max(row => row.Cells.Length);
        int[] others = [.. Enumerable.Range(0, width).Where(column => !header.Uses(column) && !Header.IsNote(header.Names[column]) && !(isIndex && column == 0))];
        foreach (Row row in rows)
        {
            foreach (int column in others.TakeWhile(column => column < row.Cells.Length).Where(column => CellNumbers.IsNumeric(row[column])))
            {
                throw new UsageException($"row {row.Number}: " + (table.HeaderAt is null
                    ? "a table with more than two columns of numbers needs a header, such as x,y,y' or x,order,value"
                    : header.Names[column].Length > 0
                        ? $"the {header.Describe(column)} holds numbers, but its meaning is unknown; name it y, y', y'' or order, name it note to skip it, or remove it"
                        : $"{header.Describe(column)} holds a number, but has no name{(table.Separator == ',' ? "; a number with a comma in it needs quotes" : "")}"));
            }
        }
    }

    /// <summary>Refuses rows in which the separator may have cut a number in two, or hidden a gap.</summary>
    private static void CheckSplitNumbers(Row row, Header header, char separator)
    {
        if (separator == ' ' && header.Values.Length > 1 && row.Cells.Count(cell => cell.Length > 0) <= Math.Max(header.Node, header.Values[^1].Column))
        {
            throw new UsageException($"row {row.Number}: between spaces it is unclear which cell is empty; separate the cells with commas or tabs");
        }

        for (int column = 1; column < row.Cells.Length && separator == ','; column++)
        {
            bool isTail = row[column].Length > 0 && row[column].All(char.IsAsciiDigit) && (!header.Uses(column) || row[column] is ['0', _, _]);
            if (isTail && header.Uses(column - 1) && row[column - 1].TrimStart('-') is { Length: > 0 } head && head.All(char.IsAsciiDigit))
            {
                throw new UsageException($"row {row.Number}: {UsageException.Quote($"{row[column - 1]},{row[column]}")} is ambiguous: it could be one number or two cells; write numbers without a comma");
            }
        }
    }

    private void Add(List<Condition<T>> conditions, Row row, Header header, CellNumbers numbers)
    {
        TResult Cell<TResult>(int column, Func<string, TResult> read) => UsageException.At(
            $"row {row.Number}, {header.Describe(column)}",
            () => row[column].Length > 0 ? read(numbers.Rewrite(row[column])) : throw new UsageException("the cell is empty"),
            showColumn: false);
        T Number(int column) => Cell(column, text => context.Number(context.Field, text));

        var given = Array.FindAll(header.Values, value => row[value.Column].Length > 0);
        if (given.Length == 0 && row[header.Node].Length == 0 && (header.Order is not int orders || row[orders].Length == 0))
        {
            return;
        }

        T node = Number(header.Node);
        if (header.Order is int column)
        {
            T value = given.Length == 0 && context.ValuesOptional ? context.Field.Zero
                : header.Values is [var only] ? Number(only.Column) : throw new UsageException($"row {header.Names.Number}: the table has no column of values; name one value");
            context.Add(conditions, node, Cell(column, context.Order), value, $"row {row.Number}");
            return;
        }

        foreach (var (place, _, order) in given.OrderBy(value => value.Order))
        {
            context.Add(conditions, node, order, Number(place), header.Values.Length > 1 ? $"row {row.Number}, {header.Describe(place)}" : $"row {row.Number}");
        }
    }
}
