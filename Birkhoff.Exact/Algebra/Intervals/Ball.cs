using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Intervals;

/// <summary>An interval (middle ± radius)·2^exponent that is sure to hold a real number. The default is zero.</summary>
/// <remarks>
/// A result keeps as many bits as the more precise operand. Where no finite interval is sure, as after a division by
/// a ball that holds zero, it is <see cref="Unknown"/>, and so is all that is computed from it.
/// </remarks>
internal readonly partial struct Ball
{
    private const int LeastPrecision = 32;

    /// <summary>Exponents stay within this, so that their sums never overflow.</summary>
    private const long LargestExponent = 1L << 60;

    private readonly BigInteger middle;
    private readonly BigInteger radius;
    private readonly long exponent;

    private Ball(BigInteger middle, BigInteger radius, long exponent, int precision)
    {
        Precision = Math.Max(precision, LeastPrecision);
        int excess = (int)Math.Max(0, Math.Max(Integers.Bits(middle), Integers.Bits(radius)) - Precision);
        (this.middle, this.radius) = Shift(middle, radius, -excess);
        this.exponent = middle.IsZero && radius.IsZero ? 0 : exponent + excess;
        if (Math.Abs(this.exponent) > LargestExponent)
        {
            this = Unknown;
        }
    }

    public static Ball Unknown => new(0, -1, 0, 0);

    public int Precision { get; }

    public bool IsFinite => radius.Sign >= 0;

    /// <summary>Whether this is exactly zero.</summary>
    public bool IsZero => middle.IsZero && radius.IsZero;

    /// <summary>The sign of every number in the ball, or 0 if it holds zero.</summary>
    public int Sign => IsFinite && BigInteger.Abs(middle) > radius ? middle.Sign : 0;

    /// <summary>Every number in a finite ball is below 2 to this power in size.</summary>
    public long Magnitude => IsZero ? -2 * LargestExponent : exponent + Integers.Bits(BigInteger.Abs(middle) + radius);

    /// <summary>The radius of a finite ball is below 2 to this power.</summary>
    public long ErrorMagnitude => radius.IsZero ? -4 * LargestExponent : exponent + Integers.Bits(radius);

    /// <summary>About how many leading bits all numbers in the ball share.</summary>
    public long Accuracy => IsFinite ? Magnitude - ErrorMagnitude - 1 : long.MinValue;

    /// <summary>The middle, as an exact ball.</summary>
    public Ball Center => IsFinite ? new(middle, 0, exponent, Precision) : this;

    public static implicit operator Ball(int value) => new(value, 0, 0, 0);

    public static Ball operator -(Ball value) => new(-value.middle, value.radius, value.exponent, value.Precision);

    public static Ball operator +(Ball left, Ball right)
    {
        if (!left.IsFinite || !right.IsFinite)
        {
            return Unknown;
        }

        int precision = Math.Max(left.Precision, right.Precision);
        if (left.IsZero || right.IsZero)
        {
            return (left.IsZero ? right : left).WithPrecision(precision);
        }

        long lowestKept = Math.Max(left.Magnitude, right.Magnitude) - precision - 2;
        long exponent = Math.Max(Math.Min(left.exponent, right.exponent), lowestKept);
        (BigInteger first, BigInteger firstRadius) = Shift(left.middle, left.radius, left.exponent - exponent);
        (BigInteger second, BigInteger secondRadius) = Shift(right.middle, right.radius, right.exponent - exponent);
        return new(first + second, firstRadius + secondRadius, exponent, precision);
    }

    public static Ball operator -(Ball left, Ball right) => left + -right;

    public static Ball operator *(Ball left, Ball right)
    {
        if (!left.IsFinite || !right.IsFinite)
        {
            return Unknown;
        }

        BigInteger radius = (BigInteger.Abs(left.middle) * right.radius)
            + (left.radius * (BigInteger.Abs(right.middle) + right.radius));
        int precision = Math.Max(left.Precision, right.Precision);
        return new(left.middle * right.middle, radius, left.exponent + right.exponent, precision);
    }

    public static Ball operator /(Ball left, Ball right)
    {
        if (!left.IsFinite || right.Sign == 0)
        {
            return Unknown;
        }

        int precision = Math.Max(left.Precision, right.Precision);
        BigInteger size = BigInteger.Abs(right.middle);
        int shift = (int)(precision + 2 + Integers.Bits(size) - (left.IsZero ? 0 : left.Magnitude - left.exponent));
        BigInteger quotient = BigInteger.DivRem(left.middle << shift, right.middle, out BigInteger remainder);

        // For any a and b in the balls, |a/b − quotient| = |a − quotient·b|/|b|.
        BigInteger error =
            BigInteger.Abs(remainder) + (left.radius << shift) + (BigInteger.Abs(quotient) * right.radius);
        BigInteger radius = error.IsZero ? error : (error / (size - right.radius)) + 1;
        return new(quotient, radius, left.exponent - right.exponent - shift, precision);
    }

    public static Ball From(Rational value, int precision) => value.IsInteger
        ? new(value.Numerator, 0, 0, precision)
        : new Ball(value.Numerator, 0, 0, precision) / new Ball(value.Denominator, 0, 0, precision);

    /// <summary>A ball that holds every number between two.</summary>
    public static Ball Between(Rational lower, Rational upper, int precision) =>
        From((lower + upper) / 2, precision).Widen(From((upper - lower) / 2, precision));

    /// <summary>This times 2 to a power.</summary>
    public Ball Scale(long power) => IsFinite ? new(middle, radius, exponent + power, Precision) : this;

    public Ball WithPrecision(int precision) => new(middle, radius, exponent, precision);

    /// <summary>This, with the size of the largest number in another ball added to its radius.</summary>
    public Ball Widen(Ball error) => error.IsFinite
        ? this + new Ball(0, BigInteger.Abs(error.middle) + error.radius, error.exponent, Precision)
        : Unknown;

    /// <summary>A ball that holds the absolute values.</summary>
    public Ball Abs() => middle.Sign < 0 ? -this : this;

    public Ball Pow(int power) => new ComplexBall(this, default).Pow(power).Real;

    /// <summary>Multiplies by 2^bits. Bits that fall off the middle go to the radius.</summary>
    private static (BigInteger Middle, BigInteger Radius) Shift(BigInteger middle, BigInteger radius, long bits)
    {
        if (bits >= 0)
        {
            return bits == 0 ? (middle, radius) : (middle << (int)bits, radius << (int)bits);
        }

        int dropped = (int)Math.Min(-bits, int.MaxValue);
        bool isExact = middle.IsZero || BigInteger.TrailingZeroCount(middle) >= dropped;
        return (middle >> dropped, -(-radius >> dropped) + (isExact ? 0 : 1));
    }
}
