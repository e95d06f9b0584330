using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>
/// A pattern's determinant in the gaps between its nodes, up to a factor that ascending nodes never make 0.
/// </summary>
/// <remarks>
/// A polynomial that meets the Hermite part of each row is ω·q, with ω = ∏(x − xᵢ)^mᵢ. So only the other conditions,
/// applied to ω times the powers of x, need to be in the matrix. Each row is also freed of the powers of differences
/// that all its entries share.
/// </remarks>
internal static class GapDeterminant
{
    /// <summary>The name of the gap that ends at a node.</summary>
    public static string Gap(int node) => $"t{node}";

    /// <summary>The degree of the result, which is homogeneous.</summary>
    public static long Degree(Pattern pattern)
    {
        int[] hermite = HermiteOrders(pattern);
        long degree = 0;
        foreach ((int column, (int row, int excess)) in OtherConditions(pattern, hermite).Index())
        {
            degree += column - excess + hermite.Where((_, other) => other != row).Sum(m => Math.Min(m, excess));
        }

        return degree;
    }

    /// <summary>The number of rows in the matrix.</summary>
    public static int Size(Pattern pattern) => pattern.Ones - HermiteOrders(pattern).Sum();

    /// <summary>The power of the difference of two nodes that is left out.</summary>
    public static int OmittedPower(Pattern pattern, int row, int other)
    {
        return (pattern.HermiteOrders(row) * pattern.HermiteOrders(other)) + Shared(row, other) + Shared(other, row);

        int Shared(int at, int from)
        {
            int given = pattern.HermiteOrders(at);
            return pattern.Rows[at][given..].Sum(order => Math.Max(0, pattern.HermiteOrders(from) - (order - given)));
        }
    }

    public static MultiPolynomial Of(Pattern pattern, Work work)
    {
        var nodes = new MultiPolynomial[pattern.Rows.Length];
        for (int i = 0; i < nodes.Length; i++)
        {
            nodes[i] = i == 0 ? MultiPolynomial.Zero : nodes[i - 1].Add(MultiPolynomial.Variable(Gap(i)), work);
        }

        return At(pattern, nodes, work);
    }

    /// <summary>The same determinant at any nodes.</summary>
    public static MultiPolynomial At(Pattern pattern, MultiPolynomial[] nodes, Work work)
    {
        int[] hermite = HermiteOrders(pattern);

        // Powers are taken about the node with the most conditions left, whose rows are then triangular.
        List<(int Row, int Excess)> conditions = [.. OtherConditions(pattern, hermite)];
        int centre = conditions.CountBy(condition => condition.Row).DefaultIfEmpty().MaxBy(row => row.Value).Key;
        return Elimination.Determinant(conditions.Select(Entries), work);

        IEnumerable<MultiPolynomial> Entries((int Row, int Excess) condition)
        {
            // The Taylor series at this node, as far as the coefficient that the condition asks for.
            MultiPolynomial[] series =
                [MultiPolynomial.One, .. Enumerable.Repeat(MultiPolynomial.Zero, condition.Excess)];
            for (int other = 0; other < nodes.Length; other++)
            {
                if (other != condition.Row)
                {
                    MultiplyByPower(series, nodes[condition.Row].Subtract(nodes[other], work), hermite[other], work);
                }
            }

            MultiPolynomial offset = nodes[condition.Row].Subtract(nodes[centre], work);
            for (int power = 0; power < conditions.Count; power++)
            {
                yield return series[^1];
                MultiplyByPower(series, offset, 1, work);
            }
        }
    }

    private static int[] HermiteOrders(Pattern pattern) =>
        [.. Enumerable.Range(0, pattern.Rows.Length).Select(pattern.HermiteOrders)];

    /// <summary>The conditions after the first gap of their row, with how far their orders pass that gap.</summary>
    private static IEnumerable<(int Row, int Excess)> OtherConditions(Pattern pattern, int[] hermite) =>
        pattern.Rows.SelectMany((orders, row) => orders[hermite[row]..].Select(order => (row, order - hermite[row])));

    /// <summary>
    /// Multiplies a truncated series in t by (t + d)^m, less the power of d that every term would have.
    /// </summary>
    private static void MultiplyByPower(MultiPolynomial[] series, MultiPolynomial d, int m, Work work)
    {
        int kept = Math.Min(m, series.Length - 1);
        var factor = new MultiPolynomial[kept + 1];
        BigInteger binomial = BigInteger.One;
        for (int s = 0; s <= kept; s++)
        {
            factor[s] = d.Pow(kept - s, work).Multiply(binomial, work);
            binomial = binomial * (m - s) / (s + 1);
        }

        for (int k = series.Length - 1; k >= 0; k--)
        {
            IEnumerable<MultiPolynomial> products =
                factor.Take(k + 1).Select((each, s) => each.Multiply(series[k - s], work));
            series[k] = MultiPolynomial.Sum([.. products], work);
        }
    }
}
