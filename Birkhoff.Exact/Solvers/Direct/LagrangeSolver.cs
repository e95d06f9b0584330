using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Direct;

/// <summary>
/// Plain values at distinct integer nodes. The denominator is known beforehand, so nothing is factored, lifted or
/// guessed.
/// </summary>
/// <remarks>The polynomial is Σ yᵢ/wᵢ · ∏ (x − xⱼ), with wᵢ = ∏ (xᵢ − xⱼ) and both products over j ≠ i.</remarks>
internal static class LagrangeSolver
{
    /// <summary>The ascending coefficients, or null if the conditions are not of this kind.</summary>
    public static Rational[]? TrySolve<T>(RationalView<T> problem, Work work)
    {
        if (ReadNodes(problem) is not { } nodes)
        {
            return null;
        }

        var values = CommonFractions.Of(Array.ConvertAll(problem.Conditions, each => ReadValue(problem, each)), work);
        var products = new BigInteger[nodes.Length];

        // A difference has under half a word.
        var room = new ulong[(nodes.Length / 2) + 1];
        BigInteger denominator = BigInteger.One;
        for (int i = 0; i < nodes.Length; i++)
        {
            work.Checkpoint();
            products[i] = Differences(nodes, nodes[i], room);
            BigInteger magnitude = BigInteger.Abs(products[i]);
            if (Limbs.TryDivide(denominator, magnitude) is null)
            {
                denominator *= Limbs.DivideExactly(magnitude, Limbs.Gcd(denominator, magnitude, work));
            }

            long bits = Integers.Bits(denominator) + Integers.Bits(values.Numerators[i]);
            work.Limits.CheckMemory(bits * 1.5 * nodes.Length);
        }

        var weights = new BigInteger[nodes.Length];
        for (int i = 0; i < weights.Length; i++)
        {
            work.Checkpoint();
            BigInteger cofactor = Limbs.DivideExactly(denominator, BigInteger.Abs(products[i]));
            weights[i] = cofactor * (products[i].Sign * values.Numerators[i]);
        }

        BigInteger[] numerators = LagrangeExpansion.Expand(nodes, weights, work);
        return new CommonFractions(numerators, denominator).ToLowestTerms(values.Denominator, work);
    }

    /// <summary>Null unless each condition is a value at a short integer of its own.</summary>
    private static int[]? ReadNodes<T>(RationalView<T> problem)
    {
        var nodes = new int[problem.Conditions.Length];
        for (int i = 0; i < nodes.Length; i++)
        {
            if (problem.Conditions[i].Functional.TermSpan is not [{ Order: 0, IsIntegral: false } term])
            {
                return null;
            }

            Rational node = problem.Number(term.Node);
            if (!node.IsInteger || node.Bits > LagrangeExpansion.NodeBits)
            {
                return null;
            }

            nodes[i] = (int)node.Numerator;
        }

        return new HashSet<int>(nodes).Count == nodes.Length ? nodes : null;
    }

    private static Rational ReadValue<T>(RationalView<T> problem, Condition<T> condition) =>
        problem.Value(condition.Value) / problem.Number(condition.Functional.TermSpan[0].Coefficient);

    /// <summary>The product of the differences between one node and the others.</summary>
    private static BigInteger Differences(int[] nodes, int node, ulong[] room)
    {
        var product = new WordProduct(room);
        int negatives = 0;
        foreach (int other in nodes)
        {
            if (other != node)
            {
                negatives += other > node ? 1 : 0;
                product.Multiply((ulong)Math.Abs(node - other));
            }
        }

        BigInteger magnitude = product.Finish();
        return negatives % 2 == 0 ? magnitude : -magnitude;
    }
}
