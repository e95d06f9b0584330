using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Modular;

/// <summary>
/// The recursion modulo a prime. It keeps the Newton polynomials, and the combinations of functionals that are dual
/// to them. Together they are the inverse of every leading block of the Vandermonde matrix, in two triangular factors.
/// </summary>
internal sealed class ModularFactorization(Radix radix, int capacity)
{
    private readonly TriangularMatrix newton = new(radix);
    private readonly TriangularMatrix duals = new(radix);

    public Radix Radix => radix;

    public int Size { get; private set; }

    /// <summary>An array that can be an argument of any method here.</summary>
    public double[] Buffer() => TriangularMatrix.Buffer(capacity + 1);

    /// <summary>Solves with the leading block of this size, or its transpose. The rest of the solution becomes zero.</summary>
    public void Solve(int size, bool transposed, double[] right, double[] solution, double[] scratch)
    {
        (transposed ? newton : duals).Multiply(size, right, scratch);
        (transposed ? duals : newton).MultiplyTransposed(size, scratch, solution);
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
