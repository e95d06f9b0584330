using System.Diagnostics;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Solvers.Lifting.Factoring;

/// <summary>
/// Runs a method modulo one prime. A non-zero judgment there is a proof; each raised degree is proved in exact
/// arithmetic.
/// </summary>
internal sealed class ModularRecursion<T>
{
    /// <summary>The kernels take an exponent for one digit, and an integral divides by it.</summary>
    private const int HighestExponent = (1 << 23) - 2;

    private readonly LiftedField<T> liftedField;
    private readonly Schedule<T> schedule;
    private readonly ModularElimination elimination;
    private readonly Work work;
    private SkipProver<T>? prover;

    private ModularRecursion(LiftedField<T> field, Schedule<T> schedule, ModularElimination elimination, Work work)
    {
        liftedField = field;
        this.schedule = schedule;
        this.elimination = elimination;
        this.work = work;
    }

    private enum Outcome
    {
        Continues,
        Stopped,
        UnluckyPrime,
    }

    public required ExactTable Table { get; init; }

    /// <summary>The condition numbers as finally arranged.</summary>
    public required int[] Rows { get; init; }

    public ModularFactorization Factors => elimination.Factors;

    public List<int> Exponents { get; } = [];

    /// <summary>
    /// By step, the rows that a swap passed over. That they were zero is not yet proved; only the Newton form depends
    /// on it.
    /// </summary>
    public Dictionary<int, int[]> PassedOver { get; } = [];

    /// <summary>
    /// Tries this prime and then smaller ones. Null if Algorithm 1 never ends, or if a degree must be raised
    /// while the schedule does not know the rows to be independent.
    /// </summary>
    public static ModularRecursion<T>? Run(LiftedField<T> field, Schedule<T> schedule, int firstPrime, Work work)
    {
        work.Limits.CheckMemory(ModularElimination.Bytes(schedule.Rows.Count, field.Parts));
        ExactTable table = field.Embed(schedule.Table);
        foreach (int prime in table.PrimesFrom(firstPrime))
        {
            work.Checkpoint();
            int[] rows = [.. schedule.Rows];
            if (ModularElimination.Create(table, rows, prime) is not { } elimination)
            {
                continue;
            }

            var run = new ModularRecursion<T>(field, schedule, elimination, work) { Table = table, Rows = rows };
            Outcome outcome = run.Factor();
            if (outcome != Outcome.UnluckyPrime)
            {
                return outcome == Outcome.Stopped ? null : run;
            }
        }

        throw new UnreachableException("The list of primes throws before it ends.");
    }

    private Outcome Factor()
    {
        Outcome outcome = Outcome.Continues;
        int degree = schedule.FirstExponent;
        for (; outcome == Outcome.Continues && Exponents.Count < Rows.Length; degree++)
        {
            work.Report("factoring", Exponents.Count, Rows.Length);
            degree = Math.Max(degree, schedule.Floors?[Exponents.Count] ?? 0);
            if (degree > HighestExponent)
            {
                throw new OverflowException(
                    "the basis needs an exponent beyond 8,388,606, the most that the exact solver holds");
            }

            outcome = Offer(degree);
        }

        return outcome;
    }

    /// <summary>
    /// Accepts this power of x with the first row that is not zero on it, or proves that it is skipped.
    /// </summary>
    private Outcome Offer(int degree)
    {
        elimination.Offer(degree);
        int k = Exponents.Count;
        int found = k;
        Verdict verdict = Verdict.Zero;
        while (found < Rows.Length && (verdict = elimination.Judge(Rows[found])) == Verdict.Zero)
        {
            found++;
        }

        if (verdict == Verdict.Zero || (found > k && !schedule.MaySwap))
        {
            return Skip(degree, allRowsSeemZero: verdict == Verdict.Zero);
        }

        if (verdict == Verdict.ZeroDivisor)
        {
            return Outcome.UnluckyPrime;
        }

        if (found > k)
        {
            PassedOver[k] = Rows[k..found];
            (Rows[k], Rows[found]) = (Rows[found], Rows[k]);
        }

        elimination.Accept();
        Exponents.Add(degree);
        return Outcome.Continues;
    }

    private Outcome Skip(int degree, bool allRowsSeemZero)
    {
        if (schedule.Floors is null || schedule.IsStranded(Rows[Exponents.Count], degree, Exponents))
        {
            return Outcome.Stopped;
        }

        prover ??= new SkipProver<T>(liftedField, schedule, new Lifter(Table, Factors, work.Quiet), work);
        return prover.Prove(Rows, Exponents, degree, allRowsSeemZero) ? Outcome.Continues : Outcome.UnluckyPrime;
    }
}
