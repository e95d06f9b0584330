namespace Birkhoff.Exact.Numbers;

/// <summary>The Baillie–PSW test: proved right below 2⁶⁴, and no composite of any size is known to pass it.</summary>
internal static class Primality
{
    private const int TrialBound = 100;

    public static bool IsPrime(BigInteger n, CancellationToken cancellation = default)
    {
        if (n < 2)
        {
            return false;
        }

        for (int divisor = 2; divisor < TrialBound; divisor++)
        {
            if ((n % divisor).IsZero)
            {
                return n == divisor;
            }
        }

        if (n < TrialBound * TrialBound)
        {
            return true;
        }

        // A square has no discriminant for the Lucas test, so the search for one would not end.
        return IsStrongProbablePrime(n, cancellation) && !IsSquare(n) && IsStrongLucasProbablePrime(n, cancellation);
    }

    /// <summary>To the base 2. The power is taken bit by bit, so that it can be cancelled.</summary>
    private static bool IsStrongProbablePrime(BigInteger n, CancellationToken cancellation)
    {
        int twos = (int)BigInteger.TrailingZeroCount(n - 1);
        BigInteger power = 1;
        foreach (bool bit in BitsFromTop((n - 1) >> twos, cancellation))
        {
            BigInteger square = power * power;
            power = (bit ? 2 * square : square) % n;
        }

        if (power.IsOne)
        {
            return true;
        }

        for (int i = 0; i < twos; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (power == n - 1)
            {
                return true;
            }

            power = power * power % n;
        }

        return false;
    }

    private static bool IsStrongLucasProbablePrime(BigInteger n, CancellationToken cancellation)
    {
        int discriminant = SelfridgeDiscriminant(n);
        int twos = (int)BigInteger.TrailingZeroCount(n + 1);
        var term = new LucasTerm(U: 0, V: 2, PowerOfQ: 1);
        foreach (bool bit in BitsFromTop((n + 1) >> twos, cancellation))
        {
            term = term.AtTwiceTheIndex(n);
            if (bit)
            {
                term = term.Next(discriminant, n);
            }
        }

        if (term.U.IsZero)
        {
            return true;
        }

        for (int i = 0; i < twos; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (term.V.IsZero)
            {
                return true;
            }

            term = term.AtTwiceTheIndex(n);
        }

        return false;
    }

    /// <summary>The first of 5, −7, 9, … whose Jacobi symbol is −1.</summary>
    private static int SelfridgeDiscriminant(BigInteger n)
    {
        int discriminant = 5;
        while (Jacobi(discriminant, n) != -1)
        {
            discriminant = discriminant > 0 ? -discriminant - 2 : 2 - discriminant;
        }

        return discriminant;
    }

    private static int Jacobi(BigInteger a, BigInteger n)
    {
        int sign = 1;
        a = Integers.Mod(a, n);
        while (!a.IsZero)
        {
            while (a.IsEven)
            {
                a >>= 1;
                if ((int)(n & 7) is 3 or 5)
                {
                    sign = -sign;
                }
            }

            // Quadratic reciprocity turns the symbol over.
            if ((a & 3) == 3 && (n & 3) == 3)
            {
                sign = -sign;
            }

            (a, n) = (n % a, a);
        }

        return n.IsOne ? sign : 0;
    }

    /// <summary>Newton's method, from above.</summary>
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

    /// <summary>
    /// Uₖ, Vₖ and Qᵏ modulo n, of either sign, for the Lucas sequences with P = 1 and Q = (1 − D) / 4.
    /// </summary>
    private readonly record struct LucasTerm(BigInteger U, BigInteger V, BigInteger PowerOfQ)
    {
        public LucasTerm AtTwiceTheIndex(BigInteger n) =>
            new(U * V % n, ((V * V) - (2 * PowerOfQ)) % n, PowerOfQ * PowerOfQ % n);

        public LucasTerm Next(int discriminant, BigInteger n) =>
            new(Half(U + V, n), Half((discriminant * U) + V, n), PowerOfQ * ((1 - discriminant) / 4) % n);

        private static BigInteger Half(BigInteger value, BigInteger n) => ((value.IsEven ? value : value + n) >> 1) % n;
    }
}
