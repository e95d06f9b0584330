using System.Collections.Immutable;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;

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

    public IReadOnlyList<int> Exponents => Degrees;

    public NewtonForm<T> Append(int row, int degree, Polynomial<T> g, T pivot) => this with
    {
        Order = Order.Add(row),
        Degrees = Degrees.Add(degree),
        Polynomials = Polynomials.Add(g),
        Pivots = Pivots.Add(pivot),
    };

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
        T defect = Field.Subtract(value, Functionals[Order[k]].On(p));
        return p.AddMultiple(Field.Divide(defect, Pivots[k]), Polynomials[k]);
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

    /// <summary>
    /// Back substitution: only the last functional sees the last polynomial, which fixes its weight, and so on down.
    /// </summary>
    public T[] Combine(IReadOnlyList<T> moments, Work work)
    {
        var unexplained = Degrees.Zip(moments).ToDictionary();
        var weights = new T[Functionals.Count];
        Array.Fill(weights, Field.Zero);
        for (int k = Order.Length - 1; k >= 0; k--)
        {
            work.Checkpoint();
            T onNewton = Field.Zero;
            foreach (var (exponent, coefficient) in Polynomials[k].TermSpan)
            {
                onNewton = Field.Add(onNewton, Field.Multiply(coefficient, unexplained[exponent]));
            }

            T weight = Field.Divide(onNewton, Pivots[k]);
            weights[Order[k]] = weight;
            if (Field.IsZero(weight))
            {
                continue;
            }

            foreach (var (degree, moment) in Moments.Ascending(Functionals[Order[k]], Degrees.Take(k).Order()))
            {
                unexplained[degree] = Field.Subtract(unexplained[degree], Field.Multiply(weight, moment));
            }
        }

        return weights;
    }

    public NewtonForm<T> GetNewtonForm(Work work) => this;

    /// <summary>The product of the pivots, with the sign of the permutation that arranged the rows.</summary>
    public T GetDeterminant(Work work)
    {
        T product = Field.One;
        foreach (T pivot in Pivots)
        {
            work.Checkpoint();
            product = Field.Multiply(product, pivot);
        }

        return Permutations.IsOdd(Order) ? Field.Negate(product) : product;
    }
}
