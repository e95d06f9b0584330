using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact;

public sealed partial class Symbolic
{
    /// <summary>The integer.</summary>
    public static implicit operator Symbolic(int value) => FromRational(value);

    /// <summary>The integer.</summary>
    public static implicit operator Symbolic(long value) => FromRational(value);

    /// <summary>The integer.</summary>
    public static implicit operator Symbolic(uint value) => FromRational((long)value);

    /// <summary>The integer.</summary>
    public static implicit operator Symbolic(ushort value) => FromRational((int)value);

    /// <summary>The integer.</summary>
    public static implicit operator Symbolic(ulong value) => FromRational((BigInteger)value);

    /// <summary>The integer.</summary>
    public static implicit operator Symbolic(Int128 value) => FromRational((BigInteger)value);

    /// <summary>The integer.</summary>
    public static implicit operator Symbolic(UInt128 value) => FromRational((BigInteger)value);

    /// <summary>The integer.</summary>
    public static implicit operator Symbolic(BigInteger value) => FromRational(value);

    /// <summary>The decimal, exactly.</summary>
    public static implicit operator Symbolic(decimal value) => FromRational(value);

    /// <summary>The fraction.</summary>
    public static implicit operator Symbolic(Rational value) => FromRational(value);

    /// <summary>The complex number.</summary>
    public static implicit operator Symbolic(GaussianRational value) => Of(Scalar.Of(value));

    /// <summary>The exact binary value of the double.</summary>
    /// <exception cref="OverflowException">The value is NaN or infinite.</exception>
    public static explicit operator Symbolic(double value) => FromRational((Rational)value);

    /// <inheritdoc cref="ToRational"/>
    public static explicit operator Rational(Symbolic value) => NotNull(value).ToRational();

    /// <summary>The integer part of a rational value. Without this, the cast would go through a double.</summary>
    /// <exception cref="InvalidOperationException">The value has a symbol, or is irrational.</exception>
    public static explicit operator int(Symbolic value) => (int)(BigInteger)NotNull(value).ToRational();

    /// <summary>The integer part of a rational value. Without this, the cast would go through a double.</summary>
    /// <exception cref="InvalidOperationException">The value has a symbol, or is irrational.</exception>
    public static explicit operator long(Symbolic value) => (long)(BigInteger)NotNull(value).ToRational();

    /// <summary>The integer part of a rational value. Without this, the cast would go through a double.</summary>
    /// <exception cref="InvalidOperationException">The value has a symbol, or is irrational.</exception>
    public static explicit operator ulong(Symbolic value) => (ulong)(BigInteger)NotNull(value).ToRational();

    /// <summary>The integer part of a rational value. Without this, the cast would go through a double.</summary>
    /// <exception cref="InvalidOperationException">The value has a symbol, or is irrational.</exception>
    public static explicit operator BigInteger(Symbolic value) => (BigInteger)NotNull(value).ToRational();

    /// <summary>The decimal nearest to a rational value.</summary>
    /// <exception cref="InvalidOperationException">The value has a symbol, or is irrational.</exception>
    public static explicit operator decimal(Symbolic value) => (decimal)NotNull(value).ToRational();

    /// <inheritdoc cref="ToDouble"/>
    public static explicit operator double(Symbolic value) => NotNull(value).ToDouble();

    /// <summary>The fraction.</summary>
    public static Symbolic FromRational(Rational value) => new(value, []);

    /// <summary>The value as a fraction.</summary>
    /// <exception cref="InvalidOperationException">It has a symbol, or is irrational.</exception>
    public Rational ToRational() => TryGetRational(out Rational value) ? value : throw Unfit("a rational number");

    /// <summary>Whether the value is a rational number, and if so which.</summary>
    public bool TryGetRational(out Rational value)
    {
        bool isRational = Powers.Length == 0 && Coefficient.IsRational;
        value = isRational ? Coefficient.Rational : default;
        return isRational;
    }

    internal GaussianRational? ToGaussian() => Powers.Length == 0 ? Coefficient.ToGaussian() : null;

    private InvalidOperationException Unfit(string what) => IsConstant
        ? new($"{this} is not {what}.")
        : new($"The value is not {what}: first substitute for {string.Join(", ", Symbols)}.");
}
