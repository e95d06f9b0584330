using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Lifting;

/// <summary>Problems over the rationals, by p-adic lifting.</summary>
internal sealed class LiftingSolver : ISolver<Rational>
{
    public Factorization<Rational>? TryFactor(FactorRequest<Rational> request, Work work)
    {
        Functional<Rational>[] functionals = request.Functionals;
        if (request.Field != Field.Rational || request.Log is not null || functionals.Length == 0 || AreFewAndHuge(functionals))
        {
            return null;
        }

        // A run that raises no degree proves the functionals independent, so most problems never pay for that check.
        var table = new DerivativeTable<Rational>(Field.Rational, functionals);
        if (LiftedBasis.Create(new(request.Method, functionals, table, null), work) is { } direct)
        {
            return new([], new(_ => direct));
        }

        var dependence = new Dependence<Rational>(table, work);
        var schedule = new Schedule<Rational>(request.Method, functionals, table, dependence);
        return new(dependence.Relations, new(budget => FindBasis(schedule, budget)));
    }

    private static IBasis<Rational>? FindBasis(Schedule<Rational> schedule, Work work)
    {
        if (schedule.Rows.Count == 0)
        {
            return new NewtonForm<Rational>(Field.Rational, schedule.Functionals);
        }

        bool neverEnds = schedule.StartsTooHigh(work);
        return neverEnds ? null : LiftedBasis.Create(schedule, work);
    }

    /// <summary>
    /// Each digit of a lifting pays for every power of x below the degree, and for every digit of a node. With so
    /// few conditions, the recursion's handful of long operations is several times faster.
    /// </summary>
    private static bool AreFewAndHuge(Functional<Rational>[] functionals)
    {
        if (functionals.Length > 8)
        {
            return false;
        }

        bool hasHighOrder = Array.Exists(functionals, functional => functional.Order >= 256);
        return hasHighOrder || (functionals.Length <= 4 && Array.Exists(functionals, HasLongNode));
    }

    private static bool HasLongNode(Functional<Rational> functional) => functional.Terms.Any(term => term.End.Bits >= 8192);
}
