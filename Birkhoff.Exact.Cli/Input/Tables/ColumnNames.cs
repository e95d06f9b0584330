using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>The names that the tool knows for columns, and for the keys of a condition in JSON.</summary>
internal static partial class ColumnNames
{
    private const int LongestName = 60;

    /// <summary>Earlier names win, so that in t,x,x' the letter x is the function.</summary>
    private static readonly string[] Nodes = ["node", "nodes", "point", "xi", "time", "t", "x", "z"];

    private static readonly string[] Orders = ["order", "orders", "derivativeorder", "k"];

    private static readonly string[] Notes =
        ["note", "notes", "comment", "comments", "remark", "remarks", "label", "name", "description", "source"];

    public static bool IsNote(string name) => Notes.Contains(Normalize(name));

    public static bool IsNode(string name) => Nodes.Contains(Normalize(name));

    public static bool IsOrder(string name) => Orders.Contains(Normalize(name));

    public static bool IsValue(string name) => Derivative(name, 0) is { Order: 0 };

    /// <summary>Such a name may stand for the order of a derivative, or for its value.</summary>
    public static bool MentionsDerivative(string name) => name.Contains("deriv", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the name is that of a node, an order, a value or a derivative.</summary>
    public static bool HasRole(string name) => IsNode(name) || IsOrder(name) || Derivative(name, 0) is not null;

    /// <summary>The column whose name is the best one for the nodes, or −1.</summary>
    public static int FindNode(string[] names)
    {
        string[] normal = Array.ConvertAll(names, Normalize);
        return Array.Find(Nodes, node => normal.Contains(node)) is { } best ? Array.IndexOf(normal, best) : -1;
    }

    /// <summary>The derivative that a column of this name holds, or null.</summary>
    public static ValueColumn? Derivative(string name, int column)
    {
        name = Normalize(name);
        if (name is "value" or "values" or "val" or "slope")
        {
            return new(column, null, name == "slope" ? 1 : 0);
        }

        Match match = DerivativeName().Match(name);
        if (!match.Success)
        {
            return null;
        }

        Group above = match.Groups["n"], below = match.Groups["m"];
        int order = above.Success ? int.Parse(above.Value, CultureInfo.InvariantCulture) : match.Groups["marks"].Length;
        bool agrees = !below.Success || below.Value == $"{order}";
        return agrees ? new(column, match.Groups["f"].Value, order) : null;
    }

    /// <summary>In lower case and plain characters, without spaces, an argument or a unit.</summary>
    public static string Normalize(string name)
    {
        if (name.Length > LongestName)
        {
            return "?";
        }

        var plain = new StringBuilder();
        foreach (char c in name.TrimStart('#'))
        {
            plain.Append(Spell(Scanner.Plain(c)));
        }

        return ArgumentOrUnit().Replace(plain.ToString(), "");
    }

    /// <summary>Compatibility decomposition would do for the superscripts, but needs the ICU library.</summary>
    private static string Spell(char plain) => plain switch
    {
        ' ' or '_' or '\n' => "",
        '⁽' => "^(",
        '⁾' => ")",
        _ when Scanner.Primes(plain) > 0 => new string('\'', Scanner.Primes(plain)),
        _ when char.IsNumber(plain) => char.GetNumericValue(plain).ToString(CultureInfo.InvariantCulture),
        _ => char.ToLowerInvariant(plain).ToString(),
    };

    [GeneratedRegex(@"(?<=[^^])(?:\([^0-9+.-][^()]*\)|\[[^\[\]]*\])")]
    private static partial Regex ArgumentOrUnit();

    /// <summary>y'' and y^(4); or dy, ddy and d2y, perhaps over dx or dx^2.</summary>
    [GeneratedRegex(@"^(?:(?<f>[a-z])(?:(?<marks>'*)|\^\((?<n>[0-9]{1,9})\))"
        + @"|(?:(?<marks>d+)|d\^?(?<n>[0-9]{1,9}))(?<f>[a-z])(?:/?d[xtz](?:\^?(?<m>[0-9]{1,9}))?)?)\z")]
    private static partial Regex DerivativeName();
}
