using Birkhoff.Exact.Control;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Recursion;

/// <summary>Algorithms 1 and 2 of Jiang, Li and Li, and <c>minimal</c>, over any field. Steps count from 0 here, and from 1 there.</summary>
internal static class PaperRecursion
{
    /// <summary>The Newton form of independent functionals, or null if the method never ends.</summary>
    public static NewtonForm<T>? Run<T>(Schedule<T> schedule, Judge<T> judge, Work work, StepLog<T>? log = null)
    {
        var form = new NewtonForm<T>(schedule.Field, schedule.Functionals);
        int[] rows = [.. schedule.Rows];
        long stoppingBound = schedule.Table.StoppingBound();
        double storedBytes = 0;
        int degree = schedule.FirstExponent;
        for (int k = 0; k < rows.Length; k++, degree++)
        {
            work.Report("recursion", k, rows.Length);
            if (degree < schedule.Floors![k])
            {
                log?.Raise(k, degree, schedule.Floors[k]);
                degree = schedule.Floors[k];
            }

            for (long failures = 1; ; failures++, degree++)
            {
                Polynomial<T> g = form.Reduce(degree, work, log);

                // Algorithm 1 judges the k-th condition alone; the others look on for one that is not zero on g.
                var candidates = new ArraySegment<int>(rows, k, schedule.MaySwap ? rows.Length - k : 1);
                if (judge.Choose(form, g, candidates, log) is var (offset, pivot))
                {
                    if (offset > 0)
                    {
                        log?.Swap(k, rows[k], rows[k + offset]);
                        (rows[k], rows[k + offset]) = (rows[k + offset], rows[k]);
                    }

                    form = form.Append(rows[k], degree, g, pivot);
                    log?.Accept(form);
                    work.Limits.CheckMemory(storedBytes += Footprint.Of(g));
                    break;
                }

                // A reader of the steps gets to see the general proof, all M failures; others are spared it.
                if (failures >= stoppingBound || (log is null && schedule.IsStranded(rows[k], degree, [.. form.Degrees])))
                {
                    return null;
                }

                log?.Raise(k, degree, degree + 1);
            }
        }

        return form with { HasWeakPivot = judge.SawWeakPivot, HasDoubtfulExponents = judge.RaisedAfterWeakPivot };
    }
}
