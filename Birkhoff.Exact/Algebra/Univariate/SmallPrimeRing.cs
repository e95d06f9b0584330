using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Univariate;

/// <summary>Polynomials modulo an odd prime below 2²⁴, as arrays of residues with no zero last.</summary>
internal sealed class SmallPrimeRing(int prime, Work work)
{
    /// <summary>So many products of two residues fit in a signed word.</summary>
    private const int RowsBetweenReductions = 1 << 14;

    public int Prime => prime;

    public Work Work => work;

    /// <summary>The odd primes from a bound up to 2²⁴.</summary>
    public static IEnumerable<int> PrimesFrom(int least)
    {
        for (int candidate = Math.Max(3, least | 1); candidate < 1 << 24; candidate += 2)
        {
            int divisor = 3;
            while (divisor * divisor <= candidate && candidate % divisor != 0)
            {
                divisor += 2;
            }

            if (divisor * divisor > candidate)
            {
                yield return candidate;
            }
        }
    }

    public static IntegerPolynomial Lift(long[] a) => new(Array.ConvertAll(a, value => (BigInteger)value));

    public long Reduce(BigInteger value) => (long)Integers.Mod(value, prime);

    public long[] Reduce(IntegerPolynomial polynomial) => Normalize([.. polynomial.Coefficients.Select(Reduce)]);

    public long Invert(long residue) => (Integers.InverseMod(residue, prime) + prime) % prime;

    public long[] Scale(long[] a, long factor) => Normalize(Array.ConvertAll(a, value => value * factor));

    public long[] Monic(long[] a) => a.Length == 0 ? a : Scale(a, Invert(a[^1]));

    public long[] Subtract(long[] a, long[] b)
    {
        long[] difference = new long[Math.Max(a.Length, b.Length)];
        a.CopyTo(difference, 0);
        AddMultiple(difference, b, prime - 1);
        return Normalize(difference);
    }

    public long[] Multiply(long[] a, long[] b)
    {
        long[] product = new long[a.Length + b.Length];
        for (int i = 0; i < a.Length; i++)
        {
            AddMultiple(product.AsSpan(i), b, a[i]);
            KeepSmall(product, i);
        }

        return Normalize(product);
    }

    /// <summary>The sum of the rows, each times its weight.</summary>
    public long[] Combine(long[] weights, IReadOnlyList<long[]> rows)
    {
        long[] sum = new long[rows.Max(row => row.Length)];
        for (int i = 0; i < weights.Length; i++)
        {
            AddMultiple(sum, rows[i], weights[i]);
            KeepSmall(sum, i);
        }

        return Normalize(sum);
    }

    public (long[] Quotient, long[] Remainder) Divide(long[] a, long[] divisor)
    {
        if (a.Length < divisor.Length)
        {
            return ([], a);
        }

        long inverse = Invert(divisor[^1]);
        long[] rest = [.. a];
        long[] quotient = new long[a.Length - divisor.Length + 1];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            quotient[i] = rest[i + divisor.Length - 1] % prime * inverse % prime;
            AddMultiple(rest.AsSpan(i), divisor, (prime - quotient[i]) % prime);
            KeepSmall(rest, i);
        }

        return (quotient, Normalize(rest[..(divisor.Length - 1)]));
    }

    public long[] Remainder(long[] a, long[] divisor) => Divide(a, divisor).Remainder;

    public long[] Pow(long[] a, long exponent, long[] modulus)
    {
        long[] power = [1];
        for (int bit = BitOperations.Log2((ulong)exponent); bit >= 0; bit--)
        {
            power = Remainder(Multiply(power, power), modulus);
            if (((exponent >> bit) & 1) != 0)
            {
                power = Remainder(Multiply(a, power), modulus);
            }
        }

        return power;
    }

    /// <summary>The monic gcd.</summary>
    public long[] Gcd(long[] a, long[] b)
    {
        while (b.Length > 0)
        {
            (a, b) = (b, Remainder(a, b));
        }

        return Monic(a);
    }

    /// <summary>The inverse of a polynomial modulo one that is coprime to it.</summary>
    public long[] Invert(long[] a, long[] modulus)
    {
        long[] previous = modulus;
        long[] current = Remainder(a, modulus);
        long[] previousFactor = [];
        long[] factor = [1];
        while (current.Length > 1)
        {
            (long[] quotient, long[] remainder) = Divide(previous, current);
            (previous, current) = (current, remainder);
            (previousFactor, factor) = (factor, Subtract(previousFactor, Multiply(quotient, factor)));
        }

        return Scale(factor, Invert(current[0]));
    }

    public bool IsSquareFree(long[] a) =>
        Gcd(a, Normalize([.. a.Skip(1).Select((value, i) => value * (i + 1))])).Length == 1;

    private static void AddMultiple(Span<long> sum, ReadOnlySpan<long> terms, long factor)
    {
        for (int i = 0; i < terms.Length && factor != 0; i++)
        {
            sum[i] += terms[i] * factor;
        }
    }

    private void KeepSmall(long[] sums, int row)
    {
        work.Checkpoint();
        if (row % RowsBetweenReductions == RowsBetweenReductions - 1)
        {
            Normalize(sums);
        }
    }

    /// <summary>Reduces non-negative sums in place, and drops the leading zeros.</summary>
    private long[] Normalize(long[] sums)
    {
        int length = 0;
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] %= prime;
            length = sums[i] == 0 ? length : i + 1;
        }

        return length == sums.Length ? sums : sums[..length];
    }
}
