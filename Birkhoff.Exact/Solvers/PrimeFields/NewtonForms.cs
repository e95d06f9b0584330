using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.Residues;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>The Newton polynomials and pivots that the paper's recursion would find.</summary>
internal static class NewtonForms
{
    public static NewtonForm<BigInteger> OfTriangles<T>(
        ResidueProblem<T> problem, int[] conditions, Triangles<T> triangles, Work work)
        where T : struct
    {
        int count = conditions.Length;
        CheckMemory(problem.Ring, count, work);
        var polynomials = new Polynomial<BigInteger>[count];
        var pivots = new BigInteger[count];
        for (int k = 0; k < count; k++)
        {
            work.Report("Newton basis", k, count);
            polynomials[k] = problem.ToPolynomial(triangles.NewtonCoefficients(k, work), triangles.Columns);
            pivots[k] = problem.Ring.ToInteger(triangles.Pivot(k));
        }

        return new(problem.Field, problem.Functionals)
        {
            Order = [.. triangles.Order.Select(row => conditions[row])],
            Degrees = [.. triangles.Columns],
            Polynomials = [.. polynomials],
            Pivots = [.. pivots],
        };
    }

    /// <summary>
    /// In quadratic time: sorted by order, Hermite data need no swap, and each polynomial gains one root.
    /// </summary>
    public static NewtonForm<BigInteger> OfHermiteData<T>(
        ResidueProblem<T> problem, Schedule<BigInteger> schedule, Work work)
        where T : struct
    {
        ResidueRing<T> ring = problem.Ring;
        int count = schedule.Rows.Count;
        CheckMemory(ring, count, work);
        var table = new TermTable<T>(ring, problem.Functionals, [.. schedule.Rows]);
        int[] degrees = [.. Enumerable.Range(0, count)];
        var polynomials = new Polynomial<BigInteger>[count];
        var pivots = new BigInteger[count];

        // For each node, the lowest derivative there of the current polynomial that is not zero.
        var leading = new T[table.Nodes.Length];
        Array.Fill(leading, ring.One);
        var coefficients = new T[count + 1];
        coefficients[count] = ring.One;
        for (int k = 0; k < count; k++)
        {
            work.Report("Newton basis", k, count);
            var (own, order) = table.Derivatives[k];
            T root = table.Nodes[own];
            polynomials[k] = problem.ToPolynomial(coefficients.AsSpan(count - k), degrees);
            pivots[k] = ring.ToInteger(ring.Multiply(table.Weights[k], leading[own]));
            ring.SubtractMultiple(coefficients.AsSpan(count - k - 1, k + 1), root, coefficients.AsSpan(count - k));
            for (int node = 0; node < leading.Length; node++)
            {
                T factor = node == own ? ring.FromInteger(order + 1) : ring.Subtract(table.Nodes[node], root);
                leading[node] = ring.Multiply(leading[node], factor);
            }
        }

        return new(problem.Field, problem.Functionals)
        {
            Order = [.. schedule.Rows],
            Degrees = [.. degrees],
            Polynomials = [.. polynomials],
            Pivots = [.. pivots],
        };
    }

    private static void CheckMemory(ResidueRing ring, double count, Work work) =>
        work.Limits.CheckMemory(count * count / 2 * (Footprint.TermBytes + ring.Bytes));
}
