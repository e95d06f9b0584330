namespace Birkhoff.Exact.Algebra.Univariate;

/// <summary>The factors of a monic square-free polynomial modulo a small prime, by Cantor and Zassenhaus.</summary>
internal sealed class SmallPrimeFactors
{
    private static readonly long[] X = [0, 1];

    /// <summary>For each degree that occurs, the product of the irreducible factors of that degree.</summary>
    private readonly List<(long[] Product, int Degree)> groups = [];

    /// <summary>The powers x^(p·i) modulo the polynomial, which make raising to the power p a linear map.</summary>
    private readonly List<long[]> frobenius = [[1]];

    public SmallPrimeFactors(SmallPrimeRing ring, long[] polynomial)
    {
        Ring = ring;
        ring.Work.Limits.CheckMemory(8.0 * polynomial.Length * polynomial.Length);
        long[] step = ring.Pow(X, ring.Prime, polynomial);
        while (frobenius.Count < polynomial.Length - 1)
        {
            frobenius.Add(ring.Remainder(ring.Multiply(step, frobenius[^1]), polynomial));
        }

        long[] rest = polynomial;
        long[] power = X;
        for (int degree = 1; 2 * degree < rest.Length; degree++)
        {
            power = ring.Combine(power, frobenius);
            long[] product = ring.Gcd(rest, ring.Subtract(power, X));
            if (product.Length > 1)
            {
                groups.Add((product, degree));
                rest = ring.Divide(rest, product).Quotient;
            }
        }

        if (rest.Length > 1)
        {
            groups.Add((rest, rest.Length - 1));
        }
    }

    public SmallPrimeRing Ring { get; }

    public int Count => Degrees.Count();

    /// <summary>The degrees of all divisors, as the bits of a number.</summary>
    public BigInteger DivisorDegrees => Degrees.Aggregate(BigInteger.One, (sums, degree) => sums | (sums << degree));

    private IEnumerable<int> Degrees =>
        groups.SelectMany(group => Enumerable.Repeat(group.Degree, (group.Product.Length - 1) / group.Degree));

    /// <summary>The roots of a monic square-free polynomial.</summary>
    public static IEnumerable<long> Roots(SmallPrimeRing ring, long[] polynomial)
    {
        long[] linear = ring.Gcd(polynomial, ring.Subtract(ring.Pow(X, ring.Prime, polynomial), X));
        if (linear.Length == 1)
        {
            return [];
        }

        return new SmallPrimeFactors(ring, linear).Split().Select(factor => (ring.Prime - factor[0]) % ring.Prime);
    }

    /// <summary>The monic irreducible factors, in an order that is the same on every run.</summary>
    public List<long[]> Split()
    {
        var random = new Random(1);
        List<long[]> factors = [];
        foreach ((long[] product, int degree) in groups)
        {
            Split(product, degree, random, factors);
        }

        return factors;
    }

    private void Split(long[] product, int degree, Random random, List<long[]> factors)
    {
        if (product.Length - 1 == degree)
        {
            factors.Add(product);
            return;
        }

        long[] divisor;
        do
        {
            // Modulo each factor the trace is a random residue, and about half of those are squares.
            long[] term = [.. product.Skip(1).Select(_ => (long)random.Next(Ring.Prime))];
            long[] trace = Ring.Subtract([], term);
            for (int i = 1; i < degree; i++)
            {
                term = Ring.Remainder(Ring.Combine(term, frobenius), product);
                trace = Ring.Subtract(trace, term);
            }

            divisor = Ring.Gcd(product, Ring.Subtract(Ring.Pow(trace, Ring.Prime / 2, product), [1]));
        }
        while (divisor.Length == 1 || divisor.Length == product.Length);

        Split(divisor, degree, random, factors);
        Split(Ring.Divide(product, divisor).Quotient, degree, random, factors);
    }
}
