using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Conditions;

/// <summary>One derivative at one numbered node. The order −1 stands for the antiderivative.</summary>
internal readonly record struct Atom(int Node, int Order);

/// <summary>
/// Functionals written as weighted sums of atoms. Distinct atoms are linearly independent, which is why
/// dependence and much else can be read from this table without looking at any polynomial.
/// </summary>
internal sealed class AtomTable<T>
{
    private readonly List<Atom> atoms;

    public AtomTable(IField<T> field, IReadOnlyList<Functional<T>> functionals)
    {
        Field = field;
        atoms = new(functionals.Count);
        var nodes = new NodeTable<T>(field);
        var numbers = new Dictionary<Atom, int>(functionals.Count);
        int Number(T node, int order)
        {
            var atom = new Atom(nodes.IndexOf(node), order);
            if (numbers.TryAdd(atom, atoms.Count))
            {
                atoms.Add(atom);
            }

            return numbers[atom];
        }

        Rows = new (int, T)[functionals.Count][];
        var row = new List<(int, T)>();
        for (int i = 0; i < Rows.Length; i++, row.Clear())
        {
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

    public IReadOnlyList<Atom> Atoms => atoms;

    /// <summary>Each functional's atoms. An atom can stand twice in a row, where two integrals meet.</summary>
    public (int Atom, T Weight)[][] Rows { get; }

    /// <summary>
    /// M, the degree of a polynomial on whose multiples every functional vanishes. A combination of the
    /// functionals that is zero on M consecutive powers of x is zero on all later ones.
    /// </summary>
    public long StoppingBound()
    {
        int shift = atoms.Exists(atom => atom.Order < 0) ? 2 : 1;
        return atoms.GroupBy(atom => atom.Node).Sum(node => (long)node.Max(atom => atom.Order) + shift);
    }

    /// <summary>The rows that give p, p′, … at a node without a gap. They vanish on every multiple of a polynomial that they all vanish on.</summary>
    public HashSet<int> HermiteRows(IEnumerable<int> rows)
    {
        var plain = rows.Where(row => Rows[row].Length == 1).OrderBy(row => atoms[Rows[row][0].Atom].Order);
        var nextOrder = new int[Nodes.Count];
        var found = new HashSet<int>();
        foreach (int row in plain)
        {
            Atom atom = atoms[Rows[row][0].Atom];
            if (atom.Order == nextOrder[atom.Node])
            {
                nextOrder[atom.Node]++;
                found.Add(row);
            }
        }

        return found;
    }
}
