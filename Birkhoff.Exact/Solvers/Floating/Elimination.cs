using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>A product, reduced by the accepted ones to the polynomial g on which the accepted rows are zero.</summary>
/// <param name="Column">Each row's value on the product.</param>
/// <param name="Upper">Each step's reduced functional on the product.</param>
/// <param name="Multiples">For each step, the multiple of its product that was added to get g.</param>
/// <param name="OnReduced">Each row's value on g. On the accepted rows it is rounding error.</param>
internal sealed record Reduction<T>(Estimate<T>[] Column, T[] Upper, T[] Multiples, Estimate<T>[] OnReduced);

/// <summary>
/// Gaussian elimination on the functionals' values on products, with an error estimate for every pivot.
/// </summary>
/// <remarks>
/// A pivot is computed as (L − Σ wᵢLᵢ)(g), where both the weights and g make the earlier steps cancel. Errors in either
/// then count only to second order, and the terms of that double sum bound the rest.
/// </remarks>
internal sealed class Elimination<T>(IApproximateField<T> arithmetic, int rowCount)
{
    /// <summary>
    /// For each row, the multiples of the accepted rows that make it zero on the products before its step.
    /// </summary>
    private readonly List<T>[] multipliers = [.. Enumerable.Range(0, rowCount).Select(_ => new List<T>())];
    private readonly List<Step> steps = [];

    public IReadOnlyList<Step> Steps => steps;

    public Reduction<T> Reduce(Estimate<T>[] column, Work work)
    {
        var upper = new T[steps.Count];
        for (int k = 0; k < upper.Length; k++)
        {
            work.Checkpoint();
            upper[k] = column[steps[k].Row].Value;
            for (int j = 0; j < k; j++)
            {
                upper[k] = AddProduct(upper[k], multipliers[steps[k].Row][j], column[steps[j].Row].Value);
            }
        }

        T[] multiples = [.. upper];
        Estimate<T>[] onReduced = [.. column];
        for (int k = multiples.Length - 1; k >= 0; k--)
        {
            work.Checkpoint();
            if (arithmetic.IsZero(multiples[k]))
            {
                continue;
            }

            multiples[k] = arithmetic.Negate(arithmetic.Divide(multiples[k], steps[k].Pivot));
            for (int j = 0; j < k; j++)
            {
                multiples[j] = AddProduct(multiples[j], multiples[k], steps[k].Upper[j]);
            }

            for (int row = 0; row < rowCount; row++)
            {
                onReduced[row] = AddProduct(onReduced[row], multiples[k], steps[k].Column[row]);
            }
        }

        return new(column, upper, multiples, onReduced);
    }

    /// <summary>The value on g of a row that has not been accepted.</summary>
    public Estimate<T> Evaluate(int row, Reduction<T> g) => Evaluate(g.OnReduced[row], multipliers[row], g);

    /// <summary>The value on g of any functional, given its plain value and the multipliers that reduce it.</summary>
    public Estimate<T> Evaluate(Estimate<T> plain, IReadOnlyList<T> reducing, Reduction<T> g)
    {
        Estimate<T> sum = plain;
        double leftOver = 0;
        double largest = 0;
        for (int k = 0; k < g.Multiples.Length; k++)
        {
            Estimate<T> accepted = g.OnReduced[steps[k].Row];
            sum = AddProduct(sum, reducing[k], accepted);
            leftOver += arithmetic.Magnitude(accepted.Value);
            largest = Math.Max(largest, arithmetic.Magnitude(reducing[k]));
        }

        // The second-order term matters where all first-order terms are themselves rounding errors.
        return sum with { Size = sum.Size + (largest * leftOver) };
    }

    /// <summary>Takes a step with the first of the rows that are left, given the value of each on g.</summary>
    public void Accept(int degree, Reduction<T> g, IReadOnlyList<int> rows, IReadOnlyList<Estimate<T>> values)
    {
        List<T> ofPivot = multipliers[rows[0]];
        for (int i = 1; i < rows.Count; i++)
        {
            T factor = arithmetic.Negate(arithmetic.Divide(values[i].Value, values[0].Value));
            List<T> ofRow = multipliers[rows[i]];
            for (int k = 0; k < ofPivot.Count; k++)
            {
                ofRow[k] = AddProduct(ofRow[k], factor, ofPivot[k]);
            }

            ofRow.Add(factor);
        }

        steps.Add(new(rows[0], degree, values[0].Value, g.Column, g.Upper));
    }

    /// <summary>
    /// The weights, by step, of the combination of rows that has these values on the steps' products.
    /// </summary>
    public T[] Combine(IReadOnlyList<T> values, Work work)
    {
        T[] ofReduced = [.. values];
        T[] weights = [.. values];
        for (int k = 0; k < steps.Count; k++)
        {
            work.Checkpoint();
            for (int j = 0; j < k; j++)
            {
                ofReduced[k] = arithmetic.Subtract(ofReduced[k], arithmetic.Multiply(ofReduced[j], steps[k].Upper[j]));
            }

            ofReduced[k] = arithmetic.Divide(ofReduced[k], steps[k].Pivot);
            weights[k] = ofReduced[k];
            for (int j = 0; j < k; j++)
            {
                weights[j] = AddProduct(weights[j], ofReduced[k], multipliers[steps[k].Row][j]);
            }
        }

        return weights;
    }

    public Estimate<T> AddProduct(Estimate<T> sum, T factor, Estimate<T> other) =>
        new(AddProduct(sum.Value, factor, other.Value), sum.Size + (arithmetic.Magnitude(factor) * other.Size));

    private T AddProduct(T sum, T left, T right) => arithmetic.Add(sum, arithmetic.Multiply(left, right));

    /// <summary>An accepted row, with the product of this degree.</summary>
    public sealed record Step(int Row, int Degree, T Pivot, Estimate<T>[] Column, T[] Upper);
}
