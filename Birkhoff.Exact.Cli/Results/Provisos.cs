using Birkhoff.Exact.Cli.Commands;
using Birkhoff.Exact.Solvers.Assumptions;

namespace Birkhoff.Exact.Cli.Results;

/// <summary>The assumptions of what the options of <c>solve</c> print beside the polynomial.</summary>
internal static class Provisos
{
    /// <summary>Those of the answer, and the denominators in <c>--at</c> and <c>--about</c>.</summary>
    public static IReadOnlyList<T> OfSolution<T>(Session<T> session, Interpolant<T> answer)
    {
        bool hasFurtherInput = session.Statement.Points.Length > 0 || session.Request.About is not null;
        return hasFurtherInput ? Gather(session, answer.Assumptions) : answer.Assumptions;
    }

    /// <summary>The Newton basis divides by every pivot, also by those that the answer does not need.</summary>
    public static IReadOnlyList<T> OfBasis<T>(Session<T> session, Solution<T> solution) =>
        session.Formatter.Names.Symbols.Count > 0
            ? Gather(session, [.. solution.Assumptions, .. solution.Answer.Pivots])
            : [];

    private static IReadOnlyList<T> Gather<T>(Session<T> session, IReadOnlyList<T> nonZero)
    {
        if (session.Statement is not Statement<Symbolic> statement)
        {
            return [];
        }

        // The whole input is named, since its numbers decide how far the factors split.
        IReadOnlyList<Condition<Symbolic>> conditions = statement.Problem.Conditions;
        var set = new AssumptionSet([.. conditions.Select(condition => condition.Functional), .. statement.Points]);
        foreach (Condition<Symbolic> condition in conditions)
        {
            set.AddInput(condition.Value);
        }

        set.AddInput(statement.About ?? Symbolic.Zero);
        set.AddNonZero(nonZero.OfType<Symbolic>());
        return set.ToList().As<T>();
    }
}
