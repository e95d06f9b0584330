using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.Residues;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>The Vandermonde matrix: the scheduled functionals on 1, x, x², …, under the rules of the method.</summary>
internal sealed class PowerColumns<T> : ColumnSource<T>
    where T : struct
{
    private readonly Schedule<BigInteger> schedule;
    private readonly TermTable<T> table;
    private readonly ResidueRing<T> ring;
    private readonly Work work;
    private readonly long stoppingBound;

    /// <summary>
    /// At the exponent e, a term c·p⁽ᵏ⁾(x) is the entry c·x^(e − k), or c while e is below k, in the column k + 1.
    /// </summary>
    private readonly SparseMatrix<T> terms;

    /// <summary>At k + 1, the coefficient of the k-th derivative of xᵉ.</summary>
    private readonly T[] factors;

    /// <summary>What takes each entry to the next exponent.</summary>
    private readonly T[] steps;
    private bool stepsAreNodes;
    private int reached = -1;

    public PowerColumns(Schedule<BigInteger> schedule, TermTable<T> table, Work work)
        : base(table.Conditions.Length)
    {
        this.schedule = schedule;
        this.table = table;
        this.work = work;
        ring = table.Ring;
        stoppingBound = schedule.Table.StoppingBound();
        work.Limits.CheckMemory((table.HighestOrder + (4.0 * table.Weights.Length)) * ring.Bytes);
        factors = new T[table.HighestOrder + 2];
        steps = new T[table.Weights.Length];
        terms = new(table.Starts, new int[steps.Length], table.Weights.ToArray());
        for (int term = 0; term < steps.Length; term++)
        {
            terms.Columns[term] = table.Derivatives[term].Order + 1;
        }
    }

    public override bool MaySwap => schedule.MaySwap;

    /// <summary>Whether the last column that was asked for has an integral that divides by the prime.</summary>
    public bool MetPole { get; private set; }

    public override int Floor(int step) => Math.Max(schedule.FirstExponent, schedule.Floors![step]);

    public override bool TryFill(int index, Span<T> column)
    {
        T factor = ring.FromInteger(index + 1L);
        MetPole = table.HasIntegrals && ring.IsZero(factor);
        if (MetPole)
        {
            return false;
        }

        factors[0] = table.HasIntegrals ? ring.Invert(factor) : default;
        factors[1] = ring.One;
        for (int order = 1; order <= Math.Min(index, table.HighestOrder); order++)
        {
            work.Checkpoint();
            factor = ring.Subtract(factor, ring.One);
            factors[order + 1] = ring.Multiply(factors[order], factor);
        }

        RaisePowers(index);
        ring.Apply(terms, factors, column);
        return true;
    }

    public override bool GivesUp(int row, int index, long failures, List<int> chosen)
    {
        // A pole further on in the panel was never tried.
        bool neverEnds = failures >= stoppingBound || schedule.IsStranded(table.Conditions[row], index, chosen);
        MetPole &= !neverEnds;
        return neverEnds;
    }

    private void RaisePowers(int exponent)
    {
        // From the first step past the highest order, each entry is multiplied by its node.
        bool isSteady = exponent == reached + 1 && stepsAreNodes;
        if (!isSteady)
        {
            for (int term = 0; term < steps.Length; term++)
            {
                work.Checkpoint();
                var (node, order) = table.Derivatives[term];
                int rise = Math.Max(exponent, order) - Math.Max(reached, order);
                steps[term] = rise == 1 ? table.Nodes[node] : ring.Power(table.Nodes[node], rise);
            }

            stepsAreNodes = exponent == reached + 1 && reached >= table.HighestOrder;
        }

        ring.MultiplyEach(terms.Entries, steps);
        reached = exponent;
    }
}
