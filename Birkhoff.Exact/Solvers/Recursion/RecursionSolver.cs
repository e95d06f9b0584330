using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Recursion;

/// <summary>Any problem over any field, by the paper's recursion.</summary>
internal sealed class RecursionSolver<T> : ISolver<T>
{
    public Factorization<T> TryFactor(FactorRequest<T> request, Work work)
    {
        var (field, functionals, method, log) = request;
        var table = new DerivativeTable<T>(field, functionals);
        var dependence = new Dependence<T>(table, work);
        var schedule = new Schedule<T>(method, functionals, table, dependence);
        work.Limits.CheckMemory(Footprint.TermBytes / 2.0 * schedule.Rows.Count * schedule.Rows.Count);
        Array.ForEach(functionals, functional => functional.CheckPowers(schedule.Rows.Count + (double)schedule.Floors!.LastOrDefault(), work.Limits));
        return new(dependence.Relations, new(budget => Recur(schedule, budget, log)));
    }

    private static NewtonForm<T>? Recur(Schedule<T> schedule, Work work, StepLog<T>? log)
    {
        bool neverEnds = schedule.StartsTooHigh(work);
        if (neverEnds && log is null)
        {
            return null;
        }

        // Hermite data are poised at every step, so there a small floating pivot is no zero.
        bool floating = schedule.Field is IApproximateField<T>;
        bool hermite = floating && schedule.Table.HermiteRows(schedule.Rows).Count == schedule.Rows.Count;
        NewtonForm<T>? form = PaperRecursion.Run(schedule, new Judge<T>(schedule, work, trustAnyPivot: hermite), work, log);
        if (form is not null || !floating || neverEnds || !(schedule.MaySwap || hermite))
        {
            return form;
        }

        // The method is known to end, so rounding errors have swamped the judgments. Give the best answer there is, marked as doubtful.
        log?.Restart();
        form = PaperRecursion.Run(schedule, new Judge<T>(schedule, work, trustAnyPivot: true), work, log) ?? throw Elements.OutOfRange();
        return form with { HasDoubtfulExponents = true };
    }
}
