using System.Text.Json.Serialization;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact;

/// <summary>An exact fraction, always in lowest terms with a positive denominator. The default value is zero.</summary>
/// <remarks>
/// Equal values are equal in every way, hash code included. There is no infinity or NaN: division by zero throws.
/// </remarks>
[JsonConverter(typeof(RationalJsonConverter))]
public readonly partial struct Rational : INumber<Rational>, ISignedNumber<Rational>
{
    // Zero stands for one, so that default(Rational) is 0/1.
    private readonly BigInteger denominator;

    /// <summary>Creates the fraction and reduces it.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException();
        }

        BigInteger common = CommonFactor(numerator, denominator) * denominator.Sign;
        this = FromLowestTerms(Cancel(numerator, common), Cancel(denominator, common));
    }

    private Rational((BigInteger Numerator, BigInteger Denominator) reduced)
    {
        Numerator = reduced.Numerator;
        denominator = reduced.Denominator.IsOne ? default : reduced.Denominator;
    }

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => 1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, at least 1.</summary>
    public BigInteger Denominator => denominator.IsZero ? BigInteger.One : denominator;

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    /// <summary>Whether this is 0.</summary>
    public bool IsZero => Numerator.IsZero;

    /// <summary>Whether the denominator is 1.</summary>
    public bool IsInteger => denominator.IsZero;

    /// <summary>The bits of the larger part.</summary>
    internal long Bits => Math.Max(Integers.Bits(Numerator), Integers.Bits(denominator));

    /// <summary>The sum.</summary>
    public static Rational operator +(Rational left, Rational right)
    {
        if (left.IsInteger && right.IsInteger)
        {
            return left.Numerator + right.Numerator;
        }

        // Knuth, TAOCP 4.5.1: only a factor that the denominators share can cancel.
        BigInteger shared = CommonFactor(left.Denominator, right.Denominator);
        BigInteger leftPart = Cancel(left.Denominator, shared);
        BigInteger sum = (left.Numerator * Cancel(right.Denominator, shared)) + (right.Numerator * leftPart);
        BigInteger common = CommonFactor(sum, shared);
        return FromLowestTerms(Cancel(sum, common), leftPart * Cancel(right.Denominator, common));
    }

    /// <summary>The difference.</summary>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <summary>The product.</summary>
    public static Rational operator *(Rational left, Rational right)
    {
        BigInteger first = CommonFactor(left.Numerator, right.Denominator);
        BigInteger second = CommonFactor(right.Numerator, left.Denominator);
        return FromLowestTerms(
            Cancel(left.Numerator, first) * Cancel(right.Numerator, second),
            Cancel(left.Denominator, second) * Cancel(right.Denominator, first));
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Rational operator /(Rational left, Rational right) => left * right.Reciprocal();

    /// <summary>The remainder after a division rounded towards zero; it has the sign of the dividend.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Rational operator %(Rational left, Rational right) => left - (right * (BigInteger)(left / right));

    /// <summary>The negative.</summary>
    public static Rational operator -(Rational value) => FromLowestTerms(-value.Numerator, value.Denominator);

    /// <summary>The value itself.</summary>
    public static Rational operator +(Rational value) => value;

    /// <summary>The value plus one.</summary>
    public static Rational operator ++(Rational value) => value + One;

    /// <summary>The value minus one.</summary>
    public static Rational operator --(Rational value) => value - One;

    /// <summary>Whether the values are equal.</summary>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <summary>Whether the values differ.</summary>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <summary>Whether the left value is smaller.</summary>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left value is larger.</summary>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <summary>Whether the left value is smaller or equal.</summary>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the left value is larger or equal.</summary>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <summary>The absolute value.</summary>
    public static Rational Abs(Rational value) => value.Sign < 0 ? -value : value;

    /// <summary>An integer power; anything to the power 0 is 1.</summary>
    /// <exception cref="DivideByZeroException">Zero is raised to a negative power.</exception>
    public static Rational Pow(Rational value, int exponent) => exponent < 0
        ? (Pow(value, -(exponent + 1)) * value).Reciprocal()
        : FromLowestTerms(BigInteger.Pow(value.Numerator, exponent), BigInteger.Pow(value.Denominator, exponent));

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && denominator == other.denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, denominator);

    /// <inheritdoc/>
    public int CompareTo(Rational other) => Sign != other.Sign || denominator == other.denominator
        ? Numerator.CompareTo(other.Numerator)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        Rational other => CompareTo(other),
        _ => throw new ArgumentException("The object is not a Rational.", nameof(obj)),
    };

    /// <summary>For parts that the caller has proved coprime, with a positive denominator.</summary>
    internal static Rational FromLowestTerms(BigInteger numerator, BigInteger denominator) =>
        new((numerator, denominator));

    private static BigInteger CommonFactor(BigInteger a, BigInteger denominator) =>
        denominator.IsOne ? denominator : BigInteger.GreatestCommonDivisor(a, denominator);

    private static BigInteger Cancel(BigInteger value, BigInteger factor) => factor.IsOne ? value : value / factor;

    private Rational Reciprocal() => Sign switch
    {
        0 => throw new DivideByZeroException(),
        < 0 => FromLowestTerms(-Denominator, -Numerator),
        _ => FromLowestTerms(Denominator, Numerator),
    };
}
