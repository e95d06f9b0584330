using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Lifting.Recovering;

/// <summary>Turns the digits of a solution and a guess of its denominator into fractions that are proved.</summary>
/// <remarks>
/// A bad guess only costs time: the numerators are congruent to denominator · solution whatever it is, and are
/// returned only within the <see cref="ProofBound"/>.
/// </remarks>
/// <param name="bound">The sizes of the matrix.</param>
/// <param name="unknowns">The fractions to find.</param>
/// <param name="rightBits">The size of the longest right side.</param>
/// <param name="work">The budget.</param>
internal sealed class Reconstruction(ProofBound bound, int unknowns, long rightBits, Work work)
{
    public int Unknowns => unknowns;

    /// <summary>The bits of a modulus that proves fractions of these sizes.</summary>
    public long BitsToProve(long numeratorBits, long denominatorBits) =>
        bound.ModulusBits(numeratorBits, denominatorBits, rightBits);

    /// <summary>
    /// Picks up the factors that the guess lacks, and returns the fractions if they are within the bound.
    /// </summary>
    /// <param name="modulus">The digits.</param>
    /// <param name="guess">The denominator, or a divisor of it.</param>
    /// <param name="gap">How much shorter than the modulus a fraction must be to be believed.</param>
    public CommonFractions? Prove(JointModulus modulus, BigInteger guess, long gap)
    {
        work.Report("reconstructing", 0, null);
        BigInteger[] numerators = modulus.Scale(guess, unknowns);
        long available = Integers.Bits(modulus.Value);
        BigInteger missed = BigInteger.One;
        BigInteger Corrected(int i)
        {
            work.Checkpoint();
            return missed.IsOne ? numerators[i] : modulus.Balance(numerators[i] * missed);
        }

        var corrected = new BigInteger[unknowns];
        int outdated = 0;
        for (int i = 0; i < unknowns; i++)
        {
            corrected[i] = Corrected(i);
            if (Integers.Bits(corrected[i]) + Euclid.LeastGap <= available)
            {
                continue;
            }

            if (Euclid.Reconstruct(corrected[i], modulus.Value, gap, work) is not var (factor, _))
            {
                return null;
            }

            missed *= factor;
            outdated = i + 1;
        }

        for (int i = 0; i < outdated; i++)
        {
            corrected[i] = Corrected(i);
        }

        BigInteger denominator = guess * missed;
        bool isProved = BitsToProve(Integers.MostBits(corrected), Integers.Bits(denominator)) <= available;
        return isProved ? new(corrected, denominator) : null;
    }
}
