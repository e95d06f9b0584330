using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Assumptions;

/// <summary>The assumptions of each kind of result. All include the denominators of the input.</summary>
/// <remarks>
/// Under substitution the rank of any rows and columns can only fall. So where the determinant of the independent
/// conditions on the chosen exponents is not zero, the same conditions are redundant and the same powers are skipped.
/// </remarks>
internal static class Premises
{
    /// <summary>The list, for a caller whose own type is known to be <see cref="Symbolic"/>.</summary>
    public static IReadOnlyList<T> As<T>(this IReadOnlyList<Symbolic> assumptions) => (IReadOnlyList<T>)assumptions;

    /// <summary>Refuses a problem with too many symbols, before any work is spent on it.</summary>
    public static void CheckSymbols(Condition<Symbolic>[] conditions, Limits limits) =>
        limits.CheckSymbols(OfInput(conditions, out _).SymbolCount);

    /// <summary>Of a rule or an analysis. The target, if there is one, is among the functionals.</summary>
    public static IReadOnlyList<Symbolic> OfLeastBasis(Functional<Symbolic>[] functionals, IBasis<Symbolic> basis)
    {
        var set = new AssumptionSet(functionals);
        if (set.SymbolCount > 0)
        {
            set.AddNonZero(Divisors(basis, Method.Minimal));
        }

        return set.ToList();
    }

    public static IReadOnlyList<Symbolic> OfSolution(
        Condition<Symbolic>[] conditions,
        Method method,
        Deferred<IBasis<Symbolic>> findBasis,
        IReadOnlyList<int> redundant)
    {
        AssumptionSet set = OfInput(conditions, out bool leftSidesHaveSymbols);
        if (leftSidesHaveSymbols)
        {
            IBasis<Symbolic> basis = findBasis.Get(SymbolBudget.Current);
            set.AddNonZero(Divisors(basis, method));
            bool skips = basis.Exponents.Count > 0 && basis.Exponents[^1] - basis.Exponents[0] >= basis.Exponents.Count;
            set.AddNonZero(ScheduleDivisors(conditions, redundant, method, skips));
        }

        return set.ToList();
    }

    /// <summary>The certificate proves its "no" wherever its weights are defined and its value is not zero.</summary>
    public static IReadOnlyList<Symbolic> OfCertificate(
        Condition<Symbolic>[] conditions, IReadOnlyDictionary<int, Symbolic> weights, IEnumerable<Symbolic> further)
    {
        AssumptionSet set = OfInput(conditions, out _);
        foreach (Symbolic weight in weights.Values)
        {
            set.AddDenominator(weight);
        }

        set.AddNonZero(Symbolic.Sum(weights.Select(pair => pair.Value * conditions[pair.Key].Value)));
        set.AddNonZero(further);
        return set.ToList();
    }

    /// <summary>
    /// The conditions stay independent, and the method takes the same steps up to the one that fails.
    /// </summary>
    public static IReadOnlyList<Symbolic> OfNoTermination(
        Condition<Symbolic>[] conditions,
        Method method,
        Func<Method, Work, StepLog<Symbolic>?, Factorization<Symbolic>> factor)
    {
        AssumptionSet set = OfInput(conditions, out bool leftSidesHaveSymbols);
        if (!leftSidesHaveSymbols)
        {
            return set.ToList();
        }

        Work work = SymbolBudget.Current;
        Factorization<Symbolic> least = factor(Method.Minimal, work, null);
        set.AddNonZero(Divisors(least.Basis.Get(work)!, Method.Minimal));
        set.AddNonZero(ScheduleDivisors(conditions, least.Redundant, method, skips: true));
        if (method == Method.Algorithm1)
        {
            var log =
                new StepLog<Symbolic>(Field.Symbolic, Array.ConvertAll(conditions, _ => Symbolic.Zero), work.Limits);
            factor(method, work, log).Basis.Get(work);
            set.AddNonZero(Judgments(log.Steps));
        }

        return set.ToList();
    }

    /// <summary>The steps divide by every pivot, also by those that the answer does not need.</summary>
    public static IReadOnlyList<Symbolic> OfSteps(
        Condition<Symbolic>[] conditions, IEnumerable<RecursionStep<Symbolic>> steps, IEnumerable<Symbolic> ofResult)
    {
        AssumptionSet set = OfInput(conditions, out _);
        set.AddNonZero(Judgments(steps).Concat(ofResult));
        return set.ToList();
    }

