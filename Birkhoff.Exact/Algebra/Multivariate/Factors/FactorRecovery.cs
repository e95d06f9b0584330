using Birkhoff.Exact.Algebra.Multivariate.Images;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate.Factors;

/// <summary>Guesses a factor over the integers from its lifts modulo several primes. The caller proves it.</summary>
/// <remarks>No prime and no point is used twice, so an attempt that was unlucky can simply be repeated.</remarks>
internal sealed class FactorRecovery(Work work)
{
    /// <summary>A wrong fraction passes for a right one about once in 2 to twice this power.</summary>
    private const int SpareBits = 4;

    private int primesUsed;

    public Draws Draws { get; } = new();

    public ImageRing NextRing() => new(ImagePrime.At(primesUsed++), work);

    /// <summary>
    /// Ever better guesses at a factor, primitive in the main variable; they end if the lifting fails.
    /// </summary>
    /// <param name="multiple">A multiple of the factor, whose cofactor is coprime to it at the point.</param>
    /// <param name="main">The variable of the image.</param>
    /// <param name="point">Where the image is taken.</param>
    /// <param name="variables">Those that the factor may have.</param>
    /// <param name="imageIn">The factor's image, up to a unit, modulo each prime.</param>
    public IEnumerable<MultiPolynomial> Guesses(
        MultiPolynomial multiple,
        string main,
        Dictionary<string, ulong> point,
        IReadOnlyCollection<string> variables,
        Func<ImageRing, ulong[]> imageIn)
    {
        // Mahler's measure bounds the coefficients of every factor, and a fraction needs twice their bits.
        long factorBits = multiple.CoefficientBits + 32 + multiple.Degrees.ToArray().Sum(degree => (long)degree);
        List<int[]> monomials = [];
        BigInteger[] residues = [];
        BigInteger modulus = BigInteger.One;
        for (int primes = 1, nextGuess = 1; modulus.GetBitLength() < 4 * (factorBits + 64); primes++)
        {
            ImageRing ring = NextRing();
            ulong[] image = imageIn(ring);
            var terms = image.Length < 2
                ? null
                : new SparseLifting(multiple, main, point, ring, Draws).Lift(image, variables);
            if (terms is null)
            {
                yield break;
            }

            if (primes == 1)
            {
                monomials = terms.ConvertAll(term => term.Exponents);
                residues = new BigInteger[terms.Count];
            }

            if (terms.Count != monomials.Count || terms.Zip(monomials).Any(Differ))
            {
                yield break;
            }

            Combine(residues, modulus, ring.Monic([.. terms.Select(term => term.Residue)]), ring.Prime);
            modulus *= ring.Prime.Value;
            if (primes < nextGuess)
            {
                continue;
            }

            nextGuess = primes + 1 + (primes / 4);
            if (ClearDenominators(residues, modulus) is { } coefficients)
            {
                yield return MultiPolynomial.FromTerms(multiple.Variables, coefficients.Zip(monomials), work)
                    .PrimitivePart(work);
            }
        }

        static bool Differ(((ulong, int[] Exponents) Term, int[] Monomial) pair) =>
            !pair.Term.Exponents.AsSpan().SequenceEqual(pair.Monomial);
    }

    /// <summary>The Chinese remainder theorem, in place.</summary>
    private static void Combine(BigInteger[] residues, BigInteger modulus, ulong[] further, ImagePrime prime)
    {
        ulong inverse = prime.Invert(prime.Reduce(modulus));
        for (int i = 0; i < residues.Length; i++)
        {
            residues[i] += modulus * prime.Multiply(prime.Subtract(further[i], prime.Reduce(residues[i])), inverse);
        }
    }

    /// <summary>Short integers that are proportional to the residues, if there are any.</summary>
    private BigInteger[]? ClearDenominators(BigInteger[] residues, BigInteger modulus)
    {
        BigInteger bound = BigInteger.One << (int)((modulus.GetBitLength() / 2) - SpareBits);
        BigInteger denominator = BigInteger.One;
        foreach (BigInteger residue in residues)
        {
            // Euclid's algorithm, stopped halfway: each remainder is its multiplier times the residue.
            (BigInteger Remainder, BigInteger Multiplier) earlier = (modulus, 0);
            (BigInteger Remainder, BigInteger Multiplier) later = (residue * denominator % modulus, 1);
            while (later.Remainder > bound)
            {
                work.Checkpoint();
                (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(earlier.Remainder, later.Remainder);
                (earlier, later) = (later, (remainder, earlier.Multiplier - (quotient * later.Multiplier)));
            }

            denominator *= BigInteger.Abs(later.Multiplier);
            if (denominator > bound)
            {
                return null;
            }
        }

        BigInteger half = modulus / 2;
        return Array.ConvertAll(residues, residue => (((residue * denominator) + half) % modulus) - half);
    }
}
