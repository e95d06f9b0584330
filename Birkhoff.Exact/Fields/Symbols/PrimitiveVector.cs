using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>
/// Fractions as one fraction times coprime integers, of which the first that is not zero is positive.
/// </summary>
internal readonly record struct PrimitiveVector(Rational Scale, BigInteger[] Integers)
{
    /// <summary>Below this length of a divisor, a plain division is as quick as one from the leading bits.</summary>
    private const int LongBits = 1024;

    public static PrimitiveVector Of(ReadOnlySpan<Rational> values, Work work)
    {
        BigInteger above = BigInteger.Zero;
        BigInteger below = BigInteger.One;
        int sign = 0;
        foreach (Rational value in values)
        {
            work.Checkpoint();
            sign = sign == 0 ? value.Sign : sign;
            above = above.IsOne ? above : BigInteger.GreatestCommonDivisor(above, value.Numerator);
            if (!value.IsInteger && Quotient(below, value.Denominator) * value.Denominator != below)
            {
                below *= Quotient(value.Denominator, BigInteger.GreatestCommonDivisor(below, value.Denominator));
            }
        }

        above = sign == 0 ? BigInteger.One : above * sign;
        var integers = new BigInteger[values.Length];
        for (int i = 0; i < integers.Length; i++)
        {
            work.Checkpoint();
            integers[i] = values[i].Numerator / above * Quotient(below, values[i].Denominator);
        }

        return new(Rational.FromLowestTerms(above, below), integers);
    }

    /// <summary>
    /// The quotient of positive integers, if it is exact. Denominators are mostly alike, so it is short, and their
    /// leading bits decide it: 64 bits more than its own leave an error far below a half.
    /// </summary>
    private static BigInteger Quotient(BigInteger dividend, BigInteger divisor)
    {
        long bits = divisor.GetBitLength();
        int dropped = (int)(bits - Math.Max(0, dividend.GetBitLength() - bits) - 64);
        return bits < LongBits || dropped <= 0
            ? dividend / divisor
            : Numbers.Integers.DivideRounded(dividend >> dropped, divisor >> dropped);
    }
}
