using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Univariate;

/// <summary>Factors over the integers: modulo a prime, then modulo its power, then by van Hoeij's knapsack.</summary>
internal static class Factoring
{
    private const int PrimesCompared = 5;

    /// <summary>The irreducible factors of a primitive square-free polynomial of positive degree.</summary>
    public static List<IntegerPolynomial> Split(IntegerPolynomial polynomial, Work work)
    {
        if (polynomial.Degree == 1)
        {
            return [polynomial];
        }

        if (polynomial[0].IsZero)
        {
            return [IntegerPolynomial.X, .. Split(polynomial.Divide(IntegerPolynomial.X, work), work)];
        }

        if (ChoosePrime(polynomial, work) is not { } local)
        {
            return [polynomial];
        }

        // Mignotte: a factor, scaled to the polynomial's leading coefficient, is below 2ⁿ times its Euclidean norm.
        long[][] images = [.. local.Split()];
        for (double bits = polynomial.Bits + polynomial.Degree + 64; ; bits *= 2)
        {
            var lifting = new HenselLifting(local.Ring, (int)(bits / Math.Log2(local.Ring.Prime)) + 1);
            if (Recombine(polynomial, lifting.Lift(polynomial, images), lifting, work) is { } factors)
            {
                return factors;
            }
        }
    }

    /// <summary>The fewest factors among a few primes, or null if their degrees prove irreducibility.</summary>
    private static SmallPrimeFactors? ChoosePrime(IntegerPolynomial polynomial, Work work)
    {
        BigInteger trivial = (BigInteger.One << polynomial.Degree) + 1;
        BigInteger possible = BigInteger.MinusOne;
        List<SmallPrimeFactors> choices = [];
        foreach (int prime in SmallPrimeRing.PrimesFrom(3))
        {
            var ring = new SmallPrimeRing(prime, work);
            long[] image = ring.Monic(ring.Reduce(polynomial));
            if (image.Length <= polynomial.Degree || !ring.IsSquareFree(image))
            {
                continue;
            }

            choices.Add(new(ring, image));
            possible &= choices[^1].DivisorDegrees;
            if (possible == trivial)
            {
                return null;
            }

            if (choices.Count == PrimesCompared)
            {
                return choices.MinBy(choice => choice.Count);
            }
        }

        throw new ArithmeticException("every small prime divides the discriminant of a polynomial");
    }

    /// <summary>
    /// For a true factor g, f·g′/g has small coefficients, and it is the sum of the same for g's local factors.
    /// Each coefficient therefore narrows the choice of subsets. Null asks for a larger modulus.
    /// </summary>
    private static List<IntegerPolynomial>? Recombine(
        IntegerPolynomial polynomial, IntegerPolynomial[] local, HenselLifting lifting, Work work)
    {
        var lattice = new KnapsackLattice(local.Length, work);
        if (TryGroups(polynomial, local, lattice.Groups(), lifting, work) is { } unchanged)
        {
            return unchanged;
        }

        IntegerPolynomial[] slopes = Array.ConvertAll(
            local, factor => lifting.Multiply(lifting.Divide(polynomial, factor), factor.Derivative()));
        long[] bounds = [.. Enumerable.Range(0, polynomial.Degree - 1).Select(j => SlopeBits(polynomial, j))];
        int tried = local.Length;
        foreach (int power in Enumerable.Range(0, bounds.Length).OrderBy(j => bounds[j]))
        {
            work.Report("factoring", local.Length - Math.Min(lattice.Rank, local.Length), local.Length);
            BigInteger[] residues = Array.ConvertAll(slopes, slope => slope[power]);
            lattice.Require(residues, lifting.Modulus, lifting.Modulus.GetBitLength() - 1 - bounds[power]);
            List<int[]> groups = lattice.Groups();
            if (groups.Count > lattice.Rank || groups.Count == tried)
            {
                continue;
            }

            tried = groups.Count;
            if (TryGroups(polynomial, local, groups, lifting, work) is { } factors)
            {
                return factors;
            }
        }

        return null;
    }

    /// <summary>
    /// Each true factor is a union of groups, so a group that gives a divisor gives an irreducible one.
    /// </summary>
    private static List<IntegerPolynomial>? TryGroups(
        IntegerPolynomial polynomial, IntegerPolynomial[] local, List<int[]> groups, HenselLifting lifting, Work work)
    {
        List<IntegerPolynomial> factors = [];
        IntegerPolynomial rest = polynomial;
        foreach (int[] group in groups.OrderBy(group => group.Sum(i => local[i].Degree)).SkipLast(1))
        {
            IntegerPolynomial factor = group
                .Aggregate(new IntegerPolynomial(rest.Leading), (product, i) => lifting.Multiply(product, local[i]))
                .PrimitivePart();
            if (rest.TryDivide(factor, work) is not { } quotient)
            {
                return null;
            }

            factors.Add(factor);
            rest = quotient;
        }

        return [.. factors, rest];
    }

    /// <summary>A bound in bits on the coefficient of a power in f·g′/g, for every factor g.</summary>
    /// <remarks>
    /// It is a sum of at most n coefficients of some f/(x − α). Each of those is the sum of aₖ·α^(k − power − 1) over
    /// k > power, and minus that sum over the other k. One rises with |α| and one falls, so any radius bounds it.
    /// </remarks>
    private static long SlopeBits(IntegerPolynomial polynomial, int power)
    {
        double[] sizes = [.. polynomial.Coefficients.Select(value => BigInteger.Log(BigInteger.Abs(value), 2))];
        double high = sizes.Max() + 1;
        double low = -high;
        double best = double.PositiveInfinity;
        while (high - low > 0.1 / sizes.Length)
        {
            double logRadius = (low + high) / 2;
            int largest = Enumerable.Range(0, sizes.Length).MaxBy(k => sizes[k] + (logRadius * k));
            best = Math.Min(best, sizes[largest] + (logRadius * (largest - power - 1)));
            (low, high) = largest > power ? (low, logRadius) : (logRadius, high);
        }

        return (long)Math.Ceiling(best + (2 * Math.Log2(sizes.Length))) + 1;
    }
}
