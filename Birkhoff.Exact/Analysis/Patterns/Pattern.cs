using Birkhoff.Exact.Conditions;

namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>
/// An incidence matrix: for each of some ascending nodes, the ascending orders given there. No row is empty.
/// </summary>
internal sealed class Pattern(int[][] rows)
{
    public int[][] Rows => rows;

    public int Ones { get; } = rows.Sum(row => row.Length);

    /// <summary>The first m below the count for which columns 0 to m hold at most m ones, or null.</summary>
    public int? PolyaFailsAt(int conditions)
    {
        // Columns 0 to m hold m + 1 ones exactly if the m-th smallest order is at most m.
        int[] ascending = AscendingOrders();
        for (int m = 0; m < conditions; m++)
        {
            if (m == ascending.Length || ascending[m] > m)
            {
                return m;
            }
        }

        return null;
    }

    /// <summary>
    /// The maximal runs of odd length for which a row above and a row below each have a 1 further left.
    /// </summary>
    public List<(int Row, int Column, int Length)> OddSupportedRuns()
    {
        int[] leftmostBelow = new int[rows.Length];
        int leftmost = int.MaxValue;
        for (int row = rows.Length - 1; row >= 0; row--)
        {
            leftmostBelow[row] = leftmost;
            leftmost = Math.Min(leftmost, rows[row][0]);
        }

        List<(int Row, int Column, int Length)> runs = [];
        int leftmostAbove = int.MaxValue;
        for (int row = 0; row < rows.Length; row++)
        {
            for (int start = 0, length; start < rows[row].Length; start += length)
            {
                length = RunLength(row, start);
                int column = rows[row][start];
                if (length % 2 == 1 && Math.Max(leftmostAbove, leftmostBelow[row]) < column)
                {
                    runs.Add((row, column, length));
                }
            }

            leftmostAbove = Math.Min(leftmostAbove, rows[row][0]);
        }

        return runs;
    }

    /// <summary>The rows that have exactly one odd supported run, of which Lorentz's theorem speaks.</summary>
    public IEnumerable<int> RowsWithOneOddRun() =>
        OddSupportedRuns().CountBy(run => run.Row).Where(row => row.Value == 1).Select(row => row.Key);

    /// <summary>How many of p, p′, … a row gives before its first gap.</summary>
    public int HermiteOrders(int row) => rows[row][0] == 0 ? RunLength(row, 0) : 0;

    /// <summary>
    /// The parts of a pattern that meets Pólya's condition, cut wherever m columns hold exactly m ones.
    /// </summary>
    public List<Block> Blocks()
    {
        int[] ascending = AscendingOrders();
        List<Block> blocks = [];
        int first = 0;
        for (int end = 1; end <= Ones; end++)
        {
            if (end == Ones || ascending[end] == end)
            {
                blocks.Add(Columns(first, end));
                first = end;
            }
        }

        return blocks;
    }

    /// <summary>
    /// This or its mirror image, whichever reads first. The two are regular together, and get one verdict.
    /// </summary>
    public Pattern Representative()
    {
        var mirror = new Pattern([.. Enumerable.Reverse(rows)]);
        return string.CompareOrdinal(ToString(), mirror.ToString()) <= 0 ? this : mirror;
    }

    /// <summary>The conditions at these nodes, row by row.</summary>
    public Functional<T>[] At<T>(IField<T> field, IReadOnlyList<T> nodes) =>
    [
        .. rows.SelectMany((orders, row) => orders.Select(
            order => new Functional<T>(field, [Term<T>.Derivative(field.One, nodes[row], order)]))),
    ];

    /// <summary>The rows as sets, such as <c>{0,1} {1,4} {0,1}</c>.</summary>
    public override string ToString() => string.Join(' ', rows.Select(row => $"{{{string.Join(',', row)}}}"));

    private int RunLength(int row, int start)
    {
        int length = 1;
        while (start + length < rows[row].Length && rows[row][start + length] == rows[row][start] + length)
        {
            length++;
        }

        return length;
    }

    private int[] AscendingOrders()
    {
        int[] orders = new int[Ones];
        int count = 0;
        foreach (int[] row in rows)
        {
            row.CopyTo(orders, count);
            count += row.Length;
        }

        Array.Sort(orders);
        return orders;
    }

    private Block Columns(int first, int end)
    {
        List<int[]> kept = [];
        List<int> places = [];
        for (int row = 0; row < rows.Length; row++)
        {
            int from = CountBelow(rows[row], first);
            int to = CountBelow(rows[row], end);
            if (from < to)
            {
                kept.Add(Array.ConvertAll(rows[row][from..to], order => order - first));
                places.Add(row);
            }
        }

        return new Block(new Pattern([.. kept]), first, [.. places]);

        static int CountBelow(int[] orders, int bound) =>
            Array.BinarySearch(orders, bound) is var place && place < 0 ? ~place : place;
    }
}
