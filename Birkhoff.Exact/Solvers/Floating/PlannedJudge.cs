using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Recursion;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>
/// Gives the paper's recursion the judgments of a plan, in place of those that its rounded g would give.
/// </summary>
internal sealed class PlannedJudge<T>(Plan<T> plan, Work work) : Judge<T>(plan.Schedule, work)
{
    public override Choice<T>? Choose(int k, Polynomial<T> g, IReadOnlyList<int> candidates, StepLog<T>? log)
    {
        IField<T> field = plan.Frame.Field;
        bool accepts = k < plan.Exponents.Count && plan.Exponents[k] == g.Degree;
        int offset = accepts ? candidates.TakeWhile(row => row != plan.ConditionOf(k)).Count() : candidates.Count;

        // Minimal passes over rows that are not zero, for a larger pivot.
        bool passedAreZero = !accepts || plan.Schedule.Method != Method.Minimal;
        foreach (int row in candidates.Take(passedAreZero ? offset : 0))
        {
            log?.Judgment(k, row, field.Zero);
        }

        if (!accepts)
        {
            return null;
        }

        // The value on g as it was rounded keeps the residuals smallest.
        T pivot = plan.Schedule.Functionals[candidates[offset]].On(g);
        if (field.IsZero(pivot))
        {
            pivot = plan.PivotOf(k).GetValue();
        }

        log?.Judgment(k, candidates[offset], pivot);
        return new(offset, pivot);
    }
}
