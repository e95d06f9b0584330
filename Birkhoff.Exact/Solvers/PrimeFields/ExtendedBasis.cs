using System.Collections.Immutable;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>
/// A least basis that has gained conditions one at a time. With few gap rows, factoring anew is far cheaper than a step
/// of the Newton form. So that form, which keeps the order in which the conditions came, waits until it is asked for.
/// </summary>
/// <param name="origin">The basis before the first condition was added.</param>
/// <param name="steps">The added conditions that were independent, each with the exponent that it brought.</param>
/// <param name="current">The basis of all the conditions.</param>
internal sealed class ExtendedBasis<T>(
    SplitBasis<T> origin, ImmutableList<(int Row, int Degree)> steps, SplitBasis<T> current) : IBasis<BigInteger>
    where T : struct
{
    /// <summary>Once the Newton form is known, each further step of it is cheaper than making it again.</summary>
    private volatile bool gaveNewtonForm;

    public IReadOnlyList<int> Exponents => current.Exponents;

    public Polynomial<BigInteger> Interpolate(IReadOnlyList<BigInteger> values, Work work) =>
        current.Interpolate(values, work);

    public BigInteger[] Combine(IReadOnlyList<BigInteger> moments, Work work) => current.Combine(moments, work);

    public NewtonForm<BigInteger> GetNewtonForm(Work work)
    {
        NewtonForm<BigInteger> form = origin.GetNewtonForm(work) with { Functionals = current.Problem.Functionals };
        foreach (var (row, degree) in steps)
        {
            Polynomial<BigInteger> g = form.Reduce(degree, work);
            form = form.Append(row, degree, g, form.Functionals[row].On(g));
        }

        gaveNewtonForm = true;
        return form;
    }

    public Factorization<BigInteger>? TryExtend(Functional<BigInteger>[] functionals, Work work)
    {
        if (gaveNewtonForm || current.Problem.With(functionals).TryFactorQuickly(work) is not { } fresh)
        {
            return null;
        }

        return fresh with { Basis = new(budget => Then((SplitBasis<T>)fresh.Basis.Get(budget)!)) };
    }

    /// <summary>The last condition brings one exponent, or none if it is redundant.</summary>
    private ExtendedBasis<T> Then(SplitBasis<T> next)
    {
        int row = next.Problem.Functionals.Length - 1;
        return new(origin, steps.AddRange(next.Exponents.Except(Exponents).Select(degree => (row, degree))), next);
    }
}
