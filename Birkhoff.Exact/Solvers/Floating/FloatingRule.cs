using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>Derives a rule in floating point, so that its degree and its error constant are right or flagged.</summary>
internal sealed class FloatingRule<T>
{
    private readonly Plan<T> plan;
    private readonly IApproximateField<T> field;
    private readonly RuleErrors<T> errors;
    private readonly Work work;

    private FloatingRule(Plan<T> plan, Functional<T> target, Work work)
    {
        this.plan = plan;
        this.work = work;
        field = plan.Frame.Field;
        errors = new(plan, target, work);
    }

    public static DerivedRule<T> Derive(
        Plan<T> plan, Functional<T> target, Deferred<SecondOpinion<T>?> opinion, Work work)
    {
        int? exactFailure = null;
        bool HasOpinion() => opinion.Get(work)?.TryFindFailure(target, work, out exactFailure) == true;

        // Only the terms themselves can show that a rule holds for every degree. Small errors never do.
        IReadOnlyList<Functional<T>> functionals = plan.Schedule.Functionals;
        var table = new DerivativeTable<T>(plan.Frame.Field, [.. functionals, target]);
        if (new Dependence<T>(table, work).Relations is [.., var relation] && relation.Row == functionals.Count)
        {
            bool isRefuted = HasOpinion() && exactFailure is not null;
            return new(WeightsOf(relation, plan.Frame.Field), null, new(0, isRefuted));
        }

        var rule = new FloatingRule<T>(plan, target, work);
        Failure failure = rule.FindFailure(table.StoppingBound());
        if ((failure.FollowsZero || failure.IsDoubtful) && HasOpinion())
        {
            failure = exactFailure is int degree
                ? new(degree, failure.FollowsZero, IsDoubtful: plan.Exponents.Contains(degree))
                : failure with { IsDoubtful = true };
        }

        return rule.Complete(failure);
    }

    private static T[] WeightsOf(Relation<T> relation, IField<T> field)
    {
        T WeightOf(int row) => relation.Weights.TryGetValue(row, out T? weight) ? field.Negate(weight) : field.Zero;
        return [.. Enumerable.Range(0, relation.Row).Select(WeightOf)];
    }

    /// <summary>The first degree whose error is not zero. The terms show that there is one below the bound.</summary>
    private Failure FindFailure(long bound)
    {
        var inBasis = plan.Exponents.ToHashSet();
        IEnumerable<int> outside = Enumerable.Range(0, int.MaxValue).Where(degree => !inBasis.Contains(degree));
        bool followsZero = false;
        bool isDoubtful = false;
        foreach (int degree in outside.TakeWhile(degree => degree < bound))
        {
            work.Checkpoint();
            Clarity clarity = errors.At(degree).Judge(field);
            if (clarity > Clarity.NearlyZero)
            {
                // An error that is itself faint may follow a true one that is fainter still.
                return new(degree, followsZero, isDoubtful || (followsZero && clarity < Clarity.Clear));
            }

            followsZero = true;
            isDoubtful |= clarity != Clarity.Zero || plan.Weakest < Clarity.Clear;
        }

        // Rounding errors hide them all, so the rule is claimed only for the degrees that it was built for.
        return new(outside.First(), followsZero, IsDoubtful: true);
    }

    private DerivedRule<T> Complete(Failure failure)
    {
        int degree = failure.Degree;
        while (plan.Exponents.Contains(degree))
        {
            degree++;
        }

        bool isInRange = errors.ConstantAt(degree).TryGetValue(out T constant);
        bool isLost = failure.IsDoubtful || !isInRange || errors.At(degree).Judge(field) <= Clarity.Weak;
        var error = new LeadingError<T>(degree, constant);
        T[] weights = [.. plan.Schedule.Functionals.Select(_ => field.Zero)];
        if (plan.Exponents.Count == 0)
        {
            return new(weights, error, new(0, isLost));
        }

        bool failsAtGap = plan.Gaps.ContainsKey(degree);
        IReadOnlyList<Estimate<T>> values = failsAtGap ? OnPowers(degree) : errors.OnBasis;
        var (byStep, accuracy) = new RoundedWeights<T>(plan, values, work).Assess(work);
        for (int k = 0; k < byStep.Length; k++)
        {
            var weight = new Scaled<T>(field, byStep[k], errors.UnitExponent - plan.UnitExponentOf(k));
            isLost |= !weight.TryGetValue(out weights[plan.ConditionOf(k)]);
        }

        return new(weights, error, accuracy with { IsLost = accuracy.IsLost || isLost });
    }

    /// <summary>
    /// The weights must hold on the powers in the basis, and a product also has powers that the basis lacks. Taking
    /// those out changes no row's value, but it changes the target's wherever the rule fails on them.
    /// </summary>
    private Estimate<T>[] OnPowers(int firstFailure)
    {
        var expanded = new ExpandedProducts<T>(plan, plan.Exponents[^1], work);
        var onGaps = plan.Gaps.Keys.Where(gap => gap >= firstFailure).ToDictionary(gap => gap, errors.At);
        Estimate<T>[] values = [.. errors.OnBasis];
        for (int k = 0; k < values.Length; k++)
        {
            work.Checkpoint();
            foreach (var (gap, multiple) in expanded.GetCorrections(k).Where(each => each.Gap >= firstFailure))
            {
                values[k] = plan.Elimination.AddProduct(values[k], multiple, onGaps[gap]);
            }
        }

        return values;
    }

    /// <param name="Degree">The lowest power on which the rule fails.</param>
    /// <param name="FollowsZero">Whether a lower one outside the basis was judged zero.</param>
    /// <param name="IsDoubtful">Whether rounding errors may have decided that.</param>
    private readonly record struct Failure(int Degree, bool FollowsZero, bool IsDoubtful);
}
