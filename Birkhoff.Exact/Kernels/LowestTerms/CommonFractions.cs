using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels.LowestTerms;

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
    /// <param name="divisor">The further divisor.</param>
    /// <param name="work">The budget.</param>
    /// <param name="own">If given, each numerator stands over its own divisor of the denominator.</param>
    public Rational[] ToLowestTerms(BigInteger divisor, Work work, BigInteger[]? own = null)
    {
        work.Report("reducing", 0, null);
        long bits = Integers.Bits(Denominator);
        BigInteger[]? parts = bits >= BitsWorthScreening && Numerators.Length >= 2 * Lanes.Count ? FactorScreen.Run(Numerators, Denominator, own is null, work) : null;
        var result = new Rational[Numerators.Length];
        work.For(result.Length, result.Length * 40.0 * bits, i =>
        {
            BigInteger Scaled(BigInteger value) => divisor.IsOne ? value : value * divisor;
            BigInteger denominator = Scaled(own?[i] ?? Denominator);

            // If gcd(n, d) divides a part of d, then gcd(n, d · divisor) = gcd(n, part · divisor).
            BigInteger common = Numerators[i].IsZero ? denominator : Limbs.Gcd(Numerators[i], parts is null ? denominator : Scaled(parts[i]), work);
            common = own is null || common.IsOne ? common : Limbs.Gcd(denominator, common, work);
            result[i] = Rational.FromLowestTerms(Limbs.DivideExactly(Numerators[i], common), Limbs.DivideExactly(denominator, common));
        });
        return result;
    }
}
