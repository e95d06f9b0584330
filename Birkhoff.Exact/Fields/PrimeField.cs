using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Fields;

/// <summary>Takes any integer for its residue, and returns residues in [0, modulus).</summary>
internal sealed record PrimeField(BigInteger Modulus) : IBuiltInField<BigInteger>
{
    public BigInteger Zero => BigInteger.Zero;

    public BigInteger One => BigInteger.One;

    public BigInteger FromInteger(BigInteger value) => Canonical(value);

    public BigInteger Add(BigInteger left, BigInteger right) => Canonical(left + right);

    public BigInteger Subtract(BigInteger left, BigInteger right) => Canonical(left - right);

    public BigInteger Multiply(BigInteger left, BigInteger right) => Canonical(left * right);

    public BigInteger Divide(BigInteger left, BigInteger right) => Canonical(left * Integers.InverseMod(right, Modulus));

    public BigInteger Negate(BigInteger value) => Canonical(-value);

    public bool IsZero(BigInteger value) => (value % Modulus).IsZero;

    public BigInteger Canonical(BigInteger value) => Integers.Mod(value, Modulus);

    public BigInteger FromExact(GaussianRational value) => Divide(Elements.RealPart(value).Numerator, value.Real.Denominator);

    public GaussianRational? ToExact(BigInteger value) => null;

    public override string ToString() => $"mod:{Modulus}";
}
