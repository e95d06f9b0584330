using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact;

public readonly partial struct Rational
{
    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(int value) => FromLowestTerms(value, BigInteger.One);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(long value) => FromLowestTerms(value, BigInteger.One);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(BigInteger value) => FromLowestTerms(value, BigInteger.One);

    /// <summary>The exact value of the decimal: <c>0.1m</c> is 1/10.</summary>
    public static implicit operator Rational(decimal value)
    {
        Span<int> words = stackalloc int[4];
        decimal.GetBits(value, words);
        var digits = new decimal(words[0], words[1], words[2], value < 0, 0);
        return new Rational(new BigInteger(digits), BigInteger.Pow(10, value.Scale));
    }

    /// <summary>The exact binary value of the double, so <c>0.1</c> is not 1/10.</summary>
    /// <exception cref="OverflowException">The value is NaN or infinite.</exception>
    public static explicit operator Rational(double value)
    {
        if (!double.IsFinite(value))
        {
            throw new OverflowException("NaN and infinity are not rational numbers.");
        }

        int exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        BigInteger mantissa = (long)Math.ScaleB(value, -exponent);
        return exponent >= 0 ? mantissa << exponent : new Rational(mantissa, BigInteger.One << -exponent);
    }

    /// <summary>The nearest double, as <see cref="ToDouble"/> gives it.</summary>
    public static explicit operator double(Rational value) => value.ToDouble();

    /// <summary>The integer part, rounded towards zero.</summary>
    public static explicit operator BigInteger(Rational value) => value.Numerator / value.Denominator;

    /// <summary>The nearest double, with ties to even, however large the parts. Beyond the range of double it is an infinity.</summary>
    public double ToDouble() => RoundToBinary(Numerator, Denominator, 53, -1074);

    /// <summary>The double nearest to a fraction that need not be in lowest terms; the denominator is positive.</summary>
    internal static double RoundToBinary(BigInteger numerator, BigInteger denominator, int precision = 53, int lowestExponent = -1074)
    {
        BigInteger magnitude = BigInteger.Abs(numerator);
        long estimate = Integers.Bits(magnitude) - Integers.Bits(denominator);
        if (magnitude.IsZero || Math.Abs(estimate) > 1100)
        {
            return numerator.Sign * (magnitude.IsZero || estimate < 0 ? 0.0 : double.PositiveInfinity);
        }

        (BigInteger Top, BigInteger Bottom) Scaled(int exponent) =>
            exponent >= 0 ? (magnitude, denominator << exponent) : (magnitude << -exponent, denominator);

        var (top, bottom) = Scaled((int)estimate);
        int leadingBit = (int)estimate - (top < bottom ? 1 : 0);
        int lastBit = Math.Max(leadingBit - precision + 1, lowestExponent);
        (top, bottom) = Scaled(lastBit);
        return numerator.Sign * Math.ScaleB((long)Integers.DivideRounded(top, bottom), lastBit);
    }

    /// <summary>The nearest decimal, at the finest scale whose digits fit in 96 bits. Within the range of decimal, the scale 0 fits.</summary>
    private decimal ToDecimal()
    {
        for (int scale = 28; ; scale--)
        {
            BigInteger digits = Integers.DivideRounded(BigInteger.Abs(Numerator) * BigInteger.Pow(10, scale), Denominator);
            if (Integers.Bits(digits) <= 96)
            {
                return (decimal)(digits * Sign) / (decimal)BigInteger.Pow(10, scale);
            }
        }
    }
}
