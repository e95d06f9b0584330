using Birkhoff.Exact.Algebra.Formulas;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>A coefficient.</summary>
internal readonly struct Scalar : IEquatable<Scalar>
{
    private readonly GaussianRational value;

    private Scalar(GaussianRational value) => this.value = value;

    public static Scalar One => Rational.One;

    /// <summary>The value, if <see cref="IsRational"/>.</summary>
    public Rational Rational => value.Real;

    public bool IsRational => value.Imaginary.IsZero;

    public bool IsZero => value.IsZero;

    public bool IsOne => IsRational && Rational.IsInteger && Rational.Numerator.IsOne;

    /// <summary>About how many bits each factor of this value adds to a product.</summary>
    public double GrowthBits => value.Bits;

    public static implicit operator Scalar(Rational value) => new(value);

    public static Scalar operator +(Scalar left, Scalar right) => new(left.value + right.value);

    public static Scalar operator -(Scalar value) => new(-value.value);

    public static Scalar operator *(Scalar left, Scalar right) => new(left.value * right.value);

    public static Scalar Of(GaussianRational value) => new(value);

    public Scalar Reciprocal() => new(1 / value);

    public Scalar Pow(int exponent) =>
        new(GaussianField.Instance.Power(exponent < 0 ? 1 / value : value, Math.Abs(exponent)));

    public GaussianRational? ToGaussian() => value;

    public Formula ToFormula()
    {
        var real = new Formula.Number(value.Real);
        var imaginary = new Formula.Product(value.Imaginary, [new(new Formula.ImaginaryUnit(), 1)]);
        if (IsRational)
        {
            return real;
        }

        return value.Real.IsZero ? imaginary : new Formula.Sum([real, imaginary]);
    }

    /// <summary>A total order that is the same in every run, and has no other meaning.</summary>
    public int CompareLooks(Scalar other) =>
        (value.Real, value.Imaginary).CompareTo((other.value.Real, other.value.Imaginary));

    public bool Equals(Scalar other) => value == other.value;

    public override bool Equals(object? obj) => obj is Scalar other && Equals(other);

    public override int GetHashCode() => value.GetHashCode();
}
