using System.Diagnostics.CodeAnalysis;
using Birkhoff.Exact.Analysis;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;
using Birkhoff.Exact.Solvers.Floating;

namespace Birkhoff.Exact;

/// <summary>A solved problem. It is immutable, and safe for use by several threads.</summary>
/// <remarks><see cref="Order"/>, <see cref="Pivots"/> and <see cref="NewtonBasis"/> cost far more than the rest, and are computed when first asked for.</remarks>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Interpolant<T>
{
    private readonly Condition<T>[] conditions;
    private readonly SolveOptions options;
    private readonly Deferred<NewtonForm<T>> newton;

    internal Interpolant(Condition<T>[] conditions, SolveOptions options, Polynomial<T> polynomial, IReadOnlyList<int> exponents, IReadOnlyList<int> redundant, Func<Work, NewtonForm<T>> newton)
    {
        (this.conditions, this.options, this.newton) = (conditions, options, new(newton));
        (Polynomial, Exponents, Redundant) = (polynomial, exponents, redundant);
        if (polynomial.Field is IApproximateField<T> field)
        {
            RelativeResidual = RoundingErrors.RelativeResidual(field, conditions, PlainCheck.Residuals(field, conditions, polynomial, Work.Default));
            AccuracyLost = RoundingErrors.IsLoss(field, RelativeResidual) || Form.HasDoubtfulExponents;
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

    /// <summary>The largest residual over the largest value, with derivatives scaled to the spread of the nodes. Zero over an exact field.</summary>
    public double RelativeResidual { get; }

    /// <summary>Whether rounding errors took over half of the digits, or may have decided the exponents. Never true over an exact field.</summary>
    public bool AccuracyLost { get; }

    private NewtonForm<T> Form => newton.Get(options.Budget(CancellationToken.None));

    /// <summary><see cref="NewtonBasis"/>, with a way to cancel its computation. <see cref="Order"/> and <see cref="Pivots"/> are ready afterwards.</summary>
    public IReadOnlyList<Polynomial<T>> GetNewtonBasis(CancellationToken cancellationToken) => newton.Get(options.Budget(cancellationToken)).Polynomials;

    /// <summary>Adds a condition, and gives the polynomial and exponents that a fresh <see cref="Method.Minimal"/> solve would.</summary>
    /// <remarks>
    /// This takes O(N²) field operations once the Newton basis of <see cref="Method.Minimal"/> is known. The new
    /// Newton basis is the old one and one more polynomial, so its degrees need not ascend.
    /// </remarks>
    /// <exception cref="InconsistentProblemException{T}">The condition contradicts the others.</exception>
    public Interpolant<T> Extend(Condition<T> condition, CancellationToken cancellationToken = default) =>
        TryExtend(condition, out Interpolant<T>? answer, out NoSolutionException? reason, cancellationToken) ? answer : throw reason;

    /// <summary>As <see cref="Extend"/>, but returns the reason for a "no" without throwing it.</summary>
    public bool TryExtend(Condition<T> condition, [NotNullWhen(true)] out Interpolant<T>? answer, [NotNullWhen(false)] out NoSolutionException? reason, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(condition);
        IField<T> field = Polynomial.Field;
        if (options.Method != Method.Minimal)
        {
            return new Problem<T>(field, conditions).Solve(options.WithMinimal(), cancellationToken).TryExtend(condition, out answer, out reason, cancellationToken);
        }

        Work work = options.Budget(cancellationToken);
        Condition<T>[] all = [.. conditions, condition.In(field)];
        Admission.Check<T>(all, Method.Minimal, work);
        var (form, relation) = Extension.Add(newton.Get(work), Array.ConvertAll(all, each => each.Functional), work);
        reason = relation is null ? null : Admission.Contradiction(field, all, [relation]);
        answer = reason is not null ? null
            : relation is not null ? new(all, options, Polynomial, Exponents, [.. Redundant, relation.Row], _ => form)
            : new(all, options, form.Update(Polynomial, form.Order.Length - 1, all[^1].Value), [.. form.Degrees.Order()], Redundant, _ => form);
        return reason is null;
    }

    /// <summary>The polynomial as text.</summary>
    public override string ToString() => Polynomial.ToString();
}
