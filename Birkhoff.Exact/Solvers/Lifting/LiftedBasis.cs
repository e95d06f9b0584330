using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.LowestTerms;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Lifting.Factoring;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Solvers.Lifting;

/// <summary>The fast path: a modular factorisation, from which every exact result is lifted on demand.</summary>
internal sealed class LiftedBasis : IBasis<Rational>
{
    private readonly Schedule<Rational> schedule;
    private readonly ModularFactorization factors;
    private readonly Dictionary<int, int[]> passedOver;
    private readonly int[] rows;
    private readonly int[] exponents;
    private volatile CardinalTable? cardinal;
    private long solves;

    private LiftedBasis(Schedule<Rational> schedule, ModularRecursion run) =>
        (this.schedule, factors, passedOver, rows, exponents) = (schedule, run.Factors, run.PassedOver, run.Rows, [.. run.Exponents]);

    public IReadOnlyList<int> Exponents => exponents.AsReadOnly();

    /// <summary>For a schedule with at least one row. Null where <see cref="ModularRecursion.Run"/> gives null.</summary>
    public static LiftedBasis? Create(Schedule<Rational> schedule, Work work, int firstPrime = Primes.First) =>
        ModularRecursion.Run(schedule, Primes.From(firstPrime), work) is { } run ? new(schedule, run) : null;

    public static Polynomial<Rational> ToPolynomial(int[] exponents, Rational[] coefficients)
    {
        var terms = new (int, Rational)[coefficients.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            terms[i] = (exponents[i], coefficients[i]);
        }

        return Polynomial<Rational>.FromAscending(Field.Rational, terms);
    }

    public Polynomial<Rational> Interpolate(IReadOnlyList<Rational> values, Work work)
    {
        var right = CommonFractions.Of(Array.ConvertAll(rows, row => values[row]), work);

        // The table costs N solves, so building it after N solves at most doubles the work of a caller who stops there.
        if (Interlocked.Increment(ref solves) == rows.Length + 1)
        {
            cardinal = CardinalTable.Create(rows.Length, unit => new Lifter(schedule.Table, factors, work.Quiet).Solve(rows, exponents, unit), work);
        }

        return ToPolynomial(
            exponents,
            cardinal?.Solve(right, work) ?? new Lifter(schedule.Table, factors, work).Solve(rows, exponents, right.Numerators).ToLowestTerms(right.Denominator, work));
    }

    public Rational[] Combine(IReadOnlyList<Rational> moments, Work work)
    {
        var right = CommonFractions.Of(moments, work);
        Rational[] arranged = new Lifter(schedule.Table, factors, work).SolveTransposed(rows, exponents, right.Numerators).ToLowestTerms(right.Denominator, work);
        var weights = new Rational[schedule.Functionals.Count];
        for (int k = 0; k < rows.Length; k++)
        {
            weights[rows[k]] = arranged[k];
        }

        return weights;
    }

    /// <summary>Lifts each Newton polynomial from its leading block, and on the way proves each swap.</summary>
    public NewtonForm<Rational> GetNewtonForm(Work work)
    {
        var polynomials = new Polynomial<Rational>[rows.Length];
        var pivots = new Rational[rows.Length];
        Work single = work.Quiet with { Threads = 1 };
        (int done, long bytes, bool falseSwap) = (0, 0, false);
        work.For(rows.Length, 10 * Math.Pow(rows.Length, 4), k =>
        {
            var lifter = new Lifter(schedule.Table, factors, single);
            int[] judged = [.. rows.AsSpan(0, k), .. passedOver.GetValueOrDefault(k, [])];
            if (falseSwap || (judged.Length == 0 ? new([1], 1) : lifter.Annihilate(judged, exponents[..(k + 1)])) is not { } g)
            {
                falseSwap = true;
                return;
            }

            polynomials[k] = ToPolynomial(exponents, g.ToLowestTerms(1, single));
            pivots[k] = schedule.Functionals[rows[k]].On(ToPolynomial(exponents, Array.ConvertAll(g.Numerators, numerator => (Rational)numerator))) / g.Denominator;
            work.Limits.CheckMemory(Interlocked.Add(ref bytes, (long)Footprint.Of(polynomials[k])));
            work.Report("Newton basis", Interlocked.Increment(ref done), rows.Length);
        });

        if (!falseSwap)
        {
            return new(Field.Rational, schedule.Functionals) { Order = [.. rows], Degrees = [.. exponents], Polynomials = [.. polynomials], Pivots = [.. pivots] };
        }

        // The exponents are proved, so they can serve as floors, and the next prime need not prove them again.
        return Create(schedule.WithFloors(exponents), work, Primes.From(factors.Radix.Value).ElementAt(1))!.GetNewtonForm(work);
    }
}
