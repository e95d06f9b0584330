using Birkhoff.Exact.Analysis.Bounds;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact;

/// <summary>Bounds on the error of a rule.</summary>
public static class RuleBounds
{
    /// <summary>The sharp bound on target minus rule by the largest value of one derivative.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <param name="rule">
    /// A rule with real nodes and weights. They may be multiples of one step, taken as positive.
    /// </param>
    /// <param name="order">
    /// The order of that derivative: above every order in the rule, and at most the exact degree plus 1, which is the
    /// default.
    /// </param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="NotSupportedException">The rule has no such bound; the message says why.</exception>
    /// <exception cref="ArgumentOutOfRangeException">It has one, but not of this order.</exception>
    /// <exception cref="LimitExceededException">The work passes a limit of the rule's scheme.</exception>
    public static ErrorBound GetErrorBound<T>(
        this Rule<T> rule, int? order = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(rule);
        Work work = rule.Budget with { Cancellation = cancellationToken };
        if (TryGetErrorBound(rule, order, work, out string? objection) is { } bound)
        {
            return bound;
        }

        throw new ArgumentOutOfRangeException(nameof(order), objection);
    }

    /// <summary>Null, with the reason, if the order does not suit the rule.</summary>
    internal static ErrorBound? TryGetErrorBound<T>(Rule<T> rule, int? order, Work work, out string? objection)
    {
        using SymbolBudget.Scope scope = SymbolBudget.Enter(work);
        work.Checkpoint();
        ExactError error = ExactError.Of(rule, work);
        var real = RealRule.Of(error.Functional, work);
        int lowest = error.Functional.Order + 1;
        int? highest = error.Leading?.Degree;
        if (highest < lowest)
        {
            throw new NotSupportedException(NoKernel(highest.Value - 1, lowest - 1));
        }

        int chosen = order ?? highest ?? lowest;
        objection = Objection(chosen, lowest, highest);
        if (objection is not null)
        {
            return null;
        }

        return new(real, chosen, chosen == highest ? error.Leading!.Constant : null, work);
    }

    private static string NoKernel(int exactDegree, int highestOrder)
    {
        if (exactDegree < 0)
        {
            return "the rule is not exact even for constants, so no derivative bounds its error";
        }

        return $"the rule has a derivative of order {highestOrder} but is exact only up to degree {exactDegree}, "
            + "so it has no Peano kernel; that needs an exact degree of at least the highest order";
    }

    private static string? Objection(int order, int lowest, int? highest)
    {
        string choices = highest switch
        {
            null => $"at least {lowest}",
            _ when highest == lowest => $"{lowest}",
            _ => $"from {lowest} to {highest}",
        };
        if (order < lowest)
        {
            return $"the order {order} is too low for a Peano kernel, which needs one above every derivative in the "
                + $"rule; it must be {choices}";
        }

        if (order > highest)
        {
            return $"the order {order} is too high: the rule fails on x^{highest}, where that derivative is zero; "
                + $"it must be {choices}";
        }

        return null;
    }
}
