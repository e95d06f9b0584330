using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>
/// Lifts a system with a prime for each thread. Digits of different primes add up, so the threads share nothing but a
/// count.
/// </summary>
/// <remarks>
/// A thread takes digits only as it finds time, so one that starts late or is never scheduled holds up no other.
/// </remarks>
internal sealed class ParallelLifter
{
    /// <summary>Each prime costs a factorisation, and makes joining the digits dearer.</summary>
    private const int MostPrimes = 8;

    private readonly LinearSystem system;
    private readonly Work work;
    private readonly DigitLifter leader;

    /// <summary>For each further prime: null while it is being factored, and for good if it is unlucky.</summary>
    private readonly List<IEnumerator<DigitLifter?>> helpers = [];
    private int claimed;
    private volatile int target;
    private volatile bool refuted;

    public ParallelLifter(LinearSystem system, ModularFactorization factors, Work work)
    {
        this.system = system;
        this.work = work;
        leader = new DigitLifter(system, factors, work);
    }

    /// <summary>
    /// Lifts until all primes together have at least this many digits. False if the system has no solution.
    /// </summary>
    public bool LiftTo(int total)
    {
        int threads = Math.Min(MostPrimes, work.ThreadsFor(2 * total * system.StepCost));
        int primes = (int)Math.Clamp(work.Limits.MaxMemoryBytes / (2 * leader.Bytes), 1, threads);
        while (helpers.Count < primes - 1)
        {
            int prime = system.Table.PrimesFrom(leader.Expansion.Radix.Value).ElementAt(helpers.Count + 1);
            helpers.Add(Prepare(prime));
        }

        Round(total, Lift);
        return !refuted;
    }

    /// <summary>
    /// Runs a task that reads no expansion. Until it ends, any other threads lift on, up to this many digits.
    /// </summary>
    public void LiftDuring(Action task, int most)
    {
        Action? waiting = task;
        Round(most, member =>
        {
            if (Interlocked.Exchange(ref waiting, null) is { } mine)
            {
                mine();
                target = 0;
            }

            Lift(member);
        });
    }

    /// <summary>Those that have a digit.</summary>
    public List<PadicExpansion> Expansions()
    {
        List<PadicExpansion> all = [leader.Expansion];
        foreach (IEnumerator<DigitLifter?> helper in helpers)
        {
            if (helper.Current is { } lifter)
            {
                all.Add(lifter.Expansion);
            }
        }

        all.RemoveAll(expansion => expansion.Count == 0);
        return all;
    }

    private void Round(int total, Action<int> run)
    {
        target = total;
        work.For(helpers.Count + 1, helpers.Count > 0 ? double.MaxValue : 0, run);
    }

    private void Lift(int member)
    {
        IEnumerator<DigitLifter?>? helper = member == 0 ? null : helpers[member - 1];
        while (helper is { Current: null })
        {
            if (refuted || Volatile.Read(ref claimed) >= target || !helper.MoveNext())
            {
                return;
            }
        }

        DigitLifter lifter = helper?.Current ?? leader;
        while (TryClaim(out int digit))
        {
            work.Report("lifting", digit, null);
            if (!lifter.Step())
            {
                refuted = true;
            }
        }
    }

    /// <summary>Takes on one of the digits that are still wanted.</summary>
    private bool TryClaim(out int digit)
    {
        do
        {
            digit = Volatile.Read(ref claimed);
            if (refuted || digit >= target)
            {
                return false;
            }
        }
        while (Interlocked.CompareExchange(ref claimed, digit + 1, digit) != digit);
        return true;
    }

    /// <summary>
    /// Factors the leading block a column at a time, so that it can pause when a round of lifting ends.
    /// </summary>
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
            if (elimination.Judge(system.Rows[k]) != Verdict.Invertible)
            {
                yield break;
            }

            elimination.Accept();
            yield return null;
        }

        yield return new DigitLifter(system, elimination.Factors, work with { Threads = 1 });
    }
}
