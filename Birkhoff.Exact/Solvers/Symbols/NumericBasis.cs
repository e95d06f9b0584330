using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>
/// A basis over the rationals or the Gaussian rationals, for right sides with symbols. These enter linearly, so
/// each distinct product of symbols is one more numeric right side.
/// </summary>
internal sealed class NumericBasis<T>(IField<T> field, Functional<Symbolic>[] functionals, IBasis<T> inner)
    : IBasis<Symbolic>
{
    public IReadOnlyList<int> Exponents => inner.Exponents;

    /// <summary>The basis of independent functionals without symbols; null if the method never ends.</summary>
    public static NumericBasis<T>? Create(
        ISolver<T> solver, IField<T> field, Functional<Symbolic>[] functionals, Method method, Work work)
    {
        T Convert(Symbolic number) => field.FromExact(number.ToGaussian()!.Value);
        Functional<T>[] converted = Array.ConvertAll(functionals, functional => functional.Map(field, Convert));
        IBasis<T>? basis = solver.TryFactor(new(field, converted, method), work)!.Basis.Get(work);
        return basis is null ? null : new(field, functionals, basis);
    }

    public Polynomial<Symbolic> Interpolate(IReadOnlyList<Symbolic> values, Work work)
    {
        T[] Solve(T[] right, Work budget)
        {
            Polynomial<T> polynomial = inner.Interpolate(right, budget);
            return [.. Exponents.Select(exponent => polynomial[exponent])];
        }

        return Polynomial<Symbolic>.FromAscending(Field.Symbolic, [.. Exponents.Zip(Apply(values, Solve, work))]);
    }

    public Symbolic[] Combine(IReadOnlyList<Symbolic> moments, Work work) => Apply(moments, inner.Combine, work);

    public Symbolic GetDeterminant(Work work) => Lift(inner.GetDeterminant(work));

    public NewtonForm<Symbolic> GetNewtonForm(Work work)
    {
        NewtonForm<T> form = inner.GetNewtonForm(work);
        return new(Field.Symbolic, functionals)
        {
            Order = form.Order,
            Degrees = form.Degrees,
            Polynomials = [.. form.Polynomials.Select(polynomial => polynomial.Map(Field.Symbolic, Lift))],
            Pivots = [.. form.Pivots.Select(Lift)],
        };
    }

    private Symbolic Lift(T number) => field.ToExact(number)!.Value;

    private Symbolic[] Apply(IReadOnlyList<Symbolic> right, Func<T[], Work, T[]> solve, Work work)
    {
        var (shapes, columns) = LinearParts.Of(right);
        Work single = shapes.Length == 1 ? work : work.Quiet;
        var solved = new GaussianRational[shapes.Length][];
        for (int k = 0; k < shapes.Length; k++)
        {
            work.Report("right sides", k, shapes.Length);
            T[] solution = solve(Array.ConvertAll(columns[k], number => field.FromExact(number)), single);
            solved[k] = Array.ConvertAll(solution, number => field.ToExact(number)!.Value);
        }

        return LinearCombination.Of(shapes, solved, right.Count, work);
    }
}
