using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Lifting.Expanding;
using Birkhoff.Exact.Solvers.Lifting.Recovering;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Solvers.Lifting;

/// <summary>
/// Dixon's p-adic lifting on a leading block of a modular factorisation. Whatever it returns is proved.
/// </summary>
/// <remarks>A list of complex numbers holds all real parts, and then all imaginary ones.</remarks>
internal sealed class Lifter(ExactTable table, ModularFactorization factors, Work work)
{
    /// <summary>The coefficients on these exponents that give the rows these values.</summary>
    public CommonFractions Solve(int[] rows, int[] exponents, BigInteger[] values) =>
        LiftInvertible(new(table, rows, exponents, values, Goal.Coefficients));

    /// <summary>The weights of the rows whose combination has these values on the powers of x.</summary>
    public CommonFractions SolveTransposed(int[] rows, int[] exponents, BigInteger[] moments) =>
        LiftInvertible(new(table, rows, exponents, moments, Goal.Weights));

    /// <summary>
    /// The monic polynomial on these exponents on which all the rows are zero, or null if there is none.
    /// The first rows and all exponents but the last are a leading block, which leaves one candidate.
    /// </summary>
    public CommonFractions? Annihilate(int[] rows, int[] exponents)
    {
        if (rows.Length == 0)
        {
            return new(table.Parts == 1 ? [1] : [1, 0], 1);
        }

        return Lift(new(table, rows, exponents, new BigInteger[table.Parts * rows.Length], Goal.MonicKernel));
    }

    private CommonFractions LiftInvertible(LinearSystem system) =>
        Lift(system) ?? throw new InvalidOperationException("The modular factorisation does not solve its own system.");

    private CommonFractions? Lift(LinearSystem system)
    {
        var lifter = new ParallelLifter(system, factors, work);
        var bound = ProofBound.Of(table, system.Rows, system.Exponents[^1], transposed: system.Goal == Goal.Weights);
        var reconstruction = new Reconstruction(bound, system.Unknowns, Integers.MostBits(system.Right), work);
        var recovery = new Recovery(factors.Radix, reconstruction, system.StepCost, work);
        while (lifter.LiftTo(recovery.DigitsWanted))
        {
            if (recovery.Attempt(lifter.Expansions(), lifter.LiftDuring) is { } solution)
            {
                return solution;
            }
        }

        return null;
    }
}
