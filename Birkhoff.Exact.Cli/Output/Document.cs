using System.Text;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>A table whose first row is its header.</summary>
internal sealed record Grid(List<string[]> Rows);

/// <summary>A result as lines and tables. Its text is plain, or LaTeX; a terminal draws the tables itself.</summary>
internal sealed class Document(bool isLatex = false)
{
    /// <summary>One long cell would otherwise pad its whole column.</summary>
    private const int WidestPadding = 48;

    public bool IsLatex => isLatex;

    /// <summary>Each is a string or a <see cref="Grid"/>.</summary>
    public List<object> Blocks { get; } = [];

    public bool HasTables => !isLatex && Blocks.Exists(block => block is Grid);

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

    /// <summary>In LaTeX, one formula stands bare, to go wherever the user wants it; several are each a display.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (object block in Blocks.Where(block => !(isLatex && block is "")))
        {
            string body = block is Grid grid ? (isLatex ? AsArray(grid) : AsColumns(grid)) : (string)block;
            text.Append(isLatex && Blocks.Count > 1 ? $"\\[\n{body}\n\\]" : body).Append('\n');
        }

        return text.ToString();
    }

    public static string AsColumns(Grid grid)
    {
        int[] widths = [.. grid.Rows[0].Select((_, column) => Math.Min(WidestPadding, grid.Rows.Max(row => row[column].Length)))];
        return string.Join('\n', grid.Rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd()));
    }

    private static string AsArray(Grid grid) =>
        $"\\begin{{array}}{{{new string('l', grid.Rows[0].Length)}}}\n{string.Join(" & ", grid.Rows[0].Select(name => $"\\mbox{{{name}}}"))} \\\\ \\hline\n"
        + string.Join(" \\\\\n", grid.Rows.Skip(1).Select(row => string.Join(" & ", row))) + "\n\\end{array}";
}
