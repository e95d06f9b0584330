namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>
/// Gives roles to just two columns of numbers. A known name keeps its role, and any other takes the one that is left:
/// the node, then the value.
/// </summary>
internal static class OwnNames
{
    /// <param name="titles">All rows above the data, of which one may hold the names and the next their units.</param>
    /// <param name="names">The last of them that has two cells.</param>
    /// <param name="left">The first column of numbers.</param>
    /// <param name="right">The second.</param>
    /// <param name="input">Takes a warning if a single letter has put the nodes second.</param>
    public static Header Assign(List<Row> titles, Row names, int left, int right, InputText input)
    {
        bool IsSwapped(Row row) => Leaning(row[left]) > Leaning(row[right]);
        bool swapped = IsSwapped(names);
        if (titles.Find(row => row[left].Length > 0 && row[right].Length > 0 && IsSwapped(row) != swapped) is { } other)
        {
            throw names.Fault($"either this or row {other.Number} could be the header; {ColumnAdvice.General}");
        }

        int node = swapped ? right : left;
        int value = swapped ? left : right;
        string both = $"{UsageException.Quote(names[value])} as a function of {UsageException.Quote(names[node])}";
        if (Leaning(names[node]) == Role.Value)
        {
            throw names.Fault($"no column is named as that of the nodes; {ColumnAdvice.General}");
        }

        if (Leaning(names[value]) == Role.Node)
        {
            throw names.Fault($"both columns are named as that of the nodes; {ColumnAdvice.General}");
        }

        if (ColumnNames.Normalize(names[value]).Contains("deriv", StringComparison.Ordinal))
        {
            throw names.Fault($"{UsageException.Quote(names[value])} does not say which derivative it holds; name it y' or y''");
        }

        if (swapped && !IsSure(names[node]) && Leaning(names[value]) != Role.Value)
        {
            input.Warn($"row {names.Number}: read {both}; if the nodes come first, say so with --columns");
        }

        if (Leaning(names[value]) == Role.Value && ColumnNames.IsOrder(names[value]))
        {
            return new(names, node, value, []);
        }

        return new(names, node, null, [ColumnNames.Derivative(names[value], value) ?? new(value, null, 0)]);
    }

    private static bool IsSure(string name) => ColumnNames.IsNode(name) && name[0] is not ('T' or 'z' or 'Z');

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
