using Birkhoff.Exact.Control;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Recursion;

/// <summary>Algorithms 1 and 2 of Jiang, Li and Li, and <c>minimal</c>, over any field.</summary>
/// <remarks>
/// The comments cite the lines of Algorithm 2; Algorithm 1 is the same without the swap. Steps count from 0 here and
/// from 1 there, and the first is judged like any other. The paper's candidates g(−1,d) are consecutive powers of x
/// from the step in hand onwards, so one degree stands for all of them.
/// </remarks>
internal static class PaperRecursion
{
    /// <summary>The Newton form of independent functionals, or null if the method never ends.</summary>
    public static NewtonForm<T>? Run<T>(Schedule<T> schedule, Judge<T> judge, Work work, StepLog<T>? log = null)
    {
        var form = new NewtonForm<T>(schedule.Field, schedule.Functionals);
        int[] rows = [.. schedule.Rows];
        int degree = schedule.FirstExponent;
        int k = 0;
        long stoppingBound = schedule.Table.StoppingBound();
        long failures = 0;
        double storedBytes = 0;

        // Line 12: while conditions remain.
        while (k < rows.Length)
        {
            work.Report("recursion", k, rows.Length);
            degree = SkipSureFailures(schedule, k, degree, log);

            // Lines 14 to 16: reduce the candidate by the Newton polynomials so far.
            Polynomial<T> g = form.Reduce(degree, work, log);

            // Lines 17 and 20: judge Lₖ(g), and then, if the method may swap, the later conditions.
            var candidates = new ArraySegment<int>(rows, k, schedule.MaySwap ? rows.Length - k : 1);
            if (judge.Choose(k, g, candidates, log) is var (s, pivot))
            {
                // Line 21: swap Lₖ and Lₖ₊ₛ.
                if (s > 0)
                {
                    log?.Swap(k, rows[k], rows[k + s]);
                    (rows[k], rows[k + s]) = (rows[k + s], rows[k]);
                }

                // Lines 18 and 19: accept g. The update of p is NewtonForm.Update, which waits for the values.
                form = form.Append(rows[k], degree, g, pivot);
                log?.Accept(form);
                storedBytes += Footprint.Of(g);
                work.Limits.CheckMemory(storedBytes);
                failures = 0;
                k++;
            }
            else
            {
                // The paper has no such exit. A reader of the steps sees its general proof, all M failures.
                failures++;
                bool isStranded = log is null && schedule.IsStranded(rows[k], degree, [.. form.Degrees]);
                if (failures >= stoppingBound || isStranded)
                {
                    return null;
                }

                // Lines 23 to 25: multiply the remaining candidates by x.
                log?.Raise(k, degree, degree + 1);
            }

            degree++;
        }

        return form;
    }

    /// <summary>Jumps over the powers that the paper would try, and find zero because of the orders alone.</summary>
    private static int SkipSureFailures<T>(Schedule<T> schedule, int k, int degree, StepLog<T>? log)
    {
        int floor = schedule.Floors![k];
        if (degree >= floor)
        {
            return degree;
        }

        log?.Raise(k, degree, floor);
        return floor;
    }
}
