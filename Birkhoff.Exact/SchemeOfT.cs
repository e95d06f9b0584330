using System.Diagnostics.CodeAnalysis;
using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact;

/// <summary>
/// Functionals without values. They are factored on first use, and every later call reuses that work. Safe for use by
/// several threads.
/// </summary>
/// <remarks>Its calls throw as those of <see cref="Problem{T}"/> do.</remarks>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Scheme<T>
{
    /// <summary>The functionals, with values that are never read.</summary>
    private readonly Problem<T> template;
    private readonly Functional<T>[] functionals;
    private readonly SolveOptions options;
    private readonly Deferred<Factorization<T>> chosen;
    private readonly Deferred<Factorization<T>> least;

    /// <summary>Creates a scheme whose arithmetic is that of the given field.</summary>
    /// <param name="field">The field.</param>
    /// <param name="functionals">The functionals, which are numbered from 0.</param>
    /// <param name="options">
    /// For all calls. The method affects only <see cref="Solve"/> and <see cref="GetCardinalBasis"/>.
    /// </param>
    public Scheme(IField<T> field, IEnumerable<Functional<T>> functionals, SolveOptions? options = null)
        : this(new Problem<T>(field, functionals.Select(each => each.Is(each.Field.Zero))), options)
    {
    }

    internal Scheme(Problem<T> template, SolveOptions? options)
    {
        this.template = template;
        this.options = options ?? SolveOptions.Default;
        functionals = [.. template.Conditions.Select(condition => condition.Functional)];
        least = Defer(Method.Minimal);
        chosen = this.options.Method == Method.Minimal ? least : Defer(this.options.Method);
    }

    /// <summary>The field of the nodes and coefficients.</summary>
    public IField<T> Field => template.Field;

    /// <summary>The functionals in input order.</summary>
    public IReadOnlyList<Functional<T>> Functionals => functionals.AsReadOnly();

    /// <summary>Finds the polynomial on which the functionals have these values.</summary>
    /// <exception cref="NoSolutionException">As for <see cref="Problem{T}.Solve"/>.</exception>
    /// <exception cref="ArgumentException">There is not one value for each functional.</exception>
    public Interpolant<T> Solve(IReadOnlyList<T> values, CancellationToken cancellationToken = default) =>
        TrySolve(values, out var answer, out var reason, cancellationToken) ? answer : throw reason;

    /// <summary>As <see cref="Solve"/>, but returns the reason for a "no" without throwing it.</summary>
    public bool TrySolve(
        IReadOnlyList<T> values,
        [NotNullWhen(true)] out Interpolant<T>? answer,
        [NotNullWhen(false)] out NoSolutionException? reason,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(values);
        if (values.Count != functionals.Length)
        {
            string message = $"The scheme takes {functionals.Length} values, not {values.Count}.";
            throw new ArgumentException(message, nameof(values));
        }

        Work work = options.Budget(cancellationToken);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(Field, work);
        work.Checkpoint();
        IEnumerable<Condition<T>> conditions = template.Conditions.Select(
            (condition, i) => new Condition<T>(condition.Functional, Field.Admit(values[i]), condition.Source));
        return new Problem<T>(Field, conditions).TrySolve(chosen.Get(work), options, work, out answer, out reason);
    }

    /// <summary>
    /// The polynomials cⱼ with Lᵢ(cⱼ) = 1 if i = j, and 0 otherwise. A redundant functional gets the zero polynomial,
    /// and is left out of that claim.
    /// </summary>
    /// <exception cref="NoTerminationException">The chosen algorithm would never end.</exception>
    public IReadOnlyList<Polynomial<T>> GetCardinalBasis(CancellationToken cancellationToken = default)
    {
        Work work = options.Budget(cancellationToken);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(Field, work);
        IBasis<T> basis = chosen.Get(work).Basis.Get(work) ?? throw template.NeverEnds(options.Method);
        var cardinal = new Polynomial<T>[functionals.Length];
        double bytes = 0;
        for (int j = 0; j < cardinal.Length; j++)
        {
            work.Report("cardinal basis", j, cardinal.Length);
            T[] unit = [.. functionals.Select((_, i) => i == j ? Field.One : Field.Zero)];
            cardinal[j] = basis.Interpolate(unit, work.Quiet).WithNodes(FunctionalText.Nodes(template.Conditions));
            bytes += Footprint.Of(cardinal[j]);
            work.Limits.CheckMemory(bytes);
        }

        return cardinal.AsReadOnly();
    }

    /// <summary>The best rule for a target from these functionals. It costs a few solves.</summary>
    public Rule<T> DeriveRule(Functional<T> target, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(target);
        Work work = options.Budget(cancellationToken);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(Field, work);
        work.Limits.CheckOrder(target.Order);
        IBasis<T> basis = least.Get(work).Basis.Get(work)!;

        // The moments hold one power of each node for every exponent, but need no scratch space.
        target.CheckPowers(basis.Exponents.Sum(exponent => exponent / 16.0), work.Limits);
        return new(functionals, target.In(Field), basis, work);
    }

    /// <summary>The best rule for a target in the text format, such as <c>integral(0, 2)</c>.</summary>
    /// <exception cref="ParseException">The text is not one functional.</exception>
    public Rule<T> DeriveRule(string target, CancellationToken cancellationToken = default) =>
        DeriveRule(Functional.Parse(Field, target, options.Limits), cancellationToken);

    /// <summary>Says whether the functionals are poised, and why.</summary>
    public Analysis<T> Analyze(CancellationToken cancellationToken = default)
    {
        Work work = options.Budget(cancellationToken);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(Field, work);
        return new(Field, functionals, least.Get(work), work);
    }

    /// <summary>The functionals in the text format, one to a line.</summary>
    public override string ToString() => FunctionalText.Of(Field, functionals);

    private Deferred<Factorization<T>> Defer(Method method) => new(work =>
    {
        Admission.Check<T>([.. template.Conditions], method, work);
        return template.Factor(method, work);
    });
}
