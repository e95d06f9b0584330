namespace Birkhoff.Exact.Fields;

internal sealed class RationalField : IRationalField<Rational>, IBuiltInField<Rational>
{
    public static readonly RationalField Instance = new();

    public Rational Zero => Rational.Zero;

    public Rational One => Rational.One;

    public Rational FromInteger(BigInteger value) => value;

    public Rational Add(Rational left, Rational right) => left + right;

    public Rational Subtract(Rational left, Rational right) => left - right;

    public Rational Multiply(Rational left, Rational right) => left * right;

    public Rational Divide(Rational left, Rational right) => left / right;

    public Rational Negate(Rational value) => -value;

    public bool IsZero(Rational value) => value.IsZero;

    public (BigInteger Numerator, BigInteger Denominator) Split(Rational value) => (value.Numerator, value.Denominator);

    public Rational Join(BigInteger numerator, BigInteger denominator) => new(numerator, denominator);

    public Rational Canonical(Rational value) => value;

    public Rational FromExact(GaussianRational value) => Elements.RealPart(value);

    public GaussianRational? ToExact(Rational value) => value;

    public override string ToString() => "rational";
}
