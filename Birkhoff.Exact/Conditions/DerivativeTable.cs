using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Conditions;

/// <summary>One derivative at one numbered node. The order −1 stands for the antiderivative.</summary>
internal readonly record struct Derivative(int Node, int Order);

/// <summary>
/// Functionals written as weighted sums of derivatives. Distinct derivatives are linearly independent, which is why
/// dependence and much else can be read from this table without looking at any polynomial.
/// </summary>
internal sealed class DerivativeTable<T>
{
    private readonly List<Derivative> derivatives;

    public DerivativeTable(IField<T> field, IReadOnlyList<Functional<T>> functionals)
    {
        Field = field;
        derivatives = new(functionals.Count);
        var nodes = new NodeTable<T>(field);
        var numbers = new Dictionary<Derivative, int>(functionals.Count);
        int Number(T node, int order)
        {
            var derivative = new Derivative(nodes.IndexOf(node), order);
            if (numbers.TryAdd(derivative, derivatives.Count))
            {
                derivatives.Add(derivative);
            }

            return numbers[derivative];
        }

        Rows = new (int, T)[functionals.Count][];
        var row = new List<(int, T)>();
        for (int i = 0; i < Rows.Length; i++)
        {
            row.Clear();
            foreach (Term<T> term in functionals[i].TermSpan)
            {
                if (term.IsIntegral)
                {
                    row.Add((Number(term.Node, -1), field.Negate(term.Coefficient)));
                }

                row.Add((Number(term.End, term.IsIntegral ? -1 : term.Order), term.Coefficient));
            }

            Rows[i] = [.. row];
        }

        Nodes = nodes.Nodes;
    }

    public IField<T> Field { get; }

    /// <summary>The distinct nodes, as they first appear.</summary>
    public IReadOnlyList<T> Nodes { get; }

    public IReadOnlyList<Derivative> Derivatives => derivatives;

    /// <summary>
    /// Each functional's derivatives. A derivative can stand twice in a row, where two integrals meet.
    /// </summary>
    public (int Derivative, T Weight)[][] Rows { get; }

    /// <summary>
    /// M, the degree of a polynomial on whose multiples every functional vanishes. A combination of the
    /// functionals that is zero on M consecutive powers of x is zero on all later ones.
    /// </summary>
    public long StoppingBound()
    {
        int shift = derivatives.Exists(derivative => derivative.Order < 0) ? 2 : 1;
        return derivatives
            .GroupBy(derivative => derivative.Node)
            .Sum(node => (long)node.Max(derivative => derivative.Order) + shift);
    }

    /// <summary>
    /// The rows that give p, p′, … at a node without a gap. They vanish on every multiple of a polynomial that they all
    /// vanish on.
    /// </summary>
    public HashSet<int> HermiteRows(IEnumerable<int> rows)
    {
        var plain = rows.Where(row => Rows[row].Length == 1).OrderBy(row => derivatives[Rows[row][0].Derivative].Order);
        var nextOrder = new int[Nodes.Count];
        var found = new HashSet<int>();
        foreach (int row in plain)
        {
            Derivative derivative = derivatives[Rows[row][0].Derivative];
            if (derivative.Order == nextOrder[derivative.Node])
            {
                nextOrder[derivative.Node]++;
                found.Add(row);
            }
        }

        return found;
    }
}
