using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Direct;

/// <summary>Poised rational problems that need no factorisation: small ones, and plain values at integer nodes.</summary>
internal sealed class DirectSolver : ISolver<Rational>
{
    public Polynomial<Rational>? TrySolve(IField<Rational> field, Condition<Rational>[] conditions, Work work)
    {
        if (field != Field.Rational || conditions.Length == 0)
        {
            return null;
        }

        Polynomial<Rational>? small = conditions.Length <= WordSolver.MostConditions ? WordSolver.TrySolve(conditions) : null;
        return small ?? LagrangeSolver.TrySolve(conditions, work);
    }
}
