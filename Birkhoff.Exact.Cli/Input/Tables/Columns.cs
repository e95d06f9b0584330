namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>Which columns of the data hold numbers.</summary>
internal sealed class Columns
{
    private readonly List<Row> data;
    private readonly TableOptions options;

    /// <param name="rows">The rows below the header; comments among them do not count.</param>
    /// <param name="options">Says what a number is.</param>
    public Columns(List<Row> rows, TableOptions options)
    {
        this.options = options;
        data = rows.FindAll(row => !row.IsComment);
        data.ForEach(row => Width = Math.Max(Width, row.Cells.Length));
        var isNumeric = new bool[Width];
        foreach (Row row in data)
        {
            for (int column = 0; column < row.Cells.Length; column++)
            {
                isNumeric[column] = isNumeric[column] || options.IsValue(row[column]);
            }
        }

        // A plain loop, since LINQ over integers would be compiled at run time.
        for (int column = 0; column < Width; column++)
        {
            if (isNumeric[column])
            {
                Numeric.Add(column);
            }
        }
    }

    public int Width { get; private set; }

    /// <summary>The columns with a number in some row, ascending.</summary>
    public List<int> Numeric { get; } = [];

    /// <summary>Those of them that are neither notes nor an index, and so must have a role.</summary>
    public List<int> NeedingRoles(Row names) =>
        Numeric.FindAll(column => !ColumnNames.IsNote(names[column]) && !(column == 0 && HasIndex(names)));

    /// <summary>Whether each of the column's numbers could as well be a label.</summary>
    public bool MayBeText(int column) =>
        !options.AdmitsSymbols && !data.Exists(row => CellNumbers.IsOrdinary(row[column]));

    public Row FirstWithNumber(int column) => data.First(row => options.IsValue(row[column]));

    /// <summary>The row numbers that pandas and R write in a first column without a name.</summary>
    private bool HasIndex(Row names)
    {
        if (names.Cells is not ["" or "#", ..] || data is not [{ Cells: ["0" or "1", ..] } top, ..])
        {
            return false;
        }

        int next = top[0][0] - '0';
        return data.TrueForAll(row => row[0] == $"{next++}");
    }
}
