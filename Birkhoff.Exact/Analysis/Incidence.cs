using Birkhoff.Exact.Analysis.Patterns;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact;

/// <summary>
/// The incidence matrix of plain derivative conditions: a row per node, with a 1 in column k where the k-th derivative
/// is given.
/// </summary>
/// <remarks>The verdict and the singular nodes are each computed when first asked for.</remarks>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Incidence<T>
{
    private readonly Work budget;
    private readonly Deferred<Verdict> verdict;

    private Incidence(IField<T> field, Functional<T>[] functionals, bool isPoised, Work work)
    {
        var table = new DerivativeTable<T>(field, functionals);
        NodeOrder order = NodeOrder.Of(field, table.Nodes, work);
        ILookup<int, int> orders = table.Derivatives.ToLookup(each => each.Node, each => each.Order);
        var pattern = new Pattern(Array.ConvertAll(order.Ascending, node => orders[node].Order().ToArray()));
        budget = work;
        Nodes = Array.ConvertAll(order.Ascending, node => table.Nodes[node]).AsReadOnly();
        Orders = [.. pattern.Rows.Select(row => row.AsReadOnly())];
        PolyaFailsAt = pattern.PolyaFailsAt(functionals.Length);
        OddSupportedRuns = order.Objection is null ? pattern.OddSupportedRuns().AsReadOnly() : [];
        IsOrderAssumed = order.IsAssumed;
        verdict = new(later => PolyaHolds
            ? Verdict.On(pattern, order, isPoised, row => Name(field, row), later)
            : Verdict.Never);
    }

    /// <summary>
    /// The node of each row: ascending if all are real, and otherwise as they first appear. Distinct symbols count as
    /// ascending in that order.
    /// </summary>
    public IReadOnlyList<T> Nodes { get; }

    /// <summary>For each row, the ascending columns that hold a 1.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Orders { get; }

    /// <summary>
    /// Whether, for each m below the number of conditions, the columns 0 to m hold at least m + 1 ones.
    /// </summary>
    public bool PolyaHolds => PolyaFailsAt is null;

    /// <summary>The first such m that has too few ones, or null.</summary>
    public int? PolyaFailsAt { get; }

    /// <summary>
    /// The maximal runs of an odd number of ones for which a row above and a row below each have a 1 further left.
    /// Empty unless the nodes have an order.
    /// </summary>
    public IReadOnlyList<(int Row, int Column, int Length)> OddSupportedRuns { get; }

    /// <summary>The verdict; null where Pólya holds but the nodes are not real, so that they have no order.</summary>
    public Regularity? Regularity => GetRegularity(CancellationToken.None);

    /// <summary>A sentence that says why the verdict holds, or why there is none. Its wording may change.</summary>
    public string RegularityReason => verdict.Get(Budget(CancellationToken.None)).Reason;

    /// <summary>
    /// Exact ascending nodes, one for each row, at which the pattern is not poised. Null unless the verdict is
    /// <see cref="Exact.Regularity.Sometimes"/>, and for a pattern so large that they are beyond the budget.
    /// </summary>
    public IReadOnlyList<Symbolic>? SingularNodes => GetSingularNodes(CancellationToken.None);

    /// <summary>Whether the nodes have symbols, so that their order is a convention.</summary>
    internal bool IsOrderAssumed { get; }

    /// <summary><see cref="Regularity"/>, with a way to cancel its computation and that of its reason.</summary>
    public Regularity? GetRegularity(CancellationToken cancellationToken) =>
        verdict.Get(Budget(cancellationToken)).Regularity;

    /// <summary><see cref="SingularNodes"/>, with a way to cancel their computation.</summary>
    public IReadOnlyList<Symbolic>? GetSingularNodes(CancellationToken cancellationToken)
    {
        Work work = Budget(cancellationToken);
        return verdict.Get(work).SingularNodes?.Get(work)?.AsReadOnly();
    }

    internal static Incidence<T>? Of(IField<T> field, Functional<T>[] functionals, bool isPoised, Work work) =>
        Array.TrueForAll(functionals, functional => functional.IsPlain)
            ? new(field, functionals, isPoised, work)
            : null;

    /// <summary>A row by its node, unless that is too long to read in a sentence.</summary>
    private string Name(IField<T> field, int row) =>
        field.Format(Nodes[row]) is { Length: <= 30 } node ? $"the node {node}" : $"node {row + 1} of {Nodes.Count}";

    private Work Budget(CancellationToken cancellationToken) => budget with { Cancellation = cancellationToken };
}
