using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Recursion;

/// <summary>The condition that passed the judgment.</summary>
/// <param name="Offset">The paper's s: how many places after the k-th condition it stands.</param>
/// <param name="Pivot">Its value on g.</param>
internal readonly record struct Choice<T>(int Offset, T Pivot);

/// <summary>The judgment "is Lₖ(g) zero?", and with it the choice of the next condition.</summary>
internal class Judge<T>(Schedule<T> schedule, Work work)
{
    /// <summary>The first of the candidates that is not zero on g; null if all are zero.</summary>
    public virtual Choice<T>? Choose(int k, Polynomial<T> g, IReadOnlyList<int> candidates, StepLog<T>? log)
    {
        for (int s = 0; s < candidates.Count; s++)
        {
            work.Checkpoint();
            T value = schedule.Functionals[candidates[s]].On(g);
            log?.Judgment(k, candidates[s], value);
            if (!schedule.Field.IsZero(value))
            {
                return new(s, value);
            }
        }

        return null;
    }
}
