using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Solvers.Lifting.Factoring;

/// <summary>Runs a method modulo one prime. A non-zero judgment there is a proof; each raised degree is proved over the rationals.</summary>
internal sealed class ModularRecursion
{
    private readonly Schedule<Rational> schedule;
    private readonly Work work;
    private readonly ModularElimination elimination;

    private ModularRecursion(Schedule<Rational> schedule, int[] rows, ModularElimination elimination, Work work) =>
        (this.schedule, Rows, this.elimination, this.work) = (schedule, rows, elimination, work);

    private enum Outcome
    {
        Done,
        Stopped,
        UnluckyPrime,
    }

    public ModularFactorization Factors => elimination.Factors;

    /// <summary>The condition numbers as finally arranged.</summary>
    public int[] Rows { get; }

    public List<int> Exponents { get; } = [];

    /// <summary>By step, the rows that a swap passed over. That they were zero is not yet proved; only the Newton form depends on it.</summary>
    public Dictionary<int, int[]> PassedOver { get; } = [];

    /// <summary>
    /// Tries this prime and then smaller ones. Null if Algorithm 1 never ends, or if a degree must be raised
    /// while the schedule does not know the rows to be independent.
    /// </summary>
    public static ModularRecursion? Run(Schedule<Rational> schedule, IEnumerable<int> primes, Work work)
    {
        work.Limits.CheckMemory(ModularElimination.Bytes(schedule.Rows.Count));
        foreach (int prime in primes)
        {
            work.Checkpoint();
            int[] rows = [.. schedule.Rows];
            if (ModularElimination.Create(schedule.Table, rows, prime) is { } elimination)
            {
                var run = new ModularRecursion(schedule, rows, elimination, work);
                if (run.Factor() is not Outcome.UnluckyPrime and var outcome)
                {
                    return outcome == Outcome.Done ? run : null;
                }
            }
        }

        throw new InvalidOperationException("The list of primes has ended.");
    }

    private Outcome Factor()
    {
        SkipProver? prover = null;
        for (int k = 0, degree = schedule.FirstExponent; k < Rows.Length; degree++)
        {
            work.Report("factoring", k, Rows.Length);
            if (schedule.Floors is { } floors && degree < floors[k])
            {
                degree = floors[k];
            }

            // The kernels take an exponent for one digit, and an integral divides by it.
            if (degree >= (1 << 23) - 1)
            {
                throw new OverflowException("the basis needs an exponent beyond 8,388,606, the most that the exact solver holds");
            }

            elimination.Offer(degree);
            int found = k;
            while (found < Rows.Length && elimination.Judge(Rows[found]) == 0)
            {
                found++;
            }

            if (found == Rows.Length || (found > k && !schedule.MaySwap))
            {
                if (schedule.Floors is null || schedule.IsStranded(Rows[k], degree, Exponents))
                {
                    return Outcome.Stopped;
                }

                prover ??= new SkipProver(schedule, new Lifter(schedule.Table, Factors, work.Quiet), work);
                if (!prover.Prove(Rows, Exponents, degree, allRowsSeemZero: found == Rows.Length))
                {
                    return Outcome.UnluckyPrime;
                }

                continue;
            }

            if (found > k)
            {
                PassedOver[k] = Rows[k..found];
                (Rows[k], Rows[found]) = (Rows[found], Rows[k]);
            }

            elimination.Accept();
            Exponents.Add(degree);
            k++;
        }

        return Outcome.Done;
    }
}
