using System.Runtime.InteropServices;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>Sums in lowest terms. What all terms share stays in factors, and only the rest is multiplied out.</summary>
internal static class Sums
{
    /// <summary>The sum of terms that are not zero.</summary>
    public static Symbolic Of(Symbolic[] terms, Work work)
    {
        work.Checkpoint();
        Dictionary<Factor, Lowest> lowest = LowestPowers(terms);
        var shared = new List<Power>();
        foreach (var (factor, (exponent, _, _)) in lowest)
        {
            if (exponent != 0)
            {
                shared.Add(new(factor, exponent));
            }
        }

        Symbolic common = Products.Collect(Scalar.One, shared, work.Limits);
        var reciprocal =
            new Symbolic(Scalar.One, Array.ConvertAll(common.Powers, power => power.Times(-1, work.Limits)));
        Symbolic[] rests = Array.ConvertAll(terms, term => Products.Of(term, reciprocal, work, areCoprime: true));
        Symbolic sum = Expansion.Sum(rests, work);
        if (sum.IsZero)
        {
            return sum;
        }

        Symbolic result = Products.Of(sum, common, work, areCoprime: true);
        if (!Array.Exists(common.Powers, power => power.Exponent < 0 && !power.Base.IsSymbol))
        {
            return result;
        }

        // An irreducible denominator that is highest in one term alone divides all the other rests, so not the sum.
        bool allInteger = lowest.Keys.All(factor => factor.IsInteger)
            && Array.TrueForAll(sum.Powers, p => p.Base.IsInteger);
        bool AreKnownCoprime(Factor above, Factor below) => allInteger
            && (Factor.ExponentIn(sum.Powers, above) == 0 || lowest.GetValueOrDefault(below).Attained == 1);

        return Products.Cancel(result, AreKnownCoprime, work);
    }

    private static Dictionary<Factor, Lowest> LowestPowers(Symbolic[] terms)
    {
        var lowest = new Dictionary<Factor, Lowest>();
        foreach (Symbolic term in terms)
        {
            foreach (var (factor, exponent) in term.Powers)
            {
                ref Lowest seen = ref CollectionsMarshal.GetValueRefOrAddDefault(lowest, factor, out bool exists);
                seen = !exists || exponent < seen.Exponent
                    ? new(exponent, 1, seen.Present + 1)
                    : new(seen.Exponent, seen.Attained + (exponent == seen.Exponent ? 1 : 0), seen.Present + 1);
            }
        }

        foreach (var (factor, seen) in lowest)
        {
            if (seen.Exponent > 0 && seen.Present < terms.Length)
            {
                CollectionsMarshal.GetValueRefOrNullRef(lowest, factor) = default;
            }
        }

        return lowest;
    }

    /// <summary>The lowest exponent of a factor, how many terms have that exponent, and how many have any.</summary>
    private readonly record struct Lowest(int Exponent, int Attained, int Present);
}
