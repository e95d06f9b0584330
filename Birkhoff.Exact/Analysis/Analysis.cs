using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact;

/// <summary>What N functionals can determine among the polynomials of degree below N, whatever their values.</summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Analysis<T>
{
    private readonly Deferred<T> determinant;
    private readonly Work budget;

    internal Analysis(IField<T> field, Functional<T>[] functionals, Factorization<T> least, Work work)
    {
        IBasis<T> basis = least.Basis.Get(work)!;
        budget = work;
        Exponents = basis.Exponents;
        Redundant = least.Redundant;
        Rank = Exponents.Count(exponent => exponent < functionals.Length);
        Kernel = KernelBasis.UpTo(functionals.Length - 1, field, functionals, basis, work).AsReadOnly();
        Incidence = Incidence<T>.Of(field, functionals, IsPoised);
        AccuracyLost = basis is NewtonForm<T> { HasDoubtfulExponents: true };
        determinant = new(later => IsPoised ? Multiply(basis.GetNewtonForm(later), later) : field.Zero);
    }

    /// <summary>Whether exactly one polynomial of degree below N meets the conditions, for any values.</summary>
    public bool IsPoised => Kernel.Count == 0;

    /// <summary>The rank of the Vandermonde matrix on the degrees below N.</summary>
    public int Rank { get; }

    /// <summary>The determinant of that matrix, with its rows in input order. It is computed when first asked for.</summary>
    /// <exception cref="OverflowException">It is beyond the range of a floating-point field.</exception>
    public T Determinant => GetDeterminant(CancellationToken.None);

    /// <summary>A basis of the polynomials of degree below N on which every functional is zero: monic, by ascending degree.</summary>
    public IReadOnlyList<Polynomial<T>> Kernel { get; }

    /// <summary>The least monomial basis, as <see cref="Method.Minimal"/> finds it.</summary>
    public IReadOnlyList<int> Exponents { get; }

    /// <summary>The numbers of the functionals that are combinations of earlier ones.</summary>
    public IReadOnlyList<int> Redundant { get; }

    /// <summary>The pattern of the conditions; null unless each is a single derivative.</summary>
    public Incidence<T>? Incidence { get; }

    /// <summary>Whether rounding errors may have decided the rank. Never true over an exact field.</summary>
    public bool AccuracyLost { get; }

    /// <summary><see cref="Determinant"/>, with a way to cancel its computation.</summary>
    public T GetDeterminant(CancellationToken cancellationToken) => determinant.Get(budget with { Cancellation = cancellationToken });

    /// <summary>The product of the pivots, with the sign of the permutation that arranged the rows.</summary>
    private static T Multiply(NewtonForm<T> form, Work work)
    {
        IField<T> field = form.Field;
        int[] order = [.. form.Order];
        T product = field.One;
        for (int k = 0; k < order.Length; k++)
        {
            work.Checkpoint();
            product = field.Multiply(product, form.Pivots[k]);
            for (int other = order[k]; other != k; other = order[k])
            {
                (order[k], order[other], product) = (order[other], other, field.Negate(product));
            }
        }

        return field.IsZero(product) ? throw Elements.OutOfRange() : product;
    }
}
