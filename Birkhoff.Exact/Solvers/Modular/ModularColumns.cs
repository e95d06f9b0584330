using System.Runtime.CompilerServices;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Modular;

/// <summary>The columns of the Vandermonde matrix modulo a prime, by ascending exponent.</summary>
internal sealed class ModularColumns
{
    private readonly Radix radix;

    // These arrays have an entry for each term of each row.
    private readonly int[] rows;
    private readonly double[] orders;
    private readonly double[] nodes;
    private readonly double[] weights;

    /// <summary>weight · node^(exponent − order), and the weight alone while that power is negative.</summary>
    private readonly double[] powers;

    /// <summary>The place of the term's order among the factors.</summary>
    private readonly int[] factorIndices;

    /// <summary>By order plus one: the factor that differentiating, or integrating, puts before x^exponent.</summary>
    private readonly double[] factors;
    private readonly bool hasIntegrals;
    private readonly bool hasLongRows;
    private int exponent = -2;

    private ModularColumns(ExactTable table, Radix radix, double[] nodeResidues, double[] weights, int terms)
    {
        this.radix = radix;
        this.weights = weights;
        rows = new int[terms];
        factorIndices = new int[terms];
        orders = Padded.Array(terms);
        nodes = Padded.Array(terms);
        powers = Padded.Array(terms);
        int highest = 0;
        for (int row = 0, term = 0; row < table.Rows.Length; row++)
        {
            hasLongRows |= table.Rows[row].Length > Radix.MaxProducts;
            for (int i = 0; i < table.Rows[row].Length; i++, term++)
            {
                Derivative derivative = table.Derivatives[table.Rows[row][i].Derivative];
                rows[term] = row;
                orders[term] = derivative.Order;
                factorIndices[term] = derivative.Order + 1;
                nodes[term] = nodeResidues[derivative.Node];
                highest = Math.Max(highest, derivative.Order);
                hasIntegrals |= derivative.Order < 0;
            }
        }

        factors = new double[highest + 2];
    }

    /// <summary>Null if the prime divides a denominator.</summary>
    /// <param name="table">The rows.</param>
    /// <param name="radix">The prime.</param>
    /// <param name="imaginaryUnit">The residue that stands for i.</param>
    public static ModularColumns? Create(ExactTable table, Radix radix, double imaginaryUnit)
    {
        var nodes = new double[table.Nodes.Length];
        for (int i = 0; i < nodes.Length; i++)
        {
            if (Residue(table.Nodes[i], radix, imaginaryUnit) is not { } residue)
            {
                return null;
            }

            nodes[i] = residue;
        }

        int terms = table.Rows.Sum(row => row.Length);
        double[] weights = Padded.Array(terms);
        int term = 0;
        foreach (var row in table.Rows)
        {
            foreach (var (_, weight) in row)
            {
                if (Residue(weight, radix, imaginaryUnit) is not { } residue)
                {
                    return null;
                }

                weights[term++] = residue;
            }
        }

        return new(table, radix, nodes, weights, terms);
    }

    /// <summary>Writes each functional's value on x to this power.</summary>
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

        RaisePowers(next);
        Array.Clear(column);

        // A row sums up to MaxProducts products of digits exactly, or up to 2²⁹ reduced ones.
        for (int term = 0; term < rows.Length; term++)
        {
            double product = powers[term] * factors[factorIndices[term]];
            column[rows[term]] += hasLongRows ? local.Reduce(product) : product;
        }

        local.Reduce(column.AsLanes());
    }

    private static double? Residue(in GaussianRational value, in Radix radix, double imaginaryUnit)
    {
        double? real = radix.Residue(value.Real);
        if (real is null || value.Imaginary.IsZero)
        {
            return real;
        }

        double? imaginary = radix.Residue(value.Imaginary);
        return imaginary is null ? null : radix.Reduce(real.Value + (imaginary.Value * imaginaryUnit));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RaisePowers(int next)
    {
        Radix local = radix;
        bool isJump = next != exponent + 1;
        exponent = next;
        if (isJump)
        {
            for (int term = 0; term < rows.Length; term++)
            {
                powers[term] = local.Reduce(weights[term] * local.Power(nodes[term], next - (int)orders[term]));
            }

            return;
        }

        Span<Lanes> raised = powers.AsLanes();
        ReadOnlySpan<Lanes> bases = nodes.AsLanes(), lowestExponents = orders.AsLanes();
        for (int v = 0; v < raised.Length; v++)
        {
            Vector<long> hasBegun = Vector.LessThan(lowestExponents[v], new Lanes(next));
            raised[v] = local.Reduce(raised[v] * Vector.ConditionalSelect(hasBegun, bases[v], Lanes.One));
        }
    }
}
