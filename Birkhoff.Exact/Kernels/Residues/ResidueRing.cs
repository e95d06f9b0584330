using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>Arithmetic modulo a prime, whatever type holds its residues.</summary>
internal abstract class ResidueRing(BigInteger modulus)
{
    public BigInteger Modulus { get; } = modulus;

    /// <summary>The bytes that one residue takes.</summary>
    public abstract int Bytes { get; }

    /// <summary>The quickest arithmetic for this prime on this processor.</summary>
    public static ResidueRing For(BigInteger prime) => prime.GetBitLength() switch
    {
        <= WordRing.MostBits => WordRing.For((ulong)prime),
        <= 2 * 64 => new UnrolledRing<Words2>(prime),
        <= 4 * 64 => new UnrolledRing<Words4>(prime),
        <= 9 * 64 and var bits => new LongRing<Words9>(prime, (int)(bits + 63) / 64),
        <= 32 * 64 and var bits => new LongRing<Words32>(prime, (int)(bits + 63) / 64),
        _ => new HugeRing(prime),
    };

    /// <summary>The product of any two integers, in [0, modulus).</summary>
    public abstract BigInteger MultiplyIntegers(BigInteger left, BigInteger right);

    /// <summary>The quotient of any integer by one that the prime does not divide, in [0, modulus).</summary>
    public abstract BigInteger DivideIntegers(BigInteger left, BigInteger right);

    /// <summary>The residue in [0, modulus). Most integers are there already, and are spared the division.</summary>
    public BigInteger Canonical(BigInteger value) =>
        value.Sign >= 0 && value < Modulus ? value : Integers.Mod(value, Modulus);
}
