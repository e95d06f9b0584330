namespace Birkhoff.Exact.Testing;

/// <summary>
/// A check found a counterexample. Any test framework reports this as a failure. If the code under test threw, that is
/// the inner exception.
/// </summary>
public sealed class CheckFailedException : Exception
{
    internal CheckFailedException(string message, Problem<Rational>? problem, Exception? inner)
        : base(message, inner) => Problem = problem;

    /// <summary>
    /// The smallest failing problem that shrinking reached; null for a failed field law, whose message names the
    /// elements.
    /// </summary>
    public Problem<Rational>? Problem { get; }
}
