using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>Proves, modulo primes, that a polynomial over a tower has no factor of low degree.</summary>
/// <remarks>
/// Simple roots of all levels modulo p lift to an embedding of the tower in the p-adic numbers. So a factor over the
/// tower has the degree of some divisor modulo p.
/// </remarks>
internal sealed class LocalDegrees(SmallPrimeRing ring)
{
    /// <summary>An irreducible quadratic seems to split at so many places about once in a million times.</summary>
    private const int Places = 20;

    private readonly Dictionary<string, long> roots = [];

    /// <summary>A lower bound on the degree of a factor of a monic polynomial.</summary>
    public static int LeastFactorDegree(Tower tower, Element[] polynomial, Work work)
    {
        int degree = polynomial.Length - 1;
        BigInteger possible = (BigInteger.One << degree) - 1;
        int places = 0;

        // At least one prime in [tower : Q] has such roots, though the first root that is tried may not lead on.
        foreach (int prime in SmallPrimeRing.PrimesFrom(101).Take((int)Math.Min(4L * Places * tower.Degree, 1 << 20)))
        {
            var place = new LocalDegrees(new(prime, work));
            if (!tower.Levels.All(place.TryAddRoot) || place.TryReduce(polynomial) is not { } image)
            {
                continue;
            }

            possible &= place.DivisorDegrees(image) >> 1;
            places++;
            if (places == Places || possible.IsPowerOfTwo)
            {
                break;
            }
        }

        return (int)BigInteger.TrailingZeroCount(possible) + 1;
    }

    private BigInteger DivisorDegrees(long[] image) => new SmallPrimeFactors(ring, image).DivisorDegrees;

    private bool TryAddRoot(Level level)
    {
        if (level.Generator is CircleGenerator circle && !circle.HasRootModulo(ring.Prime))
        {
            return false;
        }

        long[] found = TryReduce(level.Polynomial) is { } image ? [.. SmallPrimeFactors.Roots(ring, image)] : [];
        return found.Length > 0 && roots.TryAdd(level.Generator.Key, found[0]);
    }

    /// <summary>The image of a monic polynomial, if it has one that is square-free.</summary>
    private long[]? TryReduce(Element[] polynomial)
    {
        long?[] image = Array.ConvertAll(polynomial, TryReduce);
        long[] residues = [.. image.OfType<long>()];
        return residues.Length == image.Length && ring.IsSquareFree(residues) ? residues : null;
    }

    private long? TryReduce(Element element)
    {
        if (element.Level is null)
        {
            long denominator = ring.Reduce(element.Value.Denominator);
            long numerator = ring.Reduce(element.Value.Numerator);
            return denominator == 0 ? null : numerator * ring.Invert(denominator) % ring.Prime;
        }

        long root = roots[element.Level.Generator.Key];
        long? sum = 0;
        for (int i = element.Coefficients.Length - 1; i >= 0; i--)
        {
            sum = ((sum * root) + TryReduce(element.Coefficients[i])) % ring.Prime;
        }

        return sum;
    }
}
