using Birkhoff.Exact.Control;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>How a run of the judgments came out.</summary>
internal enum PlanOutcome
{
    Complete,

    /// <summary>Algorithm 1 has passed over a power that it needs.</summary>
    Stranded,

    /// <summary>More judgments gave zero than independent functionals allow.</summary>
    Swamped,

    /// <summary>
    /// A power was passed over that some row can see, so that products no longer span what the powers do.
    /// </summary>
    NeedsPowers,
}

/// <summary>All judgments of a method, made on products of linear factors, where they lose the fewest digits.</summary>
/// <remarks>Rows are numbered by their place in the schedule. A plan does not change once it is made.</remarks>
internal sealed class Plan<T>
{
    /// <summary>
    /// A later row is preferred only if it is larger by this many bits, so that rounding decides no tie.
    /// </summary>
    private const double TieMargin = 1e-6;

    private readonly Func<int, bool>? isInBasis;
    private readonly bool usesPowers;
    private readonly Probe<T>[] probes;
    private readonly List<int> remaining;
    private readonly List<int> exponents = [];
    private readonly List<LinearFactor<T>> factors = [];
    private readonly Dictionary<int, Reduction<T>> gaps = [];

    private Plan(Frame<T> frame, Schedule<T> schedule, Func<int, bool>? isInBasis, bool usesPowers)
    {
        this.isInBasis = isInBasis;
        this.usesPowers = usesPowers;
        Frame = frame;
        Schedule = schedule;
        probes = CreateProbes();
        remaining = [.. Enumerable.Range(0, probes.Length)];
        Elimination = new(frame.Field, probes.Length);
    }

    public Frame<T> Frame { get; }

    public Schedule<T> Schedule { get; }

    public Elimination<T> Elimination { get; }

    public PlanOutcome Outcome { get; private set; }

    public IReadOnlyList<int> Exponents => exponents;

    /// <summary>The d-th leads from the product of degree d to the next.</summary>
    public IReadOnlyList<LinearFactor<T>> Factors => factors;

    /// <summary>By each degree that was passed over, its reduced product.</summary>
    public IReadOnlyDictionary<int, Reduction<T>> Gaps => gaps;

    /// <summary>The grade of the least clear pivot.</summary>
    public Clarity Weakest { get; private set; } = Clarity.Clear;

    /// <summary>Whether a degree was passed over because of a judgment, and not for its structure.</summary>
    public bool HasJudgedZero { get; private set; }

    /// <summary>Whether rounding errors may have decided a judgment.</summary>
    public bool IsDoubtful { get; private set; }

    /// <param name="frame">The unit of length.</param>
    /// <param name="schedule">The functionals and the method.</param>
    /// <param name="work">The budget.</param>
    /// <param name="isInBasis">
    /// For exponents that are known beforehand. At those, any value but an exact zero will do as a pivot.
    /// </param>
    public static Plan<T> Make(Frame<T> frame, Schedule<T> schedule, Work work, Func<int, bool>? isInBasis = null)
    {
        var plan = new Plan<T>(frame, schedule, isInBasis, usesPowers: false);
        plan.Outcome = plan.Run(work);
        if (plan.Outcome == PlanOutcome.NeedsPowers)
        {
            plan = new Plan<T>(frame, schedule, isInBasis, usesPowers: true);
            plan.Outcome = plan.Run(work);
        }

        return plan;
    }

    /// <summary>A new probe for each row.</summary>
    public Probe<T>[] CreateProbes() =>
        [.. Schedule.Rows.Select(row => new Probe<T>(Frame, Schedule.Functionals[row]))];

    /// <summary>The condition number of a step.</summary>
    public int ConditionOf(int step) => Schedule.Rows[Elimination.Steps[step].Row];

    /// <summary>The functional of a step was divided by 2 to this power.</summary>
    public long UnitExponentOf(int step) => probes[Elimination.Steps[step].Row].UnitExponent;

    /// <summary>The value of a step's functional on its monic Newton polynomial.</summary>
    public Scaled<T> PivotOf(int step)
    {
        long exponent = UnitExponentOf(step) + Frame.MonicExponent(factors.Take(exponents[step]));
        return new(Frame.Field, Elimination.Steps[step].Pivot, exponent);
    }

