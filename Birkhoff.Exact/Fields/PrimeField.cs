using Birkhoff.Exact.Kernels.Residues;

namespace Birkhoff.Exact.Fields;

/// <summary>Takes any integer for its residue, and returns residues in [0, modulus).</summary>
internal sealed class PrimeField(BigInteger modulus) : IBuiltInField<BigInteger>
{
    public BigInteger Modulus { get; } = modulus;

    /// <summary>The same arithmetic in machine words.</summary>
    public ResidueRing Ring { get; } = ResidueRing.For(modulus);

    public BigInteger Zero => BigInteger.Zero;

    public BigInteger One => BigInteger.One;

    public BigInteger FromInteger(BigInteger value) => Canonical(value);

    public BigInteger Add(BigInteger left, BigInteger right)
    {
        BigInteger sum = left + right;
        return Canonical(sum < Modulus ? sum : sum - Modulus);
    }

    public BigInteger Subtract(BigInteger left, BigInteger right)
    {
        BigInteger difference = left - right;
        return Canonical(difference.Sign < 0 ? difference + Modulus : difference);
    }

    public BigInteger Multiply(BigInteger left, BigInteger right) => Ring.MultiplyIntegers(left, right);

    public BigInteger Divide(BigInteger left, BigInteger right)
    {
        if (IsZero(right))
        {
            throw new DivideByZeroException($"division by zero modulo {Modulus}");
        }

        return right.IsOne ? Canonical(left) : Ring.DivideIntegers(left, right);
    }

    public BigInteger Negate(BigInteger value) => Subtract(BigInteger.Zero, value);

    public bool IsZero(BigInteger value) => Canonical(value).IsZero;

    public BigInteger Canonical(BigInteger value) => Ring.Canonical(value);

    public BigInteger FromExact(GaussianRational value)
    {
        Rational fraction = Elements.RealPart(value);
        return Divide(fraction.Numerator, fraction.Denominator);
    }

    public GaussianRational? ToExact(BigInteger value) => null;

    public override bool Equals(object? obj) => obj is PrimeField other && Modulus == other.Modulus;

    public override int GetHashCode() => Modulus.GetHashCode();

    public override string ToString() => $"mod:{Modulus}";
}
