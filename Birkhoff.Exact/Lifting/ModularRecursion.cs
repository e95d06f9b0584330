namespace Birkhoff.Exact.Lifting;

/// <summary>Runs a method modulo one prime. A non-zero judgment there is a proof; each raised degree is proved over the rationals.</summary>
internal sealed class ModularRecursion
{
    private readonly Schedule<Rational> schedule;
    private readonly Work work;

    /// <summary>By condition number, the entries in the accepted columns.</summary>
    private readonly double[][] matrix;
    private readonly double[] column;
    private readonly double[] reduced;

    private ModularRecursion(Schedule<Rational> schedule, int prime, Work work)
    {
        (this.schedule, this.work) = (schedule, work);
        Rows = [.. schedule.Rows];
        Factors = new ModularFactorization(new Radix(prime), Rows.Length);
        (column, reduced) = (Padded.Array(schedule.Functionals.Count), Factors.Buffer());
        matrix = new double[schedule.Functionals.Count][];
        foreach (int row in Rows)
        {
            matrix[row] = Factors.Buffer();
        }
    }

    private enum Outcome
    {
        Done,
        Stopped,
        UnluckyPrime,
    }

    public ModularFactorization Factors { get; }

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
        work.Limits.CheckMemory(16.0 * schedule.Rows.Count * schedule.Rows.Count);
        foreach (int prime in primes)
        {
            work.Checkpoint();
            if (ModularColumns.Create(schedule.Table, new Radix(prime)) is { } columns)
            {
                var run = new ModularRecursion(schedule, prime, work);
                if (run.Factor(columns) is not Outcome.UnluckyPrime and var outcome)
                {
                    return outcome == Outcome.Done ? run : null;
                }
            }
        }

        throw new InvalidOperationException("The list of primes has ended.");
    }

    private Outcome Factor(ModularColumns columns)
    {
        var (right, dual, scratch) = (Factors.Buffer(), Factors.Buffer(), Factors.Buffer());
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

            columns.Fill(degree, column);
            for (int j = 0; j < k; j++)
            {
                right[j] = column[Rows[j]];
            }

            Factors.Solve(k, transposed: false, right, reduced, scratch);
            int found = k;
            while (found < Rows.Length && Judge(Rows[found]) == 0)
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

            Factors.Solve(k, transposed: true, matrix[Rows[k]], dual, scratch);
            Factors.Append(reduced, dual, Judge(Rows[k]));
            for (int later = k + 1; later < Rows.Length; later++)
            {
                matrix[Rows[later]][k] = column[Rows[later]];
            }

            matrix[Rows[k++]] = [];
            Exponents.Add(degree);
        }

        return Outcome.Done;
    }

    /// <summary>The row's value on the reduced candidate.</summary>
    private double Judge(int row)
    {
        Radix radix = Factors.Radix;
        Span<Lanes> entries = matrix[row].AsLanes(), solution = reduced.AsLanes();
        Lanes sum = Lanes.Zero;
        for (int v = 0; v < Padded.Vectors(Factors.Size); v++)
        {
            sum += radix.Reduce(entries[v] * solution[v]);
        }

        return radix.Reduce(column[row] - Vector.Sum(sum));
    }
}