    /// <summary>A claim fails wherever one residual is not zero, so the simplest serves.</summary>
    public static IReadOnlyList<Symbolic> OfClaim(
        Condition<Symbolic>[] conditions,
        Polynomial<Symbolic> claim,
        Symbolic[] residuals,
        IEnumerable<Symbolic> ofLeast)
    {
        AssumptionSet set = OfInput(conditions, out _);
        Array.ForEach(claim.Coefficients(), set.AddInput);
        static int Size(Symbolic value) =>
            value.Powers.Where(power => power.Exponent > 0).Sum(power => power.Base.TermCount);
        set.AddNonZero(residuals.Where(residual => !residual.IsZero).OrderBy(Size).Take(1).Concat(ofLeast));
        return set.ToList();
    }

    private static AssumptionSet OfInput(Condition<Symbolic>[] conditions, out bool leftSidesHaveSymbols)
    {
        var set = new AssumptionSet(conditions.Select(condition => condition.Functional));
        leftSidesHaveSymbols = set.SymbolCount > 0;
        Array.ForEach(conditions, condition => set.AddInput(condition.Value));
        return set;
    }

    private static IEnumerable<Symbolic> Divisors(IBasis<Symbolic> basis, Method method) => basis switch
    {
        NewtonForm<Symbolic> form when method == Method.Minimal => [form.GetDeterminant(SymbolBudget.Current)],
        NewtonForm<Symbolic> form => form.Pivots,
        _ => basis.GetAssumptions(SymbolBudget.Current),
    };

    private static IEnumerable<Symbolic> Judgments(IEnumerable<RecursionStep<Symbolic>> steps) =>
        steps.OfType<RecursionStep<Symbolic>.Judgment>().Select(judgment => judgment.Value);

    /// <summary>
    /// What keeps the first exponent of Algorithm 2, and the order of the rows of an Algorithm 1 that skips.
    /// </summary>
    private static IEnumerable<Symbolic> ScheduleDivisors(
        Condition<Symbolic>[] conditions, IReadOnlyList<int> redundant, Method method, bool skips)
    {
        Functional<Symbolic>[] kept =
            [.. Enumerable.Range(0, conditions.Length).Except(redundant).Select(row => conditions[row].Functional)];
        if (method == Method.Algorithm2 && kept.Length > 0)
        {
            int first = kept.Min(functional => functional.Order);
            return kept.SelectMany(functional => KeepsOrder(functional, first));
        }

        return method == Method.Algorithm1 && skips ? KeepsNodeOrder(kept) : [];
    }

    /// <summary>What must not be zero for a functional to keep a derivative of at least this order.</summary>
    private static IEnumerable<Symbolic> KeepsOrder(Functional<Symbolic> functional, int order)
    {
        if (functional.Terms.All(term => term.Order >= order))
        {
            return [];
        }

        // Terms of one order cannot cancel, even where their nodes meet, if their coefficients' sum is not zero.
        Term<Symbolic>[] high = [.. functional.Terms.Where(term => term.Order >= order)];
        Symbolic? sum = high.GroupBy(term => term.Order, term => term.Coefficient)
            .Select(Symbolic.Sum)
            .Where(each => !each.IsZero)
            .MinBy(each => each.Powers.Length);
        IEnumerable<Term<Symbolic>> rivals = high.Skip(1).Where(term => term.Order == high[0].Order);
        return sum is null ? [high[0].Coefficient, .. rivals.Select(term => term.Node - high[0].Node)] : [sum];
    }

    /// <summary>A row moves ahead of an earlier one of its order if its node meets a node before that one's.</summary>
    private static IEnumerable<Symbolic> KeepsNodeOrder(Functional<Symbolic>[] functionals)
    {
        var table = new DerivativeTable<Symbolic>(Field.Symbolic, functionals);
        foreach (var ofOrder in table.Derivatives.GroupBy(
            derivative => derivative.Order, derivative => derivative.Node))
        {
            int[] nodes = [.. ofOrder.Order()];
            for (int i = 1; i < nodes.Length; i++)
            {
                foreach (Symbolic earlier in table.Nodes.Take(nodes[i - 1]))
                {
                    yield return table.Nodes[nodes[i]] - earlier;
                }
            }
        }
    }
}
