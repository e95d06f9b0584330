using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>The dependent functionals, and the basis for the rest, which is null if the method never ends.</summary>
/// <remarks>The basis waits until it is asked for, since values that contradict a relation make it needless.</remarks>
internal sealed record Factorization<T>(IReadOnlyList<Relation<T>> Relations, Deferred<IBasis<T>?> Basis)
{
    public IReadOnlyList<int> Redundant =>
        Relations.Count == 0 ? [] : [.. Relations.Select(relation => relation.Row)];
}