    private PlanOutcome Run(Work work)
    {
        long stoppingBound = Schedule.Table.StoppingBound();
        long failures = 0;
        for (int degree = 0; remaining.Count > 0; degree++)
        {
            work.Report("judging", exponents.Count, probes.Length);
            Reduction<T> g = Elimination.Reduce(Array.ConvertAll(probes, probe => probe.Read()), work);
            Estimate<T>[] values = [.. remaining.Select(row => Elimination.Evaluate(row, g))];
            bool isTried = degree >= Schedule.FirstExponent && degree >= Schedule.Floors![exponents.Count];
            if (isTried && Choose(degree, values) is int place)
            {
                Accept(degree, g, values, place, work);
                failures = 0;
                continue;
            }

            if (isTried)
            {
                NoteZeros(values.Take(Schedule.MaySwap ? values.Length : 1));
                failures++;
            }

            if (isTried && Schedule.IsStranded(Schedule.Rows[remaining[0]], degree, exponents))
            {
                return PlanOutcome.Stranded;
            }

            if (failures >= stoppingBound)
            {
                return PlanOutcome.Swamped;
            }

            bool maySkipSeenPower = Schedule.Method != Method.Minimal && !usesPowers;
            if (maySkipSeenPower && values.Any(value => value.Judge(Frame.Field) > Clarity.NearlyZero))
            {
                return PlanOutcome.NeedsPowers;
            }

            Skip(degree, g, work);
        }

        return PlanOutcome.Complete;
    }

    /// <summary>The place among the remaining rows of the one to accept; null if the judgment gives zero.</summary>
    private int? Choose(int degree, Estimate<T>[] values)
    {
        if (isInBasis?.Invoke(degree) == false)
        {
            return null;
        }

        int? chosen = null;
        double largest = double.NegativeInfinity;
        for (int place = 0; place < (Schedule.MaySwap ? values.Length : 1); place++)
        {
            bool isZero = isInBasis is null
                ? values[place].Judge(Frame.Field) <= Clarity.NearlyZero
                : Frame.Field.IsZero(values[place].Value);
            if (isZero)
            {
                continue;
            }

            // Only minimal may reorder for stability, since its polynomial does not depend on the order.
            if (Schedule.Method != Method.Minimal)
            {
                return place;
            }

            Probe<T> probe = probes[remaining[place]];
            double size = Math.Log2(Frame.Field.Magnitude(values[place].Value)) + probe.UnitExponent - probe.LogUnit;
            if (size > largest + TieMargin)
            {
                chosen = place;
                largest = size;
            }
        }

        return chosen;
    }

    private void Accept(int degree, Reduction<T> g, Estimate<T>[] values, int place, Work work)
    {
        (remaining[0], remaining[place]) = (remaining[place], remaining[0]);
        (values[0], values[place]) = (values[place], values[0]);
        Clarity clarity = values[0].Judge(Frame.Field);
        Weakest = clarity < Weakest ? clarity : Weakest;
        IsDoubtful |= clarity <= Clarity.Weak;
        Elimination.Accept(degree, g, remaining, values);
        exponents.Add(degree);
        Advance(probes[remaining[0]].Anchor, work);
        remaining.RemoveAt(0);
    }

    /// <summary>Once the pivots have sunk towards the rounding errors, a zero may be just one more of them.</summary>
    private void NoteZeros(IEnumerable<Estimate<T>> values)
    {
        HasJudgedZero = true;
        IsDoubtful |= Weakest < Clarity.Clear || values.Any(value => value.Judge(Frame.Field) != Clarity.Zero);
    }

    /// <summary>A degree without a row of its own takes the earlier anchors again, in turn.</summary>
    private void Skip(int degree, Reduction<T> g, Work work)
    {
        T anchor = gaps.Count < factors.Count ? factors[gaps.Count].Anchor : probes[remaining[0]].Anchor;
        gaps[degree] = g;
        work.Limits.CheckMemory(2.0 * Footprint.TermBytes * gaps.Count * probes.Length);
        Advance(anchor, work);
    }

    private void Advance(T anchor, Work work)
    {
        LinearFactor<T> factor = Frame<T>.NextFactor(usesPowers ? Frame.Field.Zero : anchor, probes);
        factors.Add(factor);
        Probe<T>.Advance(probes, factor, work);
    }
}
