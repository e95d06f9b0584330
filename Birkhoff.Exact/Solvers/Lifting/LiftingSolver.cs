using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Lifting;

/// <summary>Problems over the rationals, by p-adic lifting.</summary>
internal sealed class LiftingSolver : ISolver<Rational>
{
    public Factorization<Rational>? TryFactor(FactorRequest<Rational> request, Work work) =>
        TryFactor(LiftedRationals.Instance, request, work);

    /// <summary>The same over any field that can be lifted.</summary>
    public static Factorization<T>? TryFactor<T>(LiftedField<T> field, FactorRequest<T> request, Work work)
    {
        Functional<T>[] functionals = request.Functionals;
        if (request.Field != field.Arithmetic || request.Log is not null)
        {
            return null;
        }

        if (functionals.Length == 0 || AreFewAndHuge(field, functionals))
        {
            return null;
        }

        // A run that raises no degree proves the functionals independent, so most problems never pay for that check.
        var table = new DerivativeTable<T>(request.Field, functionals);
        if (LiftedBasis<T>.Create(field, new(request.Method, functionals, table, null), work) is { } direct)
        {
            return new([], new(_ => direct));
        }

        var dependence = new Dependence<T>(table, work);
        var schedule = new Schedule<T>(request.Method, functionals, table, dependence);
        return new(dependence.Relations, new(budget => FindBasis(field, schedule, budget)));
    }

    private static IBasis<T>? FindBasis<T>(LiftedField<T> field, Schedule<T> schedule, Work work)
    {
        if (schedule.Rows.Count == 0)
        {
            return new NewtonForm<T>(schedule.Field, schedule.Functionals);
        }

        bool neverEnds = schedule.StartsTooHigh(work);
        return neverEnds ? null : LiftedBasis<T>.Create(field, schedule, work);
    }

    /// <summary>
    /// Each digit of a lifting pays for every power of x below the degree, and for every digit of a node. With so
    /// few conditions, the recursion's handful of long operations is several times faster.
    /// </summary>
    private static bool AreFewAndHuge<T>(LiftedField<T> field, Functional<T>[] functionals)
    {
        if (functionals.Length > 8)
        {
            return false;
        }

        bool HasLongNode(Functional<T> functional) => functional.Terms.Any(term => field.Embed(term.End).Bits >= 8192);
        bool hasHighOrder = Array.Exists(functionals, functional => functional.Order >= 256);
        return hasHighOrder || (functionals.Length <= 4 && Array.Exists(functionals, HasLongNode));
    }
}
