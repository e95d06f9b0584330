using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Floating;

namespace Birkhoff.Exact.Analysis;

/// <summary>Adds one functional to the Newton form of a least basis, in O(N²) field operations.</summary>
internal static class Extension
{
    /// <summary>The form with one more step, or the relation if the last functional depends on the others.</summary>
    /// <remarks>
    /// The least basis gains the first power on which the new functional differs from its best combination of the
    /// old ones. That combination is found once, so each power that is tried costs O(N), not a reduction of its own.
    /// </remarks>
    public static (NewtonForm<T> Form, Relation<T>? Relation) Add<T>(NewtonForm<T> old, Functional<T>[] functionals, Work work)
    {
        IField<T> field = old.Field;
        NewtonForm<T> form = old with { Functionals = functionals };
        Functional<T> added = functionals[^1];
        var table = new DerivativeTable<T>(field, functionals);
        var taken = form.Degrees.ToHashSet();
        IEnumerable<int> candidates = Enumerable.Range(0, (int)Math.Min(int.MaxValue, table.StoppingBound())).Where(degree => !taken.Contains(degree));

        NewtonForm<T>? Try(int degree)
        {
            Polynomial<T> g = form.Reduce(degree, work);
            T pivot = added.On(g);
            double size = field is IApproximateField<T> ? RoundingErrors.JudgmentSize(pivot, added, g, form, work) : 0;
            return field.IsNegligible(pivot, size) ? null : form.Append(functionals.Length - 1, degree, g, pivot);
        }

        if (candidates.Take(1).Select(Try).FirstOrDefault() is { } usual)
        {
            return (usual, null);
        }

        if (new Dependence<T>(table, work).Relations is [.., var last] && last.Row == functionals.Length - 1)
        {
            return (form, last);
        }

        T[] weights = form.Combine(Moments.On(added, form.Degrees), work);
        var difference = new Functional<T>(field, [.. added.Terms, .. form.Order.SelectMany(row => functionals[row].Multiply(field.Negate(weights[row])).Terms)]);
        foreach (var (degree, value) in Moments.Ascending(difference, candidates))
        {
            work.Checkpoint();
            if (!field.IsZero(value) && Try(degree) is { } found)
            {
                return (found, null);
            }
        }

        throw new ArithmeticException("rounding errors hide the new condition; the fields rational and gaussian have none");
    }
}
