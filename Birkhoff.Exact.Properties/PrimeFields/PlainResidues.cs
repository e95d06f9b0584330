using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Properties.PrimeFields;

/// <summary>
/// A prime field as a user would write it: it shares no kernel with ours, and gets the plain recursion.
/// </summary>
internal sealed class PlainResidues(BigInteger prime) : IField<BigInteger>
{
    public BigInteger Zero => 0;

    public BigInteger One => 1;

    public BigInteger FromInteger(BigInteger value) => Integers.Mod(value, prime);

    public BigInteger Add(BigInteger left, BigInteger right) => FromInteger(left + right);

    public BigInteger Subtract(BigInteger left, BigInteger right) => FromInteger(left - right);

    public BigInteger Multiply(BigInteger left, BigInteger right) => FromInteger(left * right);

    public BigInteger Divide(BigInteger left, BigInteger right) => Multiply(left, Integers.InverseMod(right, prime));

    public BigInteger Negate(BigInteger value) => FromInteger(-value);

    public bool IsZero(BigInteger value) => FromInteger(value).IsZero;

    public override string ToString() => $"mod:{prime}";
}
