using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>
/// Problems over a field with rounding errors: the paper's recursion, with judgments that allow for them.
/// </summary>
/// <param name="residues">A solver for prime fields, which gives a second opinion on zeros.</param>
internal sealed class FloatingSolver<T>(Func<ISolver<BigInteger>> residues) : ISolver<T>
{
    public Factorization<T>? TryFactor(FactorRequest<T> request, Work work)
    {
        if (request.Field is not IApproximateField<T> field)
        {
            return null;
        }

        var table = new DerivativeTable<T>(field, request.Functionals);
        var dependence = new Dependence<T>(table, work);
        var schedule = new Schedule<T>(request.Method, request.Functionals, table, dependence);
        work.Limits.CheckMemory((double)Footprint.TermBytes * schedule.Rows.Count * schedule.Rows.Count);
        return new(dependence.Relations, new(budget => FindBasis(field, schedule, request.Log, budget)));
    }

    private FloatingBasis<T>? FindBasis(IApproximateField<T> field, Schedule<T> schedule, StepLog<T>? log, Work work)
    {
        bool startsTooHigh = schedule.StartsTooHigh(work);
        if (startsTooHigh && log is null)
        {
            return null;
        }

        var frame = new Frame<T>(field, schedule.Functionals);
        var opinion = new Deferred<SecondOpinion<T>?>(budget => SecondOpinion<T>.Ask(residues(), schedule, budget));
        var (plan, isDoubtful) = startsTooHigh
            ? (Plan<T>.Make(frame, schedule, work), false)
            : Decide(frame, schedule, opinion, work);
        var basis = new FloatingBasis<T>(this, plan, isDoubtful, opinion, log);
        if (log is not null)
        {
            basis.Replay(work);
        }

        return plan.Outcome == PlanOutcome.Complete && !startsTooHigh ? basis : null;
    }

    /// <summary>A plan that is complete or stranded, and whether rounding errors may have shaped it.</summary>
    private static (Plan<T> Plan, bool IsDoubtful) Decide(
        Frame<T> frame, Schedule<T> schedule, Deferred<SecondOpinion<T>?> opinion, Work work)
    {
        // Hermite data are poised at every step, so there a small pivot is no zero.
        bool isHermite = schedule.Table.HermiteRows(schedule.Rows).Count == schedule.Rows.Count;
        bool hasRelations = schedule.Rows.Count < schedule.Functionals.Count;
        Plan<T> plan = isHermite ? TakeAnyPivot(frame, schedule, work) : Plan<T>.Make(frame, schedule, work);
        bool isDoubtful = isHermite ? plan.HasJudgedZero : plan.IsDoubtful;
        bool needsOpinion = isDoubtful || plan.HasJudgedZero || hasRelations;
        if (needsOpinion && opinion.Get(work) is { } exact)
        {
            isDoubtful = !Agree(plan, exact);
            if (isDoubtful && exact.Exponents is { } exponents)
            {
                // The right exponents rest on a pivot that is lost in rounding errors, so the doubt remains.
                Plan<T> guided = Plan<T>.Make(frame, schedule, work, exponents.ToHashSet().Contains);
                plan = guided.Outcome == PlanOutcome.Complete ? guided : plan;
            }
        }

        // "Never ends" has no place for a warning, so it must be beyond doubt.
        bool isSurelyStranded = plan.Outcome == PlanOutcome.Stranded && !isDoubtful;
        if (plan.Outcome == PlanOutcome.Complete || isSurelyStranded)
        {
            return (plan, isDoubtful);
        }

        return (TakeAnyPivot(frame, schedule, work), true);
    }

    private static Plan<T> TakeAnyPivot(Frame<T> frame, Schedule<T> schedule, Work work)
    {
        Plan<T> plan = Plan<T>.Make(frame, schedule, work, _ => true);
        return plan.Outcome == PlanOutcome.Swamped ? throw Elements.OutOfRange() : plan;
    }

    private static bool Agree(Plan<T> plan, SecondOpinion<T> exact)
    {
        if (exact.Exponents is null)
        {
            return plan.Outcome == PlanOutcome.Stranded;
        }

        IEnumerable<int> redundant = Enumerable.Range(0, plan.Schedule.Functionals.Count).Except(plan.Schedule.Rows);
        return plan.Exponents.SequenceEqual(exact.Exponents) && redundant.SequenceEqual(exact.Redundant);
    }
}
