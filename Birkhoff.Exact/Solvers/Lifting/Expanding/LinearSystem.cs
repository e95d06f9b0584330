using Birkhoff.Exact.Conditions;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

internal enum Goal
{
    /// <summary>The coefficients on the exponents that give the rows the right sides.</summary>
    Coefficients,

    /// <summary>The weights of the rows whose combination has the right sides as its moments.</summary>
    Weights,

    /// <summary>The coefficients, the last being 1, that make every row zero. There may be none.</summary>
    MonicKernel,
}

/// <summary>Equations on some rows and columns of the Vandermonde matrix.</summary>
internal sealed record LinearSystem(DerivativeTable<Rational> Table, int[] Rows, int[] Exponents, BigInteger[] Right, Goal Goal)
{
    /// <summary>The size of the leading block, which is invertible and determines the solution.</summary>
    public int BlockSize => Goal == Goal.MonicKernel ? Exponents.Length - 1 : Exponents.Length;
}
