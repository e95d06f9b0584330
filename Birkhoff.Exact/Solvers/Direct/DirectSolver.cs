using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Direct;

/// <summary>Conditions over any type, read as rational ones without being copied.</summary>
/// <param name="Conditions">The conditions.</param>
/// <param name="Number">Reads a node or a coefficient.</param>
/// <param name="Value">Reads a right side.</param>
internal readonly record struct RationalView<T>(
    Condition<T>[] Conditions, Func<T, Rational> Number, Func<T, Rational> Value);

/// <summary>
/// Poised rational problems that need no factorisation: small ones, and plain values at integer nodes.
/// </summary>
internal sealed class DirectSolver : ISolver<Rational>
{
    /// <summary>More plain values outgrow two words, and their own solver is then the faster.</summary>
    private const int MostValuesInTwoWords = 9;

    public static Polynomial<Rational>? TrySolve<T>(RationalView<T> problem, Work work)
    {
        if (problem.Conditions.Length == 0)
        {
            return null;
        }

        Rational[]? coefficients = problem.Conditions.Length <= MostValuesInTwoWords
            ? WordSolver.TrySolve(problem, work) ?? LagrangeSolver.TrySolve(problem, work)
            : LagrangeSolver.TrySolve(problem, work) ?? WordSolver.TrySolve(problem, work);
        if (coefficients is null)
        {
            return null;
        }

        var terms = new (int, Rational)[coefficients.Length];
        for (int exponent = 0; exponent < terms.Length; exponent++)
        {
            terms[exponent] = (exponent, coefficients[exponent]);
        }

        return Polynomial<Rational>.FromAscending(Field.Rational, terms);
    }

    public Polynomial<Rational>? TrySolve(IField<Rational> field, Condition<Rational>[] conditions, Work work) =>
        field == Field.Rational ? TrySolve(new RationalView<Rational>(conditions, x => x, x => x), work) : null;
}
