using System.Runtime.CompilerServices;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Lifting;

namespace Birkhoff.Exact.Solvers.Direct;

/// <summary>Plain values at distinct integer nodes. The denominator is known beforehand, so nothing is factored, lifted or guessed.</summary>
/// <remarks>
/// With wᵢ = ∏ⱼ (xᵢ − xⱼ) and cᵢ = yᵢ/wᵢ, the k-th Newton coefficient is Σ cᵢ·∏ (xᵢ − xⱼ) over i ≤ k &lt; j. Over the common
/// denominator of the cᵢ that takes only multiplications by small integers, as does expanding the Newton form.
/// </remarks>
internal static class LagrangeSolver
{
    /// <summary>A difference of two nodes is then at most 2²⁸, and its product with a digit at most about 2⁵¹.</summary>
    private const int NodeBits = 27;

    /// <summary>The polynomial, or null if the conditions are not of this kind.</summary>
    public static Polynomial<Rational>? TrySolve(Condition<Rational>[] conditions, Work work)
    {
        if (!Array.TrueForAll(conditions, condition => condition.Functional.TermSpan is [{ Order: 0, IsIntegral: false, Node: { IsInteger: true, Bits: <= NodeBits } }]))
        {
            return null;
        }

        int[] nodes = Array.ConvertAll(conditions, condition => (int)condition.Functional.TermSpan[0].Node.Numerator);
        if (nodes.ToHashSet().Count < nodes.Length)
        {
            return null;
        }

        var values = CommonFractions.Of(Array.ConvertAll(conditions, condition => condition.Value / condition.Functional.TermSpan[0].Coefficient), work);
        var products = new BigInteger[nodes.Length];
        BigInteger denominator = BigInteger.One;
        for (int i = 0; i < nodes.Length; i++)
        {
            work.Checkpoint();
            products[i] = Differences(nodes, i);
            denominator = Integers.Lcm(denominator, BigInteger.Abs(products[i]));
            work.Limits.CheckMemory((Integers.Bits(denominator) + Integers.Bits(values.Numerators[i])) * 1.5 * nodes.Length);
        }

        var weights = new BigInteger[nodes.Length];
        work.For(weights.Length, 0, i => weights[i] = values.Numerators[i] * (denominator / products[i]));
        Rational[] coefficients = new CommonFractions(Expand(nodes, weights, work), denominator).ToLowestTerms(values.Denominator, work);
        return LiftedBasis.ToPolynomial([.. Enumerable.Range(0, nodes.Length)], coefficients);
    }

    private static BigInteger Differences(int[] nodes, int i)
    {
        (BigInteger product, long word) = (BigInteger.One, 1);
        for (int j = 0; j < nodes.Length; j++)
        {
            long difference = j == i ? 1 : nodes[i] - nodes[j];
            (product, word) = Math.Abs((double)word * difference) < 1L << 62 ? (product, word * difference) : (product * word, difference);
        }

        return product * word;
    }

    /// <summary>The ascending coefficients of Σ weightᵢ · ∏ (x − xⱼ) over j ≠ i.</summary>
    private static BigInteger[] Expand(int[] nodes, BigInteger[] weights, Work work)
    {
        // Each is at most Σ|weight| · ∏(1 + |xⱼ|). All arithmetic is modulo base^length, so only this final size matters.
        int n = nodes.Length;
        Radix binary = Radix.Binary;
        int length = binary.DigitsFor(weights.Max(Integers.Bits) + Math.Log2(n) + nodes.Sum(node => Math.Log2(1.0 + Math.Abs(node))) + 1);
        work.Limits.CheckMemory(24.0 * n * length);

        // Both tables have a row per digit. That of the polynomial has the leading coefficient first, after a vector of zeros.
        double[][] pending = [.. Enumerable.Range(0, length).Select(_ => Padded.Array(n))];
        double[][] polynomial = [.. Enumerable.Range(0, length).Select(_ => Padded.Array(Lanes.Count + n))];
        for (int b = 0; b < Padded.Vectors(n); b++)
        {
            Span<Lanes> batch = IntegerBatch.Trim(IntegerBatch.FromIntegers(IntegerBatch.Slice(weights, b)));
            for (int digit = 0; digit < batch.Length; digit++)
            {
                pending[digit].AsLanes()[b] = batch[digit];
            }
        }

        double[] points = Padded.Array(n);
        Array.Copy(nodes, points, n);
        var (pendingCarries, polynomialCarries) = (new Lanes[Padded.Vectors(n)], new Lanes[Padded.Vectors(n)]);
        for (int k = n - 1; k >= 0; k--)
        {
            work.Report("interpolating", n - 1 - k, n);
            Array.Clear(pendingCarries);
            Array.Clear(polynomialCarries);
            for (int digit = 0; digit < length; digit++)
            {
                polynomial[digit][Lanes.Count + n - 1 - k] = SumAndScale(pending[digit].AsLanes()[..Padded.Vectors(k + 1)], points.AsLanes(), nodes[k], pendingCarries, binary);
                MultiplyByFactor(polynomial[digit], nodes[k], polynomialCarries.AsSpan(0, Padded.Vectors(n - k)), binary);
            }
        }

        var coefficients = new BigInteger[n];
        for (int b = 0; b < Padded.Vectors(n); b++)
        {
            IntegerBatch.ToIntegers(Array.ConvertAll(polynomial, row => row.AsLanes()[b + 1]), coefficients, b);
        }

        Array.Reverse(coefficients);
        return coefficients;
    }

    /// <summary>Gives the sum of one digit of the weights, and multiplies each by xᵢ − node. That zeroes the node's own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double SumAndScale(Span<Lanes> digits, ReadOnlySpan<Lanes> points, double node, Span<Lanes> carries, Radix binary)
    {
        (Lanes sum, var shift) = (Lanes.Zero, new Lanes(node));
        for (int v = 0; v < digits.Length; v++)
        {
            sum += digits[v];
            digits[v] = binary.Split(Radix.MultiplyAdd(digits[v], points[v] - shift, carries[v]), out carries[v]);
        }

        return Vector.Sum(sum);
    }

    /// <summary>One digit of the step Q[j] ← Q[j] − node · Q[j − 1], from the top so that it can work in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyByFactor(double[] row, double node, Span<Lanes> carries, Radix binary)
    {
        Span<Lanes> digits = row.AsLanes().Slice(1, carries.Length);
        var previous = System.Runtime.InteropServices.MemoryMarshal.Cast<double, Lanes>(row.AsSpan(Lanes.Count - 1))[..carries.Length];
        var factor = new Lanes(-node);
        for (int v = carries.Length - 1; v >= 0; v--)
        {
            digits[v] = binary.Split(Radix.MultiplyAdd(previous[v], factor, digits[v] + carries[v]), out carries[v]);
        }
    }
}
