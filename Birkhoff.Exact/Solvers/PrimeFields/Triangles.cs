using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.Residues;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>
/// The factors L·U of the chosen columns, with the rows as they were arranged. L has ones on its diagonal.
/// </summary>
/// <param name="ring">The arithmetic.</param>
/// <param name="rows">L below the diagonal, and U from there on.</param>
/// <param name="inversePivots">The inverses of the diagonal.</param>
/// <param name="order">The source's row at each step.</param>
/// <param name="columns">The source's column at each step.</param>
internal sealed class Triangles<T>(ResidueRing<T> ring, T[][] rows, T[] inversePivots, int[] order, int[] columns)
    where T : struct
{
    public int[] Order => order;

    public int[] Columns => columns;

    public T ProductOfPivots => Enumerable.Range(0, rows.Length).Select(Pivot).Aggregate(ring.One, ring.Multiply);

    public T Pivot(int step) => rows[step][step];

    /// <summary>
    /// The coefficients of the chosen columns that give these values, which are in the source's order.
    /// </summary>
    public T[] Solve(ReadOnlySpan<T> values, Work work)
    {
        var solution = new T[rows.Length];
        for (int step = 0; step < solution.Length; step++)
        {
            work.Checkpoint();
            solution[step] = ring.Subtract(values[order[step]], ring.Dot(solution.AsSpan(0, step), rows[step]));
        }

        SubstituteBack(solution, work);
        return solution;
    }

    /// <summary>The weights of the rows, in the source's order, that give these values on the chosen columns.</summary>
    public T[] SolveTransposed(ReadOnlySpan<T> values, Work work)
    {
        Span<T> rest = values.ToArray();
        for (int step = 0; step < rest.Length; step++)
        {
            work.Checkpoint();
            rest[step] = ring.Multiply(rest[step], inversePivots[step]);
            ring.SubtractMultiple(rest[(step + 1)..], rest[step], rows[step].AsSpan(step + 1));
        }

        var weights = new T[rest.Length];
        for (int step = rest.Length - 1; step >= 0; step--)
        {
            work.Checkpoint();
            weights[order[step]] = rest[step];
            ring.SubtractMultiple(rest[..step], rest[step], rows[step]);
        }

        return weights;
    }

    /// <summary>
    /// The combination of the columns up to this step, the last taken once, that the earlier rows are zero on.
    /// </summary>
    public T[] NewtonCoefficients(int step, Work work)
    {
        var coefficients = new T[step + 1];
        coefficients[step] = Pivot(step);
        SubstituteBack(coefficients, work);
        return coefficients;
    }

    /// <summary>Solves with the leading block of U that has this size.</summary>
    private void SubstituteBack(Span<T> values, Work work)
    {
        for (int step = values.Length - 1; step >= 0; step--)
        {
            work.Checkpoint();
            T known = ring.Dot(values[(step + 1)..], rows[step].AsSpan(step + 1));
            values[step] = ring.Multiply(ring.Subtract(values[step], known), inversePivots[step]);
        }
    }
}
