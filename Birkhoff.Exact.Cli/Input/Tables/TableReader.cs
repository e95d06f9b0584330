namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>Reads the conditions of a long or a wide table.</summary>
internal sealed class TableReader<T>
{
    private readonly ReadContext<T> context;
    private readonly Header header;
    private readonly ValueColumn[] byOrder;
    private readonly CellNumbers numbers;
    private readonly List<Condition<T>> conditions = [];

    private TableReader(ReadContext<T> context, Header header, CellNumbers numbers)
    {
        this.context = context;
        this.header = header;
        this.numbers = numbers;
        byOrder = [.. header.Values];
        Array.Sort(byOrder, (first, second) => first.Order.CompareTo(second.Order));
    }

    public static List<Condition<T>> Read(InputText input, TableOptions options, char separator, ReadContext<T> context)
    {
        Table table = new Layout(input, options, separator, Split(input.Verbatim, separator, context)).Find();
        if (options.Columns is null)
        {
            table = table with { Header = OwnNames.Review(table.Header, context.ValuesOptional, input) };
        }

        Header header = table.Header;
        if (header.Values.Length == 0 && !context.ValuesOptional)
        {
            throw new UsageException($"it has no column of values; {ColumnAdvice.General}");
        }

        List<Row> rows = new RowChecks(table, options, input).DataRows();
        IEnumerable<string> cells = rows.SelectMany(
            row => header.Values.Select(value => row[value.Column]).Append(row[header.Node]));
        var reader = new TableReader<T>(context, header, new CellNumbers(cells, options, separator));
        rows.ForEach(reader.Add);
        return reader.conditions;
    }

    private static List<Row> Split(string text, char separator, ReadContext<T> context)
    {
        var rows = new List<Row>();
        int filled = 0;
        foreach (Row row in RowSplitter.Split(text, separator, strict: true))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            filled += row.IsComment ? 0 : 1;

            // Some rows are titles or gaps; the conditions themselves are counted as they are added.
            context.Limits.CheckConditions(filled - (2L * Separators.RowsToSearch));
            rows.Add(row);
        }

        return rows;
    }

    private void Add(Row row)
    {
        T node = Number(row, header.Node);
        if (header.Order is not null || header.Values.Length == 0)
        {
            AddLong(row, node);
            return;
        }

        foreach (ValueColumn value in Array.FindAll(byOrder, value => row[value.Column].Length > 0))
        {
            context.Limits.CheckOrder(value.Order);
            string source = header.Values.Length > 1 ? Place(row, value.Column) : $"row {row.Number}";
            context.Add(conditions, node, value.Order, Number(row, value.Column), source);
        }
    }

    private void AddLong(Row row, T node)
    {
        bool hasValue = header.Values is [var only] && (row[only.Column].Length > 0 || !context.ValuesOptional);
        T value = hasValue ? Number(row, header.Values[0].Column) : context.Field.Zero;
        int order = header.Order is int column ? Cell(row, column, context.Order) : 0;
        context.Add(conditions, node, order, value, $"row {row.Number}");
    }

    private T Number(Row row, int column) => Cell(row, column, context.Number);

    private TResult Cell<TResult>(Row row, int column, Func<string, TResult> read)
    {
        TResult Read()
        {
            if (row[column].Length == 0)
            {
                throw new UsageException("the cell is empty");
            }

            return read(numbers.Rewrite(row[column]));
        }

        return UsageException.At(Place(row, column), Read, showColumn: false);
    }

    private string Place(Row row, int column) => $"row {row.Number}, {header.Describe(column)}";
}
