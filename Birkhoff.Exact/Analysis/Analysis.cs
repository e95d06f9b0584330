using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Solvers.Assumptions;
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
        Incidence = Incidence<T>.Of(field, functionals, IsPoised, work);
        AccuracyLost = basis.Rounding is { HasDoubtfulExponents: true };
        determinant = new(later =>
        {
            using SymbolBudget.Scope scope = SymbolBudget.Enter(field, later);
            return IsPoised ? basis.GetDeterminant(later) : field.Zero;
        });
        Assumptions = Assumer<T>.Instance.OfLeastBasis(functionals, null, basis);
    }

    /// <summary>Whether exactly one polynomial of degree below N meets the conditions, for any values.</summary>
    public bool IsPoised => Kernel.Count == 0;

    /// <summary>The rank of the Vandermonde matrix on the degrees below N.</summary>
    public int Rank { get; }

    /// <summary>
    /// The determinant of that matrix, with its rows in input order. It is computed when first asked for.
    /// </summary>
    /// <exception cref="OverflowException">It is beyond the range of a floating-point field.</exception>
    public T Determinant => GetDeterminant(CancellationToken.None);

    /// <summary>
    /// A basis of the polynomials of degree below N on which every functional is zero: monic, by ascending degree.
    /// </summary>
    public IReadOnlyList<Polynomial<T>> Kernel { get; }

    /// <summary>The least monomial basis, as <see cref="Method.Minimal"/> finds it.</summary>
    public IReadOnlyList<int> Exponents { get; }

    /// <summary>The numbers of the functionals that are combinations of earlier ones.</summary>
    public IReadOnlyList<int> Redundant { get; }

    /// <summary>The pattern of the conditions; null unless each is a single derivative.</summary>
    public Incidence<T>? Incidence { get; }

    /// <summary>Whether rounding errors may have decided the rank. Never true over an exact field.</summary>
    public bool AccuracyLost { get; }

    /// <summary>
    /// The irreducible polynomials in the symbols that must not be zero for these findings to hold.
    /// Empty unless the field is <see cref="Field.Symbolic"/>.
    /// </summary>
    public IReadOnlyList<T> Assumptions { get; } = [];

    /// <summary><see cref="Determinant"/>, with a way to cancel its computation.</summary>
    public T GetDeterminant(CancellationToken cancellationToken) =>
        determinant.Get(budget with { Cancellation = cancellationToken });
}
