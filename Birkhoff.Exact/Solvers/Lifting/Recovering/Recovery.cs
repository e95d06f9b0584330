using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Lifting.Expanding;

namespace Birkhoff.Exact.Solvers.Lifting.Recovering;

/// <summary>Decides how many p-adic digits of a solution to ask for, and turns them into fractions once there are enough to prove them.</summary>
/// <remarks>
/// The denominator is guessed from one fixed mixture of the unknowns. A bad guess only costs time: the numerators
/// are congruent to denominator · solution whatever it is, and are returned only within the <see cref="ProofBound"/>.
/// </remarks>
internal sealed class Recovery
{
    /// <summary>A mixture lacks the prime q about once in q times. Adding the likeliest losses is cheaper than finding them afterwards.</summary>
    private const int Cushion = 32 * 27 * 25 * 7 * 11 * 13;

    /// <summary>Bits beyond the proof's: for the cushion, and so that a factor which the guess missed can be told from noise.</summary>
    private const int Slack = 25 + Euclid.LeastGap + 8;

    private readonly Radix radix;
    private readonly ProofBound bound;
    private readonly int unknowns;
    private readonly long rightBits;
    private readonly Work work;
    private int awaited;

    /// <summary>Doubles after each false guess. Once it passes the true denominator's size, no false guess is left.</summary>
    private long gap = Euclid.LeastGap;

    public Recovery(Radix radix, ProofBound bound, int unknowns, long rightBits, Work work)
    {
        (this.radix, this.bound, this.unknowns, this.rightBits, this.work) = (radix, bound, unknowns, rightBits, work);
        Ask(DigitsToProve(20, 0));
    }

    /// <summary>The digits that the next attempt needs, over all primes.</summary>
    public int DigitsWanted { get; private set; }

    /// <summary>The solution, if the digits that were wanted prove it. Otherwise more are wanted.</summary>
    /// <param name="expansions">The digits.</param>
    /// <param name="liftDuring">Runs the guess, which takes one thread, and is told how many digits will be wanted if it fails.</param>
    public CommonFractions? Attempt(List<Expansion> expansions, Action<Action, int> liftDuring)
    {
        // Wait until the digits that may be wasted cost about as much as the attempts, both in rough cycles.
        int count = DigitsWanted;
        double attemptCost = ((count + 400.0) * count) + 4000;
        int next = count + (int)Math.Clamp(Math.Sqrt(count * attemptCost / DigitLifter.StepCost(unknowns)), 2, 2 + (count / 2));

        var modulus = new JointModulus(expansions, count, work);
        BigInteger mixture = modulus.Mixture();
        (BigInteger, long)? guess = null;
        liftDuring(() => guess = Euclid.Reconstruct(mixture, modulus.Value, gap, work), next);
        if (guess is var (denominator, numeratorBits))
        {
            int needed = DigitsToProve(numeratorBits, Integers.Bits(denominator));

            // A true guess is the same once its digits have come. One that asks again is false, as with the periodic digits of 1/(p² + 1).
            if (needed > count && count != awaited)
            {
                Ask(awaited = needed);
                return null;
            }

            // Digits beyond the need only slow the products, unless a false guess has put the need in doubt.
            if (needed <= count && Prove(gap == Euclid.LeastGap && needed < 0.95 * count ? new(expansions, needed, work) : modulus, denominator * Cushion) is { } solution)
            {
                return solution;
            }

            gap *= 2;
        }

        Ask(next);
        return null;
    }

    /// <summary>Picks up the factors that the guess lacks, and returns the fractions if they are within the bound.</summary>
    internal CommonFractions? Prove(JointModulus modulus, BigInteger guess)
    {
        work.Report("reconstructing", 0, null);
        BigInteger[] numerators = modulus.Scale(guess, unknowns);
        (long available, BigInteger missed, int outdated) = (Integers.Bits(modulus.Value), BigInteger.One, 0);
        var corrected = new BigInteger[unknowns];
        BigInteger Correct(int i)
        {
            work.Checkpoint();
            return corrected[i] = missed.IsOne ? numerators[i] : modulus.Balance(numerators[i] * missed);
        }

        for (int i = 0; i < unknowns; i++)
        {
            if (Integers.Bits(Correct(i)) + Euclid.LeastGap > available)
            {
                if (Euclid.Reconstruct(corrected[i], modulus.Value, gap, work) is not var (factor, _))
                {
                    return null;
                }

                (missed, outdated) = (missed * factor, i + 1);
            }
        }

        for (int i = 0; i < outdated; i++)
        {
            Correct(i);
        }

        BigInteger denominator = guess * missed;
        return bound.ModulusBits(corrected.Max(Integers.Bits), Integers.Bits(denominator), rightBits) <= available ? new(corrected, denominator) : null;
    }

    private int DigitsToProve(long numeratorBits, long denominatorBits) => radix.DigitsFor(bound.ModulusBits(numeratorBits, denominatorBits, rightBits) + Slack);

    private void Ask(int digits)
    {
        // The digits as doubles, the numerators, the reduced fractions, and the scratch batches of each thread.
        work.Limits.CheckMemory(digits * ((16.0 * Padded.Vectors(unknowns)) + 100) * Lanes.Count);
        DigitsWanted = digits;
    }
}
