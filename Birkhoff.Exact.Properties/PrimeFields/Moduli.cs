using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Properties.PrimeFields;

/// <summary>
/// Primes at the edges of each way to hold and multiply residues, and residues at the edges of a prime.
/// </summary>
internal static class Moduli
{
    public static readonly BigInteger[] Tiny = [2, 3, 5, 7, 13, 101];

    public static readonly BigInteger[] Words =
    [
        998_244_353, TwoTo(61) - 1, Below(63), .. new[] { 21, 31, 32, 42, 46, 53, 62 }.SelectMany(Around),
    ];

    /// <summary>The far ones are 2ⁿ plus or minus the least number that gives a prime, from PARI/GP.</summary>
    public static readonly BigInteger[] Long =
    [
        Above(63), TwoTo(64) - TwoTo(32) + 1, TwoTo(255) - 19, TwoTo(521) - 1,
        .. new[] { 64, 128, 192, 256 }.SelectMany(Around),
        TwoTo(576) - 789, TwoTo(576) + 243, TwoTo(2048) - 1557, TwoTo(2048) + 981,
    ];

    public static BigInteger TwoTo(int power) => BigInteger.One << power;

    /// <summary>Any residue, but often one near 0, p, p/2 or a power of two.</summary>
    public static BigInteger Residue(this Random random, BigInteger prime)
    {
        var bytes = new byte[prime.GetByteCount() + 1];
        random.NextBytes(bytes);
        BigInteger near = random.Next(6) switch
        {
            0 => 0,
            1 => prime / 2,
            2 => TwoTo(random.Next((int)prime.GetBitLength())),
            _ => new BigInteger(bytes),
        };
        return Integers.Mod(near + random.Next(-2, 2), prime);
    }

    private static BigInteger[] Around(int bits) => [Below(bits), Above(bits)];

    private static BigInteger Below(int bits) => FirstPrime(TwoTo(bits) - 1, -2);

    private static BigInteger Above(int bits) => FirstPrime(TwoTo(bits) + 1, 2);

    private static BigInteger FirstPrime(BigInteger start, int step) =>
        Primality.IsPrime(start) ? start : FirstPrime(start + step, step);
}
