using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Modular;

/// <summary>
/// A <see cref="DerivativeTable{T}"/> over the rationals or the Gaussian rationals, in one form for both.
/// </summary>
internal sealed class ExactTable
{
    private ExactTable(
        int parts, IReadOnlyList<Derivative> derivatives, GaussianRational[] nodes, (int, GaussianRational)[][] rows)
    {
        Parts = parts;
        Derivatives = derivatives;
        Nodes = nodes;
        Rows = rows;
    }

    /// <summary>The rationals that make up a number: 1, or 2 with an imaginary part.</summary>
    public int Parts { get; }

    public IReadOnlyList<Derivative> Derivatives { get; }

    public GaussianRational[] Nodes { get; }

    public (int Derivative, GaussianRational Weight)[][] Rows { get; }

    public static ExactTable Of<T>(DerivativeTable<T> table, int parts, Func<T, GaussianRational> embed)
    {
        var nodes = new GaussianRational[table.Nodes.Count];
        for (int i = 0; i < nodes.Length; i++)
        {
            nodes[i] = embed(table.Nodes[i]);
        }

        var rows = new (int, GaussianRational)[table.Rows.Length][];
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = new (int, GaussianRational)[table.Rows[row].Length];
            for (int i = 0; i < rows[row].Length; i++)
            {
                var (derivative, weight) = table.Rows[row][i];
                rows[row][i] = (derivative, embed(weight));
            }
        }

        return new(parts, table.Derivatives, nodes, rows);
    }

    /// <summary>
    /// The primes that can serve, from one that can downwards. Complex numbers need a square root of −1, so a prime 4k
    /// + 1.
    /// </summary>
    public IEnumerable<int> PrimesFrom(int prime) =>
        Parts == 1 ? Primes.From(prime) : Primes.From(prime).Where(candidate => candidate % 4 == 1);
}
