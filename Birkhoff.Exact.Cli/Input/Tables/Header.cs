namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>A column that holds a derivative, and the letter by which its name calls the function, if any.</summary>
/// <remarks>A class and not a tuple: LINQ over a class is compiled ahead, which keeps the start short.</remarks>
internal sealed record ValueColumn(int Column, string? Function, int Order);

/// <summary>What the columns of a table hold.</summary>
/// <param name="Names">The header as written.</param>
/// <param name="Node">The column of the nodes.</param>
/// <param name="Order">The column of the orders, in a long table.</param>
/// <param name="Values">The columns of values, from left to right.</param>
internal sealed record Header(Row Names, int Node, int? Order, ValueColumn[] Values)
{
    private const string Skip = "-";

    /// <summary>No header is this wide, and examining such a row would take long.</summary>
    private const int MostColumns = 100_000;

    public int LastColumn => Math.Max(Math.Max(Node, Order ?? 0), Values.Length > 0 ? Values[^1].Column : 0);

    /// <summary>A node's name and one more known name, with no number beside them.</summary>
    public static bool IsKnown(Row row)
    {
        if (row.Cells.Length is < 2 or > MostColumns || Array.Exists(row.Cells, IsNumberAndNoName))
        {
            return false;
        }

        if (!Array.Exists(row.Cells, ColumnNames.IsNode) || row.Cells.Count(ColumnNames.HasRole) < 2)
        {
            return false;
        }

        return !row.IsComment || row.Cells.All(name => name is "" or "#" || ColumnNames.HasRole(name));
    }

    /// <summary>Among names, i is a current or an index.</summary>
    public static bool IsNumberAndNoName(string cell) => cell is not ("i" or "pi") && CellNumbers.IsNumeric(cell);

    /// <summary>Reads a row that has a node's name.</summary>
    public static Header Read(Row names) => UsageException.At($"row {names.Number}", () => Assign(names));

    /// <summary>Reads the text of --columns.</summary>
    public static Header Parse(string columns) => UsageException.At("--columns", () =>
    {
        string[] names = Decoding.Narrow(columns).Split(',', StringSplitOptions.TrimEntries);
        if (Array.Find(names, name => !IsSkipped(name) && !ColumnNames.HasRole(name)) is { } unknown)
        {
            throw new UsageException(
                $"{UsageException.Quote(unknown)} does not say what a column holds; in the table's order, write x for "
                + "the nodes, y for the values, y' or y'' for derivatives, order for their orders, and - to skip one, "
                + "as in --columns \"x,-,y\"");
        }

        if (ColumnNames.FindNode(names) < 0)
        {
            throw new UsageException("one column must be x, for the nodes");
        }

        return Assign(new(0, names));
    });

    public bool Uses(int column) =>
        column == Node || column == Order || Array.Exists(Values, value => value.Column == column);

    /// <summary>The column by its name in the file, or by its place.</summary>
    public string Describe(int column) => Names.Number > 0 && Names[column].Length > 0
        ? $"column {UsageException.Quote(Names[column])}"
        : $"column {column + 1}";

    private static bool IsSkipped(string name) => name == Skip || ColumnNames.IsNote(name);

    private static Header Assign(Row names)
    {
        int node = ColumnNames.FindNode(names.Cells);
        int order = Array.FindIndex(names.Cells, ColumnNames.IsOrder);
        var values = new List<ValueColumn>();
        for (int column = 0; column < names.Cells.Length; column++)
        {
            if (column != node && column != order && ColumnNames.Derivative(names[column], column) is { } value)
            {
                values.Add(value);
            }
        }

        var header = new Header(names, node, order < 0 ? null : order, [.. values]);
        header.CheckFunction();
        header.CheckOrders();
        return header;
    }

    private void CheckFunction()
    {
        ValueColumn[] named = Array.FindAll(Values, value => value.Function is not null);
        string nodeName = ColumnNames.Normalize(Names[Node]);
        if (Array.Find(named, value => value.Function == nodeName) is { } again)
        {
            throw Clash(Node, again.Column, "both use the name of the nodes");
        }

        if (Array.Find(named, value => value.Function != named[0].Function) is { } other)
        {
            const string Reason = "name different functions, but a table holds one function of one variable";
            throw Clash(named[0].Column, other.Column, Reason);
        }

        if (Values is [{ Function: "x", Order: 0 } lone] && lone.Column < Node)
        {
            throw Clash(lone.Column, Node, "both could hold the nodes");
        }
    }

    private void CheckOrders()
    {
        var columnOfOrder = new Dictionary<int, int>();
        foreach (ValueColumn value in Values)
        {
            if (!columnOfOrder.TryAdd(value.Order, value.Column))
            {
                throw Clash(columnOfOrder[value.Order], value.Column, "hold the same derivative");
            }
        }

        if (Order is int order && Array.Find(Values, value => value.Order > 0) is { } wide)
        {
            const string Reason = "both give an order, but a table is either long (x,order,value) or wide (x,y,y')";
            throw Clash(order, wide.Column, Reason);
        }
    }

    private UsageException Clash(int first, int second, string reason)
    {
        string both = $"the columns {UsageException.Quote(Names[first])} and {UsageException.Quote(Names[second])}";
        return new(Names.Number == 0 ? $"{both} {reason}" : $"{both} {reason}; {ColumnAdvice.General}");
    }
}
