namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>
/// Gives roles to just two columns of numbers. A known name keeps its role, and any other takes the one that is left:
/// the node, then the value.
/// </summary>
internal static class OwnNames
{
    /// <param name="titles">The rows above the names. If those are only units, one of these is the header.</param>
    /// <param name="names">The last row of words above the data.</param>
    /// <param name="left">The first column of numbers.</param>
    /// <param name="right">The second.</param>
    /// <param name="input">Takes a warning where the user may have meant other roles.</param>
    public static Header Assign(List<Row> titles, Row names, int left, int right, InputText input)
    {
        bool IsSwapped(Row row) => Leaning(row[left]) > Leaning(row[right]);
        bool swapped = IsSwapped(names);
        if (titles.Find(row => row[left].Length > 0 && row[right].Length > 0 && IsSwapped(row) != swapped) is { } other)
        {
            throw names.Fault($"either this or row {other.Number} could be the header; {ColumnAdvice.General}");
        }

        var (node, value) = swapped ? (right, left) : (left, right);
        CheckRoles(names, node, value);
        bool restsOnLetter = swapped && !IsSure(names[node]) && Leaning(names[value]) != Role.Value;
        bool skipsUnknown = names.Cells.Take(left).Any(name => name.Length > 0 && !ColumnNames.IsNote(name));
        if (restsOnLetter || (skipsUnknown && !IsSure(names[node])))
        {
            WarnOfRoles(names, node, value, input);
        }

        if (Leaning(names[value]) == Role.Value && ColumnNames.IsOrder(names[value]))
        {
            return new(names, node, value, []);
        }

        return new(names, node, null, [ColumnNames.Derivative(names[value], value) ?? new(value, null, 0)]);
    }

    /// <summary>Settles a lone column of values whose name has a role, but may be the user's own by chance.</summary>
    public static Header Review(Header header, bool valuesOptional, InputText input)
    {
        Row names = header.Names;
        if (header is { Values: [], Order: int order } && !valuesOptional && ColumnNames.IsValue(names[order]))
        {
            WarnOfRoles(names, header.Node, order, input);
            return header with { Order = null, Values = [new(order, null, 0)] };
        }

        if (header is not { Values: [var lone], Order: null })
        {
            return header;
        }

        string name = names[lone.Column];
        if (name == "dB")
        {
            return header with { Values = [new(lone.Column, null, 0)] };
        }

        if (ColumnNames.Normalize(name) is ['d', not ('y' or 'f' or 'u' or 'x' or '\'')])
        {
            string quoted = UsageException.Quote(name);
            input.Warn($"row {names.Number}: read {quoted} as a derivative; if it holds values, use --columns");
        }

        if (lone.Column < header.Node && Leaning(name) == Role.Letter && !IsSure(names[header.Node]))
        {
            WarnOfRoles(names, header.Node, lone.Column, input);
        }

        return header;
    }

    private static void WarnOfRoles(Row names, int node, int value, InputText input)
    {
        var (y, x) = (UsageException.Quote(names[value]), UsageException.Quote(names[node]));
        input.Warn($"row {names.Number}: read {y} as a function of {x}; if that is not meant, use --columns");
    }

    private static void CheckRoles(Row names, int node, int value)
    {
        if (Leaning(names[node]) == Role.Value)
        {
            throw names.Fault($"no column is named as that of the nodes; {ColumnAdvice.General}");
        }

        if (Leaning(names[value]) == Role.Node)
        {
            throw names.Fault($"both columns are named as that of the nodes; {ColumnAdvice.General}");
        }

        int named = ColumnNames.FindNode(names.Cells);
        if (named >= 0 && named != node)
        {
            string name = UsageException.Quote(names[named]);
            throw names.Fault($"{name} names the nodes, but its column holds no numbers; {ColumnAdvice.General}");
        }

        if (ColumnNames.MentionsDerivative(names[value]))
        {
            string name = UsageException.Quote(names[value]);
            throw names.Fault($"{name} does not say which derivative it holds; name it y' for the first, and so on");
        }
    }

    /// <summary>T is as often a temperature, and z a height.</summary>
    private static bool IsSure(string name)
    {
        bool isLetter = ColumnNames.Normalize(name).Length == 1;
        return ColumnNames.IsNode(name) && !(isLetter && name[0] is 'T' or 'z' or 'Z');
    }

    private static Role Leaning(string name)
    {
        if (ColumnNames.IsNode(name))
        {
            return Role.Node;
        }

        string normal = ColumnNames.Normalize(name);
        if (normal is [not ('y' or 'f')] && ColumnNames.IsValue(name))
        {
            return Role.Letter;
        }

        return ColumnNames.HasRole(name) ? Role.Value : Role.Unknown;
    }

    /// <summary>From the surest node to the surest value.</summary>
    private enum Role
    {
        Node,
        Unknown,
        Letter,
        Value,
    }
}
