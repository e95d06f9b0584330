namespace Birkhoff.Exact.Fields;

/// <summary>
/// A foreign rational type, of which nothing but its parts is trusted: the arithmetic is <see cref="Rational"/>'s.
/// </summary>
internal sealed class FractionField<T>(
    Func<T, (BigInteger Numerator, BigInteger Denominator)> split,
    Func<BigInteger, BigInteger, T> join) : IRationalField<T>
{
    public T Zero => FromInteger(BigInteger.Zero);

    public T One => FromInteger(BigInteger.One);

    public T FromInteger(BigInteger value) => join(value, BigInteger.One);

    public T Add(T left, T right) => this.FromRational(this.ToRational(left) + this.ToRational(right));

    public T Subtract(T left, T right) => this.FromRational(this.ToRational(left) - this.ToRational(right));

    public T Multiply(T left, T right) => this.FromRational(this.ToRational(left) * this.ToRational(right));

    public T Divide(T left, T right) => this.FromRational(this.ToRational(left) / this.ToRational(right));

    public T Negate(T value) => this.FromRational(-this.ToRational(value));

    // The NaN of some types is 0/0, which must not pass for zero.
    public bool IsZero(T value) => split(value) is { Numerator.IsZero: true, Denominator.IsZero: false };

    public (BigInteger Numerator, BigInteger Denominator) Split(T value) => split(value);

    public T Join(BigInteger numerator, BigInteger denominator) => join(numerator, denominator);

    public override bool Equals(object? obj) => obj is FractionField<T>;

    public override int GetHashCode() => typeof(T).GetHashCode();

    public override string ToString() => typeof(T).Name;
}
