namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>How sure it is that a text is a table under some separator.</summary>
internal enum Evidence
{
    None,

    /// <summary>Known names with no data under them, as a title or a note can have by chance.</summary>
    NamesAlone,

    /// <summary>Rows with two numbers.</summary>
    Numbers,

    /// <summary>Known names, and a number in the column of the nodes.</summary>
    Header,
}

/// <summary>A separator, and what speaks for it.</summary>
/// <param name="Mark">A space stands for any run of blanks.</param>
/// <param name="Evidence">The kind of sign that was found.</param>
/// <param name="Weight">Decides between two separators with the same kind of sign.</param>
internal sealed record Separator(char Mark, Evidence Evidence, int Weight);

/// <summary>Finds the separator that splits a text best, so that no mark inside a cell can take its place.</summary>
internal static class Separators
{
    /// <summary>How far down a header may stand.</summary>
    public const int RowsToSearch = 100;

    private const int RowsToWeigh = 2 * RowsToSearch;

    /// <summary>An earlier one wins a tie: beside a tab or a semicolon, a comma is a decimal mark.</summary>
    private const string Marks = "\t;,| ；，｜";

    /// <summary>Whole lines from the start are enough to tell, and keep this quick on a large file.</summary>
    private const int EnoughText = 1 << 20;

    public static Separator Find(string text, TableOptions options)
    {
        if (text.Length > EnoughText)
        {
            int lastLineEnd = text.AsSpan(0, EnoughText).LastIndexOfAny('\n', '\r');
            text = text[..Math.Max(0, lastLineEnd)];
        }

        var best = new Separator('\t', Evidence.None, 0);
        foreach (char mark in Marks)
        {
            if (!text.Contains(mark))
            {
                continue;
            }

            List<Row> rows = [.. RowSplitter.Split(text, mark, strict: false).Take(RowsToWeigh)];
            Separator next = Weigh(mark, rows, options);
            if (next.Evidence > best.Evidence || (next.Evidence == best.Evidence && next.Weight > best.Weight))
            {
                best = next;
            }
        }

        return best;
    }

    /// <summary>The place of the header with known names, or −1.</summary>
    public static int FindHeader(List<Row> rows) =>
        rows.FindIndex(0, Math.Min(rows.Count, RowsToSearch), Header.IsKnown);

    private static Separator Weigh(char mark, List<Row> rows, TableOptions options)
    {
        int header = FindHeader(rows);

        // In "Time in s, Height in m" the blanks are within the names.
        bool isOtherList = mark == ' ' && header >= 0 && Array.Exists(rows[header].Cells, name => name.EndsWith(','));
        if (header >= 0 && !isOtherList)
        {
            int node = ColumnNames.FindNode(rows[header].Cells);
            int nodes = rows[(header + 1)..].Count(row => IsSplit(row) && options.IsValue(row[node]));
            if (nodes > 0)
            {
                return new(mark, Evidence.Header, rows[header].IsForeign ? 0 : nodes);
            }
        }

        int weight = Weigh(rows.FindAll(IsSplit), options);
        if (weight > 0)
        {
            return new(mark, Evidence.Numbers, weight);
        }

        return new(mark, header >= 0 ? Evidence.NamesAlone : Evidence.None, 0);
    }

    private static bool IsSplit(Row row) => row.Cells.Length > 1 && (!row.IsComment || row.HasNumberedLabel);

    /// <summary>Rows that begin with two numbers count most, since a note can hold two further on by chance.</summary>
    private static int Weigh(List<Row> rows, TableOptions options)
    {
        List<Row> pairs = rows.FindAll(row => options.IsValue(row[0]) && options.IsValue(row[1]));
        if (pairs.Count == 0)
        {
            return rows.Count(row => row.Cells.Where(options.IsValue).Skip(1).Any());
        }

        return (RowsToWeigh * pairs.Count) + pairs.Count(row => !row.IsForeign);
    }
}
