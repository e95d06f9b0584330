using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Floating;

namespace Birkhoff.Exact.Solvers.Recursion;

/// <summary>The judgment "is Lₖ(g) zero?", and with it the choice of the next condition.</summary>
/// <param name="schedule">The functionals and the method.</param>
/// <param name="work">The budget.</param>
/// <param name="trustAnyPivot">Whether floating point takes every value but an exact zero for non-zero.</param>
internal sealed class Judge<T>(Schedule<T> schedule, Work work, bool trustAnyPivot = false)
{
    private readonly IField<T> field = schedule.Field;

    /// <summary>Only <c>minimal</c> may reorder for stability, since its polynomial does not depend on the order.</summary>
    private readonly double[]? logUnits = schedule is { Method: Method.Minimal, Field: IApproximateField<T> }
        ? RoundingErrors.LogUnits(schedule.Field, schedule.Functionals)
        : null;

    public bool SawWeakPivot { get; private set; }

    /// <summary>Once the pivots have sunk towards the rounding errors, a zero may be just one more of them.</summary>
    public bool RaisedAfterWeakPivot { get; private set; }

    /// <summary>The place among the candidates of the one to accept, with its value on g; null if all are zero.</summary>
    public (int Offset, T Pivot)? Choose(NewtonForm<T> form, Polynomial<T> g, IReadOnlyList<int> candidates, StepLog<T>? log)
    {
        var values = candidates.Select((row, offset) => (Row: row, Offset: offset, Value: schedule.Functionals[row].On(g)));
        if (logUnits is not null)
        {
            values = values.OrderByDescending(candidate => Math.Log(field.Size(candidate.Value)) - logUnits[candidate.Row]);
        }

        foreach (var (row, offset, value) in values)
        {
            work.Checkpoint();
            double size = field is IApproximateField<T> ? RoundingErrors.JudgmentSize(value, schedule.Functionals[row], g, form, work) : 0;
            bool isZero = field.IsNegligible(value, trustAnyPivot ? 0 : size);
            log?.Judgment(form.Order.Length, row, isZero ? field.Zero : value);
            if (!isZero)
            {
                SawWeakPivot |= RoundingErrors.IsWeak(field, value, size);
                return (offset, value);
            }
        }

        RaisedAfterWeakPivot |= SawWeakPivot;
        return null;
    }
}
