namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>Advice on --columns. What it offers first never takes a column for a derivative or an order.</summary>
internal static class ColumnAdvice
{
    public const string General =
        "name the columns in order, as in --columns \"x,y,-\": x for the nodes, y for the values, - to skip one";

    /// <summary>The error for columns of numbers that have no role.</summary>
    /// <param name="names">The header; without cells if the table has none.</param>
    /// <param name="numeric">All columns of numbers that are not skipped, ascending.</param>
    /// <param name="width">How many columns the table has.</param>
    public static UsageException Unknown(Row names, List<int> numeric, int width)
    {
        string[] roles = new string[width];
        Array.Fill(roles, "-");
        List<int> unknown = [];
        int node = ColumnNames.FindNode(names.Cells);
        foreach (int column in numeric)
        {
            roles[column] = column == node ? "x" : Role(names[column]) ?? "-";
            if (roles[column] == "-")
            {
                unknown.Add(column);
            }
        }

        string cause = Cause(names, unknown);
        if (unknown.Exists(column => ColumnNames.MentionsDerivative(names[column])))
        {
            // To skip such a column could turn derivatives into values.
            return names.Fault(
                $"{cause}; name a column y' or y'' if it holds the first or second derivative, and order if it says "
                + "which derivative a row gives");
        }

        foreach (string role in (string[])["x", "y"])
        {
            if (!roles.Contains(role) && unknown.Count > 0)
            {
                roles[unknown[0]] = role;
                unknown.RemoveAt(0);
            }
        }

        return names.Fault($"{cause}; {Offer(names, roles, unknown)}");
    }

    private static string? Role(string name)
    {
        if (ColumnNames.IsOrder(name))
        {
            return "order";
        }

        return ColumnNames.Derivative(name, 0)?.Order switch
        {
            null => null,
            <= 3 and int order => "y" + new string('\'', order),
            int order => $"y^({order})",
        };
    }

    private static string Cause(Row names, List<int> unknown)
    {
        if (names.Cells.Length == 0)
        {
            return "a table with more than two columns of numbers needs a header";
        }

        return unknown.Count switch
        {
            0 => "the names do not say which column of numbers holds the nodes, and which the values",
            1 => $"the column {List(names, unknown)} holds numbers, but its meaning is unknown",
            _ => $"the columns {List(names, unknown)} hold numbers, but their meanings are unknown",
        };
    }

    private static string Offer(Row names, string[] roles, List<int> skipped)
    {
        const int WidestOffer = 20;
        int node = Array.IndexOf(roles, "x"), value = Array.IndexOf(roles, "y");
        bool repeatsRole = roles.Where(role => role != "-").CountBy(role => role).Any(role => role.Value > 1);
        if (node < 0 || value < 0 || repeatsRole || roles.Length > WidestOffer)
        {
            return General;
        }

        string offer = $"--columns \"{string.Join(',', roles)}\" reads {Name(names, value)} "
            + $"as a function of {Name(names, node)}";
        if (skipped.Count == 0)
        {
            return offer;
        }

        return $"{offer} and skips {List(names, skipped)}. In place of a -, write y' or y'' only if that column is "
            + "the function's first or second derivative, and order only if it says which derivative a row gives";
    }

    private static string Name(Row names, int column) =>
        names[column].Length > 0 ? UsageException.Quote(names[column]) : $"column {column + 1}";

    private static string List(Row names, List<int> columns)
    {
        const int MostShown = 5;
        List<string> shown = [.. columns.Take(MostShown).Select(column => Name(names, column))];
        if (columns.Count > MostShown)
        {
            shown.Add($"{columns.Count - MostShown} more");
        }

        return shown.Count == 1 ? shown[0] : $"{string.Join(", ", shown[..^1])} and {shown[^1]}";
    }
}
