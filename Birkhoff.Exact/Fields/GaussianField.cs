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
}
