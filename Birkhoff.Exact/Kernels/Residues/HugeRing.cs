using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>Residues of any length. Beyond 2,048 bits a product costs far more than allocating it.</summary>
internal sealed class HugeRing(BigInteger prime) : ResidueRing<BigInteger>(prime)
{
    private const int ObjectBytes = 40;

    public override int Bytes => ObjectBytes + Modulus.GetByteCount();

    public override BigInteger One => BigInteger.One;

    public override BigInteger FromInteger(BigInteger value) => Canonical(value);

    public override BigInteger ToInteger(BigInteger value) => value;

    public override BigInteger Add(BigInteger left, BigInteger right) => Canonical(left + right);

    public override BigInteger Subtract(BigInteger left, BigInteger right) => Canonical(left - right);

    public override BigInteger Multiply(BigInteger left, BigInteger right) => left * right % Modulus;

    public override BigInteger Invert(BigInteger value) => Canonical(Integers.InverseMod(value, Modulus));

    public override bool Equals(BigInteger left, BigInteger right) => left == right;

    public override int GetHashCode(BigInteger value) => value.GetHashCode();

    public override BigInteger Dot(ReadOnlySpan<BigInteger> left, ReadOnlySpan<BigInteger> right, int stride = 1)
    {
        BigInteger sum = BigInteger.Zero;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i * stride];
        }

        return sum % Modulus;
    }
}
