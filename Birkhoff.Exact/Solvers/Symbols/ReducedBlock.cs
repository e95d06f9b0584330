using System.Collections.Concurrent;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>
/// A block whose kernel polynomials are each a power minus its interpolant. They are not in factors, but they hold
/// no power that a problem which is not poised has skipped.
/// </summary>
/// <param name="functionals">All functionals, by condition number.</param>
/// <param name="inner">A block whose cardinal polynomials keep to its exponents.</param>
internal sealed class ReducedBlock(Functional<Symbolic>[] functionals, IBlock inner) : IBlock
{
    private readonly ConcurrentDictionary<int, Symbolic[]> moments = [];

    public int[] Rows => inner.Rows;

    public IReadOnlyList<int> Exponents => inner.Exponents;

    public bool IsReduced => true;

    public Symbolic[] Weigh(Functional<Symbolic> functional, Work work) => inner.Weigh(functional, work);

    public Symbolic OnKernel(Functional<Symbolic> functional, int degree, Work work) =>
        functional.Moment(degree) - Series.Dot(Weigh(functional, work), Moments(degree));

    public Symbolic[] Kernel(int degree, Work work)
    {
        // The interpolant of a power has no higher degree than that power.
        Symbolic[] interpolant = Interpolate(Moments(degree), work);
        return [.. Enumerable.Range(0, degree).Select(k => -interpolant.At(k)), Symbolic.One];
    }

    public Symbolic[] Interpolate(Symbolic[] values, Work work) => inner.Interpolate(values, work);

    public Symbolic Determinant(Work work) => inner.Determinant(work);

    public IEnumerable<Symbolic> Divisors() => inner.Divisors();

    private Symbolic[] Moments(int degree) =>
        moments.GetOrAdd(degree, _ => Array.ConvertAll(Rows, row => functionals[row].Moment(degree)));
}
