using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Recursion;

/// <summary>Any problem over any exact field, by the paper's recursion.</summary>
internal sealed class RecursionSolver<T> : ISolver<T>
{
    public Factorization<T> TryFactor(FactorRequest<T> request, Work work)
    {
        var table = new DerivativeTable<T>(request.Field, request.Functionals);
        var dependence = new Dependence<T>(table, work);
        var schedule = new Schedule<T>(request.Method, request.Functionals, table, dependence);
        CheckMemory(schedule, work.Limits);
        return new(dependence.Relations, new(budget => FindBasis(schedule, budget, request.Log)));
    }

    /// <summary>Refuses a problem whose Newton polynomials, or the powers of whose nodes, would not fit.</summary>
    private static void CheckMemory(Schedule<T> schedule, Limits limits)
    {
        double count = schedule.Rows.Count;
        limits.CheckMemory(Footprint.TermBytes * count * count / 2);
        double degree = count + schedule.Floors!.LastOrDefault();
        foreach (Functional<T> functional in schedule.Functionals)
        {
            functional.CheckPowers(degree, limits);
        }
    }

    private static NewtonForm<T>? FindBasis(Schedule<T> schedule, Work work, StepLog<T>? log)
    {
        if (log is null && schedule.StartsTooHigh(work))
        {
            return null;
        }

        return PaperRecursion.Run(schedule, new Judge<T>(schedule, work), work, log);
    }
}
