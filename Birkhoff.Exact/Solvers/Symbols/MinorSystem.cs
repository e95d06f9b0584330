using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>
/// Cramer's rule by expansion in minors, which are kept by their set of rows. There are 2^size of them, but each
/// is a sum of a short entry times a long minor. Elimination would multiply two long ones, and divide.
/// </summary>
/// <param name="size">The number of rows.</param>
/// <param name="likely">Irreducible factors that many minors will have. Taking them out keeps the rest short.</param>
internal sealed class MinorSystem(int size, IReadOnlyList<Factor> likely) : ISquareSystem
{
    private readonly List<Symbolic[]> columns = [];

    /// <summary>The minors that are not zero, on the first 0, 1, 2, … columns.</summary>
    private readonly List<Dictionary<int, Symbolic>> levels = [new() { [0] = Symbolic.One }];

    private readonly Symbolic[]?[] cofactors = new Symbolic[size][];

    public Symbolic Determinant => levels[size][AllRows];

    private int AllRows => (1 << size) - 1;

    public bool TryAdd(Symbolic[] column, Work work)
    {
        Dictionary<int, Symbolic> next = Extend(levels[^1], column, work);
        if (next.Count == 0)
        {
            return false;
        }

        columns.Add(column);
        levels.Add(next);
        return true;
    }

    public Symbolic[] Solve(Symbolic[] right, Work work) =>
        [.. right.Select((_, column) => Series.Dot(Cofactors(column, work), right) / Determinant)];

    public Symbolic[] SolveTransposed(Symbolic[] right, Work work)
    {
        int[] used = [.. Enumerable.Range(0, size).Where(column => !right[column].IsZero)];
        Symbolic Weight(int row) =>
            Symbolic.Sum(used.Select(column => Cofactors(column, work)[row] * right[column])) / Determinant;

        return [.. Enumerable.Range(0, size).Select(Weight)];
    }

    /// <summary>The cofactors of one column, by row. Two threads may both compute them, to the same end.</summary>
    private Symbolic[] Cofactors(int column, Work work)
    {
        if (cofactors[column] is { } known)
        {
            return known;
        }

        var minors = columns.Skip(column + 1).Aggregate(levels[column], (level, next) => Extend(level, next, work));
        Symbolic Cofactor(int row)
        {
            Symbolic minor = minors.GetValueOrDefault(AllRows ^ (1 << row), Symbolic.Zero);
            return (row + column) % 2 == 0 ? minor : -minor;
        }

        return cofactors[column] = [.. Enumerable.Range(0, size).Select(Cofactor)];
    }

    /// <summary>The minors with one more column, expanded along it.</summary>
    private Dictionary<int, Symbolic> Extend(Dictionary<int, Symbolic> minors, Symbolic[] column, Work work)
    {
        var terms = new Dictionary<int, List<Symbolic>>();
        foreach (var (rows, minor) in minors)
        {
            for (int row = 0; row < size; row++)
            {
                if ((rows & (1 << row)) != 0 || column[row].IsZero)
                {
                    continue;
                }

                Symbolic term = minor * column[row];
                terms.TryAdd(rows | (1 << row), []);
                terms[rows | (1 << row)].Add(int.PopCount(rows >> row) % 2 == 0 ? term : -term);
            }
        }

        var next = new Dictionary<int, Symbolic>();
        foreach (var (rows, summands) in terms)
        {
            work.Report("minors", next.Count, terms.Count);
            if (Symbolic.Sum(summands) is { IsZero: false } sum)
            {
                next[rows] = Products.Extract(sum, likely, work);
            }
        }

        return next;
    }
}
