namespace Birkhoff.Exact.Algebra.Multivariate.Terms;

/// <summary>Yields the products of a row term and a column term, highest monomial first (Johnson's method).</summary>
/// <remarks>The columns may grow meanwhile, as a quotient does: a row that runs out of them waits for more.</remarks>
internal sealed class ProductHeap<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly TermList<T> rows;
    private readonly TermList<T> columns;
    private readonly int words;
    private readonly int[] nextColumn;
    private readonly ulong[] products;
    private readonly Entry[] heap;
    private readonly int[] waiting;
    private int size;
    private int waitingCount;

    public ProductHeap(TermList<T> rows, int firstRow, TermList<T> columns)
    {
        this.rows = rows;
        this.columns = columns;
        words = rows.Words;
        nextColumn = new int[rows.Count];
        products = new ulong[rows.Count * words];
        heap = new Entry[rows.Count];
        waiting = new int[rows.Count];
        for (int row = firstRow; row < rows.Count; row++)
        {
            waiting[waitingCount++] = row;
        }
    }

    public bool IsEmpty => size == 0;

    public ReadOnlySpan<ulong> Top => Product(heap[0].Row);

    /// <summary>Admits the waiting rows, once a column has been added.</summary>
    public void Resume()
    {
        for (int i = 0; i < waitingCount; i++)
        {
            Entry entry = Load(waiting[i]);
            int at = size++;
            for (; at > 0 && IsHigher(entry, heap[(at - 1) / 2]); at = (at - 1) / 2)
            {
                heap[at] = heap[(at - 1) / 2];
            }

            heap[at] = entry;
        }

        waitingCount = 0;
    }

    public bool TopIs(ReadOnlySpan<ulong> monomial) =>
        size > 0 && heap[0].Key == monomial[0] && (words == 1 || Packing.Compare(Top, monomial) == 0);

    /// <summary>Removes the products that have this monomial, and sums their coefficients.</summary>
    public T PopSum(ReadOnlySpan<ulong> monomial)
    {
        T sum = T.Zero;
        while (TopIs(monomial))
        {
            (int row, int column) = Pop();
            sum += rows.Coefficients[row] * columns.Coefficients[column];
        }

        return sum;
    }

    public (int Row, int Column) Pop()
    {
        int row = heap[0].Row;
        int column = nextColumn[row]++;
        Entry entry;
        if (column + 1 < columns.Count)
        {
            entry = Load(row);
        }
        else
        {
            waiting[waitingCount++] = row;
            entry = heap[--size];
        }

        int at = 0;
        for (int child = 1; child < size; child = (2 * at) + 1)
        {
            if (child + 1 < size && IsHigher(heap[child + 1], heap[child]))
            {
                child++;
            }

            if (!IsHigher(heap[child], entry))
            {
                break;
            }

            heap[at] = heap[child];
            at = child;
        }

        heap[at] = entry;
        return (row, column);
    }

    private Span<ulong> Product(int row) => new(products, row * words, words);

    private Entry Load(int row)
    {
        if (words == 1)
        {
            products[row] = rows.Monomials[row] + columns.Monomials[nextColumn[row]];
            return new Entry(products[row], row);
        }

        Packing.Multiply(rows.Monomial(row), columns.Monomial(nextColumn[row]), Product(row));
        return new Entry(products[row * words], row);
    }

    private bool IsHigher(Entry left, Entry right) => left.Key > right.Key
        || (words > 1 && left.Key == right.Key && Packing.Compare(Product(left.Row), Product(right.Row)) > 0);

    /// <summary>A row, with the first word of its current product.</summary>
    private readonly record struct Entry(ulong Key, int Row);
}
