using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Converting;

/// <summary>A basis over <see cref="Rational"/>, seen through another rational type.</summary>
internal sealed class ConvertedBasis<T>(
    IRationalField<T> fractions, IReadOnlyList<Functional<T>> functionals, IBasis<Rational> inner) : IBasis<T>
{
    public IReadOnlyList<int> Exponents => inner.Exponents;

    public Polynomial<T> Interpolate(IReadOnlyList<T> values, Work work) =>
        Convert(inner.Interpolate([.. values.Select(fractions.ToRational)], work));

    public T[] Combine(IReadOnlyList<T> moments, Work work) =>
        Array.ConvertAll(inner.Combine([.. moments.Select(fractions.ToRational)], work), fractions.FromRational);

    public NewtonForm<T> GetNewtonForm(Work work)
    {
        NewtonForm<Rational> form = inner.GetNewtonForm(work);
        return new(fractions, functionals)
        {
            Order = form.Order,
            Degrees = form.Degrees,
            Polynomials = [.. form.Polynomials.Select(Convert)],
            Pivots = [.. form.Pivots.Select(fractions.FromRational)],
        };
    }

    private Polynomial<T> Convert(Polynomial<Rational> polynomial) => polynomial.Map(fractions, fractions.FromRational);
}
