using System.Buffers;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels.LowestTerms;

/// <summary>Replaces a long gcd for each numerator by a vectorised multiplication.</summary>
/// <remarks>
/// What a numerator shares with the denominator, a product of numerators shares too. So each lane multiplies its
/// numerators modulo the denominator, and one gcd per lane finds the small part of it that can cancel at all.
/// </remarks>
internal static class FactorScreen
{
    /// <summary>A numerator may be this many bits longer than the modulus before it needs a division first.</summary>
    private const int Headroom = 96;

    /// <summary>For each numerator, a divisor of the denominator that their gcd divides.</summary>
    /// <param name="numerators">The numerators.</param>
    /// <param name="denominator">The positive denominator.</param>
    /// <param name="expectOutliers">Whether to look out for numerators that share most of the denominator. It affects only the speed.</param>
    /// <param name="work">The budget.</param>
    public static BigInteger[] Run(BigInteger[] numerators, BigInteger denominator, bool expectOutliers, Work work)
    {
        int twos = (int)BigInteger.TrailingZeroCount(denominator);
        BigInteger odd = denominator >> twos;
        int length = Radix.Binary.DigitsFor(Integers.Bits(odd) + Headroom + 2);
        Lanes[] modulus = IntegerBatch.Broadcast(IntegerBatch.FromIntegers([odd]));
        Lanes[] inverse = BatchProduct.NegatedInverse(modulus, length, Radix.Binary, work);

        // Each thread multiplies the batches that it gets to into a product of its own.
        var parts = new BigInteger[numerators.Length];
        (int batches, int taken, double operations) = (Padded.Vectors(numerators.Length), 0, (double)numerators.Length * length * length);
        var products = new Lanes[Math.Min(work.ThreadsFor(operations), batches)][];
        work.For(products.Length, operations, thread =>
        {
            Lanes[] product = products[thread] = new Lanes[length];
            product[0] = Lanes.One;
            var factors = new BigInteger[Lanes.Count];
            for (int batch; (batch = Interlocked.Increment(ref taken) - 1) < batches;)
            {
                work.Checkpoint();
                for (int lane = 0, i = batch * Lanes.Count; lane < factors.Length; lane++, i++)
                {
                    factors[lane] = i < numerators.Length ? Factor(numerators[i], odd, expectOutliers, ref parts[i]) : BigInteger.One;
                }

                MontgomeryMultiply(product, IntegerBatch.FromIntegers(factors), modulus, inverse, work);
            }
        });
        foreach (Lanes[] other in products.AsSpan(1))
        {
            MontgomeryMultiply(products[0], other, modulus, inverse, work);
        }

        work.For(Lanes.Count, operations, lane =>
        {
            BigInteger shared = IntegerBatch.ToInteger(products[0], lane) is { IsZero: false } residue ? Limbs.Gcd(residue, odd, work) : odd;
            for (int i = lane; i < numerators.Length; i += Lanes.Count)
            {
                parts[i] = (parts[i].IsZero ? shared : parts[i]) << (int)BigInteger.Min(twos, numerators[i].IsZero ? twos : BigInteger.TrailingZeroCount(numerators[i]));
            }
        });
        return parts;
    }

    /// <summary>
    /// What a numerator contributes to its lane. One that shares most of the denominator, as that of a value given
    /// at 0 does, would spoil the lane for the others; its gcd is quick to find, so it is settled here and contributes 1.
    /// </summary>
    private static BigInteger Factor(BigInteger numerator, BigInteger odd, bool expectOutliers, ref BigInteger part)
    {
        BigInteger residue = Integers.Bits(numerator) <= Integers.Bits(odd) + Headroom ? numerator : numerator % odd;
        if (expectOutliers || residue.IsZero)
        {
            part = Euclid.NearGcd(odd, BigInteger.Abs(residue), 32 + (Integers.Bits(odd) / 256), Work.Default) ?? BigInteger.Zero;
        }

        return part.IsZero ? residue : BigInteger.One;
    }

    /// <summary>product ← product · factor / R, with R = base^length. R is a power of two, so no common factor with the odd modulus changes.</summary>
    /// <remarks>The factor and the modulus are below R/16 in magnitude, so the product stays below the modulus.</remarks>
    private static void MontgomeryMultiply(Span<Lanes> product, ReadOnlySpan<Lanes> factor, ReadOnlySpan<Lanes> modulus, ReadOnlySpan<Lanes> inverse, Work work)
    {
        Radix binary = Radix.Binary;
        Lanes[] rented = ArrayPool<Lanes>.Shared.Rent((2 * product.Length) + 1);
        Span<Lanes> scratch = rented.AsSpan(0, (2 * product.Length) + 1);
        scratch.Clear();
        BatchProduct.AddTo(scratch, product, factor, binary, work);
        product.Clear();
        BatchProduct.AddTo(product, scratch, inverse, binary, work);
        BatchProduct.AddTo(scratch, product, modulus, binary, work);

        // The lower half is now a multiple of R and smaller than R, so it is zero.
        scratch.Slice(product.Length, product.Length).CopyTo(product);
        ArrayPool<Lanes>.Shared.Return(rented);
    }
}
