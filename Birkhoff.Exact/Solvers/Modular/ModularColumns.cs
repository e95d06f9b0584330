using System.Runtime.CompilerServices;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Modular;

/// <summary>The columns of the Vandermonde matrix modulo a prime, by ascending exponent.</summary>
internal sealed class ModularColumns
{
    private readonly Radix radix;
    private readonly int[] orders;
    private readonly double[] nodes;
    private readonly (int Row, int Derivative, double Weight)[] terms;

    /// <summary>Each derivative's node to the power exponent − order, once that is not negative.</summary>
    private readonly double[] powers;

    /// <summary>By order plus one: the factor that differentiating, or integrating, puts before x^exponent.</summary>
    private readonly double[] factors;
    private readonly bool hasIntegrals;
    private int exponent = -2;

    private ModularColumns(DerivativeTable<Rational> table, Radix radix, double[] nodeResidues, (int, int, double)[] terms)
    {
        (this.radix, this.terms) = (radix, terms);
        (orders, nodes, powers) = (new int[table.Derivatives.Count], new double[table.Derivatives.Count], new double[table.Derivatives.Count]);
        int highest = 0;
        for (int a = 0; a < orders.Length; a++)
        {
            (orders[a], nodes[a]) = (table.Derivatives[a].Order, nodeResidues[table.Derivatives[a].Node]);
            highest = Math.Max(highest, orders[a]);
            hasIntegrals |= orders[a] < 0;
        }

        factors = new double[highest + 2];
    }

    /// <summary>Null if the prime divides a denominator.</summary>
    public static ModularColumns? Create(DerivativeTable<Rational> table, Radix radix)
    {
        var nodes = new double[table.Nodes.Count];
        for (int i = 0; i < nodes.Length; i++)
        {
            nodes[i] = radix.Residue(table.Nodes[i]) ?? double.NaN;
        }

        var terms = new List<(int, int, double Weight)>(table.Rows.Length);
        for (int row = 0; row < table.Rows.Length; row++)
        {
            foreach (var (derivative, weight) in table.Rows[row])
            {
                terms.Add((row, derivative, radix.Residue(weight) ?? double.NaN));
            }
        }

        return Array.Exists(nodes, double.IsNaN) || terms.Exists(term => double.IsNaN(term.Weight)) ? null : new(table, radix, nodes, [.. terms]);
    }

    /// <summary>Writes each functional's value on x to this power. A sum of fewer than 2²⁹ digits is exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(int next, double[] column)
    {
        Radix local = radix;
        factors[0] = hasIntegrals ? local.Invert(next + 1) : 0;
        factors[1] = 1;
        for (int order = 1; order + 1 < factors.Length && order <= next; order++)
        {
            factors[order + 1] = local.Reduce(factors[order] * (next - order + 1));
        }

        for (int a = 0; a < powers.Length; a++)
        {
            int power = next - orders[a];
            powers[a] = power < 0 ? 0 : power > 0 && next == exponent + 1 ? local.Reduce(powers[a] * nodes[a]) : local.Power(nodes[a], power);
        }

        exponent = next;
        Array.Clear(column);
        foreach (var (row, derivative, weight) in terms)
        {
            column[row] += local.Reduce(local.Reduce(powers[derivative] * weight) * factors[orders[derivative] + 1]);
        }

        foreach (ref Lanes entry in column.AsLanes())
        {
            entry = local.Reduce(entry);
        }
    }
}
