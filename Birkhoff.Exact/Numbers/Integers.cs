namespace Birkhoff.Exact.Numbers;

/// <summary>Integer functions that the BCL lacks.</summary>
internal static class Integers
{
    /// <summary>n·(n − 1)·…·(n − count + 1), multiplied in halves so that a long product stays fast.</summary>
    public static BigInteger FallingFactorial(int n, int count) => count switch
    {
        0 => BigInteger.One,
        1 => n,
        2 => (long)n * (n - 1),
        _ => FallingFactorial(n, count / 2) * FallingFactorial(n - (count / 2), count - (count / 2)),
    };

    public static BigInteger Factorial(int n) => FallingFactorial(n, n);

    public static BigInteger Lcm(BigInteger a, BigInteger b) =>
        b.IsOne || a == b ? a : a * (b / BigInteger.GreatestCommonDivisor(a, b));

    /// <summary>A number of bits with |value| ≤ 2^bits.</summary>
    public static long Bits(BigInteger value) => value.GetBitLength();

    /// <summary>The residue in [0, modulus).</summary>
    public static BigInteger Mod(BigInteger value, BigInteger modulus)
    {
        BigInteger remainder = value % modulus;
        return remainder.Sign < 0 ? remainder + modulus : remainder;
    }

    /// <summary>The quotient of non-negative integers, rounded to nearest with ties to even.</summary>
    public static BigInteger DivideRounded(BigInteger dividend, BigInteger divisor)
    {
        BigInteger quotient = BigInteger.DivRem(dividend, divisor, out BigInteger remainder);
        int side = (remainder << 1).CompareTo(divisor);
        return side > 0 || (side == 0 && !quotient.IsEven) ? quotient + 1 : quotient;
    }

    /// <summary>The inverse of a residue by the extended Euclidean algorithm.</summary>
    /// <exception cref="DivideByZeroException">The value has no inverse.</exception>
    public static TInteger InverseMod<TInteger>(TInteger value, TInteger modulus)
        where TInteger : IBinaryInteger<TInteger>, ISignedNumber<TInteger>
    {
        (TInteger a, TInteger b, TInteger s, TInteger t) = (modulus, value % modulus, TInteger.Zero, TInteger.One);
        while (!TInteger.IsZero(b))
        {
            (TInteger quotient, TInteger remainder) = TInteger.DivRem(a, b);
            (a, b, s, t) = (b, remainder, t, s - (quotient * t));
        }

        return TInteger.Abs(a) == TInteger.One ? s * a : throw new DivideByZeroException($"division by zero modulo {modulus}");
    }

    /// <summary>Stein's binary gcd.</summary>
    public static ulong Gcd(ulong a, ulong b)
    {
        if (a == 0 || b == 0)
        {
            return a | b;
        }

        int twos = BitOperations.TrailingZeroCount(a | b);
        a >>= BitOperations.TrailingZeroCount(a);
        do
        {
            b >>= BitOperations.TrailingZeroCount(b);
            ulong mask = (ulong)-(long)(b < a ? 1 : 0);
            ulong difference = b - a;
            a += difference & mask;
            b = (difference ^ mask) - mask;
        }
        while (b != 0);
        return a << twos;
    }
}
