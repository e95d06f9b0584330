using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Modular;

/// <summary>
/// The recursion modulo a prime. It keeps the Newton polynomials, and the combinations of functionals that are dual
/// to them. Together they are the inverse of every leading block of the Vandermonde matrix.
/// </summary>
internal sealed class TriangularFactors(Radix radix)
{
    private readonly TriangularMatrix newton = new(radix);
    private readonly TriangularMatrix duals = new(radix);

    public int Size { get; private set; }

    /// <summary>
    /// Solves with the leading block of this size, or its transpose. The rest of the solution becomes zero.
    /// </summary>
    /// <remarks>
    /// Each span needs the <see cref="TriangularMatrix.Room"/> for the size. The solution may overwrite the right side.
    /// </remarks>
    public void Solve(int size, bool transposed, Span<double> right, Span<double> solution, Span<double> scratch)
    {
        var (first, second) = transposed ? (newton, duals) : (duals, newton);
        first.Multiply(size, right, scratch);
        second.MultiplyTransposed(size, scratch, solution);
    }

    /// <summary>Borders the matrix with a row and a column.</summary>
    /// <param name="columnSolution">The solution for the new column.</param>
    /// <param name="rowSolution">The transposed solution for the new row.</param>
    /// <param name="pivot">The Schur complement of the present block, which is not zero.</param>
    public void Append(double[] columnSolution, double[] rowSolution, double pivot)
    {
        newton.Append(columnSolution, 1);
        duals.Append(rowSolution, radix.Invert(pivot));
        Size++;
    }
}
