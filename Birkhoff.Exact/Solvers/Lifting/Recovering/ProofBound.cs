using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Lifting.Recovering;

/// <summary>
/// The sizes that turn a congruence into an equality. Scale each equation of A·n = d·b to integers. If it holds
/// modulo P, and both of its sides are below P/2 in magnitude, it holds exactly.
/// </summary>
/// <param name="MatrixBits">In each scaled equation, the magnitudes of the entries sum to at most 2^MatrixBits.</param>
/// <param name="ScaleBits">Each scale is at most 2^ScaleBits.</param>
internal readonly record struct ProofBound(long MatrixBits, long ScaleBits)
{
    /// <summary>For the equations of these rows on exponents up to top, or for those of the columns if transposed.</summary>
    public static ProofBound Of(DerivativeTable<Rational> table, ReadOnlySpan<int> rows, int top, bool transposed)
    {
        double logTop = Math.Log2(top + 1.0);
        (double matrixBits, double scaleBits) = (0, 0);
        (BigInteger weights, BigInteger nodes, double largestTerm, int terms, bool integrates) = (1, 1, 0, 0, false);
        for (int i = 0; i < rows.Length; i++)
        {
            foreach (var (number, weight) in table.Rows[rows[i]])
            {
                var (node, order) = (table.Nodes[table.Derivatives[number].Node], table.Derivatives[number].Order);
                (weights, nodes) = (Integers.Lcm(weights, weight.Denominator), Integers.Lcm(nodes, node.Denominator));

                // An entry is weight · e(e − 1)…(e − order + 1) · node^(e − order), with e at most top.
                double factor = Math.Clamp(order, 0, top) * logTop;
                largestTerm = Math.Max(largestTerm, LogAtLeastOne(weight) + factor + ((top + 1.0) * LogAtLeastOne(node)));
                (terms, integrates) = (terms + 1, integrates || order < 0);
            }

            // A row's equation has its own scale; a column's must clear the denominators of all rows.
            if (!transposed || i == rows.Length - 1)
            {
                // An integral divides by e + 1, and the least common multiple of 1 to m is below 3^m (Hanson, 1972).
                double scale = Log(weights) + ((top + 1.0) * Log(nodes)) + (!integrates ? 0 : transposed ? logTop : 1.585 * (top + 1.0));
                double entries = Math.Log2(Math.Max(1, terms)) + (transposed ? 0 : logTop);
                (matrixBits, scaleBits) = (Math.Max(matrixBits, scale + largestTerm + entries), Math.Max(scaleBits, scale));
                (weights, nodes, largestTerm, terms, integrates) = (1, 1, 0, 0, false);
            }
        }

        return new(RoundUp(matrixBits), RoundUp(scaleBits));
    }

    /// <summary>The bits that a modulus needs for numerators, a denominator and right sides of these sizes: P ≥ 2^(bits − 1) exceeds twice either side.</summary>
    public long ModulusBits(long numeratorBits, long denominatorBits, long rightBits) =>
        Math.Max(MatrixBits + numeratorBits, ScaleBits + denominatorBits + rightBits) + 3;

    /// <summary>The logarithms are right to 10⁻¹⁵ of their sum or so; this margin is a million times that, plus a bit.</summary>
    private static long RoundUp(double bits) => (long)(bits * (1 + 1e-9)) + 2;

    private static double LogAtLeastOne(Rational value) => value.IsZero ? 0 : Math.Max(0, Log(BigInteger.Abs(value.Numerator)) - Log(value.Denominator));

    private static double Log(BigInteger positive) => positive.IsOne ? 0 : BigInteger.Log(positive) / Math.Log(2);
}
