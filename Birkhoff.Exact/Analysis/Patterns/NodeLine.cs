using System.Diagnostics;
using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>A block's determinant, up to a constant, as one node moves and the others stay at integers.</summary>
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
        determinant = IsNearHermite(block, row) ? WithoutHermitePart() : OnKernel();
    }

    public static bool IsWithinBudget(Pattern block, int row) =>
        (block.Ones <= PatternBudget.MostLineConditions || IsNearHermite(block, row))
        && DegreeBound(block, row) <= PatternBudget.MostLineDegree;

    public static long DegreeBound(Pattern block, int row)
    {
        long whole = block.Rows[row].Select((order, place) => (long)block.Ones - 1 - place - order).Sum();
        return whole - Omitted(block, row).Sum();
    }

    /// <summary>
    /// A singular place between the node's neighbours, of the least degree, with its minimal polynomial.
    /// </summary>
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

    /// <summary>
    /// The nodes at a root, once the solver's own determinants at two places agree with this polynomial.
    /// </summary>
    public AlgebraicNumber[] NodesAt(RealRoot root)
    {
        Rational left = nodes[0] - 1;
        Rational right = nodes[^1] + 2;
        if (BySolver(left) * Whole(right) != BySolver(right) * Whole(left))
        {
            throw new UnreachableException($"The solver rejects the determinant found for {block}.");
        }

        return [.. nodes.Select((node, i) => i == row ? AlgebraicNumber.From(root, work) : node)];

        Rational Whole(Rational place) => nodes
            .Zip(Omitted(block, row), (node, power) => Rational.Pow(place - node, power))
            .Aggregate(determinant.Evaluate(place), (product, factor) => product * factor);

        Rational BySolver(Rational place) =>
            PatternSolver.Determinant(block, [.. nodes.Select((node, i) => i == row ? place : node)], work);
    }

    /// <summary>Whether the matrix of <see cref="GapDeterminant"/> is no larger than that of the moving row.</summary>
    private static bool IsNearHermite(Pattern block, int row) => GapDeterminant.Size(block) <= block.Rows[row].Length;

    /// <summary>For each node, the power of its distance from the moving one that the polynomial lacks.</summary>
    private static int[] Omitted(Pattern block, int row)
    {
        int[] powers = new int[block.Rows.Length];
        if (IsNearHermite(block, row))
        {
            for (int other = 0; other < powers.Length; other++)
            {
                powers[other] = other == row ? 0 : GapDeterminant.OmittedPower(block, row, other);
            }
        }

        return powers;
    }

    private IntegerPolynomial WithoutHermitePart()
    {
        MultiPolynomial[] places = Array.ConvertAll(nodes, node => MultiPolynomial.Constant(node.Numerator));
        places[row] = MultiPolynomial.Variable("x");
        return GapDeterminant.At(block, places, work).ToUnivariate();
    }

    /// <summary>The determinant of the moving row's conditions on the polynomials that all other rows make 0.</summary>
    private IntegerPolynomial OnKernel()
    {
        Polynomial<Rational>[] kernel = PatternSolver.KernelWithout(block, row, nodes, work);
        return kernel.Length > block.Rows[row].Length
            ? IntegerPolynomial.Zero
            : Elimination.Determinant(kernel.Select(Derivatives), work).ToUnivariate();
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
