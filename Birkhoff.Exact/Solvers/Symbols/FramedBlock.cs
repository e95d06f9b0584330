using System.Collections.Concurrent;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>Functionals that are numeric up to a shift and a scale of x, and so are solved without symbols.</summary>
/// <param name="framed">The functionals.</param>
/// <param name="numeric">The basis of their numeric parts.</param>
internal sealed class FramedBlock(FramedRows framed, IBasis<Symbolic> numeric) : IBlock
{
    private readonly ConcurrentDictionary<int, Polynomial<Symbolic>> kernel = [];

    public Frame Frame => framed.Frame;

    public int[] Rows => framed.Rows;

    public IReadOnlyList<int> Exponents => numeric.Exponents;

    public bool IsReduced => Frame.Origin.IsZero;

    public Symbolic[] Weigh(Functional<Symbolic> functional, Work work)
    {
        Symbolic[] weights = numeric.Combine(Moments.On(Frame.Pull(functional), Exponents), work);
        return [.. weights.Zip(framed.Factors, (weight, factor) => weight / factor)];
    }

    public Symbolic OnKernel(Functional<Symbolic> functional, int degree, Work work)
    {
        var terms = NumericKernel(degree, work).Terms;
        Symbolic[] moments = Moments.On(Frame.Pull(functional), [.. terms.Select(term => term.Exponent)]);
        return Series.Dot(terms.Select(term => term.Coefficient), moments) * Frame.Scale.Raise(degree);
    }

    public Symbolic[] Kernel(int degree, Work work) =>
        Frame.Push(NumericKernel(degree, work) * Frame.Scale.Raise(degree));

    public Symbolic[] Interpolate(Symbolic[] values, Work work) =>
        Frame.Push(numeric.Interpolate([.. values.Zip(framed.Factors, (value, factor) => value / factor)], work));

    public Symbolic Determinant(Work work) => numeric.GetDeterminant(work) * Shares().Aggregate((a, b) => a * b);

    public IEnumerable<Symbolic> Divisors() => Shares();

    /// <summary>The Newton form, if the block is reduced and holds every independent functional.</summary>
    public NewtonForm<Symbolic> GetNewtonForm(Functional<Symbolic>[] functionals, Work work)
    {
        NewtonForm<Symbolic> form = numeric.GetNewtonForm(work);
        Symbolic[] powers = [.. form.Degrees.Select(Frame.Scale.Raise)];
        return new(Field.Symbolic, functionals)
        {
            Order = [.. form.Order.Select(index => Rows[index])],
            Degrees = form.Degrees,
            Polynomials = [.. form.Polynomials.Select(
                (g, k) => new Polynomial<Symbolic>(Field.Symbolic, Frame.Push(g * powers[k])))],
            Pivots = [.. form.Pivots.Select((pivot, k) => pivot * powers[k] * framed.Factors[form.Order[k]])],
        };
    }

    /// <summary>
    /// The determinant's part with symbols, one share to a row. The k-th exponent is at least the k-th lowest order
    /// that the rows see, so with the rows in that order no share has the scale below the line unless the input has.
    /// </summary>
    private IEnumerable<Symbolic> Shares() => Enumerable.Range(0, Rows.Length)
        .OrderBy(index => framed.Numeric[index].Terms.Min(term => term.IsIntegral ? -1 : term.Order))
        .Zip(Exponents, (index, exponent) => framed.Factors[index] * Frame.Scale.Raise(exponent));

    private Polynomial<Symbolic> NumericKernel(int degree, Work work) => kernel.GetOrAdd(degree, _ =>
        Polynomial<Symbolic>.Monomial(Field.Symbolic, degree)
        - numeric.Interpolate(Array.ConvertAll(framed.Numeric, functional => functional.Moment(degree)), work));
}
