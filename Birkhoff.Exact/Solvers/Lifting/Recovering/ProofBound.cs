using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Solvers.Lifting.Recovering;

/// <summary>
/// The sizes that turn a congruence into an equality. Scale each equation of A·n = d·b to integers. If it holds
/// modulo P, and both of its sides are below P/2 in magnitude, it holds exactly.
/// </summary>
/// <remarks>A complex equation is two real ones, each of which has both parts of every entry.</remarks>
/// <param name="MatrixBits">In each scaled equation, the magnitudes of the entries sum to at most 2^MatrixBits.</param>
/// <param name="ScaleBits">Each scale is at most 2^ScaleBits.</param>
internal readonly record struct ProofBound(long MatrixBits, long ScaleBits)
{
    /// <summary>
    /// For the equations of these rows on exponents up to top, or for those of the columns if transposed.
    /// </summary>
    public static ProofBound Of(ExactTable table, ReadOnlySpan<int> rows, int top, bool transposed)
    {
        Size[] nodes = Array.ConvertAll(table.Nodes, node => Size.Of(node));
        double logTop = Math.Log2(top + 1.0);

        // An integral divides by e + 1, and the least common multiple of 1 to m is below 3^m (Hanson, 1972).
        double integralBits = transposed ? logTop : 1.585 * (top + 1.0);

        // A row has an entry for each exponent, and |Re z| + |Im z| ≤ √2 · |z|.
        double entryCountBits = (transposed ? 0 : logTop) + (table.Parts == 2 ? 0.5 : 0);
        double matrixBits = 0, scaleBits = 0;
        var equation = new Equation();
        for (int i = 0; i < rows.Length; i++)
        {
            foreach (var (number, weight) in table.Rows[rows[i]])
            {
                var (node, order) = table.Derivatives[number];
                equation.Add(Size.Of(weight), nodes[node], order, top, logTop);
            }

            // A row's equation has its own scale; a column's must clear the denominators of all rows.
            if (!transposed || i == rows.Length - 1)
            {
                double scale = equation.DenominatorBits(top) + (equation.Integrates ? integralBits : 0);
                matrixBits = Math.Max(matrixBits, scale + equation.TermSumBits + entryCountBits);
                scaleBits = Math.Max(scaleBits, scale);
                equation = new Equation();
            }
        }

        return new(RoundUp(matrixBits), RoundUp(scaleBits));
    }

    /// <summary>
    /// The bits that a modulus needs for numerators, a denominator and right sides of these sizes: P ≥ 2^(bits − 1)
    /// exceeds twice either side.
    /// </summary>
    public long ModulusBits(long numeratorBits, long denominatorBits, long rightBits) =>
        Math.Max(MatrixBits + numeratorBits, ScaleBits + denominatorBits + rightBits) + 3;

    /// <summary>
    /// The logarithms are right to 10⁻¹⁵ of their sum or so; this margin is a million times that, plus a bit.
    /// </summary>
    private static long RoundUp(double bits) => (long)(bits * (1 + 1e-9)) + 2;

    private static double Log(BigInteger positive) => positive.IsOne ? 0 : BigInteger.Log(positive) / Math.Log(2);

    /// <summary>
    /// The common denominator of a number's parts, and the logarithm of its magnitude if that is above 1.
    /// </summary>
    private readonly record struct Size(BigInteger Denominator, double Bits)
    {
        public static Size Of(in GaussianRational value)
        {
            if (value.Imaginary.IsZero)
            {
                return new(value.Real.Denominator, Math.Max(0, LogMagnitude(value.Real)));
            }

            double real = LogMagnitude(value.Real);
            double imaginary = LogMagnitude(value.Imaginary);
            double smallerOverLarger = Math.Pow(2, -Math.Abs(real - imaginary));
            double bits = Math.Max(real, imaginary) + (Math.Log2(1 + (smallerOverLarger * smallerOverLarger)) / 2);
            return new(Integers.Lcm(value.Real.Denominator, value.Imaginary.Denominator), Math.Max(0, bits));
        }

        private static double LogMagnitude(Rational value) =>
            value.IsZero ? double.NegativeInfinity : Log(BigInteger.Abs(value.Numerator)) - Log(value.Denominator);
    }

    /// <summary>What is known of the terms that share one scale.</summary>
    private struct Equation()
    {
        private BigInteger weightDenominator = BigInteger.One;
        private BigInteger nodeDenominator = BigInteger.One;
        private double largestTermBits;
        private int terms;

        public bool Integrates { get; private set; }

        /// <summary>Bounds the sum of all terms on one power of x.</summary>
        public readonly double TermSumBits => largestTermBits + Math.Log2(Math.Max(1, terms));

        public readonly double DenominatorBits(int top) =>
            Log(weightDenominator) + ((top + 1.0) * Log(nodeDenominator));

        /// <summary>An entry is weight · e(e − 1)…(e − order + 1) · node^(e − order), with e at most top.</summary>
        public void Add(Size weight, Size node, int order, int top, double logTop)
        {
            weightDenominator = Integers.Lcm(weightDenominator, weight.Denominator);
            nodeDenominator = Integers.Lcm(nodeDenominator, node.Denominator);
            double bits = weight.Bits + (Math.Clamp(order, 0, top) * logTop) + ((top + 1.0) * node.Bits);
            largestTermBits = Math.Max(largestTermBits, bits);
            terms++;
            Integrates |= order < 0;
        }
    }
}
