using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Assumptions;

/// <summary>
/// Gives each result its assumptions, so that no caller asks whether its field has symbols. A field of numbers needs
/// none, and this class says so; <see cref="SymbolicAssumer"/> finds those of <see cref="Symbolic"/>.
/// </summary>
internal class Assumer<T>
{
    public static readonly Assumer<T> Instance =
        (typeof(T) == typeof(Symbolic) ? new SymbolicAssumer() as Assumer<T> : null) ?? new();

    /// <summary>Refuses a problem with too many symbols.</summary>
    public virtual void CheckSymbols(Condition<T>[] conditions, Limits limits)
    {
    }

    /// <summary>Of a rule with this target, or without one of an analysis.</summary>
    public virtual IReadOnlyList<T> OfLeastBasis(Functional<T>[] functionals, Functional<T>? target, IBasis<T> basis) =>
        [];

    public virtual IReadOnlyList<T> OfSolution(
        Condition<T>[] conditions, Method method, Deferred<IBasis<T>> basis, IReadOnlyList<int> redundant) => [];

    public virtual IReadOnlyList<T> OfSteps(
        Condition<T>[] conditions, IEnumerable<RecursionStep<T>> steps, IReadOnlyList<T> ofResult) => [];

    public virtual IReadOnlyList<T> OfClaim(
        Condition<T>[] conditions, Polynomial<T> claim, T[] residuals, IReadOnlyList<T> ofLeast) => [];

    /// <summary>A "no" has no element type, so its assumptions are symbolic in every field.</summary>
    public virtual IReadOnlyList<Symbolic> OfCertificate(
        Condition<T>[] conditions, IReadOnlyDictionary<int, T> weights, IReadOnlyList<T> further) => [];

    public virtual IReadOnlyList<Symbolic> OfNoTermination(
        Condition<T>[] conditions, Method method, Func<Method, Work, StepLog<T>?, Factorization<T>> factor) => [];
}

/// <summary>Hands each question on to <see cref="Premises"/>.</summary>
internal sealed class SymbolicAssumer : Assumer<Symbolic>
{
    public override void CheckSymbols(Condition<Symbolic>[] conditions, Limits limits) =>
        Premises.CheckSymbols(conditions, limits);

    public override IReadOnlyList<Symbolic> OfLeastBasis(
        Functional<Symbolic>[] functionals, Functional<Symbolic>? target, IBasis<Symbolic> basis) =>
        Premises.OfLeastBasis(target is null ? functionals : [.. functionals, target], basis);

    public override IReadOnlyList<Symbolic> OfSolution(
        Condition<Symbolic>[] conditions,
        Method method,
        Deferred<IBasis<Symbolic>> basis,
        IReadOnlyList<int> redundant) => Premises.OfSolution(conditions, method, basis, redundant);

    public override IReadOnlyList<Symbolic> OfSteps(
        Condition<Symbolic>[] conditions,
        IEnumerable<RecursionStep<Symbolic>> steps,
        IReadOnlyList<Symbolic> ofResult) => Premises.OfSteps(conditions, steps, ofResult);

    public override IReadOnlyList<Symbolic> OfClaim(
        Condition<Symbolic>[] conditions,
        Polynomial<Symbolic> claim,
        Symbolic[] residuals,
        IReadOnlyList<Symbolic> ofLeast) => Premises.OfClaim(conditions, claim, residuals, ofLeast);

    public override IReadOnlyList<Symbolic> OfCertificate(
        Condition<Symbolic>[] conditions,
        IReadOnlyDictionary<int, Symbolic> weights,
        IReadOnlyList<Symbolic> further) => Premises.OfCertificate(conditions, weights, further);

    public override IReadOnlyList<Symbolic> OfNoTermination(
        Condition<Symbolic>[] conditions,
        Method method,
        Func<Method, Work, StepLog<Symbolic>?, Factorization<Symbolic>> factor) =>
        Premises.OfNoTermination(conditions, method, factor);
}
