using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>Rules over any exact field, from the values of the functionals on the powers of x.</summary>
internal static class MomentRules
{
    public static DerivedRule<T> Derive<T>(
        IBasis<T> basis, IReadOnlyList<Functional<T>> functionals, Functional<T> target, Work work)
    {
        T[] weights = basis.Combine(Moments.On(target, basis.Exponents), work);
        return new(weights, FirstError(basis.Exponents, functionals, weights, target, work));
    }

    /// <summary>The first failure of weights that hold on a least basis; null if they hold for every degree.</summary>
    public static LeadingError<T>? FirstError<T>(
        IReadOnlyList<int> exponents,
        IReadOnlyList<Functional<T>> functionals,
        IReadOnlyList<T> weights,
        Functional<T> target,
        Work work)
    {
        IField<T> field = target.Field;
        var (scale, times) = field.CommonDenominator(weights);
        Functional<T> error = Difference(target.Multiply(scale), functionals, [.. weights.Select(times)]);
        var table = new DerivativeTable<T>(field, [.. functionals, target]);
        var inBasis = exponents.ToHashSet();
        long bound = Math.Min(int.MaxValue, table.StoppingBound());
        bool mayBeExact = true;
        for (int degree = 0; degree < bound; degree++)
        {
            work.Checkpoint();
            if (inBasis.Contains(degree))
            {
                continue;
            }

            T value = error.Moment(degree);
            if (!field.IsZero(value))
            {
                return LeadingError<T>.FromValue(field, degree, field.Divide(value, scale));
            }

            // Most rules fail on the first power that is tried, and never pay for this check.
            if (mayBeExact && !new Dependence<T>(table, work).Independent.Contains(functionals.Count))
            {
                return null;
            }

            mayBeExact = false;
        }

        return null;
    }

    /// <summary>Target minus rule.</summary>
    public static Functional<T> Difference<T>(
        Functional<T> target, IReadOnlyList<Functional<T>> functionals, IReadOnlyList<T> weights)
    {
        IField<T> field = target.Field;
        var terms = new List<Term<T>>();
        for (int row = 0; row < weights.Count; row++)
        {
            if (!field.IsZero(weights[row]))
            {
                terms.AddRange(functionals[row].Multiply(field.Negate(weights[row])).TermSpan);
            }
        }

        terms.AddRange(target.TermSpan);
        return new(field, [.. terms]);
    }
}
