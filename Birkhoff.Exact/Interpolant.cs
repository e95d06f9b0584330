using System.Diagnostics.CodeAnalysis;
using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Solvers.Assumptions;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact;

/// <summary>A solved problem. It is immutable, and safe for use by several threads.</summary>
/// <remarks>
/// <see cref="Order"/>, <see cref="Pivots"/> and <see cref="NewtonBasis"/> cost far more than the rest, and are
/// computed when first asked for.
/// </remarks>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed partial class Interpolant<T>
{
    private readonly Condition<T>[] conditions;
    private readonly SolveOptions options;
    private readonly Deferred<IBasis<T>> basis;
    private readonly Deferred<NewtonForm<T>> newton;

    /// <summary>An exact answer whose basis is found when it is first needed.</summary>
    internal Interpolant(
        Condition<T>[] conditions,
        SolveOptions options,
        Polynomial<T> polynomial,
        IReadOnlyList<int> exponents,
        IReadOnlyList<int> redundant,
        Func<Work, IBasis<T>> findBasis)
    {
        this.conditions = conditions;
        this.options = options;
        basis = new(findBasis);
        newton = new(work => basis.Get(work).GetNewtonForm(work));
        Polynomial = polynomial.WithNodes(FunctionalText.Nodes(conditions));
        Exponents = exponents;
        Redundant = redundant;
        Assumptions = Assumer<T>.Instance.OfSolution(conditions, options.Method, basis, redundant);
    }

    /// <summary>The answer on a basis, with all that the basis has to say about it.</summary>
    internal Interpolant(
        Condition<T>[] conditions,
        SolveOptions options,
        Polynomial<T> polynomial,
        IReadOnlyList<int> redundant,
        IBasis<T> basis,
        Work work)
        : this(conditions, options, polynomial, basis.Exponents, redundant, _ => basis)
    {
        if (basis.Rounding is { } rounding)
        {
            T[] residuals = PlainCheck.Residuals(polynomial.Field, conditions, polynomial, work.Quiet);
            (RelativeResidual, AccuracyLost) = rounding.Assess(conditions, residuals);
        }
    }

    /// <summary>The polynomial that meets the conditions.</summary>
    public Polynomial<T> Polynomial { get; }

    /// <summary>The monomial basis, as ascending exponents: one for each condition that is not redundant.</summary>
    public IReadOnlyList<int> Exponents { get; }

    /// <summary>The numbers of the conditions that follow from earlier ones, and were set aside.</summary>
    public IReadOnlyList<int> Redundant { get; }

    /// <summary>The numbers of the other conditions, as the method finally arranged them.</summary>
    public IReadOnlyList<int> Order => Form.Order;

    /// <summary>The value of each arranged condition's functional on its own Newton polynomial.</summary>
    public IReadOnlyList<T> Pivots => Form.Pivots;

    /// <summary>The monic Newton polynomials. Each is zero under the functionals arranged before its own.</summary>
    public IReadOnlyList<Polynomial<T>> NewtonBasis => Form.Polynomials;

    /// <summary>
    /// The largest residual over the largest value, with derivatives scaled to the spread of the nodes. Zero over an
    /// exact field.
    /// </summary>
    public double RelativeResidual { get; }

    /// <summary>
    /// Whether rounding errors took over half of the digits, or may have decided the exponents. Never true over an
    /// exact field.
    /// </summary>
    public bool AccuracyLost { get; }

    /// <summary>
    /// The irreducible polynomials in the symbols that must not be zero for this to be the answer.
    /// Empty unless the field is <see cref="Field.Symbolic"/>.
    /// </summary>
    public IReadOnlyList<T> Assumptions { get; } = [];

    private NewtonForm<T> Form => GetForm(CancellationToken.None);

    /// <summary>
    /// <see cref="NewtonBasis"/>, with a way to cancel its computation. <see cref="Order"/> and <see cref="Pivots"/>
    /// are ready afterwards.
    /// </summary>
    public IReadOnlyList<Polynomial<T>> GetNewtonBasis(CancellationToken cancellationToken) =>
        GetForm(cancellationToken).Polynomials;

    /// <summary>
    /// Adds a condition, and gives the polynomial and exponents that a fresh <see cref="Method.Minimal"/> solve would.
    /// </summary>
    /// <remarks>
    /// This takes O(N²) field operations once the Newton basis of <see cref="Method.Minimal"/> is known. The new
    /// Newton basis is the old one and one more polynomial, so its degrees need not ascend. In floating point the
    /// judgments are made anew, which costs as much as a solve.
    /// </remarks>
    /// <exception cref="InconsistentProblemException{T}">The condition contradicts the others.</exception>
    public Interpolant<T> Extend(Condition<T> condition, CancellationToken cancellationToken = default) =>
        TryExtend(condition, out var answer, out var reason, cancellationToken) ? answer : throw reason;

    /// <summary>As <see cref="Extend"/>, but returns the reason for a "no" without throwing it.</summary>
    public bool TryExtend(
        Condition<T> condition,
        [NotNullWhen(true)] out Interpolant<T>? answer,
        [NotNullWhen(false)] out NoSolutionException? reason,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(condition);
        IField<T> field = Polynomial.Field;
        if (options.Method != Method.Minimal)
        {
            Interpolant<T> least = new Problem<T>(field, conditions).Solve(options.WithMinimal(), cancellationToken);
            return least.TryExtend(condition, out answer, out reason, cancellationToken);
        }

        Work work = options.Budget(cancellationToken);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(field, work);
        Condition<T>[] all = [.. conditions, condition.In(field)];
        Admission.Check<T>(all, Method.Minimal, work);
        Functional<T>[] functionals = Array.ConvertAll(all, each => each.Functional);
        if (basis.Get(work).TryExtend(functionals, work) is { } extended)
        {
            return new Problem<T>(field, all).TrySolve(extended, options, work, out answer, out reason);
        }

        var (form, relation) = Extension.Add(newton.Get(work), functionals, work);
        reason = relation is null ? null : new Problem<T>(field, all).Contradiction([relation]);
        if (reason is not null)
        {
            answer = null;
            return false;
        }

        if (relation is not null)
        {
            answer = new(all, options, Polynomial, Exponents, [.. Redundant, relation.Row], _ => form);
            return true;
        }

        Polynomial<T> updated = form.Update(Polynomial, form.Order.Length - 1, all[^1].Value);
        answer = new(all, options, updated, [.. form.Degrees.Order()], Redundant, _ => form);
        return true;
    }

    /// <summary>The polynomial as text.</summary>
    public override string ToString() => Polynomial.ToString();

    private NewtonForm<T> GetForm(CancellationToken cancellationToken)
    {
        Work work = options.Budget(cancellationToken);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(Polynomial.Field, work);
        return newton.Get(work);
    }
}
