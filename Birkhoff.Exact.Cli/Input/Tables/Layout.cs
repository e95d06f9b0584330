namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>Finds where the data of a table begin, and what its columns hold.</summary>
/// <remarks>Whatever it passes over, a title or a column, is known to hold no number that was meant as data.</remarks>
internal sealed class Layout(InputText input, TableOptions options, char separator, List<Row> rows)
{
    private const string MakeComment = "if it is a title or a header, put # before it";

    public Table Find()
    {
        if (options.Columns is { } columns)
        {
            return ByOption(Header.Parse(columns));
        }

        int header = Separators.FindHeader(rows);
        return header >= 0 ? ByKnownNames(header) : ByNumbers();
    }

    private static bool IsName(string cell) =>
        cell.Any(char.IsLetter) && !char.IsAsciiDigit(cell[0]) && cell[0] is not ('-' or '−' or '.')
        && !Header.IsNumberAndNoName(cell) && !NumberSyntax.IsMissing(cell);

    /// <summary>The row numbers that pandas and R write in a first column without a name.</summary>
    private static bool HasIndex(Row names, List<Row> data)
    {
        if (names.Cells is not ["" or "#", ..] || data is not [{ Cells: ["0" or "1", ..] } top, ..])
        {
            return false;
        }

        int first = top[0][0] - '0';
        return data.Select((row, index) => row[0] == $"{first + index}").All(agrees => agrees);
    }

    private Table ByOption(Header header)
    {
        int first = FindData(row => options.IsValue(row[header.Node]) && !IsNames(row, header.Uses));
        CheckTitles(first, header.Uses);
        List<Row> data = Data(first, header.Names);
        int named = header.Names.Cells.Length;
        if (data.Count == 0)
        {
            throw new UsageException($"it has no number in column {header.Node + 1}, which --columns names as x");
        }

        if (NumericColumns(data).Find(column => column >= named) is > 0 and int extra)
        {
            throw data.First(row => options.IsValue(row[extra])).Fault(
                $"column {extra + 1} holds a number, but --columns names only {named}; add a - for each column to skip");
        }

        int width = rows.Max(row => row.Cells.Length);
        if (width <= header.LastColumn)
        {
            throw new UsageException($"--columns names {named} columns, but the table has only {width}");
        }

        return new(separator, header, Below(first));
    }

    private Table ByKnownNames(int at)
    {
        Row names = WithUnitsJoined(rows[at]);
        Header header = Header.Read(names);
        foreach (Row title in rows[..at].Where(row => !row.IsComment))
        {
            bool hasCondition = options.IsValue(title[header.Node])
                && Array.Exists(header.Values, value => options.IsValue(title[value.Column]));
            bool hasOnlyNumbers = title.Cells.All(cell => cell.Length == 0 || CellNumbers.IsNumeric(cell));
            if (hasCondition || (hasOnlyNumbers && title[0].Length > 0 && title[1].Length > 0))
            {
                throw title.Fault($"there are numbers above the header; if they are data, move them below it; {MakeComment}");
            }
        }

        List<Row> data = Data(at + 1, rows[at]);
        List<int> numeric = RoleColumns(names, data);
        foreach (int column in numeric.Where(column => !header.Uses(column)))
        {
            throw names[column].Length == 0 ? Unnamed(data, column) : ColumnAdvice.Unknown(names, numeric, Width(names, data));
        }

        return new(separator, header, rows[(at + 1)..].FindAll(row => !row.Cells.SequenceEqual(rows[at].Cells)));
    }

    /// <summary>For a table with the user's own names, or with none.</summary>
    private Table ByNumbers()
    {
        int first = FindData(row => row.Cells.Count(options.IsValue) >= 2 && !IsNames(row, _ => true));
        if (first == rows.Count)
        {
            throw new UsageException("expected a table with a column of nodes and a column of values, such as the lines x,y and 0,1");
        }

        List<Row> titles = [.. rows[..first].Where(row => !row.IsComment).Select(WithUnitsJoined)];
        Row? names = titles.FindLast(row => row.Cells.Count(cell => cell.Length > 0) >= 2);
        List<Row> data = Data(first, names);
        if (names is null)
        {
            CheckTitles(first, _ => true);
            return new(separator, Unheaded(data), Below(first));
        }

        List<int> numeric = RoleColumns(names, data);
        CheckTitles(first, numeric.Contains);
        if (separator == ' ' && names.Cells.Length != Width(data))
        {
            throw names.Fault($"between spaces, its words do not match the columns below; {ColumnAdvice.General}");
        }

        foreach (int column in numeric.Where(column => names[column].Length == 0))
        {
            throw Unnamed(data, column);
        }

        if (numeric is not [int left, int right])
        {
            throw ColumnAdvice.Unknown(names, numeric, Width(names, data));
        }

        return new(separator, OwnNames.Assign(titles, names, left, right, input), Below(first));
    }

