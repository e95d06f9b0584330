namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>What a solver is asked to factor.</summary>
/// <param name="Field">The arithmetic.</param>
/// <param name="Functionals">The left sides, by condition number. There may be none.</param>
/// <param name="Method">The method, which decides the order and the exponents.</param>
/// <param name="Log">Receives the paper's steps. Only a solver that runs the recursion accepts one.</param>
internal sealed record FactorRequest<T>(
    IField<T> Field, Functional<T>[] Functionals, Method Method, StepLog<T>? Log = null);
