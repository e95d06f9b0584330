using System.Runtime.InteropServices;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Kernels.Residues;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>The terms of some functionals as residues, in flat arrays.</summary>
/// <remarks>
/// An integral becomes the antiderivative at both ends. A derivative of order p or more is zero on every polynomial,
/// and is left out, so the factorial of each order that remains has an inverse.
/// </remarks>
internal sealed class TermTable<T>
    where T : struct
{
    private readonly Dictionary<T, int> numbers;
    private readonly Derivative[] derivatives;
    private readonly T[] weights;
    private readonly T[] nodes;
    private int count;

    /// <param name="ring">The arithmetic.</param>
    /// <param name="functionals">All functionals, by condition number.</param>
    /// <param name="conditions">The condition number of each row.</param>
    public TermTable(ResidueRing<T> ring, Functional<BigInteger>[] functionals, int[] conditions)
    {
        int room = 0;
        foreach (int condition in conditions)
        {
            foreach (Term<BigInteger> term in functionals[condition].TermSpan)
            {
                room += term.IsIntegral ? 2 : 1;
            }
        }

        Ring = ring;
        Conditions = conditions;
        Starts = new int[conditions.Length + 1];
        numbers = new(conditions.Length, ring);
        derivatives = new Derivative[room];
        weights = new T[room];
        nodes = new T[room];
        int highestSeen = (int)BigInteger.Min(ring.Modulus - 1, int.MaxValue);
        for (int row = 0; row < conditions.Length; row++)
        {
            foreach (Term<BigInteger> term in functionals[conditions[row]].TermSpan)
            {
                T weight = term.Coefficient.IsOne ? ring.One : ring.FromInteger(term.Coefficient);
                if (term.IsIntegral)
                {
                    HasIntegrals = true;
                    Add(ring.Negate(weight), term.Node, -1);
                    Add(weight, term.End, -1);
                }
                else if (term.Order <= highestSeen)
                {
                    HighestOrder = Math.Max(HighestOrder, term.Order);
                    Add(weight, term.Node, term.Order);
                }
            }

            Starts[row + 1] = count;
        }
    }

    public ResidueRing<T> Ring { get; }

    /// <summary>The condition number of each row.</summary>
    public int[] Conditions { get; }

    /// <summary>Where each row's terms start, and then where the last one's end.</summary>
    public int[] Starts { get; }

    public ReadOnlySpan<Derivative> Derivatives => derivatives.AsSpan(0, count);

    /// <summary>The coefficient of each term, which is not zero.</summary>
    public ReadOnlySpan<T> Weights => weights.AsSpan(0, count);

    /// <summary>The distinct nodes, as they first appear.</summary>
    public ReadOnlySpan<T> Nodes => nodes.AsSpan(0, numbers.Count);

    public int HighestOrder { get; }

    public bool HasIntegrals { get; }

    private void Add(T weight, BigInteger node, int order)
    {
        T residue = Ring.FromInteger(node);
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, residue, out bool isKnown);
        if (!isKnown)
        {
            number = numbers.Count - 1;
            nodes[number] = residue;
        }

        derivatives[count] = new(number, order);
        weights[count++] = weight;
    }
}
