namespace Birkhoff.Exact.Lifting;

/// <summary>Collects the p-adic digits of a solution, and turns them into fractions once there are enough to prove them.</summary>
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
    private readonly double[] mixture;
    private readonly List<Lanes[]> steps = [];
    private readonly List<double> mixedDigits = [];
    private int nextAttempt;
    private int awaited;

    /// <summary>Doubles after each false guess. Once it passes the true denominator's size, no false guess is left.</summary>
    private long gap = Euclid.LeastGap;

    public Recovery(Radix radix, ProofBound bound, int unknowns, long rightBits, Work work)
    {
        (this.radix, this.bound, this.unknowns, this.rightBits, this.work) = (radix, bound, unknowns, rightBits, work);
        mixture = Padded.Array(unknowns);
        for (int i = 0; i < unknowns; i++)
        {
            mixture[i] = MixtureFactor(i);
        }

        Schedule(radix.DigitsFor(bound.ModulusBits(20, 0, rightBits) + Slack));
    }

    /// <summary>A hash from 1 to 2⁸, which keeps the mixture of fewer than 2²¹ digits exact.</summary>
    public static double MixtureFactor(int unknown) => 1 + (((uint)(unknown + 1) * (uint)(unknown + 7) * 2654435761u) >> 24);

    /// <summary>Takes the next digit of every unknown, and gives the solution if it can now be proved.</summary>
    public CommonFractions? Add(double[] digits)
    {
        Span<Lanes> factors = mixture.AsLanes();
        Lanes[] copy = digits.AsLanes()[..factors.Length].ToArray();
        Lanes mixed = Lanes.Zero;
        for (int v = 0; v < copy.Length; v++)
        {
            mixed = Radix.MultiplyAdd(copy[v], factors[v], mixed);
        }

        steps.Add(copy);
        mixedDigits.Add(Vector.Sum(mixed));
        return steps.Count < nextAttempt ? null : Attempt();
    }

    private CommonFractions? Attempt()
    {
        int count = steps.Count;
        var converter = new RadixConverter(radix, Radix.Binary, count + 1, work);
        var (mixed, modulus) = Mixed(converter, count);
        if (Euclid.Reconstruct(mixed, modulus, gap, work) is var (denominator, numeratorBits))
        {
            int needed = radix.DigitsFor(bound.ModulusBits(numeratorBits, Integers.Bits(denominator), rightBits) + Slack);

            // A true guess is the same once its digits have come. One that asks again is false, as with the periodic digits of 1/(p² + 1).
            if (needed > count && count != awaited)
            {
                Schedule(awaited = needed);
                return null;
            }

            int used = gap == Euclid.LeastGap ? needed : count;
            denominator *= Cushion;
            if (needed <= count && Prove(Scale(converter, denominator, used), denominator, BigInteger.Pow(radix.Value, used)) is { } solution)
            {
                return solution;
            }

            gap *= 2;
        }

        // Wait until the digits that may be wasted cost about as much as the attempts, both in rough cycles.
        double attemptCost = ((count + 400.0) * count) + 4000, stepCost = ((unknowns + 150.0) * unknowns) + 1000;
        Schedule(count + (int)Math.Clamp(Math.Sqrt(count * attemptCost / stepCost), 2, 2 + (count / 2)));
        return null;
    }

    private void Schedule(int count)
    {
        // The digits as doubles, the numerators, the reduced fractions, and the scratch bundles of each thread.
        work.Limits.CheckMemory(count * ((16.0 * mixture.Length) + (100.0 * Lanes.Count)));
        nextAttempt = count;
    }

    /// <summary>The mixture modulo p^count, and p^count itself, which rides along in a second lane.</summary>
    private (BigInteger Mixed, BigInteger Modulus) Mixed(RadixConverter converter, int count)
    {
        var bundle = new Lanes[count + 1];
        Span<double> digits = bundle.AsDoubles();
        for (int i = 0; i < count; i++)
        {
            digits[i * Lanes.Count] = mixedDigits[i];
        }

        Bundle.Normalize(bundle.AsSpan(0, count), radix);
        digits[(count * Lanes.Count) + 1] = 1;
        Lanes[] binary = converter.Convert(bundle);
        return (Bundle.ToInteger(binary, 0), Bundle.ToInteger(binary, 1));
    }

    /// <summary>denominator · unknown modulo p^count, for each unknown.</summary>
    private BigInteger[] Scale(RadixConverter converter, BigInteger denominator, int count)
    {
        Lanes[] factor = Bundle.Broadcast(RadixConverter.ToBundles([denominator], radix, work)[0]);
        var numerators = new BigInteger[unknowns];
        work.Report("reconstructing", 0, null);
        work.For(Padded.Vectors(unknowns), (double)unknowns * count * count, v =>
        {
            Lanes[] rented = System.Buffers.ArrayPool<Lanes>.Shared.Rent(2 * count);
            Span<Lanes> digits = rented.AsSpan(0, count), product = rented.AsSpan(count, count);
            for (int i = 0; i < count; i++)
            {
                (digits[i], product[i]) = (steps[i][v], Lanes.Zero);
            }

            BundleProduct.AddTo(product, digits, factor, radix, work);
            Bundle.ToIntegers(converter.Convert(product), numerators, v);
            System.Buffers.ArrayPool<Lanes>.Shared.Return(rented);
        });
        return numerators;
    }

    /// <summary>Picks up the factors that the mixture's denominator lacks, and returns the fractions if they are within the bound.</summary>
    private CommonFractions? Prove(BigInteger[] numerators, BigInteger denominator, BigInteger modulus)
    {
        long available = Integers.Bits(modulus);
        BigInteger half = modulus >> 1, missed = BigInteger.One;
        BigInteger Corrected(BigInteger numerator) => missed.IsOne ? numerator : Integers.Mod((numerator * missed) + half, modulus) - half;

        foreach (BigInteger numerator in numerators.Select(Corrected))
        {
            work.Checkpoint();
            if (Integers.Bits(numerator) + Euclid.LeastGap > available)
            {
                if (Euclid.Reconstruct(numerator, modulus, gap, work) is not var (factor, _))
                {
                    return null;
                }

                missed *= factor;
            }
        }

        BigInteger[] corrected = Array.ConvertAll(numerators, Corrected);
        denominator *= missed;
        return bound.ModulusBits(corrected.Max(Integers.Bits), Integers.Bits(denominator), rightBits) <= available ? new(corrected, denominator) : null;
    }
}
