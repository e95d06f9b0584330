using System.Diagnostics;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Conjugates;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Converting;
using Birkhoff.Exact.Solvers.Direct;
using Birkhoff.Exact.Solvers.Floating;
using Birkhoff.Exact.Solvers.Gaussian;
using Birkhoff.Exact.Solvers.Lifting;
using Birkhoff.Exact.Solvers.PrimeFields;
using Birkhoff.Exact.Solvers.Recursion;
using Birkhoff.Exact.Solvers.Symbols;

namespace Birkhoff.Exact.Solvers;

/// <summary>
/// The one place that chooses among the solvers: the first in the table that accepts a problem gets it.
/// </summary>
internal sealed class Dispatcher<T> : ISolver<T>
{
    public static readonly Dispatcher<T> Instance = new();

    private ISolver<T>[]? solvers;

    /// <summary>
    /// Made on first use, since a solver that hands problems on names the dispatcher of another type.
    /// </summary>
    private ISolver<T>[] Solvers => solvers ??= [.. Table().OfType<ISolver<T>>()];

    public Polynomial<T>? TrySolve(IField<T> field, Condition<T>[] conditions, Work work)
    {
        foreach (ISolver<T> solver in Solvers)
        {
            if (solver.TrySolve(field, conditions, work) is { } polynomial)
            {
                return polynomial;
            }
        }

        return null;
    }

    public Factorization<T> TryFactor(FactorRequest<T> request, Work work)
    {
        foreach (ISolver<T> solver in Solvers)
        {
            if (solver.TryFactor(request, work) is { } factorization)
            {
                return factorization;
            }
        }

        throw new UnreachableException("The recursion accepts every problem.");
    }

    /// <summary>
    /// Entries for another element type are left out. Each of the others declines what is not its own.
    /// </summary>
    private static ISolver[] Table() =>
    [
        // Rationals: small problems and plain values, and then all but a few huge conditions.
        new DirectSolver(),
        new LiftingSolver(),

        // Gaussian rationals, residues modulo any prime, and a user's rational type.
        new GaussianSolver(Dispatcher<Rational>.Instance),
        new PrimeFieldSolver(),
        new FractionSolver<T>(Dispatcher<Rational>.Instance),

        // Any field with rounding errors.
        new FloatingSolver<T>(() => Dispatcher<BigInteger>.Instance),

        // Whole sets of conjugate algebraic nodes, and then symbols.
        .. typeof(T) == typeof(Symbolic) ? SymbolicSolvers() : [],

        // Any exact field, and any run that shows its steps.
        new RecursionSolver<T>(),
    ];

    /// <summary>Apart from the table, so that a problem without symbols never loads them.</summary>
    private static ISolver[] SymbolicSolvers() =>
    [
        new ConjugateSolver(Dispatcher<Rational>.Instance, new RecursionSolver<Symbolic>()),
        new SymbolicSolver(Dispatcher<Rational>.Instance, Dispatcher<GaussianRational>.Instance),
    ];
}
