using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Conjugates;

/// <summary>The rational system, which is solved in the frame's variable t, on the same powers of x.</summary>
/// <remarks>
/// A change of frame keeps the least exponents. But if they skip a power, a shift brings that power in, and a
/// polynomial on which all conditions are zero must take it out again.
/// </remarks>
internal sealed class FramedSystem(NodeFrame frame, RationalSystem system)
{
    private readonly HashSet<int> exponents = [.. system.Exponents];
    private readonly Memo<int, Polynomial<Symbolic>> kernel = new(int.MaxValue);

    /// <summary>Whether the powers of t on the exponents span the same polynomials as those of x.</summary>
    public bool KeepsSpan => !frame.IsShifted || system.Exponents[^1] < exponents.Count;

    public Polynomial<Symbolic> Interpolate(Symbolic[] values, Work work) =>
        Reduce(frame.Leave(system.Exponents.Zip(system.Interpolate(values, work)), work), int.MaxValue, work);

    /// <summary>The weights of the combination with these values on the powers of x.</summary>
    public Symbolic[] Combine(IReadOnlyList<Symbolic> moments, Work work)
    {
        if (KeepsSpan)
        {
            return system.Combine(frame.Enter(system.Exponents, moments, work), work);
        }

        // The combination is zero on the kernel, which gives its value on each skipped power.
        Dictionary<int, Symbolic> given = system.Exponents.Zip(moments).ToDictionary();
        Symbolic Moment(int power) => given.GetValueOrDefault(power)
            ?? -Symbolic.Sum(
                Kernel(power, work).Terms.SkipLast(1).Select(term => term.Coefficient * given[term.Exponent]));
        int[] powers = [.. Enumerable.Range(0, system.Exponents[^1] + 1)];
        Symbolic[] entered = frame.Enter(powers, Array.ConvertAll(powers, Moment), work);
        return system.Combine([.. system.Exponents.Select(exponent => entered[exponent])], work);
    }

    /// <summary>A power of x outside the basis, minus its interpolant.</summary>
    public Polynomial<Symbolic> Kernel(int degree, Work work) => kernel.Get(degree, () =>
    {
        Symbolic size = frame.Scale.Raise(degree);
        Symbolic[] column = Array.ConvertAll(system.Columns(work).ElementAt(degree), Symbolic.FromRational);
        IEnumerable<Symbolic> lower = system.Interpolate(column, work).Select(coefficient => -coefficient * size);
        return Reduce(frame.Leave(system.Exponents.Zip(lower).Append((degree, size)), work), degree, work);
    });

    /// <summary>Takes out the skipped powers below a degree.</summary>
    private Polynomial<Symbolic> Reduce(Polynomial<Symbolic> polynomial, int degree, Work work) => polynomial.Terms
        .Where(term => term.Exponent < degree && !exponents.Contains(term.Exponent))
        .Aggregate(polynomial, (rest, term) => rest.AddMultiple(-term.Coefficient, Kernel(term.Exponent, work)));
}
