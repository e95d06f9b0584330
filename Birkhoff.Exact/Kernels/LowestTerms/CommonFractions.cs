using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels.LowestTerms;

/// <summary>Fractions over one positive denominator, not yet in lowest terms.</summary>
internal sealed record CommonFractions(BigInteger[] Numerators, BigInteger Denominator)
{
    /// <summary>Below this size of the denominator, a gcd for each numerator is as fast as screening them.</summary>
    private const int BitsWorthScreening = 128;

    /// <summary>For fewer numerators, or a denominator of one word, finding its small primes does not pay.</summary>
    private const int CountWorthFactoring = 12;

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
            Rational value = values[i];
            numerators[i] = denominator.IsOne ? value.Numerator : value.Numerator * (denominator / value.Denominator);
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
        BigInteger whole = divisor.IsOne ? Denominator : Denominator * divisor;
        long bits = Integers.Bits(whole);
        SmoothPart? smooth = bits > 64 && Numerators.Length >= CountWorthFactoring ? new(whole, work) : null;
        BigInteger rest = smooth?.Rest ?? whole;
        bool screens = smooth is not null && Integers.Bits(rest) >= BitsWorthScreening;
        BigInteger[]? parts = screens ? FactorScreen.Run(Numerators, rest, work) : null;
        var result = new Rational[Numerators.Length];
        work.For(result.Length, result.Length * 40.0 * bits, i =>
        {
            BigInteger numerator = Numerators[i];
            if (numerator.IsZero)
            {
                return;
            }

            BigInteger common = CommonFactor(numerator, smooth, parts?[i] ?? rest, work);
            BigInteger denominator = whole;
            if (own is not null)
            {
                denominator = own[i] * divisor;
                common = Limbs.Gcd(denominator, common, work);
            }

            numerator = Limbs.DivideExactly(numerator, common);
            result[i] = Rational.FromLowestTerms(numerator, Limbs.DivideExactly(denominator, common));
        });
        return result;
    }

    /// <summary>The two parts of the denominator are coprime, so their gcds with the numerator multiply.</summary>
    private static BigInteger CommonFactor(BigInteger numerator, SmoothPart? smooth, BigInteger rest, Work work)
    {
        BigInteger common = Limbs.Gcd(numerator, rest, work);
        return smooth is null ? common : common * smooth.Gcd(numerator, work);
    }
}
