using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Gaussian;

/// <summary>
/// The rational basis of real functionals. The two parts of complex values are two rational problems.
/// </summary>
internal sealed class RealBasis(IReadOnlyList<Functional<GaussianRational>> functionals, IBasis<Rational> inner)
    : IBasis<GaussianRational>
{
    public IReadOnlyList<int> Exponents => inner.Exponents;

    public static Polynomial<GaussianRational> Embed(Polynomial<Rational> real) =>
        real.Map<GaussianRational>(Field.Gaussian, coefficient => coefficient);

    /// <summary>real + i · imaginary.</summary>
    public static Polynomial<GaussianRational> Join(Polynomial<Rational> real, Polynomial<Rational> imaginary)
    {
        IEnumerable<int> exponents = real.Terms.Concat(imaginary.Terms).Select(term => term.Exponent).Distinct();
        return Polynomial<GaussianRational>.FromAscending(
            Field.Gaussian, [.. exponents.Order().Select(e => (e, new GaussianRational(real[e], imaginary[e])))]);
    }

    public Polynomial<GaussianRational> Interpolate(IReadOnlyList<GaussianRational> values, Work work)
    {
        Polynomial<Rational> real = inner.Interpolate(RealParts(values), work);
        return ImaginaryParts(values) is { } imaginary ? Join(real, inner.Interpolate(imaginary, work)) : Embed(real);
    }

    public GaussianRational[] Combine(IReadOnlyList<GaussianRational> moments, Work work)
    {
        Rational[] real = inner.Combine(RealParts(moments), work);
        Rational[]? parts = ImaginaryParts(moments);
        Rational[] imaginary = parts is null ? new Rational[real.Length] : inner.Combine(parts, work);
        return LiftedGaussians.Instance.Join([.. real, .. imaginary]);
    }

    public NewtonForm<GaussianRational> GetNewtonForm(Work work)
    {
        NewtonForm<Rational> form = inner.GetNewtonForm(work);
        return new(Field.Gaussian, functionals)
        {
            Order = form.Order,
            Degrees = form.Degrees,
            Polynomials = [.. form.Polynomials.Select(Embed)],
            Pivots = [.. form.Pivots.Select(pivot => (GaussianRational)pivot)],
        };
    }

    public GaussianRational GetDeterminant(Work work) => inner.GetDeterminant(work);

    private static Rational[] RealParts(IReadOnlyList<GaussianRational> values) =>
        [.. values.Select(value => value.Real)];

    /// <summary>Null if all are zero.</summary>
    private static Rational[]? ImaginaryParts(IReadOnlyList<GaussianRational> values) =>
        values.All(value => value.Imaginary.IsZero) ? null : [.. values.Select(value => value.Imaginary)];
}
