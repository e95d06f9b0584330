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

    /// <summary>The <see cref="Bits"/> of the longest value; 0 if there is none.</summary>
    public static long MostBits(ReadOnlySpan<BigInteger> values)
    {
        long most = 0;
        foreach (BigInteger value in values)
        {
            most = Math.Max(most, Bits(value));
        }

        return most;
    }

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
        // Throughout, a ≡ s · value and b ≡ t · value.
        TInteger a = modulus, s = TInteger.Zero;
        TInteger b = value % modulus, t = TInteger.One;
        while (!TInteger.IsZero(b))
        {
            (TInteger quotient, TInteger remainder) = TInteger.DivRem(a, b);
            (a, b) = (b, remainder);
            (s, t) = (t, s - (quotient * t));
        }

        if (TInteger.Abs(a) != TInteger.One)
        {
            throw new DivideByZeroException($"division by zero modulo {modulus}");
        }

        return s * a;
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
        b >>= BitOperations.TrailingZeroCount(b);
        while (a != b)
        {
            // The smaller and the odd part of the distance, without a branch. The zeros are counted meanwhile.
            ulong difference = b - a;
            int zeros = BitOperations.TrailingZeroCount(difference);
            ulong mask = (ulong)-(long)(b < a ? 1 : 0);
            a += difference & mask;
            b = ((difference ^ mask) - mask) >> zeros;
        }

        return a << twos;
    }
}
