using System.Collections.Immutable;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers.Floating;

namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>
/// An immutable triangular system: the k-th Newton polynomial is monic, is zero under the k functionals before
/// its own, and has the k-th pivot as its value under its own.
/// </summary>
internal sealed record NewtonForm<T>(IField<T> Field, IReadOnlyList<Functional<T>> Functionals) : IBasis<T>
{
    /// <summary>The condition number of each step.</summary>
    public ImmutableArray<int> Order { get; init; } = [];

    public ImmutableArray<Polynomial<T>> Polynomials { get; init; } = [];

    public ImmutableArray<T> Pivots { get; init; } = [];

    public ImmutableArray<int> Degrees { get; init; } = [];

    /// <summary>In floating point: whether a pivot kept under half of its digits.</summary>
    public bool HasWeakPivot { get; init; }

    /// <summary>In floating point: whether rounding errors may have decided a judgment, and so the exponents.</summary>
    public bool HasDoubtfulExponents { get; init; }

    public IReadOnlyList<int> Exponents => Degrees;

    public NewtonForm<T> Append(int row, int degree, Polynomial<T> g, T pivot) =>
        this with { Order = Order.Add(row), Degrees = Degrees.Add(degree), Polynomials = Polynomials.Add(g), Pivots = Pivots.Add(pivot) };

    /// <summary>The recursion for g: g(j,k) = g(j−1,k) − Lⱼ(g(j−1,k)) / Lⱼ(gⱼ) · gⱼ, from g(−1,k) = x^degree.</summary>
    public Polynomial<T> Reduce(int degree, Work work, StepLog<T>? log = null)
    {
        var g = Polynomial<T>.Monomial(Field, degree);
        log?.Auxiliary(-1, Order.Length, g, Field.Zero);
        for (int j = 0; j < Order.Length; j++)
        {
            work.Checkpoint();
            T factor = Field.Divide(Functionals[Order[j]].On(g), Pivots[j]);
            g = g.AddMultiple(Field.Negate(factor), Polynomials[j]);
            log?.Auxiliary(j, Order.Length, g, factor);
        }

        return g;
    }

    /// <summary>The recursion for p: pₖ = pₖ₋₁ + (yₖ − Lₖ(pₖ₋₁)) / Lₖ(gₖ) · gₖ.</summary>
    public Polynomial<T> Update(Polynomial<T> p, int k, T value)
    {
        Functional<T> functional = Functionals[Order[k]];
        T defect = Field.Subtract(value, functional.On(p));

        // A defect of pure rounding error would only raise the degree.
        bool isNoise = Field is IApproximateField<T> && Field.IsNegligible(defect, RoundingErrors.TermSize(functional, p) / 8);
        return isNoise ? p : p.AddMultiple(Field.Divide(defect, Pivots[k]), Polynomials[k]);
    }

    public Polynomial<T> Interpolate(IReadOnlyList<T> values, Work work)
    {
        var p = Polynomial<T>.Zero(Field);
        for (int k = 0; k < Order.Length; k++)
        {
            work.Checkpoint();
            p = Update(p, k, values[Order[k]]);
        }

        return p;
    }

    /// <summary>Back substitution: only the last functional sees the last polynomial, which fixes its weight, and so on down.</summary>
    public T[] Combine(IReadOnlyList<T> moments, Work work)
    {
        var unexplained = Degrees.Zip(moments).ToDictionary();
        var weights = new T[Functionals.Count];
        Array.Fill(weights, Field.Zero);
        for (int k = Order.Length - 1; k >= 0; k--)
        {
            work.Checkpoint();
            T onNewton = Polynomials[k].Terms.Aggregate(Field.Zero, (sum, term) => Field.Add(sum, Field.Multiply(term.Coefficient, unexplained[term.Exponent])));
            T weight = weights[Order[k]] = Field.Divide(onNewton, Pivots[k]);
            if (!Field.IsZero(weight))
            {
                foreach (var (degree, moment) in Moments.Ascending(Functionals[Order[k]], Degrees.Take(k).Order()))
                {
                    unexplained[degree] = Field.Subtract(unexplained[degree], Field.Multiply(weight, moment));
                }
            }
        }

        return weights;
    }

    public NewtonForm<T> GetNewtonForm(Work work) => this;
}
