using Birkhoff.Exact.Solvers.Modular;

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

/// <summary>
/// Equations on some rows and columns of the Vandermonde matrix. A list of complex numbers holds all real parts, and
/// then all imaginary ones.
/// </summary>
internal sealed record LinearSystem(ExactTable Table, int[] Rows, int[] Exponents, BigInteger[] Right, Goal Goal)
{
    /// <summary>The size of the leading block, which is invertible and determines the solution.</summary>
    public int BlockSize => Goal == Goal.MonicKernel ? Exponents.Length - 1 : Exponents.Length;

    public int Parts => Table.Parts;

    /// <summary>The rational numbers in the solution.</summary>
    public int Unknowns => Parts * Exponents.Length;

    /// <summary>In an array with a digit for each row or column, the distance from one part to the next.</summary>
    public int Stride => TriangularMatrix.Room(Math.Max(Rows.Length, Exponents.Length));

    /// <summary>The cost of a digit, in rough cycles.</summary>
    public double StepCost => Parts * Parts * ((((Exponents.Length / 2.0) + 80) * Exponents.Length) + 700);

    /// <summary>The first column that a derivative of this order does not erase.</summary>
    public int FirstColumn(int order)
    {
        int found = Array.BinarySearch(Exponents, order);
        return found >= 0 ? found : ~found;
    }
}
