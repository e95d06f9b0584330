using Birkhoff.Exact.Control;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>
/// The products of a least basis in powers of x/h, for what depends on the powers that the basis lacks.
/// </summary>
internal sealed class ExpandedProducts<T>
{
    private readonly Plan<T> plan;
    private readonly IApproximateField<T> field;
    private readonly List<Polynomial<T>> products;

    /// <summary>By each degree that the basis lacks, the polynomial on which every functional is zero.</summary>
    private readonly SortedList<int, Polynomial<T>> kernel = [];

    /// <param name="plan">A complete plan with at least one row.</param>
    /// <param name="lastDegree">The highest degree that will be asked for.</param>
    /// <param name="work">The budget.</param>
    public ExpandedProducts(Plan<T> plan, int lastDegree, Work work)
    {
        this.plan = plan;
        field = plan.Frame.Field;
        LastDegree = lastDegree;
        work.Limits.CheckMemory((double)Footprint.TermBytes * lastDegree * lastDegree);
        var continuation = new Continuation<T>(plan, target: null);
        products = [Polynomial<T>.Monomial(field, 0)];
        foreach (var (anchor, shift) in continuation.FactorsOf(lastDegree, work))
        {
            work.Checkpoint();
            Polynomial<T> scaled = products[^1].Multiply(field.ScaleB(field.One, shift));
            products.Add(scaled.Shift(1).AddMultiple(plan.Frame.Offset(anchor, field.Zero), scaled));
        }

        foreach (int degree in Enumerable.Range(0, lastDegree + 1).Except(plan.Exponents))
        {
            work.Checkpoint();
            Reduction<T> reduction = continuation.Reduce(degree, work);
            Polynomial<T> g = products[degree];
            for (int k = 0; k < reduction.Multiples.Length; k++)
            {
                g = g.AddMultiple(reduction.Multiples[k], products[plan.Exponents[k]]);
            }

            kernel[degree] = g;
        }
    }

    public int LastDegree { get; }

    /// <summary>
    /// The multiples of the gaps' reduced products that bring a step's product into the span of the basis.
    /// </summary>
    public List<(int Gap, T Multiple)> GetCorrections(int step) => RemoveGaps(products[plan.Exponents[step]]).Added;

    /// <summary>Monic, in powers of x, and free of the other powers that the basis lacks.</summary>
    public Polynomial<T> GetKernelPolynomial(int degree)
    {
        Polynomial<T> g = RemoveGaps(kernel[degree]).Result;
        var terms = new List<(int, T)>();
        foreach (var (exponent, coefficient) in g.Terms)
        {
            if (exponent == degree || !kernel.ContainsKey(exponent))
            {
                long scale = (long)plan.Frame.LengthExponent * (degree - exponent);
                terms.Add((exponent, field.ScaleB(field.Divide(coefficient, g[degree]), scale)));
            }
        }

        return Polynomial<T>.FromAscending(field, [.. terms]);
    }

    private (Polynomial<T> Result, List<(int Gap, T Multiple)> Added) RemoveGaps(Polynomial<T> polynomial)
    {
        var added = new List<(int, T)>();
        int degree = polynomial.Degree;
        foreach (int gap in kernel.Keys.Where(gap => gap < degree).Reverse())
        {
            T multiple = field.Negate(field.Divide(polynomial[gap], kernel[gap][gap]));
            polynomial = polynomial.AddMultiple(multiple, kernel[gap]);
            added.Add((gap, multiple));
        }

        return (polynomial, added);
    }
}
