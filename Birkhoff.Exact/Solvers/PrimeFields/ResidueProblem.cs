using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.Residues;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>Functionals modulo a prime, and the choice between the two ways to factor them.</summary>
/// <remarks>
/// <see cref="SplitBasis{T}"/> is the quick way to the least basis. <see cref="DenseBasis{T}"/> takes the paper's
/// steps, and so serves the rest: other bases, integrals, a few huge orders, and the Newton form.
/// </remarks>
internal sealed class ResidueProblem<T>(ResidueRing<T> ring, FactorRequest<BigInteger> request)
    where T : struct
{
    /// <summary>
    /// About how many products of an elimination take as long as one operation of the plain recursion.
    /// </summary>
    private const int ProductsPerPlainOperation = 200;

    public ResidueRing<T> Ring => ring;

    public IField<BigInteger> Field => request.Field;

    public Functional<BigInteger>[] Functionals => request.Functionals;

    public ResidueProblem<T> With(Functional<BigInteger>[] functionals) =>
        new(ring, request with { Functionals = functionals });

    /// <summary>
    /// Declines only where an integral would divide by the prime, which the recursion decides term by term.
    /// </summary>
    public Factorization<BigInteger>? TryFactor(Work work)
    {
        if (TrySplit(AllRows(), work) is { IsPlainlyIndependent: true } split)
        {
            return OnSplit(split, []);
        }

        Schedule<BigInteger> schedule = MakeSchedule(work, out List<Relation<BigInteger>> relations);
        if (!MayMeetPole(schedule))
        {
            return new(relations, new(budget => FindBasis(schedule, budget, out _)));
        }

        IBasis<BigInteger>? basis = FindBasis(schedule, work, out bool metPole);
        return metPole ? null : new(relations, new(_ => basis));
    }

    /// <summary>
    /// A factorisation on a <see cref="SplitBasis{T}"/>, if that is quicker than N² plain operations.
    /// </summary>
    public Factorization<BigInteger>? TryFactorQuickly(Work work)
    {
        double allowed = ProductsPerPlainOperation * Math.Pow(Functionals.Length, 2);
        if (TrySplit(AllRows(), work) is not { } split || Math.Pow(split.GapRows.Length, 3) / 3 > allowed)
        {
            return null;
        }

        if (split.IsPlainlyIndependent)
        {
            return OnSplit(split, []);
        }

        Schedule<BigInteger> schedule = MakeSchedule(work, out List<Relation<BigInteger>> relations);
        return TrySplit([.. schedule.Rows], work) is { } independent ? OnSplit(independent, relations) : null;
    }

    /// <summary>The Newton form, for a method that is known to end and functionals without integrals.</summary>
    public NewtonForm<BigInteger> GetNewtonForm(bool isHermite, Work work)
    {
        Schedule<BigInteger> schedule = MakeSchedule(work, out _);
        return isHermite && schedule.Rows.All(row => Functionals[row].IsPlain)
            ? NewtonForms.OfHermiteData(this, schedule, work)
            : DenseBasis<T>.TryCreate(this, schedule, work, out _)!.GetNewtonForm(work);
    }

    /// <summary>The polynomial with these coefficients at these exponents.</summary>
    public Polynomial<BigInteger> ToPolynomial(ReadOnlySpan<T> coefficients, ReadOnlySpan<int> exponents)
    {
        var terms = new (int, BigInteger)[coefficients.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            terms[i] = (exponents[i], ring.ToInteger(coefficients[i]));
        }

        return Polynomial<BigInteger>.FromAscending(Field, terms);
    }

    private int[] AllRows() => [.. Enumerable.Range(0, Functionals.Length)];

    private Factorization<BigInteger> OnSplit(HermiteSplit<T> split, IReadOnlyList<Relation<BigInteger>> relations) =>
        new(relations, new(budget => new SplitBasis<T>(this, split, budget)));

    private Schedule<BigInteger> MakeSchedule(Work work, out List<Relation<BigInteger>> relations)
    {
        var table = new DerivativeTable<BigInteger>(Field, Functionals);
        var dependence = new Dependence<BigInteger>(table, work);
        relations = dependence.Relations;
        return new(request.Method, Functionals, table, dependence);
    }

    private IBasis<BigInteger>? FindBasis(Schedule<BigInteger> schedule, Work work, out bool metPole)
    {
        metPole = false;
        if (schedule.StartsTooHigh(work))
        {
            return null;
        }

        return TrySplit([.. schedule.Rows], work) is { } split
            ? new SplitBasis<T>(this, split, work)
            : DenseBasis<T>.TryCreate(this, schedule, work, out metPole);
    }

    /// <summary>
    /// The split of these functionals, if it suits them and the method would end on their least basis.
    /// </summary>
    private HermiteSplit<T>? TrySplit(int[] rows, Work work)
    {
        // Algorithm 2 is the minimal method if it starts at 0, and Hermite data never fail a judgment of Algorithm 1.
        if (request.Method != Method.Minimal && !rows.Any(row => Functionals[row].Order == 0))
        {
            return null;
        }

        var split = HermiteSplit<T>.TryCreate(new TermTable<T>(ring, Functionals, rows), work);
        return request.Method == Method.Algorithm1 && split?.GapRows.Length > 0 ? null : split;
    }

    /// <summary>Whether an integral may be asked of x^(p − 1). Each step raises the exponent by at most M.</summary>
    private bool MayMeetPole(Schedule<BigInteger> schedule)
    {
        if (!schedule.Table.Derivatives.Any(derivative => derivative.Order < 0))
        {
            return false;
        }

        BigInteger rise = schedule.Table.StoppingBound() + Elimination<T>.PanelWidth;
        return ring.Modulus <= (schedule.Rows.Count + 2) * rise;
    }
}
