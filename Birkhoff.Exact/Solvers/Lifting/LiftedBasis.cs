using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Lifting.Factoring;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Solvers.Lifting;

/// <summary>A modular factorisation, from which every exact result is lifted on demand.</summary>
internal sealed class LiftedBasis<T> : IBasis<T>
{
    private readonly LiftedField<T> field;
    private readonly Schedule<T> schedule;
    private readonly ExactTable table;
    private readonly ModularFactorization factors;
    private readonly Dictionary<int, int[]> passedOver;
    private readonly int[] rows;
    private readonly int[] exponents;
    private volatile CardinalTable? cardinal;
    private long solves;

    private LiftedBasis(LiftedField<T> field, Schedule<T> schedule, ModularRecursion<T> run)
    {
        this.field = field;
        this.schedule = schedule;
        table = run.Table;
        factors = run.Factors;
        passedOver = run.PassedOver;
        rows = run.Rows;
        exponents = [.. run.Exponents];
    }

    public IReadOnlyList<int> Exponents => exponents.AsReadOnly();

    /// <summary>
    /// For a schedule with at least one row. Null where <see cref="ModularRecursion{T}.Run"/> gives null.
    /// </summary>
    public static LiftedBasis<T>? Create(
        LiftedField<T> field, Schedule<T> schedule, Work work, int firstPrime = Primes.First) =>
        ModularRecursion<T>.Run(field, schedule, firstPrime, work) is { } run ? new(field, schedule, run) : null;

    public Polynomial<T> Interpolate(IReadOnlyList<T> values, Work work)
    {
        var right = CommonFractions.Of(field.Split(Array.ConvertAll(rows, row => values[row])), work);

        // The table costs N solves, so building it after N solves at most doubles the work of a caller who stops there.
        int size = right.Numerators.Length;
        if (Interlocked.Increment(ref solves) == size + 1)
        {
            cardinal = CardinalTable.Create(size, unit => NewLifter(work.Quiet).Solve(rows, exponents, unit), work);
        }

        Rational[] coefficients = cardinal?.Solve(right, work)
            ?? NewLifter(work).Solve(rows, exponents, right.Numerators).ToLowestTerms(right.Denominator, work);
        return field.ToPolynomial(exponents, coefficients);
    }

    public T[] Combine(IReadOnlyList<T> moments, Work work)
    {
        var right = CommonFractions.Of(field.Split([.. moments]), work);
        CommonFractions solution = NewLifter(work).SolveTransposed(rows, exponents, right.Numerators);
        T[] arranged = field.Join(solution.ToLowestTerms(right.Denominator, work));
        var weights = new T[schedule.Functionals.Count];
        Array.Fill(weights, field.Arithmetic.Zero);
        for (int k = 0; k < rows.Length; k++)
        {
            weights[rows[k]] = arranged[k];
        }

        return weights;
    }

    public NewtonForm<T> GetNewtonForm(Work work)
    {
        if (TryLiftNewtonForm(work) is { } form)
        {
            return form;
        }

        // The exponents are proved, so they can serve as floors, and the next prime need not prove them again.
        int nextPrime = table.PrimesFrom(factors.Radix.Value).ElementAt(1);
        return Create(field, schedule.WithFloors(exponents), work, nextPrime)!.GetNewtonForm(work);
    }

    private Lifter NewLifter(Work work) => new(table, factors, work);

    /// <summary>
    /// Lifts each Newton polynomial from its leading block, and on the way proves each swap. Null if one was false.
    /// </summary>
    private NewtonForm<T>? TryLiftNewtonForm(Work work)
    {
        var polynomials = new Polynomial<T>[rows.Length];
        var pivots = new T[rows.Length];
        Work single = work.Quiet with { Threads = 1 };
        int done = 0;
        long bytes = 0;
        bool falseSwap = false;
        work.For(rows.Length, 10 * Math.Pow(rows.Length, 4), k =>
        {
            if (falseSwap)
            {
                return;
            }

            int[] judged = [.. rows.AsSpan(0, k), .. passedOver.GetValueOrDefault(k, [])];
            if (NewLifter(single).Annihilate(judged, exponents[..(k + 1)]) is not { } g)
            {
                falseSwap = true;
                return;
            }

            polynomials[k] = field.ToPolynomial(exponents, g.ToLowestTerms(1, single));
            T wholePivot = schedule.Functionals[rows[k]].On(field.ToWholePolynomial(exponents, g));
            pivots[k] = field.Arithmetic.Divide(wholePivot, field.Arithmetic.FromInteger(g.Denominator));
            work.Limits.CheckMemory(Interlocked.Add(ref bytes, (long)Footprint.Of(polynomials[k])));
            work.Report("Newton basis", Interlocked.Increment(ref done), rows.Length);
        });
        if (falseSwap)
        {
            return null;
        }

        return new(field.Arithmetic, schedule.Functionals)
        {
            Order = [.. rows],
            Degrees = [.. exponents],
            Polynomials = [.. polynomials],
            Pivots = [.. pivots],
        };
    }
}
