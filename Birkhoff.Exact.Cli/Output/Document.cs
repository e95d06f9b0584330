using System.Text;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>A table whose first row is its header.</summary>
internal sealed record Grid(List<string[]> Rows)
{
    /// <summary>The length of the longest cell in each column.</summary>
    public int[] Widths()
    {
        var widths = new int[Rows[0].Length];
        foreach (string[] row in Rows)
        {
            for (int column = 0; column < widths.Length; column++)
            {
                widths[column] = Math.Max(widths[column], row[column].Length);
            }
        }

        return widths;
    }
}

/// <summary>A result as lines and tables. Its text is plain, or LaTeX; a terminal draws the tables itself.</summary>
internal sealed class Document(bool isLatex = false)
{
    /// <summary>One long cell would otherwise pad its whole column.</summary>
    private const int WidestPadding = 48;

    public bool IsLatex => isLatex;

    /// <summary>Each is a string or a <see cref="Grid"/>.</summary>
    public List<object> Blocks { get; } = [];

    public bool HasTables => !isLatex && Blocks.Exists(block => block is Grid);

    /// <summary>Prose that stands among formulas.</summary>
    public string Words(string text) => isLatex ? $@"\mbox{{{text}}}" : text;

    public Document Line(string line) => Lines([line]);

    public Document Lines(IEnumerable<string> lines)
    {
        Blocks.AddRange(lines);
        return this;
    }

    public Document Table(string[] header, IEnumerable<string[]> rows)
    {
        Blocks.Add(new Grid([header, .. rows]));
        return this;
    }

    /// <summary>In LaTeX, one formula stands bare, to go wherever the user wants it; several are displays.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (object block in Blocks.Where(block => !(isLatex && block is "")))
        {
            string body = Write(block);
            text.Append(isLatex && Blocks.Count > 1 ? $"\\[\n{body}\n\\]" : body).Append('\n');
        }

        return text.ToString();
    }

    public static string AsColumns(Grid grid)
    {
        int[] widths = grid.Widths();
        string Padded(string cell, int column) => cell.PadRight(Math.Min(WidestPadding, widths[column]));
        return string.Join('\n', grid.Rows.Select(row => string.Join("  ", row.Select(Padded)).TrimEnd()));
    }

    private static string AsArray(Grid grid)
    {
        string alignment = new('l', grid.Rows[0].Length);
        string header = string.Join(" & ", grid.Rows[0].Select(name => $"\\mbox{{{name}}}"));
        string body = string.Join(" \\\\\n", grid.Rows.Skip(1).Select(row => string.Join(" & ", row)));
        return $"\\begin{{array}}{{{alignment}}}\n{header} \\\\ \\hline\n{body}\n\\end{{array}}";
    }

    private string Write(object block) => block switch
    {
        Grid grid when isLatex => AsArray(grid),
        Grid grid => AsColumns(grid),
        _ => (string)block,
    };
}
