using Birkhoff.Exact.Lifting;

namespace Birkhoff.Exact;

/// <summary>The dependent functionals, and the basis for the rest, which is null if the method never ends.</summary>
/// <remarks>The basis waits until it is asked for, since values that contradict a relation make it needless.</remarks>
internal sealed record Factorization<T>(IReadOnlyList<Relation<T>> Relations, Deferred<IBasis<T>?> Basis)
{
    public IReadOnlyList<int> Redundant => Relations.Count == 0 ? [] : [.. Relations.Select(relation => relation.Row)];
}

/// <summary>The one place that chooses among the solvers. All give the same answers.</summary>
internal static class Dispatcher
{
    /// <summary>The polynomial of a poised problem that is small or has plain values only; null if it needs <see cref="Factor"/>.</summary>
    public static Polynomial<T>? TrySolveDirectly<T>(Condition<T>[] conditions, Method method, Work work)
    {
        if (method != Method.Minimal || conditions is not Condition<Rational>[] { Length: > 0 } own || own[0].Functional.Field != Field.Rational)
        {
            return null;
        }

        return ((own.Length <= WordSolver.MostConditions ? WordSolver.TrySolve(own) : null) ?? LagrangeSolver.TrySolve(own, work)) as Polynomial<T>;
    }

    /// <summary>A log asks for the recursion, since only that has steps.</summary>
    public static Factorization<T> Factor<T>(IField<T> field, Functional<T>[] functionals, Method method, Work work, StepLog<T>? log = null)
    {
        if (field is not IRationalField<T> fractions || log is not null || functionals.Length == 0 || AreFewAndHuge(functionals))
        {
            return ByRecursion(field, functionals, method, work, log);
        }

        if (field == Field.Rational && functionals is Functional<Rational>[] own)
        {
            return (Factorization<T>)(object)ByLifting(own, method, work);
        }

        var (relations, basis) = ByLifting(Array.ConvertAll(functionals, functional => functional.Map(Field.Rational, fractions.ToRational)), method, work);
        return new(
            [.. relations.Select(relation => new Relation<T>(relation.Row, new(relation.Weights.ToDictionary(pair => pair.Key, pair => fractions.FromRational(pair.Value)))))],
            new(budget => basis.Get(budget) is { } inner ? new ConvertedBasis<T>(fractions, functionals, inner) : null));
    }

    /// <summary>
    /// Each digit of a lifting pays for every power of x below the degree, and for every digit of a node. With so
    /// few conditions, the recursion's handful of long operations is several times faster.
    /// </summary>
    private static bool AreFewAndHuge<T>(Functional<T>[] functionals) => functionals.Length <= 8 && Array.Exists(functionals, functional =>
        functional.Order >= 256 || (functionals.Length <= 4 && functional.Terms.Any(term => functional.Field.GrowthBits(term.End) >= 8192)));

    private static Factorization<Rational> ByLifting(Functional<Rational>[] functionals, Method method, Work work)
    {
        // A run that raises no degree proves the functionals independent, so most problems never pay for that check.
        var table = new AtomTable<Rational>(Field.Rational, functionals);
        if (LiftedBasis.Create(new(method, functionals, table, null), work) is { } direct)
        {
            return new([], new(_ => direct));
        }

        var dependence = new Dependence<Rational>(table, work);
        var schedule = new Schedule<Rational>(method, functionals, table, dependence);
        return new(dependence.Relations, new(budget =>
            schedule.Rows.Count == 0 ? new NewtonForm<Rational>(Field.Rational, functionals) : schedule.StartsTooHigh(budget) ? null : LiftedBasis.Create(schedule, budget)));
    }

    private static Factorization<T> ByRecursion<T>(IField<T> field, Functional<T>[] functionals, Method method, Work work, StepLog<T>? log)
    {
        var table = new AtomTable<T>(field, functionals);
        var dependence = new Dependence<T>(table, work);
        var schedule = new Schedule<T>(method, functionals, table, dependence);
        work.Limits.CheckMemory(Footprint.TermBytes / 2.0 * schedule.Rows.Count * schedule.Rows.Count);
        Array.ForEach(functionals, functional => functional.CheckPowers(schedule.Rows.Count + (double)schedule.Floors!.LastOrDefault(), work.Limits));
        return new(dependence.Relations, new(budget => Recur(schedule, budget, log)));
    }

    private static NewtonForm<T>? Recur<T>(Schedule<T> schedule, Work work, StepLog<T>? log)
    {
        bool neverEnds = schedule.StartsTooHigh(work);
        if (neverEnds && log is null)
        {
            return null;
        }

        // Hermite data are poised at every step, so there a small floating pivot is no zero.
        bool floating = schedule.Field is IApproximateField<T>;
        bool hermite = floating && schedule.Table.HermiteRows(schedule.Rows).Count == schedule.Rows.Count;
        NewtonForm<T>? form = PaperRecursion.Run(schedule, new Judge<T>(schedule, work, trustAnyPivot: hermite), work, log);
        if (form is not null || !floating || neverEnds || !(schedule.MaySwap || hermite))
        {
            return form;
        }

        // The method is known to end, so rounding errors have swamped the judgments. Give the best answer there is, marked as doubtful.
        log?.Restart();
        form = PaperRecursion.Run(schedule, new Judge<T>(schedule, work, trustAnyPivot: true), work, log) ?? throw Elements.OutOfRange();
        return form with { HasDoubtfulExponents = true };
    }
}
