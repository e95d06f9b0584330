using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact;

/// <summary>Reads rules as they are printed.</summary>
public static class ClaimedRule
{
    /// <summary>Reads a rule over the rationals, such as <c>f'(0) = (f(1) - f(-1))/2</c>.</summary>
    /// <exception cref="ParseException">The text is not a rule.</exception>
    public static ClaimedRule<Rational> Parse(string text) => Parse(Field.Rational, text);

    /// <summary>
    /// Reads a rule over any field. The left side is the target, and <c>≈</c> may stand for <c>=</c>.
    /// </summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <exception cref="ParseException">The text is not a rule, or has a number that the field lacks.</exception>
    /// <exception cref="LimitExceededException">The text passes a limit.</exception>
    public static ClaimedRule<T> Parse<T>(
        IField<T> field, string text, Limits? limits = null, CancellationToken cancellationToken = default)
    {
        WrittenRule<T> rule = new Reader<T>(field, limits, cancellationToken).ReadRule(text);
        return new(rule.Target, rule.Terms, rule.Weights);
    }
}

/// <summary>A weighted sum of functionals that is said to estimate a target, such as a stencil from a book.</summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class ClaimedRule<T>
{
    /// <summary>Creates the claim that the target is about the sum of the weights times the functionals.</summary>
    /// <exception cref="ArgumentException">
    /// There is not one weight for each functional, or the fields differ.
    /// </exception>
    public ClaimedRule(Functional<T> target, IEnumerable<Functional<T>> functionals, IEnumerable<T> weights)
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(functionals);
        ArgumentNullException.ThrowIfNull(weights);
        Target = target;
        Functionals = new Scheme<T>(target.Field, functionals).Functionals;
        Weights = [.. weights.Select(target.Field.Admit)];
        if (Weights.Count != Functionals.Count)
        {
            string message = $"There are {Functionals.Count} functionals, but {Weights.Count} weights.";
            throw new ArgumentException(message, nameof(weights));
        }
    }

    /// <summary>What the rule estimates.</summary>
    public Functional<T> Target { get; }

    /// <summary>The terms of the sum, as they first appear.</summary>
    public IReadOnlyList<Functional<T>> Functionals { get; }

    /// <summary>The weight of each term.</summary>
    public IReadOnlyList<T> Weights { get; }

    /// <summary>Finds the rule's exact degree and error constant, and the best weights on the same terms.</summary>
    /// <param name="degree">The rule holds if it is exact up to this degree; by default, the target's order.</param>
    /// <param name="options">The limits, threads and progress.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="ArgumentOutOfRangeException">The degree is negative.</exception>
    public RuleVerification<T> Verify(
        int? degree = null, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(degree ?? 0, nameof(degree));
        Work work = (options ?? SolveOptions.Default).Budget(cancellationToken);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(Target.Field, work);
        Rule<T> best = new Scheme<T>(Target.Field, Functionals, options).DeriveRule(Target, cancellationToken);
        return new(Weights, best, degree ?? Target.Order, work);
    }
}
