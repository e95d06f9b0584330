using System.Globalization;
using FsCheck;

namespace Birkhoff.Exact.Testing;

/// <summary>
/// Holds an interpolation routine against the exact answer of <see cref="Method.Minimal"/>, and reports the smallest
/// problem on which it fails.
/// </summary>
public static class Oracle
{
    /// <summary>Checks an exact routine, which must give the same polynomial.</summary>
    /// <param name="problems">
    /// The problems that the routine claims to solve, such as <see cref="Arbitraries.HermiteProblems"/>.
    /// </param>
    /// <param name="routine">Gives the polynomial, or null if it finds the problem inconsistent.</param>
    /// <param name="cases">How many problems to try.</param>
    /// <param name="seed">The same seed tries the same problems.</param>
    /// <exception cref="CheckFailedException">The routine gives another answer, or throws.</exception>
    public static void Check(
        Arbitrary<Problem<Rational>> problems,
        Func<Problem<Rational>, Polynomial<Rational>?> routine,
        int cases = 200,
        ulong seed = 1)
    {
        ArgumentNullException.ThrowIfNull(routine);
        Run(
            problems, cases, seed, (problem, exact) =>
                routine(problem) is var given && given == exact ? null : given?.ToString() ?? "no answer");
    }

    /// <summary>Checks a floating-point routine.</summary>
    /// <param name="problems">The problems that the routine claims to solve.</param>
    /// <param name="routine">
    /// Gives the coefficients, the constant first, or null if it finds the problem inconsistent.
    /// </param>
    /// <param name="tolerance">
    /// How far a coefficient may be off, as a share of the largest exact one, or of 1 if that is larger.
    /// </param>
    /// <param name="cases">How many problems to try.</param>
    /// <param name="seed">The same seed tries the same problems.</param>
    /// <exception cref="CheckFailedException">The routine is further off, or throws.</exception>
    public static void CheckApproximate(
        Arbitrary<Problem<Rational>> problems,
        Func<Problem<Rational>, IReadOnlyList<double>?> routine,
        double tolerance = 1e-8,
        int cases = 200,
        ulong seed = 1)
    {
        ArgumentNullException.ThrowIfNull(routine);
        bool IsClose(IReadOnlyList<double> given, Polynomial<Rational> exact)
        {
            double allowed =
                tolerance * exact.Terms.Select(term => Math.Abs(term.Coefficient.ToDouble())).Append(1).Max();
            return Enumerable.Range(0, Math.Max(given.Count, exact.Degree + 1)).All(
                e => Math.Abs(given.ElementAtOrDefault(e) - exact[e].ToDouble()) <= allowed);
        }

        string? WrongAnswer(Problem<Rational> problem, Polynomial<Rational>? exact)
        {
            if (routine(problem) is not { } given)
            {
                return exact is null ? null : "no answer";
            }

            if (exact is not null && IsClose(given, exact))
            {
                return null;
            }

            IEnumerable<string> coefficients = given.Select(each => each.ToString(CultureInfo.InvariantCulture));
            return $"the coefficients {string.Join(", ", coefficients)}";
        }

        Run(problems, cases, seed, WrongAnswer);
    }

    private static void Run(
        Arbitrary<Problem<Rational>> problems,
        int cases,
        ulong seed,
        Func<Problem<Rational>, Polynomial<Rational>?, string?> wrongAnswer)
    {
        ArgumentNullException.ThrowIfNull(problems);
        string? FindFault(Problem<Rational> problem)
        {
            Polynomial<Rational>? exact = problem.TrySolve(out Interpolant<Rational>? answer, out _)
                ? answer.Polynomial
                : null;
            return wrongAnswer(problem, exact) is { } given
                ? $"it gave {given}, but {(exact is null ? "the problem is inconsistent" : $"the answer is {exact}")}"
                : null;
        }

        Search.Run(
            problems,
            FindFault,
            problem => $"The routine fails on {string.Join("; ", problem.Conditions)}",
            cases,
            seed);
    }
}
