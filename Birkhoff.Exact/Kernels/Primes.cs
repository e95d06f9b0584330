using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels;

/// <summary>The primes of the fast path, in the order in which it tries them.</summary>
internal static class Primes
{
    /// <summary>2²⁴ − 3, the largest prime that a <see cref="Radix"/> can hold.</summary>
    public const int First = 16_777_213;

    /// <summary>This prime and the smaller ones above 2²³, of which there are over half a million.</summary>
    public static IEnumerable<int> From(int prime)
    {
        yield return prime;
        for (int candidate = prime - 2; candidate > 1 << 23; candidate -= 2)
        {
            if (Primality.IsPrime(candidate))
            {
                yield return candidate;
            }
        }

        throw new ArithmeticException(
            "every prime of the fast path divides a pivot or a denominator of this problem");
    }
}
