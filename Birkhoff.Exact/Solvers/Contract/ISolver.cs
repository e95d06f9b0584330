using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>A solver over any element type, so that the dispatcher can list them all in one table.</summary>
internal interface ISolver;

/// <summary>
/// The one contract of a solver. It may decline any problem, and all that accept one give the same answer.
/// </summary>
internal interface ISolver<T> : ISolver
{
    /// <summary>
    /// A short cut for a poised problem under <see cref="Method.Minimal"/>: its polynomial, with nothing kept for
    /// other values. Null declines.
    /// </summary>
    Polynomial<T>? TrySolve(IField<T> field, Condition<T>[] conditions, Work work) => null;

    /// <summary>The dependence among the functionals, and a basis that serves any values. Null declines.</summary>
    Factorization<T>? TryFactor(FactorRequest<T> request, Work work) => null;
}
