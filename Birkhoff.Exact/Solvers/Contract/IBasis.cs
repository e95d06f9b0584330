using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>A monomial basis on which independent functionals are poised, factored so that it can be used many times.</summary>
internal interface IBasis<T>
{
    IReadOnlyList<int> Exponents { get; }

    /// <summary>The polynomial on this basis with the given values, which are indexed by condition number.</summary>
    Polynomial<T> Interpolate(IReadOnlyList<T> values, Work work);

    /// <summary>The weights, by condition number, of the combination that has these values on the powers in <see cref="Exponents"/>.</summary>
    T[] Combine(IReadOnlyList<T> moments, Work work);

    NewtonForm<T> GetNewtonForm(Work work);
}
