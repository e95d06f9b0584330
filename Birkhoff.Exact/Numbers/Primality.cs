namespace Birkhoff.Exact.Numbers;

/// <summary>The Baillie–PSW test: proved right below 2⁶⁴, and no composite of any size is known to pass it.</summary>
internal static class Primality
{
    public static bool IsPrime(BigInteger n, CancellationToken cancellation = default)
    {
        if (n < 2)
        {
            return false;
        }

        for (int divisor = 2; divisor < 100; divisor++)
        {
            if ((n % divisor).IsZero)
            {
                return n == divisor;
            }
        }

        return n < 100 * 100 || (IsStrongProbablePrime(n, cancellation) && !IsSquare(n) && IsStrongLucasProbablePrime(n, cancellation));
    }

    private static bool IsStrongProbablePrime(BigInteger n, CancellationToken cancellation)
    {
        int twos = (int)BigInteger.TrailingZeroCount(n - 1);
        BigInteger x = 1;
        foreach (bool bit in BitsFromTop((n - 1) >> twos, cancellation))
        {
            x = (bit ? x * x << 1 : x * x) % n;
        }

        bool passes = x.IsOne;
        for (int i = 0; i < twos && !passes; i++, x = x * x % n)
        {
            cancellation.ThrowIfCancellationRequested();
            passes = x == n - 1;
        }

        return passes;
    }

    /// <summary>With Selfridge's parameters: P = 1, and the first D of 5, −7, 9, … whose Jacobi symbol is −1.</summary>
    private static bool IsStrongLucasProbablePrime(BigInteger n, CancellationToken cancellation)
    {
        int d = 5;
        while (Jacobi(d, n) != -1)
        {
            d = d > 0 ? -d - 2 : 2 - d;
        }

        BigInteger Half(BigInteger value) => ((value.IsEven ? value : value + n) >> 1) % n;

        int twos = (int)BigInteger.TrailingZeroCount(n + 1);
        (BigInteger u, BigInteger v, BigInteger powerOfQ) = (0, 2, 1);
        foreach (bool bit in BitsFromTop((n + 1) >> twos, cancellation))
        {
            (u, v, powerOfQ) = (u * v % n, ((v * v) - (2 * powerOfQ)) % n, powerOfQ * powerOfQ % n);
            if (bit)
            {
                (u, v, powerOfQ) = (Half(u + v), Half((d * u) + v), powerOfQ * ((1 - d) / 4) % n);
            }
        }

        bool passes = u.IsZero;
        for (int i = 0; i < twos && !passes; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            passes = v.IsZero;
            (v, powerOfQ) = (((v * v) - (2 * powerOfQ)) % n, powerOfQ * powerOfQ % n);
        }

        return passes;
    }

    private static int Jacobi(BigInteger a, BigInteger n)
    {
        int sign = 1;
        for (a = Integers.Mod(a, n); !a.IsZero; (a, n) = (n % a, a))
        {
            for (; a.IsEven; a >>= 1)
            {
                sign *= (int)(n & 7) is 3 or 5 ? -1 : 1;
            }

            sign *= (a & 3) == 3 && (n & 3) == 3 ? -1 : 1;
        }

        return n.IsOne ? sign : 0;
    }

    private static bool IsSquare(BigInteger n)
    {
        BigInteger root = BigInteger.One << (int)((Integers.Bits(n) + 1) / 2);
        while (root * root > n)
        {
            root = (root + (n / root)) >> 1;
        }

        return root * root == n;
    }

    private static IEnumerable<bool> BitsFromTop(BigInteger value, CancellationToken cancellation)
    {
        for (int bit = (int)Integers.Bits(value) - 1; bit >= 0; bit--)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return !(value >> bit).IsEven;
        }
    }
}
