using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Conjugates;

/// <summary>
/// The rational functionals that span the same space as the conditions, in the order of their groups.
/// </summary>
internal sealed class RationalSystem
{
    private readonly RowGroups groups;
    private readonly IBasis<Rational> basis;

    /// <summary>
    /// For each functional, the coefficients of its cardinal polynomial. Irrational right sides need them.
    /// </summary>
    private readonly Deferred<Rational[]>[] inverse;

    private RationalSystem(RowGroups groups, IBasis<Rational> basis)
    {
        this.groups = groups;
        this.basis = basis;
        inverse = [.. Exponents.Select((_, row) => new Deferred<Rational[]>(work => Solve(Unit(row), work.Quiet)))];
    }

    public IReadOnlyList<int> Exponents => basis.Exponents;

    public static RationalSystem? TryCreate(RowGroups groups, ISolver<Rational> solver, Work work)
    {
        // Independent conditions have their least basis below some degree, and it is seldom far above their number.
        int count = groups.Rows.Count();
        for (int size = count + groups.Orbits.Max(orbit => orbit.Terms[^1].Order); ; size += Math.Max(2, size / 4))
        {
            work.Limits.CheckMemory(Footprint.TermBytes * (double)count * size);
            Functional<Rational>[] functionals =
            [
                .. groups.Rationals.Select(each => each.Functional),
                .. groups.Orbits.SelectMany(orbit => AsTaylorSums(orbit, size, work)),
            ];
            if (solver.TryFactor(new(Field.Rational, functionals, Method.Minimal), work) is not { } found)
            {
                return null;
            }

            if (found.Relations.Count == 0 && found.Basis.Get(work) is { } basis && basis.Exponents[^1] < size)
            {
                return new(groups, basis);
            }
        }
    }

    public static Rational[]? TryRationals(IReadOnlyList<Symbolic> values)
    {
        var rationals = new Rational[values.Count];
        bool areRational = Enumerable.Range(0, values.Count).All(i => values[i].TryGetRational(out rationals[i]));
        return areRational ? rationals : null;
    }

    /// <summary>The values of all functionals on 1, x, x² and so on without end.</summary>
    public IEnumerable<Rational[]> Columns(Work work)
    {
        IEnumerable<int> exponents = Enumerable.Range(0, int.MaxValue);
        return groups.Rationals
            .Select(each => Moments.Ascending(each.Functional, exponents).Select(moment => new[] { moment.Value }))
            .Concat(groups.Orbits.Select(orbit => orbit.Columns(work)))
            .Aggregate((upper, lower) => upper.Zip(lower, (first, second) => (Rational[])[.. first, .. second]));
    }

    /// <summary>The coefficients, on the exponents, of the polynomial with these values.</summary>
    public Symbolic[] Interpolate(Symbolic[] values, Work work)
    {
        if (TryRationals(values) is { } rational)
        {
            return Array.ConvertAll(Solve(rational, work), Symbolic.FromRational);
        }

        int[] used = [.. Enumerable.Range(0, values.Length).Where(row => !values[row].IsZero)];
        Symbolic Coefficient(int k) => Symbolic.Sum(used.Select(row => values[row] * inverse[row].Get(work)[k]));
        return [.. Enumerable.Range(0, Exponents.Count).Select(Coefficient)];
    }

    /// <summary>The weights of the combination with these values on the exponents.</summary>
    public Symbolic[] Combine(Symbolic[] moments, Work work)
    {
        if (TryRationals(moments) is { } rational)
        {
            return Array.ConvertAll(basis.Combine(rational, work), Symbolic.FromRational);
        }

        Symbolic Weight(Rational[] cardinal) => Symbolic.Sum(cardinal.Select((value, k) => moments[k] * value));
        return [.. inverse.Select(cardinal => Weight(cardinal.Get(work)))];
    }

    public Rational GetDeterminant(Work work) => basis.GetDeterminant(work);

    /// <summary>
    /// An orbit's functionals as sums of derivatives at 0, which are right on the degrees below the size.
    /// </summary>
    private static IEnumerable<Functional<Rational>> AsTaylorSums(Orbit orbit, int size, Work work)
    {
        List<Term<Rational>>[] terms = [.. orbit.Rows.Select(_ => new List<Term<Rational>>())];
        Rational factorial = 1;
        foreach ((int exponent, Rational[] column) in orbit.Columns(work).Take(size).Index())
        {
            for (int j = 0; j < column.Length; j++)
            {
                if (!column[j].IsZero)
                {
                    terms[j].Add(Term<Rational>.Derivative(column[j] / factorial, 0, exponent));
                }
            }

            factorial *= exponent + 1;
        }

        return terms.Select(row => new Functional<Rational>(Field.Rational, [.. row]));
    }

    private Rational[] Unit(int row) => [.. Exponents.Select((_, i) => i == row ? Rational.One : Rational.Zero)];

    private Rational[] Solve(Rational[] values, Work work)
    {
        Polynomial<Rational> polynomial = basis.Interpolate(values, work);
        return [.. Exponents.Select(exponent => polynomial[exponent])];
    }
}
