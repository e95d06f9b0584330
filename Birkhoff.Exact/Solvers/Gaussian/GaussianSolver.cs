using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Direct;
using Birkhoff.Exact.Solvers.Lifting;

namespace Birkhoff.Exact.Solvers.Gaussian;

/// <summary>
/// Problems over the Gaussian rationals. Real functionals go to the rational solvers, whatever their values; others are
/// lifted.
/// </summary>
internal sealed class GaussianSolver(ISolver<Rational> rationals) : ISolver<GaussianRational>
{
    public Polynomial<GaussianRational>? TrySolve(
        IField<GaussianRational> field, Condition<GaussianRational>[] conditions, Work work)
    {
        if (field != Field.Gaussian || !Array.TrueForAll(conditions, condition => IsReal(condition.Functional)))
        {
            return null;
        }

        if (SolvePart(conditions, value => value.Real, work) is not { } real)
        {
            return null;
        }

        if (Array.TrueForAll(conditions, condition => condition.Value.Imaginary.IsZero))
        {
            return RealBasis.Embed(real);
        }

        return SolvePart(conditions, value => value.Imaginary, work) is { } other ? RealBasis.Join(real, other) : null;
    }

    public Factorization<GaussianRational>? TryFactor(FactorRequest<GaussianRational> request, Work work)
    {
        if (request.Field != Field.Gaussian || request.Log is not null)
        {
            return null;
        }

        if (!Array.TrueForAll(request.Functionals, IsReal))
        {
            return LiftingSolver.TryFactor(LiftedGaussians.Instance, request, work);
        }

        var real = Array.ConvertAll(request.Functionals, each => each.Map(Field.Rational, value => value.Real));
        if (rationals.TryFactor(new(Field.Rational, real, request.Method), work) is not { } inner)
        {
            return null;
        }

        IBasis<GaussianRational>? FindBasis(Work budget) =>
            inner.Basis.Get(budget) is { } basis ? new RealBasis(request.Functionals, basis) : null;

        return new([.. inner.Relations.Select(Embed)], new(FindBasis));
    }

    private static Polynomial<Rational>? SolvePart(
        Condition<GaussianRational>[] conditions, Func<GaussianRational, Rational> part, Work work) =>
        DirectSolver.TrySolve(new RationalView<GaussianRational>(conditions, number => number.Real, part), work);

    private static Relation<GaussianRational> Embed(Relation<Rational> relation) =>
        new(relation.Row, new(relation.Weights.ToDictionary(pair => pair.Key, pair => (GaussianRational)pair.Value)));

    private static bool IsReal(Functional<GaussianRational> functional)
    {
        foreach (Term<GaussianRational> term in functional.TermSpan)
        {
            if (!term.Coefficient.Imaginary.IsZero || !term.Node.Imaginary.IsZero || !term.End.Imaginary.IsZero)
            {
                return false;
            }
        }

        return true;
    }
}
