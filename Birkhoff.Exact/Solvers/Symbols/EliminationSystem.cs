using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>An LU factorisation, column by column, for numbers and for what is too large to expand in minors.</summary>
internal sealed class EliminationSystem(int size) : ISquareSystem
{
    /// <summary>The row of each step.</summary>
    private readonly List<int> pivots = [];

    /// <summary>The columns of L, by row: 1 in their own pivot's, and 0 in those of earlier steps.</summary>
    private readonly List<Symbolic[]> lower = [];

    /// <summary>The columns of U, by step, down to the diagonal.</summary>
    private readonly List<Symbolic[]> upper = [];

    private readonly List<Symbolic> reciprocals = [];

    public Symbolic Determinant =>
        upper.Aggregate(Permutations.IsOdd(pivots) ? -Symbolic.One : Symbolic.One, (product, u) => product * u[^1]);

    public bool TryAdd(Symbolic[] column, Work work)
    {
        work.Report("elimination", pivots.Count, size);
        Symbolic[] above = Forward(column, work);
        Symbolic[] rest =
            [.. column.Select((_, row) => pivots.Contains(row) ? Symbolic.Zero : Rest(column, row, above))];
        int[] candidates = [.. Enumerable.Range(0, size).Where(row => !rest[row].IsZero)];
        if (candidates.Length == 0)
        {
            return false;
        }

        int pivot = candidates.MinBy(row => rest[row].Powers.Sum(power => power.Base.TermCount));
        pivots.Add(pivot);
        reciprocals.Add(rest[pivot].Raise(-1));
        lower.Add(Series.Scale(rest, reciprocals[^1]));
        upper.Add([.. above, rest[pivot]]);
        return true;
    }

    public Symbolic[] Solve(Symbolic[] right, Work work)
    {
        Symbolic[] solution = Forward(right, work);
        for (int k = size - 1; k >= 0; k--)
        {
            work.Checkpoint();
            Symbolic known = Series.Dot(upper.Skip(k + 1).Select(u => u[k]), solution.Skip(k + 1));
            solution[k] = (solution[k] - known) * reciprocals[k];
        }

        return solution;
    }

    public Symbolic[] SolveTransposed(Symbolic[] right, Work work)
    {
        var middle = new List<Symbolic>();
        for (int k = 0; k < size; k++)
        {
            work.Checkpoint();
            middle.Add((right[k] - Series.Dot(upper[k], middle)) * reciprocals[k]);
        }

        Symbolic[] weights = [.. Enumerable.Repeat(Symbolic.Zero, size)];
        for (int k = size - 1; k >= 0; k--)
        {
            work.Checkpoint();
            weights[pivots[k]] = middle[k] - Series.Dot(lower[k], weights);
        }

        return weights;
    }

    /// <summary>Solves with the columns of L so far, on their pivots' rows.</summary>
    private Symbolic[] Forward(Symbolic[] column, Work work)
    {
        var solved = new List<Symbolic>();
        foreach (int row in pivots)
        {
            work.Checkpoint();
            solved.Add(Rest(column, row, solved));
        }

        return [.. solved];
    }

    /// <summary>
    /// One subtraction at a time: each partial result is a quotient of two minors, while a sum of all the terms
    /// would have the product of all earlier pivots as its denominator.
    /// </summary>
    private Symbolic Rest(Symbolic[] column, int row, IReadOnlyList<Symbolic> solved) =>
        solved.Zip(lower).Aggregate(column[row], (rest, step) => rest - (step.First * step.Second[row]));
}
