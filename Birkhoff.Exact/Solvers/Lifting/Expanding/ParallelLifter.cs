using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>Lifts a system with a prime for each thread. Digits of different primes add up, so the threads share nothing but a count.</summary>
/// <remarks>A thread takes digits only as it finds time, so one that starts late or is never scheduled holds up no other.</remarks>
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

    public ParallelLifter(LinearSystem system, ModularFactorization factors, Work work) =>
        (this.system, this.work, leader) = (system, work, new DigitLifter(system, factors, work));

    /// <summary>Lifts until all primes together have at least this many digits. False if the system has no solution.</summary>
    public bool LiftTo(int total)
    {
        double operations = total * DigitLifter.StepCost(system.Exponents.Length);
        int primes = (int)Math.Clamp(work.Limits.MaxMemoryBytes / (2 * leader.Bytes), 1, Math.Min(MostPrimes, work.ThreadsFor(operations)));
        while (helpers.Count < primes - 1)
        {
            helpers.Add(Prepare(Primes.From(leader.Expansion.Radix.Value).ElementAt(helpers.Count + 1)));
        }

        Round(total, Lift);
        return !refuted;
    }

    /// <summary>Runs a task that reads no expansion. Until it ends, any other threads lift on, up to this many digits.</summary>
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
    public List<Expansion> Expansions()
    {
        List<Expansion> all = [leader.Expansion];
        helpers.ForEach(helper => all.AddRange(helper.Current is { } lifter ? [lifter.Expansion] : []));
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
        for (int digit; !refuted && (digit = Volatile.Read(ref claimed)) < target;)
        {
            if (Interlocked.CompareExchange(ref claimed, digit + 1, digit) == digit)
            {
                work.Report("lifting", digit, null);
                if (!lifter.Step())
                {
                    refuted = true;
                }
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
