using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.Residues;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>
/// Gaussian elimination that takes the columns in turn, skips those without a pivot, and swaps as the paper does.
/// </summary>
/// <remarks>
/// It works on a panel of neighbouring columns at a time, in Crout's order. So nearly all products fall in long sums
/// that are reduced once, on data that stay in the cache, and no column is made long before it is needed.
/// </remarks>
internal sealed class Elimination<T>
    where T : struct
{
    public const int PanelWidth = 32;

    /// <summary>The rows that a thread takes at a time.</summary>
    private const int RowsPerTask = 16;

    private readonly ResidueRing<T> ring;
    private readonly ColumnSource<T> source;
    private readonly Work work;
    private readonly int size;
    private readonly T[][] rows;
    private readonly int[] order;
    private readonly T[] inversePivots;
    private readonly List<int> chosen;

    /// <summary>
    /// The panel, row by row. Rows that have a pivot are fully reduced, and the others by the earlier panels.
    /// </summary>
    private readonly T[] panel;
    private readonly int panelStride;

    /// <summary>The multipliers of the steps in this panel, column by column.</summary>
    private readonly T[] multipliers;
    private readonly int multiplierStride;
    private readonly T[] column;
    private int firstStep;
    private int width;

    private Elimination(ResidueRing<T> ring, ColumnSource<T> source, Work work)
    {
        this.ring = ring;
        this.source = source;
        this.work = work;
        size = source.Rows;
        panelStride = Math.Min(size, PanelWidth);

        // A stride that is a large power of two would crowd the columns into a few sets of the cache.
        multiplierStride = size < 64 ? size : size | 8;
        work.Limits.CheckMemory((size + (2.0 * panelStride)) * size * ring.Bytes);
        rows = new T[size][];
        order = new int[size];
        for (int row = 0; row < size; row++)
        {
            work.Checkpoint();
            rows[row] = new T[size];
            order[row] = row;
        }

        inversePivots = new T[size];
        chosen = new(size);
        panel = new T[size * panelStride];
        multipliers = new T[panelStride * multiplierStride];
        column = new T[size];
    }

    private int Step => chosen.Count;

    /// <summary>Null if the source gives up, or comes to a column that is not defined.</summary>
    public static Triangles<T>? Run(ResidueRing<T> ring, ColumnSource<T> source, Work work) =>
        new Elimination<T>(ring, source, work).Run();

    private Triangles<T>? Run()
    {
        long failures = 0;
        for (int index = 0; Step < size;)
        {
            index = Math.Max(index, source.Floor(Step));
            LoadPanel(index, (int)Math.Min(panelStride, size - Step + failures));
            if (width == 0)
            {
                return null;
            }

            for (int place = 0; place < width && Step < size; place++, index++)
            {
                work.Report("elimination", Step, size);
                if (index < source.Floor(Step))
                {
                    continue;
                }

                if (TryPivot(place))
                {
                    chosen.Add(index);
                    failures = 0;
                }
                else if (source.GivesUp(order[Step], index, ++failures, chosen))
                {
                    return null;
                }
            }
        }

        return new(ring, rows, inversePivots, order, [.. chosen]);
    }

    private void LoadPanel(int index, int wanted)
    {
        firstStep = Step;
        for (width = 0; width < wanted && source.TryFill(index + width, column); width++)
        {
            work.Checkpoint();
            Span<T> target = panel.AsSpan(width);
            ReadOnlySpan<T> entries = column;
            for (int row = 0, place = 0, stride = panelStride; row < entries.Length; row++, place += stride)
            {
                target[place] = entries[order[row]];
            }
        }

        if (firstStep > 0)
        {
            // Each row with a pivot needs those above it. The others need only those, and not each other.
            ReduceRows(0, firstStep);
            int tasks = (size - firstStep + RowsPerTask - 1) / RowsPerTask;
            double operations = (double)(size - firstStep) * firstStep * width * ring.Bytes / sizeof(ulong);
            work.For(tasks, operations, task => ReduceRows(firstStep + (task * RowsPerTask), RowsPerTask));
        }
    }

    private void ReduceRows(int first, int count)
    {
        for (int row = first; row < Math.Min(size, first + count); row++)
        {
            work.Checkpoint();
            ReadOnlySpan<T> factors = rows[row].AsSpan(0, Math.Min(row, firstStep));
            ring.SubtractCombination(panel.AsSpan(row * panelStride, width), factors, panel, panelStride);
        }
    }

    /// <summary>Reduces a column of the panel, and takes the next step on it if it has a pivot.</summary>
    private bool TryPivot(int place)
    {
        int step = Step;
        Span<T> entries = column;
        ReadOnlySpan<T> from = panel.AsSpan(place);
        for (int row = 0, at = 0, stride = panelStride; row < entries.Length; row++, at += stride)
        {
            entries[row] = from[at];
        }

        ring.SubtractCombination(entries[step..], entries[firstStep..step], multipliers.AsSpan(step), multiplierStride);
        int end = source.MaySwap ? size : step + 1;
        for (int row = step; row < end; row++)
        {
            if (!ring.IsZero(entries[row]))
            {
                Swap(step, row);
                Accept(place);
                return true;
            }
        }

        return false;
    }

    private void Swap(int step, int other)
    {
        if (step == other)
        {
            return;
        }

        Exchange(rows, step, other);
        Exchange(order, step, other);
        Exchange(column, step, other);
        for (int place = 0; place < width; place++)
        {
            Exchange(panel, (step * panelStride) + place, (other * panelStride) + place);
        }

        for (int earlier = 0; earlier < step - firstStep; earlier++)
        {
            Exchange(multipliers, (earlier * multiplierStride) + step, (earlier * multiplierStride) + other);
        }
    }

    private void Accept(int place)
    {
        int step = Step;
        Span<T> entries = column;
        Span<T> below = entries[(step + 1)..];
        inversePivots[step] = ring.Invert(entries[step]);
        ring.Scale(below, inversePivots[step]);
        below.CopyTo(multipliers.AsSpan(((step - firstStep) * multiplierStride) + step + 1));
        for (int row = 0; row < entries.Length; row++)
        {
            rows[row][step] = entries[row];
        }

        int next = place + 1;
        ring.SubtractCombination(
            panel.AsSpan((step * panelStride) + next, width - next),
            rows[step].AsSpan(firstStep..step),
            panel.AsSpan((firstStep * panelStride) + next),
            panelStride);
    }

    private static void Exchange<TItem>(TItem[] items, int first, int second) =>
        (items[first], items[second]) = (items[second], items[first]);
}
