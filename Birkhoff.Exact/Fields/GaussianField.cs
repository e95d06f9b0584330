using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Fields;

internal sealed class GaussianField : IBuiltInField<GaussianRational>
{
    public static readonly GaussianField Instance = new();

    public GaussianRational Zero => default;

    public GaussianRational One => 1;

    public GaussianRational FromInteger(BigInteger value) => (Rational)value;

    public GaussianRational Add(GaussianRational left, GaussianRational right) => left + right;

    public GaussianRational Subtract(GaussianRational left, GaussianRational right) => left - right;

    public GaussianRational Multiply(GaussianRational left, GaussianRational right) => left * right;

    public GaussianRational Divide(GaussianRational left, GaussianRational right) => left / right;

    public GaussianRational Negate(GaussianRational value) => -value;

    public bool IsZero(GaussianRational value) => value.IsZero;

    public GaussianRational Canonical(GaussianRational value) => value;

    public GaussianRational FromExact(GaussianRational value) => value;

    public GaussianRational? ToExact(GaussianRational value) => value;

    public override string ToString() => "gaussian";

    /// <summary>The least common multiple of the denominators of all parts.</summary>
    public static BigInteger CommonDenominator(IEnumerable<GaussianRational> values) => values.Aggregate(
        BigInteger.One,
        (lcm, value) => Integers.Lcm(Integers.Lcm(lcm, value.Real.Denominator), value.Imaginary.Denominator));

    /// <summary>The value times a multiple of its denominators, which takes no gcd.</summary>
    public static GaussianRational Clear(GaussianRational value, BigInteger multiple) => new(
        value.Real.Numerator * (multiple / value.Real.Denominator),
        value.Imaginary.Numerator * (multiple / value.Imaginary.Denominator));
}
