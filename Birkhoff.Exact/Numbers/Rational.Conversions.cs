using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact;

public readonly partial struct Rational
{
    /// <summary>A binary exponent past which every value is zero or infinite as a double.</summary>
    private const int BeyondDouble = 1100;

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(int value) => FromLowestTerms(value, BigInteger.One);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(long value) => FromLowestTerms(value, BigInteger.One);

    // C# finds no best cast for a type that fits both long and ulong, so each unsigned width needs its own.

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(ushort value) => FromLowestTerms(value, BigInteger.One);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(uint value) => FromLowestTerms(value, BigInteger.One);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(ulong value) => FromLowestTerms(value, BigInteger.One);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(BigInteger value) => FromLowestTerms(value, BigInteger.One);

    /// <summary>The integer as a fraction.</summary>
    public static explicit operator Rational(Int128 value) => FromLowestTerms(value, BigInteger.One);

    /// <summary>The integer as a fraction.</summary>
    public static explicit operator Rational(UInt128 value) => FromLowestTerms(value, BigInteger.One);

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

    /// <summary>The exact binary value of the half.</summary>
    /// <exception cref="OverflowException">The value is NaN or infinite.</exception>
    public static explicit operator Rational(Half value) => (Rational)(double)value;

    /// <summary>The nearest double, as <see cref="ToDouble"/> gives it.</summary>
    public static explicit operator double(Rational value) => value.ToDouble();

    /// <summary>The integer part, rounded towards zero.</summary>
    public static explicit operator BigInteger(Rational value) => value.Numerator / value.Denominator;

    // Without a cast of its own, C# would reach each of the types below by way of double.

    /// <summary>The nearest float, with ties to even. Beyond its range it is an infinity.</summary>
    public static explicit operator float(Rational value) =>
        (float)RoundToBinary(value.Numerator, value.Denominator, precision: 24, lowestExponent: -149);

    /// <summary>The nearest half, with ties to even. Beyond its range it is an infinity.</summary>
    public static explicit operator Half(Rational value) =>
        (Half)RoundToBinary(value.Numerator, value.Denominator, precision: 11, lowestExponent: -24);

    /// <summary>The nearest decimal, with ties to even.</summary>
    /// <exception cref="OverflowException">The value is beyond the range of decimal.</exception>
    public static explicit operator decimal(Rational value) =>
        value.RoundToDecimal(Integers.DivideRounded)
        ?? throw new OverflowException("The value is too large for a decimal.");

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator sbyte(Rational value) => (sbyte)(BigInteger)value;

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator byte(Rational value) => (byte)(BigInteger)value;

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator short(Rational value) => (short)(BigInteger)value;

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator ushort(Rational value) => (ushort)(BigInteger)value;

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator int(Rational value) => (int)(BigInteger)value;

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator uint(Rational value) => (uint)(BigInteger)value;

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator long(Rational value) => (long)(BigInteger)value;

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator ulong(Rational value) => (ulong)(BigInteger)value;

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator nint(Rational value) => (nint)(BigInteger)value;

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator nuint(Rational value) => (nuint)(BigInteger)value;

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator char(Rational value) => (char)(BigInteger)value;

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator Int128(Rational value) => (Int128)(BigInteger)value;

    /// <summary>The integer part, rounded towards zero.</summary>
    /// <exception cref="OverflowException">It does not fit, in an unchecked context too.</exception>
    public static explicit operator UInt128(Rational value) => (UInt128)(BigInteger)value;

    /// <summary>The nearest double, with ties to even, however large the parts; or else an infinity.</summary>
    public double ToDouble() => RoundToBinary(Numerator, Denominator);

    /// <summary>The double nearest to a fraction that need not be reduced; the denominator is positive.</summary>
    internal static double RoundToBinary(
        BigInteger numerator,
        BigInteger denominator,
        int precision = 53,
        int lowestExponent = -1074)
    {
        BigInteger magnitude = BigInteger.Abs(numerator);
        long estimate = Integers.Bits(magnitude) - Integers.Bits(denominator);
        if (magnitude.IsZero || estimate < -BeyondDouble)
        {
            return numerator.Sign * 0.0;
        }

        if (estimate > BeyondDouble)
        {
            return numerator.Sign * double.PositiveInfinity;
        }

        (BigInteger Top, BigInteger Bottom) Scaled(int exponent) =>
            exponent >= 0 ? (magnitude, denominator << exponent) : (magnitude << -exponent, denominator);

        var (top, bottom) = Scaled((int)estimate);
        int leadingBit = (int)estimate - (top < bottom ? 1 : 0);
        int lastBit = Math.Max(leadingBit - precision + 1, lowestExponent);
        (top, bottom) = Scaled(lastBit);
        return numerator.Sign * Math.ScaleB((long)Integers.DivideRounded(top, bottom), lastBit);
    }

    /// <summary>A decimal at the finest scale whose digits fit in 96 bits; null if none does.</summary>
    /// <param name="divide">Rounds the quotient of two magnitudes.</param>
    internal decimal? RoundToDecimal(Func<BigInteger, BigInteger, BigInteger> divide)
    {
        for (int scale = 28; scale >= 0; scale--)
        {
            BigInteger power = BigInteger.Pow(10, scale);
            BigInteger digits = divide(BigInteger.Abs(Numerator) * power, Denominator);
            if (Integers.Bits(digits) <= 96)
            {
                return (decimal)(digits * Sign) / (decimal)power;
            }
        }

        return null;
    }
}
