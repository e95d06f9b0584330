using Birkhoff.Exact.Algebra.Univariate;

namespace Birkhoff.Exact.Algebra.Intervals;

/// <summary>
/// A rectangle that is sure to hold a complex number. A part that is exactly zero stays so if it can.
/// </summary>
internal readonly struct ComplexBall(Ball real, Ball imaginary)
{
    public static ComplexBall Unknown => new(Ball.Unknown, Ball.Unknown);

    public Ball Real { get; } = real;

    public Ball Imaginary { get; } = imaginary;

    public int Precision => Math.Max(Real.Precision, Imaginary.Precision);

    public bool IsFinite => Real.IsFinite && Imaginary.IsFinite;

    public bool IsZero => Real.IsZero && Imaginary.IsZero;

    public bool HoldsZero => Real.Sign == 0 && Imaginary.Sign == 0;

    /// <summary>Both parts are below 2 to this power in size.</summary>
    public long Magnitude => Math.Max(Real.Magnitude, Imaginary.Magnitude);

    /// <summary>About how many bits are sure, counted from the top of the larger part.</summary>
    public long Accuracy =>
        IsFinite ? Magnitude - Math.Max(Real.ErrorMagnitude, Imaginary.ErrorMagnitude) - 1 : long.MinValue;

    public ComplexBall Center => new(Real.Center, Imaginary.Center);

    public Ball SquaredModulus => (Real * Real) + (Imaginary * Imaginary);

    /// <summary>|real| + |imaginary|, which is between the modulus and √2 times it.</summary>
    public Ball Size => Real.Abs() + Imaginary.Abs();

    public static implicit operator ComplexBall(Ball value) => new(value, default);

    public static implicit operator ComplexBall(int value) => new(value, default);

    public static ComplexBall operator -(ComplexBall value) => new(-value.Real, -value.Imaginary);

    public static ComplexBall operator +(ComplexBall left, ComplexBall right) =>
        new(left.Real + right.Real, right.Imaginary.IsZero ? left.Imaginary : left.Imaginary + right.Imaginary);

    public static ComplexBall operator -(ComplexBall left, ComplexBall right) => left + -right;

    public static ComplexBall operator *(ComplexBall left, ComplexBall right)
    {
        if (left.Imaginary.IsZero && right.Imaginary.IsZero)
        {
            return left.Real * right.Real;
        }

        return new(
            (left.Real * right.Real) - (left.Imaginary * right.Imaginary),
            (left.Real * right.Imaginary) + (left.Imaginary * right.Real));
    }

    public static ComplexBall operator /(ComplexBall left, ComplexBall right)
    {
        if (right.Imaginary.IsZero)
        {
            return new(left.Real / right.Real, left.Imaginary / right.Real);
        }

        ComplexBall divisor = right.WithPrecision(Math.Max(left.Precision, right.Precision));
        return left * divisor.Conjugate() / divisor.SquaredModulus;
    }

    public static ComplexBall From(GaussianRational value, int precision) =>
        new(Ball.From(value.Real, precision), Ball.From(value.Imaginary, precision));

    /// <summary>The exact ball of a finite number.</summary>
    public static ComplexBall From(Complex value) =>
        From(new GaussianRational((Rational)value.Real, (Rational)value.Imaginary), 64);

    public ComplexBall Conjugate() => new(Real, -Imaginary);

    public ComplexBall Scale(long power) => new(Real.Scale(power), Imaginary.Scale(power));

    public ComplexBall WithPrecision(int precision) =>
        new(Real.WithPrecision(precision), Imaginary.WithPrecision(precision));

    public ComplexBall Widen(Ball error) => new(Real.Widen(error), Imaginary.Widen(error));

    public bool Overlaps(ComplexBall other) => (this - other).HoldsZero;

    public ComplexBall Pow(int power)
    {
        ComplexBall result = Ball.From(1, Precision);
        ulong size = (ulong)Math.Abs((long)power);
        for (int bit = BitOperations.Log2(size); bit >= 0; bit--)
        {
            result *= result;
            if (((size >> bit) & 1) != 0)
            {
                result *= this;
            }
        }

        return power < 0 ? 1 / result : result;
    }

    /// <summary>The values of a polynomial on this ball.</summary>
    public ComplexBall Apply(IntegerPolynomial polynomial)
    {
        ComplexBall sum = default;
        for (int i = polynomial.Degree; i >= 0; i--)
        {
            sum = (sum * this) + Ball.From(polynomial[i], Precision);
        }

        return sum;
    }
}
