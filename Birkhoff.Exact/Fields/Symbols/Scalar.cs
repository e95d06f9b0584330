using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Algebra.NumberFields;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>An algebraic number as a coefficient. A rational one is held as such, and pays for nothing more.</summary>
internal readonly struct Scalar : IEquatable<Scalar>
{
    private readonly AlgebraicNumber? irrational;

    private Scalar(Rational value) => Rational = value;

    private Scalar(AlgebraicNumber irrational) => this.irrational = irrational;

    public static Scalar One => Rational.One;

    /// <summary>The value, if <see cref="IsRational"/>.</summary>
    public Rational Rational { get; }

    public bool IsRational => irrational is null;

    public bool IsZero => IsRational && Rational.IsZero;

    public bool IsOne => Rational.Numerator.IsOne && Rational.IsInteger;

    public AlgebraicNumber Number => irrational ?? Rational;

    public static implicit operator Scalar(Rational value) => new(value);

    public static Scalar operator +(Scalar left, Scalar right) => left.IsRational && right.IsRational
        ? left.Rational + right.Rational
        : Of(left.Number.Add(right.Number, SymbolBudget.Current));

    public static Scalar operator -(Scalar value) =>
        value.IsRational ? -value.Rational : new Scalar(value.Number.Negate());

    public static Scalar operator *(Scalar left, Scalar right)
    {
        if (left.IsOne || right.IsOne)
        {
            return left.IsOne ? right : left;
        }

        return left.IsRational && right.IsRational
            ? left.Rational * right.Rational
            : Of(left.Number.Multiply(right.Number, SymbolBudget.Current));
    }

    public static Scalar Of(AlgebraicNumber value) => value.AsRational is { } rational ? rational : new Scalar(value);

    public static Scalar Of(GaussianRational value) =>
        value.Imaginary.IsZero ? value.Real : Of(AlgebraicNumber.From(value));

    public Scalar Reciprocal() => Pow(-1);

    public Scalar Pow(int exponent)
    {
        if (exponent == 1 || IsOne)
        {
            return this;
        }

        if (!IsRational)
        {
            return Of(Number.Pow(exponent, SymbolBudget.Current));
        }

        // At the default limit, four bytes a bit also keep a number below the 2³¹ bits that a BigInteger can hold.
        SymbolBudget.Current.Limits.CheckMemory(4 * (Rational.Bits - 1) * Math.Abs((double)exponent));
        return Rational.Pow(Rational, exponent);
    }

    public GaussianRational? ToGaussian() =>
        IsRational ? (GaussianRational)Rational : Number.AsGaussian(SymbolBudget.Current);

    public Formula ToFormula() => IsRational ? new Formula.Number(Rational) : Number.ToFormula();

    /// <summary>
    /// A total order that is the same in every run: by real part, and then by imaginary part, as rounded.
    /// </summary>
    public int CompareLooks(Scalar other)
    {
        if (IsRational && other.IsRational)
        {
            return Rational.CompareTo(other.Rational);
        }

        int order = 0;
        for (int digits = 12; order == 0 && !Equals(other); digits *= 2)
        {
            GaussianRational own = Number.Round(digits, SymbolBudget.Current);
            GaussianRational others = other.Number.Round(digits, SymbolBudget.Current);
            order = (own.Real, own.Imaginary).CompareTo((others.Real, others.Imaginary));
        }

        return order;
    }

    public bool Equals(Scalar other) => IsRational || other.IsRational
        ? IsRational == other.IsRational && Rational == other.Rational
        : ReferenceEquals(irrational, other.irrational) || Number.Equals(other.Number, SymbolBudget.Current);

    public override bool Equals(object? obj) => obj is Scalar other && Equals(other);

    public override int GetHashCode() => irrational?.GetHashCode() ?? Rational.GetHashCode();
}
