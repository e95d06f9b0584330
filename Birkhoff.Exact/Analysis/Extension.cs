using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Analysis;

/// <summary>Adds one functional to the Newton form of a least basis, in O(N²) field operations.</summary>
internal static class Extension
{
    /// <summary>The form with one more step, or the relation if the last functional depends on the others.</summary>
    /// <remarks>
    /// The least basis gains the first power on which the new functional differs from its best combination of the
    /// old ones. That combination is found once, so each power that is tried costs O(N), not a reduction of its own.
    /// </remarks>
    public static (NewtonForm<T> Form, Relation<T>? Relation) Add<T>(
        NewtonForm<T> old, Functional<T>[] functionals, Work work)
    {
        IField<T> field = old.Field;
        NewtonForm<T> form = old with { Functionals = functionals };
        var table = new DerivativeTable<T>(field, functionals);
        var taken = form.Degrees.ToHashSet();
        int bound = (int)Math.Min(int.MaxValue, table.StoppingBound());
        IEnumerable<int> candidates = Enumerable.Range(0, bound).Where(degree => !taken.Contains(degree));

        int first = candidates.FirstOrDefault(-1);
        if (first >= 0 && TryAppend(form, first, work) is { } usual)
        {
            return (usual, null);
        }

        if (new Dependence<T>(table, work).Relations is [.., var last] && last.Row == functionals.Length - 1)
        {
            return (form, last);
        }

        Functional<T> added = functionals[^1];
        T[] weights = form.Combine(Moments.On(added, form.Degrees), work);
        Functional<T> difference = MomentRules.Difference(added, functionals, weights);
        foreach (var (degree, value) in Moments.Ascending(difference, candidates))
        {
            work.Checkpoint();
            if (!field.IsZero(value) && TryAppend(form, degree, work) is { } found)
            {
                return (found, null);
            }
        }

        throw new ArithmeticException($"the new condition is independent, yet the field {field} finds no pivot for it");
    }

    /// <summary>The form with a step for its last functional at this degree; null if the judgment gives zero.</summary>
    private static NewtonForm<T>? TryAppend<T>(NewtonForm<T> form, int degree, Work work)
    {
        int row = form.Functionals.Count - 1;
        Polynomial<T> g = form.Reduce(degree, work);
        T pivot = form.Functionals[row].On(g);
        return form.Field.IsZero(pivot) ? null : form.Append(row, degree, g, pivot);
    }
}
