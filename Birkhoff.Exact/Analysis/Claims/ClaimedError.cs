using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Floating;

namespace Birkhoff.Exact.Analysis.Claims;

/// <summary>Finds where a rule with given weights first fails.</summary>
internal static class ClaimedError
{
    /// <summary>
    /// For these weights on the terms of the best rule. The error is null if they hold for every degree.
    /// </summary>
    public static (LeadingError<T>? Error, bool IsLost) FindFirst<T>(IReadOnlyList<T> weights, Rule<T> best, Work work)
    {
        IField<T> field = best.Target.Field;

        // Sums over many algebraic nodes can be far dearer than the solver's own way to this error.
        if (weights.Zip(best.Weights, field.AreEqual).All(isSame => isSame))
        {
            return best.ExactDegree is int exact
                ? (new(exact + 1, best.ErrorConstant, best.HasErrorConstant), false)
                : (null, false);
        }

        Functional<T> error = MomentRules.Difference(best.Target, best.Functionals, weights);
        var table = new DerivativeTable<T>(field, [error]);
        if (new Dependence<T>(table, work).Independent.Count == 0)
        {
            return (null, false);
        }

        int lastDegree = best.ExactDegree + 1 ?? (int)Math.Min(int.MaxValue - 1, table.StoppingBound() - 1);
        if (ClaimedErrors.TryFindFirst(error, lastDegree, work) is { } rounded)
        {
            return rounded;
        }

        foreach (var (degree, value) in Moments.Ascending(error, Enumerable.Range(0, lastDegree + 1)))
        {
            work.Report("checking", degree, null);
            if (!field.IsZero(value))
            {
                return (LeadingError<T>.FromValue(field, degree, value), false);
            }

            error.CheckPowers(degree + 1, work.Limits);
        }

        return (null, false);
    }
}
