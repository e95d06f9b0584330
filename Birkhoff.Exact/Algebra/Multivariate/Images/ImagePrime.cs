using Birkhoff.Exact.Kernels.Residues;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Multivariate.Images;

/// <summary>Residues modulo a prime just below 2⁶¹: so large that random points are almost never unlucky.</summary>
internal readonly struct ImagePrime
{
    /// <summary>The first few are listed, which spares most runs the search.</summary>
    private static readonly List<ulong> Found = [(1UL << 61) - 1, (1UL << 61) - 31, (1UL << 61) - 45];

    /// <summary>⌊2¹²⁴ / p⌋, for Barrett's reduction.</summary>
    private readonly ulong reciprocal;

    private ImagePrime(ulong value)
    {
        Value = value;
        reciprocal = (ulong)((UInt128.One << 124) / value);
    }

    public static ImagePrime First { get; } = new((1UL << 61) - 1);

    public ulong Value { get; }

    /// <summary>The primes in falling order. Each is searched for once.</summary>
    public static ImagePrime At(int index)
    {
        lock (Found)
        {
            for (ulong candidate = Found[^1] - 2; Found.Count <= index; candidate -= 2)
            {
                if (Primality.IsPrime(candidate))
                {
                    Found.Add(candidate);
                }
            }

            return new ImagePrime(Found[index]);
        }
    }

    public ulong Reduce(BigInteger value)
    {
        bool isWord = value.GetBitLength() < 64;
        long remainder = isWord ? (long)value % (long)Value : (long)(value % Value);
        return Restore((ulong)remainder);
    }

    public ulong Add(ulong left, ulong right) => Restore(left + right - Value);

    public ulong Subtract(ulong left, ulong right) => Restore(left - right);

    public ulong Multiply(ulong left, ulong right)
    {
        // The estimate of the quotient is short by less than 1 + 1/2 + 1/4, so the remainder is below 2p.
        ulong low = left * right;
        ulong top = (WordMath.High(left, right) << 4) | (low >> 60);
        return Restore(low - (WordMath.High(top, reciprocal) * Value) - Value);
    }

    public ulong Invert(ulong residue) => Restore((ulong)Integers.InverseMod((long)residue, (long)Value));

    public ulong Pow(ulong residue, int exponent)
    {
        ulong power = 1;
        for (; exponent > 0; exponent >>= 1)
        {
            power = (exponent & 1) == 0 ? power : Multiply(power, residue);
            residue = Multiply(residue, residue);
        }

        return power;
    }

    /// <summary>Multiplies each value by the base to the power of its exponent, which is at most the degree.</summary>
    public void MultiplyByPowers(ulong[] values, ulong residue, int[] exponents, int degree)
    {
        ulong[] powers = new ulong[degree + 1];
        powers[0] = 1;
        for (int k = 1; k <= degree; k++)
        {
            powers[k] = Multiply(powers[k - 1], residue);
        }

        for (int i = 0; i < values.Length; i++)
        {
            values[i] = exponents[i] == 0 ? values[i] : Multiply(values[i], powers[exponents[i]]);
        }
    }

    /// <summary>Brings a signed word from [−p, p) into [0, p).</summary>
    private ulong Restore(ulong word) => word + (Value & WordMath.SignMask(word));
}
