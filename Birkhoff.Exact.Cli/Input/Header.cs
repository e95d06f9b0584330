using System.Globalization;
using System.Text.RegularExpressions;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>A column that holds a derivative, and the letter by which its name calls the function, if any.</summary>
internal sealed record ValueColumn(int Column, string? Function, int Order);

/// <summary>What the columns of a table hold.</summary>
/// <param name="Names">The header as written.</param>
/// <param name="Node">The column of the nodes.</param>
/// <param name="Order">The column of the orders, in a long table.</param>
/// <param name="Values">The columns of values, from left to right.</param>
internal sealed partial record Header(Row Names, int Node, int? Order, ValueColumn[] Values)
{
    public static readonly Header Plain = new(new(0, ["x", "y"]), 0, null, [new(1, "y", 0)]);

    /// <summary>Earlier names win, so that in t,x,x' the letter x is the function.</summary>
    private static readonly string[] NodeNames = ["node", "nodes", "point", "xi", "time", "t", "x", "z"];
    private static readonly string[] OrderNames = ["order", "orders", "derivativeorder", "k"];
    private static readonly string[] NoteNames = ["note", "notes", "comment", "comments", "remark", "remarks", "label", "name", "description", "source"];

    public static bool IsNote(string name) => NoteNames.Contains(Normalize(name));

    public static bool IsNodeName(string name) => NodeNames.Contains(Normalize(name));

    public static bool IsOrderName(string name) => OrderNames.Contains(Normalize(name));

    public static bool IsValueName(string name) => Derivative(Normalize(name)) is { Order: 0 };

    /// <summary>A node's name and one more known name, with no number beside them.</summary>
    public static bool IsHeader(Row row)
    {
        string[] names = row.Cells.Length > 100_000 ? [] : Array.ConvertAll(row.Cells, Normalize);
        return names.Any(NodeNames.Contains)
            && names.Count(name => NodeNames.Contains(name) || OrderNames.Contains(name) || Derivative(name) is not null) >= 2
            && !row.Cells.Any(CellNumbers.IsNumeric)
            && (!row.IsComment || names.All(name => name.Length == 0 || NodeNames.Contains(name) || OrderNames.Contains(name) || Derivative(name) is not null));
    }

    public static Header Read(Row row)
    {
        string[] names = Array.ConvertAll(row.Cells, Normalize);
        UsageException Fault(string reason) => new($"row {row.Number}: {reason}");
        string Both(int a, int b) => $"the columns {UsageException.Quote(row[a])} and {UsageException.Quote(row[b])}";

        int node = Array.IndexOf(names, NodeNames.First(names.Contains));
        int order = Array.FindIndex(names, OrderNames.Contains);
        ValueColumn[] values = [.. names.Select((name, column) => column == node || column == order ? null : Derivative(name, column)).OfType<ValueColumn>()];
        ValueColumn[] named = Array.FindAll(values, value => value.Function is not null);
        if (named.FirstOrDefault(value => value.Function == names[node]) is { } again)
        {
            throw Fault($"{Both(node, again.Column)} both use the name of the nodes");
        }

        if (named.FirstOrDefault(value => value.Function != named[0].Function) is { } other)
        {
            throw Fault($"{Both(named[0].Column, other.Column)} name different functions; a table holds one function and its derivatives");
        }

        if (values.GroupBy(value => value.Order).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw Fault($"{Both(twice.First().Column, twice.Last().Column)} hold the same derivative");
        }

        if (values is [{ Function: "x", Order: 0 } lone] && lone.Column < node)
        {
            throw Fault($"either of {Both(lone.Column, node)} could hold the nodes; name them x and y");
        }

        if (order >= 0 && values.FirstOrDefault(value => value.Order > 0) is { } wide)
        {
            throw Fault($"{Both(order, wide.Column)} both give an order; a table is either long (x,order,value) or wide (x,y,y')");
        }

        return new(row, node, order < 0 ? null : order, values);
    }

    public bool Uses(int column) => column == Node || column == Order || Array.Exists(Values, value => value.Column == column);

    public string Describe(int column) => Names[column].Length > 0 ? $"column {UsageException.Quote(Names[column])}" : $"column {column + 1}";

    /// <summary>In lower case and plain characters, without spaces, an argument or a unit.</summary>
    private static string Normalize(string name)
    {
        if (name.Length > 60)
        {
            return "?";
        }

        // Compatibility decomposition would do for the superscripts, but needs the ICU library.
        string plain = string.Concat(name.TrimStart('#').Select(Scanner.Plain).Where(c => c is not (' ' or '_' or '\n')).Select(c =>
            Scanner.Primes(c) > 0 ? new string('\'', Scanner.Primes(c))
            : c switch { '⁽' => "^(", '⁾' => ")", _ => char.IsNumber(c) ? char.GetNumericValue(c).ToString(CultureInfo.InvariantCulture) : $"{char.ToLowerInvariant(c)}" }));
        return ArgumentOrUnit().Replace(plain, "");
    }

    private static ValueColumn? Derivative(string name, int column = 0)
    {
        if (name is "value" or "values" or "val" or "slope")
        {
            return new(column, null, name == "slope" ? 1 : 0);
        }

        Match match = DerivativeName().Match(name);
        int order = match.Groups["n"].Success ? int.Parse(match.Groups["n"].Value, CultureInfo.InvariantCulture) : match.Groups["marks"].Length;
        bool agrees = !match.Groups["m"].Success || match.Groups["m"].Value == $"{order}";
        return match.Success && agrees ? new(column, match.Groups["f"].Value, order) : null;
    }

    [GeneratedRegex(@"(?<=[^^])(?:\([^0-9+.-][^()]*\)|\[[^\[\]]*\])")]
    private static partial Regex ArgumentOrUnit();

    /// <summary>y'' and y^(4); or dy, ddy and d2y, perhaps over dx or dx^2.</summary>
    [GeneratedRegex(@"^(?:(?<f>[a-z])(?:(?<marks>'*)|\^\((?<n>[0-9]{1,9})\))|(?:(?<marks>d+)|d\^?(?<n>[0-9]{1,9}))(?<f>[a-z])(?:/?d[xtz](?:\^?(?<m>[0-9]{1,9}))?)?)\z")]
    private static partial Regex DerivativeName();
}
