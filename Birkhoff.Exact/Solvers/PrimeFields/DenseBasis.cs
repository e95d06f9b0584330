using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>
/// The paper's recursion as an elimination of the Vandermonde matrix: the same judgments, swaps and pivots.
/// </summary>
internal sealed class DenseBasis<T>(ResidueProblem<T> problem, int[] conditions, Triangles<T> triangles)
    : IBasis<BigInteger>
    where T : struct
{
    public IReadOnlyList<int> Exponents => triangles.Columns.AsReadOnly();

    /// <summary>
    /// Null if the method never ends, or if it meets a pole: a power whose integral divides by the prime.
    /// </summary>
    public static DenseBasis<T>? TryCreate(
        ResidueProblem<T> problem, Schedule<BigInteger> schedule, Work work, out bool metPole)
    {
        int[] conditions = [.. schedule.Rows];
        var columns = new PowerColumns<T>(schedule, new(problem.Ring, problem.Functionals, conditions), work);
        Triangles<T>? triangles = Elimination<T>.Run(problem.Ring, columns, work);
        metPole = triangles is null && columns.MetPole;
        return triangles is null ? null : new(problem, conditions, triangles);
    }

    public Polynomial<BigInteger> Interpolate(IReadOnlyList<BigInteger> values, Work work)
    {
        T[] residues = Array.ConvertAll(conditions, condition => problem.Ring.FromInteger(values[condition]));
        return problem.ToPolynomial(triangles.Solve(residues, work), triangles.Columns);
    }

    public BigInteger[] Combine(IReadOnlyList<BigInteger> moments, Work work)
    {
        T[] residues = triangles.SolveTransposed([.. moments.Select(problem.Ring.FromInteger)], work);
        var weights = new BigInteger[problem.Functionals.Length];
        for (int row = 0; row < residues.Length; row++)
        {
            weights[conditions[row]] = problem.Ring.ToInteger(residues[row]);
        }

        return weights;
    }

    public NewtonForm<BigInteger> GetNewtonForm(Work work) =>
        NewtonForms.OfTriangles(problem, conditions, triangles, work);

    public BigInteger GetDeterminant(Work work)
    {
        BigInteger product = problem.Ring.ToInteger(triangles.ProductOfPivots);
        bool isOdd = Permutations.IsOdd(triangles.Order.Select(row => conditions[row]));
        return isOdd ? problem.Field.Negate(product) : product;
    }
}
