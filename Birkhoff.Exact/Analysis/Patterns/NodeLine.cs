using System.Diagnostics;
using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>A block's determinant, up to a constant, as one node moves and the others stay at rational places.</summary>
/// <remarks>It is the determinant of the moving row's conditions on the polynomials that all other rows make 0.</remarks>
internal sealed class NodeLine
{
    private readonly Pattern block;
    private readonly int row;
    private readonly Rational[] nodes;
    private readonly Work work;
    private readonly IntegerPolynomial determinant;

    public NodeLine(Pattern block, int row, Rational[] nodes, Work work)
    {
        this.block = block;
        this.row = row;
        this.nodes = nodes;
        this.work = work;
        Polynomial<Rational>[] kernel = PatternSolver.KernelWithout(block, row, nodes, work);
        determinant = kernel.Length > block.Rows[row].Length
            ? IntegerPolynomial.Zero
            : Elimination.Determinant(kernel.Select(Derivatives), work).ToUnivariate();
    }

    public static long DegreeBound(Pattern block, int row) =>
        block.Rows[row].Select((order, place) => (long)block.Ones - 1 - place - order).Sum();

    /// <summary>A singular place between the node's neighbours, of the least degree, with its minimal polynomial.</summary>
    public RealRoot? SimplestRoot()
    {
        if (determinant.IsZero)
        {
            return new RealRoot(IntegerPolynomial.WithRootsOf([-nodes[row], 1]), nodes[row], nodes[row]);
        }

        Rational? lower = row > 0 ? nodes[row - 1] : (Rational?)null;
        Rational? upper = row + 1 < nodes.Length ? nodes[row + 1] : (Rational?)null;
        if (RealRoots.Count(determinant, lower, upper, work) == 0)
        {
            return null;
        }

        return determinant.Factor(work)
            .OrderBy(power => power.Factor.Degree)
            .SelectMany(power => RealRoots.Isolate(power.Factor, lower, upper, work))
            .First();
    }

    /// <summary>The nodes at a root, once the solver's own determinants at two places agree with this polynomial.</summary>
    public AlgebraicNumber[] NodesAt(RealRoot root)
    {
        Rational left = nodes[0] - 1;
        Rational right = nodes[^1] + 2;
        if (BySolver(left) * determinant.Evaluate(right) != BySolver(right) * determinant.Evaluate(left))
        {
            throw new UnreachableException($"The solver rejects the determinant found for {block}.");
        }

        return [.. nodes.Select((node, i) => i == row ? AlgebraicNumber.From(root, work) : node)];

        Rational BySolver(Rational place) =>
            PatternSolver.Determinant(block, [.. nodes.Select((node, i) => i == row ? place : node)], work);
    }

    private IEnumerable<MultiPolynomial> Derivatives(Polynomial<Rational> polynomial)
    {
        int[] orders = block.Rows[row];
        Rational[] dense = [.. Enumerable.Range(0, polynomial.Degree + 1).Select(power => polynomial[power])];
        IntegerPolynomial derivative = IntegerPolynomial.WithRootsOf(dense);
        for (int order = 0; order <= orders[^1]; order++)
        {
            if (orders.Contains(order))
            {
                yield return MultiPolynomial.FromUnivariate("x", derivative);
            }

            derivative = derivative.Derivative();
        }
    }
}
