namespace Birkhoff.Exact.Lifting;

/// <summary>Lifts a system with a prime for each thread. Digits of different primes add up, so the threads share nothing but a count.</summary>
/// <remarks>A thread takes digits only as it finds time, so one that starts late or is never scheduled holds up no other.</remarks>
internal sealed class PrimeTeam
{
    /// <summary>Each prime costs a factorisation, and makes joining the digits dearer.</summary>
    private const int MostPrimes = 8;

    private readonly LinearSystem system;
    private readonly Work work;
    private readonly DigitLifter leader;

    /// <summary>For each further prime: null while it is being factored, and for good if it is unlucky.</summary>
    private readonly List<IEnumerator<DigitLifter?>> helpers = [];
    private int lifted;
    private volatile bool refuted;

    public PrimeTeam(LinearSystem system, ModularFactorization factors, Work work) =>
        (this.system, this.work, leader) = (system, work, new DigitLifter(system, factors, work));

    /// <summary>Lifts until all primes together have this many digits. False if the system has no solution.</summary>
    public bool LiftTo(int total)
    {
        double operations = total * DigitLifter.StepCost(system.Exponents.Length);
        int primes = (int)Math.Clamp(work.Limits.MaxMemoryBytes / (2 * leader.Bytes), 1, Math.Min(MostPrimes, work.ThreadsFor(operations)));
        while (helpers.Count < primes - 1)
        {
            helpers.Add(Prepare(Primes.From(leader.Expansion.Radix.Value).ElementAt(helpers.Count + 1)));
        }

        work.For(primes, primes > 1 ? operations : 0, member => Lift(member == 0 ? null : helpers[member - 1], total));
        lifted = total;
        return !refuted;
    }

    /// <summary>Those that have a digit.</summary>
    public List<Expansion> Expansions()
    {
        List<Expansion> all = [leader.Expansion];
        helpers.ForEach(helper => all.AddRange(helper.Current is { } lifter ? [lifter.Expansion] : []));
        all.RemoveAll(expansion => expansion.Count == 0);
        return all;
    }

    private void Lift(IEnumerator<DigitLifter?>? helper, int total)
    {
        while (helper is { Current: null })
        {
            if (Volatile.Read(ref lifted) >= total || !helper.MoveNext())
            {
                return;
            }
        }

        DigitLifter lifter = helper?.Current ?? leader;
        while (!refuted && Interlocked.Increment(ref lifted) is var claimed && claimed <= total)
        {
            work.Report("lifting", claimed - 1, null);
            if (!lifter.Step())
            {
                refuted = true;
            }
        }
    }

    /// <summary>Factors the leading block a column at a time, so that it can pause when a round of lifting ends.</summary>
    private IEnumerator<DigitLifter?> Prepare(int prime)
    {
        if (ModularElimination.Create(system.Table, system.Rows, prime) is not { } elimination)
        {
            yield break;
        }

        for (int k = 0; k < system.BlockSize; k++)
        {
            work.Checkpoint();
            elimination.Offer(system.Exponents[k]);
            if (elimination.Judge(system.Rows[k]) == 0)
            {
                yield break;
            }

            elimination.Accept();
            yield return null;
        }

        yield return new DigitLifter(system, elimination.Factors, work with { Threads = 1 });
    }
}