    private Header Unheaded(List<Row> data)
    {
        var none = new Row(data[0].Number, []);
        List<int> numeric = NumericColumns(data);
        if (numeric.Count > 2)
        {
            throw ColumnAdvice.Unknown(none, numeric, Width(data));
        }

        return new(none, numeric[0], null, [new(numeric[1], null, 0)]);
    }

    /// <summary>The place of the first row of data; past the end if there is none.</summary>
    private int FindData(Predicate<Row> isData)
    {
        int header = options.Columns is null ? -1 : Separators.FindHeader(rows);
        if (header >= 0 && !rows[..header].Exists(row => !row.IsComment && isData(row)))
        {
            return header + 1;
        }

        int first = rows.FindIndex(row => !row.IsComment && isData(row));
        return first < 0 ? rows.Count : first;
    }

    /// <summary>Whether the row has names where the data have numbers. Beside symbols, that takes an x or a y.</summary>
    private bool IsNames(Row row, Func<int, bool> isUsed)
    {
        string[] cells = [.. row.Cells.Where((cell, column) => cell.Length > 0 && isUsed(column))];
        if (!cells.All(IsName) || cells.All(CellNumbers.IsNumeric))
        {
            return false;
        }

        if (cells.All(options.IsValue) && !cells.Any(cell => cell is "x" or "y"))
        {
            throw row.Fault($"this could be a header or symbols; if it is data, put a header such as x,y above it; {MakeComment}");
        }

        return true;
    }

    /// <summary>Nothing else marks where the data begin, so a damaged first row must not pass for a title.</summary>
    private void CheckTitles(int first, Func<int, bool> isUsed)
    {
        foreach (Row title in rows[..first].Where(row => !row.IsComment))
        {
            string[] cells = [.. title.Cells.Where((cell, column) => cell.Length > 0 && isUsed(column))];
            bool isDamaged = title.Cells.Length == 1 || cells.Length == 1
                ? cells.Any(cell => CellNumbers.IsNumeric(cell) || cell[0] is (>= '0' and <= '9') or '-' or '−' or '.')
                : !WithUnitsJoined(title).Cells.Where((cell, column) => cell.Length > 0 && isUsed(column)).All(IsName);
            if (isDamaged)
            {
                throw title.Fault($"expected numbers, or names without numbers; {MakeComment}");
            }
        }
    }

    /// <summary>The rows from the first of data, with the comments just above it, which may be data too.</summary>
    private List<Row> Below(int first)
    {
        Row? names = rows[..first].FindLast(row => !row.IsComment || Header.IsKnown(row));
        int start = names is null ? 0 : rows.IndexOf(names) + 1;
        return rows[start..].FindAll(row => names is null || !row.Cells.SequenceEqual(names.Cells));
    }

    private List<Row> Data(int first, Row? names) =>
        rows[first..].FindAll(row => !row.IsComment && (names is null || !row.Cells.SequenceEqual(names.Cells)));

    private List<int> NumericColumns(List<Row> data)
    {
        var isNumeric = new bool[Width(data)];
        foreach (Row row in data)
        {
            for (int column = 0; column < row.Cells.Length; column++)
            {
                isNumeric[column] = isNumeric[column] || options.IsValue(row[column]);
            }
        }

        List<int> columns = [];
        for (int column = 0; column < isNumeric.Length; column++)
        {
            if (isNumeric[column])
            {
                columns.Add(column);
            }
        }

        return columns;
    }

    /// <summary>The columns of numbers that are neither notes nor an index.</summary>
    private List<int> RoleColumns(Row names, List<Row> data) => NumericColumns(data)
        .FindAll(column => !ColumnNames.IsNote(names[column]) && !(column == 0 && HasIndex(names, data)));

    private UsageException Unnamed(List<Row> data, int column)
    {
        string hint = Decoding.Narrow(separator) == ',' ? "; a number with a comma in it needs quotes" : "";
        Row row = data.First(row => options.IsValue(row[column]));
        return row.Fault($"column {column + 1} holds a number, but has no name{hint}");
    }

    /// <summary>Between spaces, "t (s)" is one name.</summary>
    private Row WithUnitsJoined(Row names)
    {
        if (separator != ' ')
        {
            return names;
        }

        List<string> cells = [];
        foreach (string cell in names.Cells)
        {
            if (cells.Count > 0 && cell is ['(', .., ')'] or ['[', .., ']'])
            {
                cells[^1] += " " + cell;
            }
            else
            {
                cells.Add(cell);
            }
        }

        return names with { Cells = [.. cells] };
    }

    private static int Width(List<Row> data) => data.Count == 0 ? 0 : data.Max(row => row.Cells.Length);

    private static int Width(Row names, List<Row> data) => Math.Max(names.Cells.Length, Width(data));
}
