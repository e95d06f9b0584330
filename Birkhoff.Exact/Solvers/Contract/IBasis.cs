using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>A monomial basis on which independent functionals are poised, factored for use many times.</summary>
/// <remarks>
/// Four members are required. The others have defaults that suit any exact field, and a basis replaces those that it
/// can answer better. So the layers above ask the basis, and never ask what kind of field they have.
/// </remarks>
internal interface IBasis<T>
{
    IReadOnlyList<int> Exponents { get; }

    /// <summary>How far results can be trusted; null where they are exact.</summary>
    IRounding<T>? Rounding => null;

    /// <summary>The polynomial on this basis with the given values, which are indexed by condition number.</summary>
    Polynomial<T> Interpolate(IReadOnlyList<T> values, Work work);

    /// <summary>
    /// The weights, by condition number, of the combination that has these values on the powers in
    /// <see cref="Exponents"/>.
    /// </summary>
    T[] Combine(IReadOnlyList<T> moments, Work work);

    NewtonForm<T> GetNewtonForm(Work work);

    /// <summary>The determinant of the independent functionals, in input order, on the exponents.</summary>
    T GetDeterminant(Work work) => GetNewtonForm(work).GetDeterminant(work);

    /// <summary>The elements that were taken not to be zero.</summary>
    IReadOnlyList<T> GetAssumptions(Work work) => [];

    /// <summary>
    /// The weights and the first error of the best rule for a target. It is asked only of a least basis. Null leaves
    /// both to <see cref="MomentRules"/>.
    /// </summary>
    DerivedRule<T>? TryDeriveRule(Functional<T> target, Work work) => null;

    /// <summary>
    /// For a power outside a least basis, that power minus its interpolant. Null leaves it to
    /// <see cref="Interpolate"/>.
    /// </summary>
    Polynomial<T>? TryGetKernelPolynomial(int degree, Work work) => null;

    /// <summary>
    /// For a least basis, the factorisation of its functionals and one more, which is the last of these. Null leaves
    /// it to one more step of the Newton form.
    /// </summary>
    Factorization<T>? TryExtend(Functional<T>[] functionals, Work work) => null;
}
