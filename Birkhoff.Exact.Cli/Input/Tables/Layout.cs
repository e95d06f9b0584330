namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>Finds where the data of a table begin, and what its columns hold.</summary>
/// <remarks>Whatever it passes over, a title or a column, is known to hold no number that was meant as data.</remarks>
internal sealed class Layout(InputText input, TableOptions options, char separator, List<Row> rows)
{
    private const string MakeComment = "if it is a title or a header, put # before it";

    /// <summary>Two rows up to x,y,y',y'' are a common problem; longer ones are more often nodes and values.</summary>
    private const int WidestPairOfRows = 4;

    public Table Find()
    {
        if (options.Columns is { } columns)
        {
            return ByOption(Header.Parse(columns));
        }

        int header = Separators.FindHeader(rows);
        return header >= 0 ? ByKnownNames(header) : ByNumbers();
    }

    private static bool BeginsAsNumber(string cell) => cell is [(>= '0' and <= '9') or '-' or '−' or '.', ..];

    private static bool IsName(string cell) =>
        cell.Any(char.IsLetter)
        && !BeginsAsNumber(cell)
        && !Header.IsNumberAndNoName(cell)
        && !NumberSyntax.IsMissing(cell);

    private static string[] Filled(Row row, Func<int, bool> isUsed) =>
        [.. row.Cells.Where((cell, column) => cell.Length > 0 && isUsed(column))];

    private static string[] Filled(Row row) => Filled(row, _ => true);

    private Table ByOption(Header header)
    {
        bool IsData(Row row) => !row.IsComment && options.IsValue(row[header.Node]) && !IsNames(row, header.Uses);

        int known = Separators.FindHeader(rows);
        int first = known >= 0 && !rows[..known].Exists(IsData) ? known + 1 : rows.FindIndex(IsData);
        if (first < 0)
        {
            throw new UsageException($"it has no number in column {header.Node + 1}, which --columns names as x");
        }

        // The last title is the header, if there is one, and the comments below it may be data.
        int names = rows[..first].FindLastIndex(row => !row.IsComment || Header.IsKnown(row));
        CheckTitles(first, names, header.Uses);
        List<Row> data = Below(names);
        var columns = new Columns(data, options);
        int named = header.Names.Cells.Length;
        if (columns.Numeric.Find(column => column >= named) is > 0 and int extra)
        {
            throw columns.FirstWithNumber(extra).Fault(
                $"column {extra + 1} holds a number, but --columns names only {named}; add a - for each one to skip");
        }

        int width = rows.Max(row => row.Cells.Length);
        if (width <= header.LastColumn)
        {
            throw new UsageException($"--columns names {named} columns, but the table has only {width}");
        }

        return new(separator, header, data);
    }

    private Table ByKnownNames(int at)
    {
        Row names = WithUnitsJoined(rows[at]);
        Header header = Header.Read(names);
        if (rows[..at].Find(title => !title.IsComment && HasCondition(title, header)) is { } early)
        {
            throw early.Fault($"there are numbers above the header; if this is data, move it below; {MakeComment}");
        }

        List<Row> data = Below(at);
        var columns = new Columns(data, options);
        List<int> numeric = columns.NeedingRoles(names);
        if (!SkipsAsText(columns, numeric.FindAll(column => !header.Uses(column))))
        {
            CheckNamed(names, columns, numeric);
            throw ColumnAdvice.Unknown(names, numeric, Math.Max(names.Cells.Length, columns.Width));
        }

        return new(separator, header, data);
    }

    /// <summary>Whether these columns, which have no role, can all be passed over. If so, a warning says it.</summary>
    private bool SkipsAsText(Columns columns, List<int> unused)
    {
        if (!unused.TrueForAll(columns.MayBeText))
        {
            return false;
        }

        foreach (int column in unused)
        {
            Row row = columns.FirstWithNumber(column);
            string cell = UsageException.Quote(row[column]);
            input.Warn($"row {row.Number}: column {column + 1} is skipped as text; if {cell} is data, use --columns");
        }

        return true;
    }

    /// <summary>For a table with the user's own names, or with none.</summary>
    private Table ByNumbers()
    {
        bool IsData(Row row) => !row.IsComment && row.Cells.Count(options.IsValue) >= 2 && !IsNames(row, _ => true);

        int first = rows.FindIndex(IsData);
        if (first < 0)
        {
            throw NoPairs();
        }

        // A first row with a gap or a damaged number is still data, and reading it names the cell.
        bool CouldBeNames(Row row) => !row.IsComment && Filled(row) is { Length: >= 2 } cells
            && !Array.Exists(cells, Header.IsNumberAndNoName);
        int names = rows[..first].FindLastIndex(CouldBeNames);
        if (names < 0)
        {
            return WithoutNames(first);
        }

        // Words with a separator among them are only a title if another title follows.
        bool isTitle = !Array.Exists(rows[names].Cells, ColumnNames.IsNode)
            && rows[(names + 1)..first].Exists(row => row is { IsComment: false, Cells: [var only] } && IsName(only));
        if (isTitle)
        {
            return WithoutNames(first);
        }

        // Words that leave one of the two columns of numbers without a name are no header.
        bool isBeside = rows[names] is { Cells: ["", ..] or [_, "", ..] }
            && new Columns(Below(names), options).Numeric is [0, 1];
        if (!isBeside)
        {
            return ByOwnNames(names);
        }

        input.Warn($"row {rows[names].Number}: skipped as a title, since its words do not stand above the numbers");
        return WithoutNames(first);
    }

