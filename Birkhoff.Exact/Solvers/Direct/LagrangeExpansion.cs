using System.Runtime.CompilerServices;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.Registers;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Direct;

/// <summary>Expands Σ cᵢ · ∏ (x − xⱼ) over j ≠ i, with no multiplication but by small integers.</summary>
/// <remarks>
/// The k-th Newton coefficient of that polynomial is Σ cᵢ · ∏ (xᵢ − xⱼ) over i ≤ k &lt; j. So going down from the last
/// node, each step sums the weights, multiplies them by xᵢ − xₖ, and takes one step of Horner's rule on the Newton
/// form. Each weight and each coefficient has a lane, and their digits lie in rows.
/// </remarks>
internal sealed class LagrangeExpansion
{
    /// <summary>
    /// A difference of two nodes is then at most 2²⁸, and its product with a digit at most about 2⁵¹.
    /// </summary>
    public const int NodeBits = 27;

    private readonly int count;
    private readonly double[] points;
    private readonly AlignedArray<double>[] weights;

    /// <summary>The leading coefficient first, after a register of zeros.</summary>
    private readonly AlignedArray<double>[] polynomial;
    private readonly AlignedArray<double> weightCarries;
    private readonly AlignedArray<double> polynomialCarries;

    private LagrangeExpansion(int[] nodes, BigInteger[] values, int length)
    {
        count = nodes.Length;
        points = Padded.Array(count);
        Array.Copy(nodes, points, count);
        weightCarries = new(points.Length);
        polynomialCarries = new(points.Length);
        weights = new AlignedArray<double>[length];
        polynomial = new AlignedArray<double>[length];
        for (int digit = 0; digit < length; digit++)
        {
            weights[digit] = new(points.Length);
            polynomial[digit] = new(Register.Count + points.Length);
        }

        for (int b = 0; b < Padded.Vectors(count); b++)
        {
            Span<Lanes> batch = IntegerBatch.Trim(IntegerBatch.FromIntegers(IntegerBatch.Slice(values, b)));
            for (int digit = 0; digit < batch.Length; digit++)
            {
                weights[digit].Span.AsLanes()[b] = batch[digit];
            }
        }
    }

    /// <summary>The ascending coefficients.</summary>
    public static BigInteger[] Expand(int[] nodes, BigInteger[] weights, Work work)
    {
        // Each is at most Σ|cᵢ| · ∏(1 + |xⱼ|). All arithmetic is modulo base^length, so nothing on the way needs more.
        double sumBits = Integers.MostBits(weights) + Math.Log2(nodes.Length) + 1;
        int length = Radix.Binary.DigitsFor(sumBits + nodes.Sum(node => Math.Log2(1.0 + Math.Abs(node))));
        work.Limits.CheckMemory(24.0 * nodes.Length * length);
        var expansion = new LagrangeExpansion(nodes, weights, length);

        // Early steps need fewer digits. After any step, each weight and coefficient is at most Σ|cᵢ| times the factors
        // so far, each of which bounds both a difference of nodes and, with one to spare for the sum, 1 + |xₖ|.
        double reach = nodes.Max(Math.Abs) + 2.0;
        double bits = sumBits;
        for (int k = nodes.Length - 1; k >= 0; k--)
        {
            work.Report("interpolating", nodes.Length - 1 - k, nodes.Length);
            bits += Math.Log2(reach + Math.Abs(nodes[k]));
            int digits = Math.Min(length, Radix.Binary.DigitsFor(bits));
            if (Register.IsWide)
            {
                expansion.Step<WideRegister>(k, digits);
            }
            else
            {
                expansion.Step<NativeRegister>(k, digits);
            }
        }

        return expansion.ReadCoefficients();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step<TRegister>(int k, int digits)
        where TRegister : unmanaged, IRegister<TRegister>
    {
        var binary = new RegisterRadix<TRegister>(Radix.Binary.Value);
        Span<TRegister> pending = Register.View<TRegister>(weightCarries.Span)[..Register.Needed(k + 1)];
        Span<TRegister> carries = Register.View<TRegister>(polynomialCarries.Span)[..Register.Needed(count - k)];
        pending.Clear();
        carries.Clear();
        ReadOnlySpan<TRegister> nodes = Register.View<TRegister>(points)[..pending.Length];
        TRegister negatedNode = TRegister.Broadcast(-points[k]);
        for (int digit = 0; digit < digits; digit++)
        {
            // Multiplying by xᵢ − xₖ zeroes the node's own weight.
            Span<TRegister> scaled = Register.View<TRegister>(weights[digit].Span)[..pending.Length];
            TRegister sum = default;
            for (int v = 0; v < pending.Length; v++)
            {
                sum += scaled[v];
                TRegister product = TRegister.MultiplyAdd(scaled[v], nodes[v] + negatedNode, pending[v]);
                scaled[v] = binary.Split(product, out pending[v]);
            }

            // Q[j] ← Q[j] − xₖ · Q[j − 1], from the top so that it can work in place.
            Span<double> row = polynomial[digit].Span;
            row[TRegister.Count + count - 1 - k] = sum.Sum();
            Span<TRegister> coefficients = Register.View<TRegister>(row).Slice(1, carries.Length);
            ReadOnlySpan<TRegister> previous = Register.View<TRegister>(row[(TRegister.Count - 1)..])[..carries.Length];
            for (int v = carries.Length - 1; v >= 0; v--)
            {
                TRegister product = TRegister.MultiplyAdd(previous[v], negatedNode, coefficients[v] + carries[v]);
                coefficients[v] = binary.Split(product, out carries[v]);
            }
        }
    }

    private BigInteger[] ReadCoefficients()
    {
        var coefficients = new BigInteger[count];
        var batch = new Lanes[polynomial.Length];
        for (int b = 0; b < Padded.Vectors(count); b++)
        {
            for (int digit = 0; digit < batch.Length; digit++)
            {
                batch[digit] = polynomial[digit].Span[Register.Count..].AsLanes()[b];
            }

            IntegerBatch.ToIntegers(IntegerBatch.Trim(batch), coefficients, b);
        }

        Array.Reverse(coefficients);
        return coefficients;
    }
}
