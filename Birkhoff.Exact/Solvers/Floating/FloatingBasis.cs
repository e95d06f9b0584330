using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Recursion;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>
/// A basis in floating point. Verdicts, rules and the determinant come from its plan. Only polynomials need the Newton
/// form, whose powers of x may be far less accurate, or out of range.
/// </summary>
internal sealed class FloatingBasis<T> : IBasis<T>, IRounding<T>
{
    /// <summary>Kernel polynomials come from the products up to this far beyond the problem's own degrees.</summary>
    private const int FurthestKernelDegree = 32;

    private readonly FloatingSolver<T> solver;
    private readonly Plan<T> plan;
    private readonly Deferred<SecondOpinion<T>?> opinion;
    private readonly Deferred<NewtonForm<T>?> newton;

    /// <summary>The last expansion. Threads may each make their own, as all give the same polynomials.</summary>
    private ExpandedProducts<T>? expanded;

    public FloatingBasis(
        FloatingSolver<T> solver, Plan<T> plan, bool isDoubtful, Deferred<SecondOpinion<T>?> opinion, StepLog<T>? log)
    {
        this.solver = solver;
        this.plan = plan;
        this.opinion = opinion;
        HasDoubtfulExponents = isDoubtful;
        log?.Update = RoundingErrors.Update;
        newton = new(work => PaperRecursion.Run(plan.Schedule, new PlannedJudge<T>(plan, work), work, log));
    }

    /// <summary>The same basis with another Newton form.</summary>
    private FloatingBasis(FloatingBasis<T> basis, NewtonForm<T> form)
        : this(basis.solver, basis.plan, basis.HasDoubtfulExponents, basis.opinion, log: null)
    {
        newton = new(_ => form);
    }

    public IReadOnlyList<int> Exponents => plan.Exponents;

    public IRounding<T> Rounding => this;

    public bool HasDoubtfulExponents { get; }

    private IApproximateField<T> Arithmetic => plan.Frame.Field;

    /// <summary>Runs the recursion now, so that its steps are logged even if it never ends.</summary>
    public void Replay(Work work) => newton.Get(work);

    public NewtonForm<T> GetNewtonForm(Work work) => newton.Get(work)!;

    public Polynomial<T> Interpolate(IReadOnlyList<T> values, Work work)
    {
        NewtonForm<T> form = GetNewtonForm(work);
        var p = Polynomial<T>.Zero(Arithmetic);
        for (int k = 0; k < form.Order.Length; k++)
        {
            work.Checkpoint();
            p = RoundingErrors.Update(form, p, k, values[form.Order[k]]);
        }

        return p;
    }

    public T[] Combine(IReadOnlyList<T> moments, Work work)
    {
        NewtonForm<T> form = GetNewtonForm(work);
        var byExponent = Exponents.Zip(moments).ToDictionary();
        return form.Combine([.. form.Degrees.Select(degree => byExponent[degree])], work);
    }

    public Accuracy Assess(IReadOnlyList<Condition<T>> conditions, IReadOnlyList<T> residuals)
    {
        double residual = RoundingErrors.RelativeResidual(Arithmetic, conditions, residuals);
        return new(residual, HasDoubtfulExponents || residual > Math.Sqrt(Arithmetic.Tolerance));
    }

    public T GetDeterminant(Work work)
    {
        IEnumerable<int> steps = Enumerable.Range(0, Exponents.Count);
        bool isOdd = Permutations.IsOdd(steps.Select(plan.ConditionOf));
        var product = new Scaled<T>(Arithmetic, isOdd ? Arithmetic.Negate(Arithmetic.One) : Arithmetic.One);
        foreach (Scaled<T> pivot in steps.Select(plan.PivotOf))
        {
            work.Checkpoint();
            product = product.Times(pivot.Mantissa).Shift(pivot.Exponent);
        }

        return product.GetValue();
    }

    public DerivedRule<T> TryDeriveRule(Functional<T> target, Work work)
    {
        DerivedRule<T> rule = FloatingRule<T>.Derive(plan, target, opinion, work);
        return rule with { Accuracy = rule.Accuracy with { IsLost = rule.Accuracy.IsLost || HasDoubtfulExponents } };
    }

    public Polynomial<T>? TryGetKernelPolynomial(int degree, Work work)
    {
        // Each costs a step for every power that the basis lacks, so a long kernel is left to the Newton form.
        int ownDegrees = Math.Max(plan.Factors.Count, plan.Schedule.Functionals.Count);
        if (Exponents.Count == 0 || degree >= ownDegrees + FurthestKernelDegree)
        {
            return null;
        }

        ExpandedProducts<T>? products = expanded;
        if (products is null || products.LastDegree < degree)
        {
            int analysed = plan.Schedule.Functionals.Count - 1;
            products = new(plan, Math.Max(degree, analysed), work);
            expanded = products;
        }

        return products.GetKernelPolynomial(degree);
    }

    /// <summary>
    /// Judges anew. The Newton form is the old one and one more step, unless the judgments now differ.
    /// </summary>
    public Factorization<T> TryExtend(Functional<T>[] functionals, Work work)
    {
        Factorization<T> fresh = solver.TryFactor(new(Arithmetic, functionals, Method.Minimal), work)!;
        return new(fresh.Relations, new(budget => KeepSteps((FloatingBasis<T>)fresh.Basis.Get(budget)!, budget)));
    }

    private FloatingBasis<T> KeepSteps(FloatingBasis<T> fresh, Work work)
    {
        IReadOnlyList<Functional<T>> functionals = fresh.plan.Schedule.Functionals;
        NewtonForm<T> form = GetNewtonForm(work) with { Functionals = functionals };
        if (fresh.Exponents.SequenceEqual(Exponents))
        {
            return new(fresh, form);
        }

        if (fresh.Exponents.Except(Exponents).ToArray() is not [int degree])
        {
            return fresh;
        }

        Polynomial<T> g = form.Reduce(degree, work);
        T pivot = functionals[^1].On(g);
        bool isOneMore = fresh.Exponents.Count == Exponents.Count + 1;
        return isOneMore && !Arithmetic.IsZero(pivot)
            ? new(fresh, form.Append(functionals.Count - 1, degree, g, pivot))
            : fresh;
    }
}
