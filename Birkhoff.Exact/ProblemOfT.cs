using System.Diagnostics.CodeAnalysis;
using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Solvers;
using Birkhoff.Exact.Solvers.Assumptions;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Floating;

namespace Birkhoff.Exact;

/// <summary>
/// Conditions on an unknown polynomial, numbered from 0 in input order. It is immutable, and keeps nothing from one
/// call to the next.
/// </summary>
/// <remarks>
/// Any call can throw <see cref="LimitExceededException"/> or <see cref="OperationCanceledException"/>, and an
/// <see cref="ArithmeticException"/> where the field cannot hold a result: beyond the range of floating point,
/// or an integral that divides by the characteristic.
/// </remarks>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Problem<T>
{
    private readonly Condition<T>[] conditions;

    /// <summary>Creates a problem whose arithmetic is that of the given field.</summary>
    /// <exception cref="ArgumentException">
    /// A condition belongs to a field with other elements, such as another modulus.
    /// </exception>
    public Problem(IField<T> field, params IEnumerable<Condition<T>> conditions)
    {
        ArgumentNullException.ThrowIfNull(field);
        ArgumentNullException.ThrowIfNull(conditions);
        Field = field;
        this.conditions = [.. conditions];
        for (int i = 0; i < this.conditions.Length; i++)
        {
            ArgumentNullException.ThrowIfNull(this.conditions[i], nameof(conditions));
            this.conditions[i] = this.conditions[i].In(field);
        }
    }

    /// <summary>The field of the nodes, values and coefficients.</summary>
    public IField<T> Field { get; }

    /// <summary>The conditions in input order.</summary>
    public IReadOnlyList<Condition<T>> Conditions => conditions.AsReadOnly();

    /// <summary>Finds the polynomial.</summary>
    /// <exception cref="InconsistentProblemException{T}">No polynomial meets the conditions.</exception>
    /// <exception cref="NoTerminationException">The chosen algorithm would never end.</exception>
    /// <exception cref="ArgumentException">Algorithm 1 is given more than single derivatives.</exception>
    public Interpolant<T> Solve(SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        TrySolve(out var answer, out var reason, options, cancellationToken) ? answer : throw reason;

    /// <summary>As <see cref="Solve"/>, but returns the reason for a "no" without throwing it.</summary>
    public bool TrySolve(
        [NotNullWhen(true)] out Interpolant<T>? answer,
        [NotNullWhen(false)] out NoSolutionException? reason,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        options ??= SolveOptions.Default;
        Work work = options.Budget(cancellationToken);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(Field, work);
        Admission.Check<T>(conditions, options.Method, work);
        bool isMinimal = options.Method == Method.Minimal;
        if (isMinimal && Dispatcher<T>.Instance.TrySolve(Field, conditions, work) is { } polynomial)
        {
            IReadOnlyList<int> exponents = [.. Enumerable.Range(0, conditions.Length)];
            answer = new(conditions, options, polynomial, exponents, [], FindLeastBasis);
            reason = null;
            return true;
        }

        return TrySolve(Factor(options.Method, work), options, work, out answer, out reason);
    }

    /// <summary>Finds every solution of at most this degree. The method in the options plays no part.</summary>
    /// <exception cref="DegreeTooLowException{T}">Only polynomials of higher degree meet the conditions.</exception>
    /// <exception cref="InconsistentProblemException{T}">No polynomial meets the conditions.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The degree is negative.</exception>
    public SolutionSet<T> SolveUpTo(
        int maxDegree, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        TrySolveUpTo(maxDegree, out var solutions, out var reason, options, cancellationToken)
            ? solutions
            : throw reason;

    /// <summary>As <see cref="SolveUpTo"/>, but returns the reason for a "no" without throwing it.</summary>
    public bool TrySolveUpTo(
        int maxDegree,
        [NotNullWhen(true)] out SolutionSet<T>? solutions,
        [NotNullWhen(false)] out NoSolutionException? reason,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(maxDegree);
        options = (options ?? SolveOptions.Default).WithMinimal();
        Work work = options.Budget(cancellationToken);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(Field, work);
        work.Limits.CheckDegree(maxDegree);
        Admission.Check<T>(conditions, Method.Minimal, work);
        Factorization<T> least = Factor(Method.Minimal, work);
        solutions = null;
        if (!TrySolve(least, options, work, out Interpolant<T>? answer, out reason))
        {
            return false;
        }

        IBasis<T> basis = least.Basis.Get(work)!;
        int degree = answer.Polynomial.Degree;
        if (degree <= maxDegree)
        {
            solutions = new(answer, KernelBasis.UpTo(maxDegree, Field, GetFunctionals(), basis, work));
            return true;
        }

        // The combination that reads off the leading coefficient is zero on every lower power, and not on the values.
        T[] moments = [.. basis.Exponents.Select(exponent => exponent == degree ? Field.One : Field.Zero)];
        var used = basis.Combine(moments, work)
            .Select((weight, row) => KeyValuePair.Create(row, weight))
            .Where(pair => !Field.IsZero(pair.Value));
        var certificate = new Certificate<T>(used, degree - 1);
        reason = new DegreeTooLowException<T>(certificate, maxDegree, degree)
        {
            Assumptions = Assumer<T>.Instance.OfCertificate(conditions, certificate.Weights, answer.Assumptions),
        };
        return false;
    }

    /// <summary>
    /// Runs the plain recursion and records every step. It is far slower than <see cref="Solve"/>, and meant for small
    /// problems.
    /// </summary>
    public RecursionTrace<T> Trace(SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= SolveOptions.Default;
        Work work = options.Budget(cancellationToken);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(Field, work);
        Admission.Check<T>(conditions, options.Method, work);
        var log = new StepLog<T>(Field, Array.ConvertAll(conditions, condition => condition.Value), options.Limits);
        TrySolve(Factor(options.Method, work, log), options, work, out var answer, out var reason);
        IReadOnlyList<T> ofResult = reason?.AssumptionsIn<T>() ?? answer!.Assumptions;
        IReadOnlyList<T> assumptions = Assumer<T>.Instance.OfSteps(conditions, log.Steps, ofResult);
        return new(log.Steps.AsReadOnly(), answer, reason) { Assumptions = assumptions };
    }

    /// <summary>
    /// The functionals without their values, to analyse, to derive rules from, or to solve for other values.
    /// </summary>
    public Scheme<T> ToScheme(SolveOptions? options = null) => new(this, options);

    /// <summary>Says whether the problem is poised, and why.</summary>
    public Analysis<T> Analyze(SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        ToScheme(options).Analyze(cancellationToken);

    /// <summary>
    /// Holds a claimed polynomial against each condition. The residuals come from code that shares nothing with the
    /// solvers.
    /// </summary>
    public Verification<T> Verify(
        Polynomial<T> claim, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(claim);
        options = (options ?? SolveOptions.Default).WithMinimal();
        Work work = options.Budget(cancellationToken);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(Field, work);
        work.Limits.CheckDegree(claim.Degree);
        Admission.Check<T>(conditions, Method.Minimal, work);
        if (Field.Conflicts(claim.Field))
        {
            throw Elements.Mixed(Field, claim.Field);
        }

        T[] residuals = PlainCheck.Residuals(Field, conditions, claim, work);
        int? leastDegree = RoundingErrors.AreMet(Field, conditions, residuals) ? claim.Degree : null;
        IReadOnlyList<T> assumptions = [];
        if (leastDegree is not null && TrySolve(out Interpolant<T>? least, out _, options, cancellationToken))
        {
            leastDegree = Math.Min(claim.Degree, least.Polynomial.Degree);
            assumptions = least.Assumptions;
        }

        assumptions = Assumer<T>.Instance.OfClaim(conditions, claim, residuals, assumptions);
        return new(residuals, claim.Degree, leastDegree) { Assumptions = assumptions };
    }

    /// <summary>
    /// Whether the certificate proves what it claims about this problem. The check shares nothing with the solvers.
    /// </summary>
    public bool IsRefutedBy(
        Certificate<T> certificate, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(certificate);
        Work work = (options ?? SolveOptions.Default).Budget(cancellationToken);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(Field, work);
        Admission.Check<T>(conditions, Method.Minimal, work);
        return PlainCheck.Proves(Field, conditions, certificate, work);
    }

    /// <summary>The conditions in the text format, one to a line.</summary>
    public override string ToString() => FunctionalText.Of(Field, conditions);

    internal Factorization<T> Factor(Method method, Work work, StepLog<T>? log = null)
    {
        Assumer<T>.Instance.CheckSymbols(conditions, work.Limits);
        return Dispatcher<T>.Instance.TryFactor(new(Field, GetFunctionals(), method, log), work);
    }

    internal NoTerminationException NeverEnds(Method method)
    {
        long stoppingBound = new DerivativeTable<T>(Field, GetFunctionals()).StoppingBound();
        return new(method, stoppingBound)
        {
            Assumptions = Assumer<T>.Instance.OfNoTermination(conditions, method, Factor),
        };
    }

    /// <summary>The proof from the first relation that the values break, or null if they keep all.</summary>
    internal NoSolutionException? Contradiction(IReadOnlyList<Relation<T>> relations)
    {
        InconsistentProblemException<T>? reason = Admission.Contradiction(Field, conditions, relations);
        if (reason is not null)
        {
            reason.Assumptions = Assumer<T>.Instance.OfCertificate(conditions, reason.Certificate.Weights, []);
        }

        return reason;
    }

    /// <summary>
    /// Solves with a factorisation of these functionals, which may come from a problem with other values.
    /// </summary>
    internal bool TrySolve(
        Factorization<T> factorization,
        SolveOptions options,
        Work work,
        [NotNullWhen(true)] out Interpolant<T>? answer,
        [NotNullWhen(false)] out NoSolutionException? reason)
    {
        answer = null;
        reason = Contradiction(factorization.Relations);
        if (reason is not null)
        {
            return false;
        }

        if (factorization.Basis.Get(work) is not { } basis)
        {
            reason = NeverEnds(options.Method);
            return false;
        }

        Polynomial<T> polynomial = basis.Interpolate(Array.ConvertAll(conditions, condition => condition.Value), work);
        answer = new(conditions, options, polynomial, factorization.Redundant, basis, work);
        return true;
    }

    private Functional<T>[] GetFunctionals() => Array.ConvertAll(conditions, condition => condition.Functional);

    private IBasis<T> FindLeastBasis(Work work) => Factor(Method.Minimal, work).Basis.Get(work)!;
}
