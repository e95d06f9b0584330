using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Lifting.Expanding;
using Birkhoff.Exact.Solvers.Lifting.Recovering;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Solvers.Lifting;

/// <summary>Dixon's p-adic lifting on a leading block of a modular factorisation. Whatever it returns is proved.</summary>
internal sealed class Lifter(DerivativeTable<Rational> table, ModularFactorization factors, Work work)
{
    /// <summary>The coefficients on these exponents that give the rows these values.</summary>
    public CommonFractions Solve(int[] rows, int[] exponents, BigInteger[] values) => Lift(new(table, rows, exponents, values, Goal.Coefficients))!;

    /// <summary>The weights of the rows whose combination has these values on the powers of x.</summary>
    public CommonFractions SolveTransposed(int[] rows, int[] exponents, BigInteger[] moments) => Lift(new(table, rows, exponents, moments, Goal.Weights))!;

    /// <summary>
    /// The monic polynomial on these exponents on which all the rows are zero, or null if there is none.
    /// The first rows and all exponents but the last are a leading block, which leaves one candidate.
    /// </summary>
    public CommonFractions? Annihilate(int[] rows, int[] exponents) => Lift(new(table, rows, exponents, new BigInteger[rows.Length], Goal.MonicKernel));

    private CommonFractions? Lift(LinearSystem system)
    {
        var team = new ParallelLifter(system, factors, work);
        var bound = ProofBound.Of(table, system.Rows, system.Exponents[^1], transposed: system.Goal == Goal.Weights);
        var recovery = new Recovery(factors.Radix, bound, system.Exponents.Length, system.Right.Max(Integers.Bits), work);
        while (team.LiftTo(recovery.DigitsWanted))
        {
            if (recovery.Attempt(team.Expansions(), team.LiftDuring) is { } solution)
            {
                return solution;
            }
        }

        return system.Goal == Goal.MonicKernel ? null : throw new InvalidOperationException("The modular factorisation does not solve its own system.");
    }
}
