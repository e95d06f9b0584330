using System.Buffers;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels.LowestTerms;

/// <summary>Replaces a long gcd for each numerator by a vectorised multiplication.</summary>
/// <remarks>
/// What a numerator shares with the denominator, a product of numerators shares too. So each lane multiplies its
/// numerators modulo the denominator, and one gcd finds the small part of it that can cancel at all.
/// </remarks>
internal sealed class FactorScreen
{
    private readonly BigInteger[] numerators;
    private readonly BigInteger odd;
    private readonly Work work;

    /// <summary>
    /// For each numerator, a divisor of the denominator that their gcd divides; zero until that is known.
    /// </summary>
    private readonly BigInteger[] parts;

    /// <summary>A longer numerator is divided by the denominator first.</summary>
    private readonly long factorBits;
    private readonly Lanes[] modulus;

    /// <summary>−1/modulus modulo R, a power of the base whose length this has.</summary>
    private readonly Lanes[] inverse;

    private FactorScreen(BigInteger[] numerators, BigInteger odd, Work work)
    {
        this.numerators = numerators;
        this.odd = odd;
        this.work = work;
        parts = new BigInteger[numerators.Length];
        long bits = Integers.Bits(odd);
        factorBits = Math.Clamp(Integers.MostBits(numerators), bits, 2 * bits);
        modulus = IntegerBatch.Broadcast(IntegerBatch.FromIntegers([odd]));
        inverse = BatchProduct.NegatedInverse(modulus, Radix.Binary.DigitsFor(factorBits + 2), Radix.Binary, work);
    }

    private double Operations => (double)numerators.Length * inverse.Length * inverse.Length;

    /// <summary>For each numerator, a divisor of an odd denominator that their gcd divides.</summary>
    public static BigInteger[] Run(BigInteger[] numerators, BigInteger odd, Work work)
    {
        var screen = new FactorScreen(numerators, odd, work);
        BigInteger[] shared = screen.SharedByLane();
        if (screen.SettleOutliers(shared))
        {
            shared = screen.SharedByLane();
        }

        for (int i = 0; i < numerators.Length; i++)
        {
            if (screen.parts[i].IsZero)
            {
                screen.parts[i] = shared[i % Lanes.Count];
            }
        }

        return screen.parts;
    }

    private static bool IsZero(ReadOnlySpan<Lanes> batch, int lane)
    {
        foreach (Lanes digit in batch)
        {
            if (digit[lane] != 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// What the denominator shares with each lane's product of the numerators that are not yet settled.
    /// </summary>
    private BigInteger[] SharedByLane()
    {
        Lanes[] product = MultiplyAll();
        BigInteger sharedByAny = Gcd(AcrossLanes(product), 0, odd);
        var shared = new BigInteger[Lanes.Count];
        work.For(shared.Length, Operations, lane => shared[lane] = Gcd(product, lane, sharedByAny));
        return shared;
    }

    private BigInteger Gcd(Lanes[] batch, int lane, BigInteger divisor) =>
        divisor.IsOne || IsZero(batch, lane) ? divisor : Limbs.Gcd(IntegerBatch.ToInteger(batch, lane), divisor, work);

    /// <summary>Each thread multiplies the batches that it gets to into a product of its own.</summary>
    private Lanes[] MultiplyAll()
    {
        int batches = Padded.Vectors(numerators.Length);
        int taken = 0;
        var products = new Lanes[Math.Min(work.ThreadsFor(Operations), batches)][];
        work.For(products.Length, Operations, thread =>
        {
            var product = new Lanes[inverse.Length];
            var before = new Lanes[inverse.Length];
            product[0] = Lanes.One;
            for (int batch; (batch = Interlocked.Increment(ref taken) - 1) < batches;)
            {
                work.Checkpoint();
                MultiplyBatch(product, before, batch);
            }

            products[thread] = product;
        });
        foreach (Lanes[] other in products.AsSpan(1))
        {
            MontgomeryMultiply(products[0], other);
        }

        return products[0];
    }

    /// <summary>
    /// A multiple of the denominator, as the numerator of a value given at 0 is, would spoil its lane for the others.
    /// It is settled, and taken out again.
    /// </summary>
    private void MultiplyBatch(Lanes[] product, Lanes[] before, int batch)
    {
        int first = batch * Lanes.Count;
        var factors = new BigInteger[Lanes.Count];
        for (int lane = 0; lane < factors.Length; lane++)
        {
            bool isOpen = first + lane < numerators.Length && parts[first + lane].IsZero;
            factors[lane] = isOpen ? Shortened(numerators[first + lane], factorBits) : BigInteger.One;
        }

        product.CopyTo(before, 0);
        MontgomeryMultiply(product, IntegerBatch.FromIntegers(factors));
        for (int lane = 0; lane < Lanes.Count && first + lane < numerators.Length; lane++)
        {
            if (IsZero(product, lane))
            {
                parts[first + lane] = odd;
                IntegerBatch.CopyLane(before, lane, product, lane);
            }
        }
    }

    private BigInteger Shortened(BigInteger numerator, long bits) =>
        Integers.Bits(numerator) <= bits ? numerator : numerator % odd;

    /// <summary>A batch whose first lane is the product of all lanes.</summary>
    private Lanes[] AcrossLanes(Lanes[] batch)
    {
        Lanes[] product = [.. batch];
        var upperLanes = new Lanes[batch.Length];
        for (int half = Lanes.Count / 2; half > 0; half /= 2)
        {
            for (int lane = 0; lane < half; lane++)
            {
                IntegerBatch.CopyLane(product, half + lane, upperLanes, lane);
            }

            MontgomeryMultiply(product, upperLanes);
        }

        return product;
    }

    /// <summary>
    /// In a lane that shares most of the denominator, finds the numerators that do so alone. Their gcds are quick.
    /// </summary>
    private bool SettleOutliers(BigInteger[] shared)
    {
        long bits = Integers.Bits(odd);
        long slack = 32 + (bits / 256);
        bool settledAny = false;
        for (int i = 0; i < numerators.Length; i++)
        {
            if (!parts[i].IsZero || Integers.Bits(shared[i % Lanes.Count]) < bits / 2)
            {
                continue;
            }

            BigInteger residue = BigInteger.Abs(Shortened(numerators[i], bits));
            if (Euclid.NearGcd(odd, residue, slack, work) is { } gcd)
            {
                parts[i] = gcd;
                settledAny = true;
            }
        }

        return settledAny;
    }

    /// <summary>
    /// product ← product · factor / R. R is a power of two, so no common factor with the odd modulus changes.
    /// </summary>
    /// <remarks>
    /// The factor and the modulus are below R/16 in magnitude, so the product stays below the modulus.
    /// </remarks>
    private void MontgomeryMultiply(Span<Lanes> product, ReadOnlySpan<Lanes> factor)
    {
        Radix binary = Radix.Binary;
        Lanes[] rented = ArrayPool<Lanes>.Shared.Rent((2 * product.Length) + 1);
        Span<Lanes> scratch = rented.AsSpan(0, (2 * product.Length) + 1);
        scratch.Clear();
        BatchProduct.AddTo(scratch, IntegerBatch.Trim(product), factor, binary, work);
        product.Clear();
        BatchProduct.AddTo(product, scratch, inverse, binary, work);
        BatchProduct.AddTo(scratch, product, modulus, binary, work);

        // The lower half is now a multiple of R and smaller than R, so it is zero.
        scratch.Slice(product.Length, product.Length).CopyTo(product);
        ArrayPool<Lanes>.Shared.Return(rented);
    }
}
