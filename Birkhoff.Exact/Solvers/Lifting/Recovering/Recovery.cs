using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Lifting.Expanding;

namespace Birkhoff.Exact.Solvers.Lifting.Recovering;

/// <summary>
/// Decides how many p-adic digits of a solution to ask for, and guesses its denominator from one fixed mixture of the
/// unknowns.
/// </summary>
internal sealed class Recovery
{
    /// <summary>
    /// A mixture lacks the prime q about once in q times. Adding the likeliest losses is cheaper than finding them
    /// afterwards.
    /// </summary>
    private const int Cushion = 32 * 27 * 25 * 7 * 11 * 13;

    /// <summary>
    /// Bits beyond the proof's: for the cushion, and so that a factor which the guess missed can be told from noise.
    /// </summary>
    private const int Slack = 25 + Euclid.LeastGap + 8;

    private readonly Radix radix;
    private readonly Reconstruction reconstruction;
    private readonly double stepCost;
    private readonly Work work;

    /// <summary>The digits that the last guess asked for.</summary>
    private int awaited;

    /// <summary>
    /// Doubles after each false guess. Once it passes the true denominator's size, no false guess is left.
    /// </summary>
    private long gap = Euclid.LeastGap;

    public Recovery(Radix radix, Reconstruction reconstruction, double stepCost, Work work)
    {
        this.radix = radix;
        this.reconstruction = reconstruction;
        this.stepCost = stepCost;
        this.work = work;
        Ask(DigitsToProve(20, 0));
    }

    /// <summary>The digits that the next attempt needs, over all primes.</summary>
    public int DigitsWanted { get; private set; }

    /// <summary>The solution, if the digits that were wanted prove it. Otherwise more are wanted.</summary>
    /// <param name="expansions">The digits.</param>
    /// <param name="liftDuring">
    /// Runs the guess, which takes one thread, and is told how many digits will be wanted if it fails.
    /// </param>
    public CommonFractions? Attempt(List<PadicExpansion> expansions, Action<Action, int> liftDuring)
    {
        int count = DigitsWanted;
        int next = NextAttempt(count);
        var modulus = new JointModulus(expansions, count, work);
        BigInteger mixture = modulus.Mixture();
        (BigInteger, long)? guess = null;
        liftDuring(() => guess = Euclid.Reconstruct(mixture, modulus.Value, gap, work), next);
        if (guess is not var (denominator, numeratorBits))
        {
            Ask(next);
            return null;
        }

        // A true guess is the same once its digits have come. One that asks again is false, as with the periodic digits
        // of 1/(p² + 1).
        int needed = DigitsToProve(numeratorBits, Integers.Bits(denominator));
        if (needed > count && count != awaited)
        {
            awaited = needed;
            Ask(needed);
            return null;
        }

        // Digits beyond the need only slow the products, unless a false guess has put the need in doubt.
        if (gap == Euclid.LeastGap && needed < 0.95 * count)
        {
            modulus = new JointModulus(expansions, needed, work);
        }

        if (needed <= count && reconstruction.Prove(modulus, denominator * Cushion, gap) is { } solution)
        {
            return solution;
        }

        gap *= 2;
        Ask(next);
        return null;
    }

    /// <summary>
    /// Waits until the digits that may be wasted cost about as much as the attempts, both in rough cycles.
    /// </summary>
    private int NextAttempt(int count)
    {
        double attemptCost = ((count + 400.0) * count) + 4000;
        return count + (int)Math.Clamp(Math.Sqrt(count * attemptCost / stepCost), 2, 2 + (count / 2));
    }

    private int DigitsToProve(long numeratorBits, long denominatorBits) =>
        radix.DigitsFor(reconstruction.BitsToProve(numeratorBits, denominatorBits) + Slack);

    private void Ask(int digits)
    {
        // The digits as doubles, the numerators, the reduced fractions, and the scratch batches of each thread.
        work.Limits.CheckMemory(digits * ((16.0 * Padded.Vectors(reconstruction.Unknowns)) + 100) * Lanes.Count);
        DigitsWanted = digits;
    }
}
