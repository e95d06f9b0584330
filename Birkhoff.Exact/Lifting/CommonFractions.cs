namespace Birkhoff.Exact.Lifting;

/// <summary>Fractions over one positive denominator, not yet in lowest terms.</summary>
internal sealed record CommonFractions(BigInteger[] Numerators, BigInteger Denominator)
{
    /// <summary>Below this size of the denominator, a gcd for each numerator is as fast as screening them.</summary>
    private const int BitsWorthScreening = 320;

    public static CommonFractions Of(IReadOnlyList<Rational> values, Work work)
    {
        BigInteger denominator = BigInteger.One;
        foreach (Rational value in values)
        {
            work.Checkpoint();
            denominator = Integers.Lcm(denominator, value.Denominator);
        }

        work.Limits.CheckMemory(Integers.Bits(denominator) * (double)values.Count / 2);
        var numerators = new BigInteger[values.Count];
        for (int i = 0; i < numerators.Length; i++)
        {
            work.Checkpoint();
            numerators[i] = denominator.IsOne ? values[i].Numerator : values[i].Numerator * (denominator / values[i].Denominator);
        }

        return new(numerators, denominator);
    }

    /// <summary>The fractions, each divided by a positive integer, in lowest terms.</summary>
    public Rational[] ToLowestTerms(BigInteger divisor, Work work)
    {
        long bits = Integers.Bits(Denominator);
        BigInteger[]? parts = bits >= BitsWorthScreening && Numerators.Length >= 2 * Lanes.Count ? FactorScreen.Run(Numerators, Denominator, work) : null;
        BigInteger denominator = Denominator * divisor;
        var result = new Rational[Numerators.Length];
        work.For(result.Length, result.Length * 40.0 * bits, i =>
        {
            // If gcd(n, d) divides a part of d, then gcd(n, d · divisor) = gcd(n, part · divisor).
            BigInteger common = Numerators[i].IsZero ? denominator : BigInteger.GreatestCommonDivisor(Numerators[i], (parts?[i] ?? Denominator) * divisor);
            result[i] = common.IsOne ? Rational.FromLowestTerms(Numerators[i], denominator) : Rational.FromLowestTerms(Numerators[i] / common, denominator / common);
        });
        return result;
    }
}
