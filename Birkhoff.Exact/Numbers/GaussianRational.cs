using System.Text.Json.Serialization;

namespace Birkhoff.Exact;

/// <summary>An exact complex number with rational parts. The default value is zero, and equality is by value.</summary>
/// <param name="real">The real part.</param>
/// <param name="imaginary">The imaginary part.</param>
[JsonConverter(typeof(GaussianRationalJsonConverter))]
public readonly struct GaussianRational(Rational real, Rational imaginary) : IEquatable<GaussianRational>, IFormattable
{
    /// <summary>The imaginary unit.</summary>
    public static GaussianRational I => new(0, 1);

    /// <summary>The real part.</summary>
    public Rational Real { get; } = real;

    /// <summary>The imaginary part.</summary>
    public Rational Imaginary { get; } = imaginary;

    /// <summary>Whether both parts are 0.</summary>
    public bool IsZero => Real.IsZero && Imaginary.IsZero;

    /// <summary>The bits of the largest of the four integers.</summary>
    internal long Bits => Math.Max(Real.Bits, Imaginary.Bits);

    /// <summary>The real number as a complex one.</summary>
    public static implicit operator GaussianRational(Rational value) => new(value, default);

    /// <summary>The integer as a complex number.</summary>
    public static implicit operator GaussianRational(int value) => new(value, default);

    // Without a cast of its own, C# would cut each of these types down to an int. They are explicit, so that a call
    // with overloads for Complex and for this type keeps its one meaning.

    /// <summary>The integer as a complex number.</summary>
    public static explicit operator GaussianRational(ushort value) => new(value, default);

    /// <summary>The integer as a complex number.</summary>
    public static explicit operator GaussianRational(uint value) => new(value, default);

    /// <summary>The integer as a complex number.</summary>
    public static explicit operator GaussianRational(long value) => new(value, default);

    /// <summary>The integer as a complex number.</summary>
    public static explicit operator GaussianRational(ulong value) => new(value, default);

    /// <summary>The integer as a complex number.</summary>
    public static explicit operator GaussianRational(BigInteger value) => new(value, default);

    /// <summary>The exact value of the decimal.</summary>
    public static explicit operator GaussianRational(decimal value) => new(value, default);

    /// <summary>The exact binary value of the double.</summary>
    /// <exception cref="OverflowException">The value is NaN or infinite.</exception>
    public static explicit operator GaussianRational(double value) => new((Rational)value, default);

    /// <summary>The sum.</summary>
    public static GaussianRational operator +(GaussianRational left, GaussianRational right) =>
        new(left.Real + right.Real, left.Imaginary + right.Imaginary);

    /// <summary>The difference.</summary>
    public static GaussianRational operator -(GaussianRational left, GaussianRational right) => left + -right;

    /// <summary>The negative.</summary>
    public static GaussianRational operator -(GaussianRational value) => new(-value.Real, -value.Imaginary);

    /// <summary>The product.</summary>
    public static GaussianRational operator *(GaussianRational left, GaussianRational right)
    {
        if (right.Imaginary.IsZero)
        {
            return new(left.Real * right.Real, left.Imaginary * right.Real);
        }

        return new(
            (left.Real * right.Real) - (left.Imaginary * right.Imaginary),
            (left.Real * right.Imaginary) + (left.Imaginary * right.Real));
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static GaussianRational operator /(GaussianRational left, GaussianRational right)
    {
        if (right.Imaginary.IsZero)
        {
            return new(left.Real / right.Real, left.Imaginary / right.Real);
        }

        Rational norm = Rational.Pow(right.Real, 2) + Rational.Pow(right.Imaginary, 2);
        return left * right.Conjugate() / norm;
    }

    /// <summary>Whether the values are equal.</summary>
    public static bool operator ==(GaussianRational left, GaussianRational right) => left.Equals(right);

    /// <summary>Whether the values differ.</summary>
    public static bool operator !=(GaussianRational left, GaussianRational right) => !left.Equals(right);

    /// <summary>The complex conjugate.</summary>
    public GaussianRational Conjugate() => new(Real, -Imaginary);

    /// <summary>Each part rounded to the nearest double.</summary>
    public Complex ToComplex() => new(Real.ToDouble(), Imaginary.ToDouble());

    /// <inheritdoc/>
    public bool Equals(GaussianRational other) => Real == other.Real && Imaginary == other.Imaginary;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is GaussianRational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Real, Imaginary);

    /// <summary>The number as <c>1/2-3i</c>, which <c>Field.Gaussian.Parse</c> reads back.</summary>
    public override string ToString() => Join(Real.ToString(), Imaginary.ToString());

    /// <summary>Both parts in a format of <see cref="Rational"/>, as in <c>0.50-3.00i</c>.</summary>
    /// <exception cref="FormatException">A <see cref="Rational"/> does not take the format.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        if (string.IsNullOrEmpty(format))
        {
            return ToString();
        }

        string magnitude = Rational.Abs(Imaginary).ToString(format, formatProvider);
        string sign = Imaginary.Sign < 0 && magnitude != "0" ? "-" : "";
        return Join(Real.ToString(format, formatProvider), sign + magnitude);
    }

    /// <summary>Writes a complex number from the text of its parts, without a zero part or a factor of one.</summary>
    internal static string Join(string real, string imaginary, string unit = "i", string times = "")
    {
        if (imaginary == "0")
        {
            return real;
        }

        string second = imaginary switch
        {
            "1" => unit,
            "-1" => "-" + unit,
            _ => imaginary + times + unit,
        };
        if (real == "0")
        {
            return second;
        }

        return second[0] == '-' ? real + second : $"{real}+{second}";
    }
}