    private Table WithoutNames(int first)
    {
        CheckTitles(first, names: -1, _ => true);
        List<Row> data = Below(rows[..first].FindLastIndex(row => !row.IsComment));
        CheckUpright(data.FindAll(row => !row.IsComment));
        var columns = new Columns(data, options);
        var none = new Row(rows[first].Number, []);
        if (!SkipsAsText(columns, columns.Numeric[2..]))
        {
            throw ColumnAdvice.Unknown(none, columns.Numeric, columns.Width);
        }

        // Dates, or numbers with a unit, may be what the user takes for the nodes or the values.
        var (node, value) = (columns.Numeric[0], columns.Numeric[1]);
        string[] PassedOver(Row row) => Filled(row, column => column < value && column != node);
        if (data.Find(row => !row.IsComment && PassedOver(row).Length > 0) is { } labelled)
        {
            string text = UsageException.Quote(PassedOver(labelled)[0]);
            throw labelled.Fault($"{text} is not a number, and the table has no header; {ColumnAdvice.General}");
        }

        return new(separator, new(none, node, null, [new(value, null, 0)]), data);
    }

    private Table ByOwnNames(int at)
    {
        Row names = WithUnitsJoined(rows[at]);
        List<Row> data = Below(at);
        var columns = new Columns(data, options);
        List<int> numeric = columns.NeedingRoles(names);
        CheckTitles(at + 1, at, numeric.Contains);
        if (separator == ' ' && names.Cells.Length != columns.Width)
        {
            throw names.Fault($"between spaces, its words do not match the columns below; {ColumnAdvice.General}");
        }

        CheckNamed(names, columns, numeric);
        if (numeric is not [int left, int right])
        {
            throw ColumnAdvice.Unknown(names, numeric, Math.Max(names.Cells.Length, columns.Width));
        }

        List<Row> titles = rows[..at].FindAll(row => !row.IsComment).ConvertAll(WithUnitsJoined);
        return new(separator, OwnNames.Assign(titles, names, left, right, input), data);
    }

    /// <summary>Textbooks print a row of nodes above a row of values.</summary>
    private static void CheckUpright(List<Row> data)
    {
        bool hasNamedRows = Header.IsKnown(new(0, [.. data.Select(row => row[0])]));
        if (hasNamedRows || data is [{ Cells.Length: > WidestPairOfRows }, _])
        {
            throw data[0].Fault(
                "the table seems to have its nodes along a row; turn it, so that each node has a line. "
                + "If each has one already, name the columns with a header or --columns");
        }
    }

    private bool HasCondition(Row title, Header header)
    {
        if (title[0].Length > 0 && title[1].Length > 0 && Filled(title).All(CellNumbers.IsNumeric))
        {
            return true;
        }

        return options.IsValue(title[header.Node])
            && Array.Exists(header.Values, value => options.IsValue(title[value.Column]));
    }

    /// <summary>Whether the row has names where the data have numbers. Among symbols, it takes an x or a y.</summary>
    private bool IsNames(Row row, Func<int, bool> isUsed)
    {
        string[] cells = Filled(row, isUsed);
        if (!cells.All(IsName) || cells.All(CellNumbers.IsNumeric))
        {
            return false;
        }

        if (cells.All(options.IsValue) && !cells.Any(cell => cell is "x" or "y"))
        {
            const string Advice = "if it is data, put a header such as x,y above it";
            throw row.Fault($"this could be a header or symbols; {Advice}; {MakeComment}");
        }

        return true;
    }

    /// <summary>Nothing else marks where the data begin, so a damaged first row must not pass for a title.</summary>
    /// <param name="count">How many rows stand above the data.</param>
    /// <param name="names">The place of the header, or −1. Above it, a title may have a number after its words.</param>
    /// <param name="isUsed">The columns that are read.</param>
    private void CheckTitles(int count, int names, Func<int, bool> isUsed)
    {
        for (int at = 0; at < count; at++)
        {
            string[] cells = rows[at].IsComment ? [] : Filled(WithUnitsJoined(rows[at]), isUsed);
            string? damaged = at < names || cells.Length == 1
                ? cells.Take(1).FirstOrDefault(cell => BeginsAsNumber(cell) || Header.IsNumberAndNoName(cell))
                : Array.Find(cells, cell => !IsName(cell));
            if (damaged is not null)
            {
                string cell = UsageException.Quote(Array.Find(cells, cell => !options.IsValue(cell)) ?? damaged);
                throw rows[at].Fault($"expected numbers for a node and its value, but found {cell}; {MakeComment}");
            }
        }
    }

    private void CheckNamed(Row names, Columns columns, List<int> numeric)
    {
        int unnamed = numeric.FindIndex(column => names[column].Length == 0);
        if (unnamed < 0)
        {
            return;
        }

        int column = numeric[unnamed];
        string hint = Decoding.Narrow(separator) == ',' ? "; a number with a comma in it needs quotes" : "";
        throw columns.FirstWithNumber(column).Fault($"column {column + 1} holds a number, but has no name{hint}");
    }

    /// <summary>The usual cause is a column of dates, or of numbers with a unit.</summary>
    private UsageException NoPairs()
    {
        foreach (Row row in rows.Where(row => !row.IsComment))
        {
            string[] cells = row.Cells.Length > 1 ? row.Cells : row[0].Split([',', ';', '|']);
            string? odd = Array.Find(cells, cell => cell.Any(char.IsAsciiDigit) && !options.IsValue(cell));
            if (odd is not null && cells.Length > 1 && !IsName(odd))
            {
                return row.Fault(NumberSyntax.Refuse(odd.Trim()).Message);
            }
        }

        return new("expected a table with a column of nodes and a column of values, such as the lines x,y and 0,1");
    }

    /// <summary>The rows after this one, or all rows for −1, without the repeats that joined files have.</summary>
    private List<Row> Below(int header) =>
        rows[(header + 1)..].FindAll(row => header < 0 || !row.Cells.SequenceEqual(rows[header].Cells));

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
}
