using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Analysis.Patterns.Zeros;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>Finds ascending nodes at which a block is singular, and prefers those of a low degree.</summary>
/// <remarks>
/// It fixes all nodes but one at integers. The determinant along that line is a polynomial in the free node, and a
/// root between the neighbours is an answer. Zeros that no such line meets come from the algebra.
/// </remarks>
internal static class SingularNodeSearch
{
    /// <summary>
    /// A block of up to this many conditions is worth this many more lines, in hope of simpler nodes.
    /// </summary>
    private const int SmallBlock = 12;
    private const int LinesForSimplerNodes = 32;

    /// <summary>The nodes, or null if they are beyond the budget.</summary>
    public static AlgebraicNumber[]? ByAlgebra(Pattern block, Work work)
    {
        if (!PatternBudget.AllowsDeterminant(block) || GapDeterminant.Degree(block) > PatternBudget.MostDegreeSolved)
        {
            return null;
        }

        Pattern judged = block.Representative();
        if (OrthantSearch.Find(GapDeterminant.Of(judged, work), work).Zero is not { } gaps)
        {
            return null;
        }

        var nodes = new AlgebraicNumber[block.Rows.Length];
        nodes[0] = AlgebraicNumber.Zero;
        for (int i = 1; i < nodes.Length; i++)
        {
            string gap = GapDeterminant.Gap(judged == block ? i : nodes.Length - i);
            nodes[i] = nodes[i - 1].Add(gaps(gap), work);
        }

        return nodes;
    }

    /// <summary>The nodes, or null if no line within the budget meets any.</summary>
    public static AlgebraicNumber[]? OnLines(Pattern block, Work work)
    {
        (NodeLine Line, RealRoot Root)? best = null;
        long cost = 0;
        foreach ((int index, (Rational[] nodes, int row)) in Lines(block).Take(PatternBudget.MostLines).Index())
        {
            long degree = NodeLine.DegreeBound(block, row);
            cost += block.Ones * degree * degree;
            bool isWorthMore = block.Ones <= SmallBlock && index < LinesForSimplerNodes;
            bool isGoodEnough = best is { } found && (found.Root.Polynomial.Degree == 1 || !isWorthMore);
            if (isGoodEnough || (cost > PatternBudget.MostLineCost && index > 0))
            {
                break;
            }

            work.Report("finding singular nodes", index, null);
            var line = new NodeLine(block, row, nodes, work.Quiet);
            RealRoot? root = line.SimplestRoot();
            if (root is not null && (best is null || root.Polynomial.Degree < best.Value.Root.Polynomial.Degree))
            {
                best = (line, root);
            }
        }

        return best?.Line.NodesAt(best.Value.Root);
    }

    /// <summary>Base points with the row that moves, the likeliest and the lightest first.</summary>
    private static IEnumerable<(Rational[] Nodes, int Row)> Lines(Pattern block)
    {
        const int RowsAtOnce = 6;
        int count = block.Rows.Length;
        int[] rows = [.. Light(Enumerable.Range(0, count))];
        int[] lorentz = [.. Light(block.RowsWithOneOddRun())];
        if (rows.Length == 0)
        {
            yield break;
        }

        // With three nodes, each line holds every shape.
        int points = count == 3 ? 1 : PatternBudget.MostLines;
        foreach ((int trial, Rational[] nodes) in TrialNodes.Varied(count).Take(points).Index())
        {
            foreach (int row in lorentz.Union(rows))
            {
                yield return (nodes, row);
            }

            // Lorentz's sign change shows once the nodes on either side are close enough together.
            foreach (int row in trial < 6 ? lorentz.Take(2) : [])
            {
                yield return (TrialNodes.Apart(count, row, count << (2 * trial)), row);
            }
        }

        IEnumerable<int> Light(IEnumerable<int> candidates) => candidates
            .Where(row => NodeLine.IsWithinBudget(block, row))
            .OrderBy(row => NodeLine.DegreeBound(block, row))
            .Take(RowsAtOnce);
    }
}
