using System.Runtime.CompilerServices;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>An output gains an input times a weight.</summary>
internal readonly record struct WeightedTerm(int Input, int Output, Rational Weight);

/// <summary>A sparse rational matrix applied to p-adic numbers, a digit at a time.</summary>
internal sealed class WeightedSums
{
    /// <summary>
    /// An input digit is at most 2²⁵. While the integer weights of an output add up to this, they can multiply it with
    /// no carry and stay within 2⁵¹. That leaves room for 2²⁷ further terms, which are reduced.
    /// </summary>
    private const int MostPlainWeightBits = 26;

    private readonly PlainTerm[] plain;

    /// <summary>The terms whose weights are fractions or long, each with a lane of a multiplier.</summary>
    private readonly List<WeightedTerm> carried = [];
    private readonly LaneLayout layout;
    private readonly LaneMultiplier[] multipliers;
    private readonly Lanes[][] carries;
    private readonly double[] products;

    public WeightedSums(List<WeightedTerm> terms, int outputs, Radix radix, Work work)
    {
        plain = new PlainTerm[terms.Count];
        int plainCount = 0;
        var spent = new int[outputs];
        var weights = new List<(int, GaussianRational)>();
        foreach (WeightedTerm term in terms)
        {
            bool isShort = term.Weight.IsInteger && term.Weight.Bits <= MostPlainWeightBits;
            int weight = isShort ? (int)term.Weight.Numerator : 0;
            if (isShort && spent[term.Output] + Math.Abs(weight) <= 1 << MostPlainWeightBits)
            {
                spent[term.Output] += Math.Abs(weight);
                plain[plainCount++] = new(term.Input, term.Output, weight);
            }
            else
            {
                carried.Add(term);
                weights.Add((0, term.Weight));
            }
        }

        Array.Resize(ref plain, plainCount);
        layout = new LaneLayout(weights, int.MaxValue);
        multipliers = [.. layout.Groups.Select(group => new LaneMultiplier(group.Part(0), radix, work))];
        carries = Array.ConvertAll(multipliers, multiplier => new Lanes[multiplier.CarryLength]);
        products = new double[layout.Width];
    }

    /// <summary>
    /// Gives the next digit of each output, which is not reduced. The carries move on only if the step is committed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(double[] input, double[] output, bool commit)
    {
        Array.Clear(output);
        foreach (PlainTerm term in plain)
        {
            output[term.Output] += input[term.Input] * term.Weight;
        }

        if (carried.Count > 0)
        {
            AddCarriedTerms(input, output, commit);
        }
    }

    private void AddCarriedTerms(double[] input, double[] output, bool commit)
    {
        for (int i = 0; i < carried.Count; i++)
        {
            products[layout.LaneOf[i]] = input[carried[i].Input];
        }

        for (int g = 0; g < multipliers.Length; g++)
        {
            multipliers[g].Apply(products.AsSpan(layout.Groups[g].Offset).AsLanes(), carries[g], commit);
        }

        for (int i = 0; i < carried.Count; i++)
        {
            output[carried[i].Output] += products[layout.LaneOf[i]];
        }
    }

    private readonly record struct PlainTerm(int Input, int Output, double Weight);
}
