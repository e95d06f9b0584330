namespace Birkhoff.Exact;

/// <summary>
/// A run of the recursion as data. Exactly one of <see cref="Answer"/> and <see cref="Failure"/> is set.
/// </summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class RecursionTrace<T>
{
    internal RecursionTrace(IReadOnlyList<RecursionStep<T>> steps, Interpolant<T>? answer, NoSolutionException? failure)
    {
        Steps = steps;
        Answer = answer;
        Failure = failure;
    }

    /// <summary>
    /// The steps in order. A run that would never end stops at the proof of that; an inconsistent problem has none.
    /// </summary>
    public IReadOnlyList<RecursionStep<T>> Steps { get; }

    /// <summary>The solved problem, or null.</summary>
    public Interpolant<T>? Answer { get; }

    /// <summary>Why there is no answer, or null.</summary>
    public NoSolutionException? Failure { get; }

    /// <summary>
    /// The irreducible polynomials in the symbols that must not be zero: those of the result, and of the pivots.
    /// Empty unless the field is <see cref="Field.Symbolic"/>.
    /// </summary>
    public IReadOnlyList<T> Assumptions { get; internal init; } = [];
}
