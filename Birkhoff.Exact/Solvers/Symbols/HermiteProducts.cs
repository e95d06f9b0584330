using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>
/// Hermite's formulas for mᵢ derivatives at each node xᵢ, as Taylor series at any point. They are products of
/// differences of nodes, and stay so.
/// </summary>
/// <remarks>
/// With u = x − xᵢ and Wᵢ = ∏ (x − xₗ)^mₗ over l ≠ i, the cardinal polynomial of the j-th derivative at xᵢ is
/// Wᵢ·u^j/j! times the first mᵢ − j terms of the series of 1/Wᵢ in u.
/// </remarks>
internal sealed class HermiteProducts
{
    private readonly Symbolic[] nodes;
    private readonly int[] counts;

    /// <summary>xᵢ − xₗ, for l below i.</summary>
    private readonly Symbolic[][] differences;

    private readonly Deferred<(Symbolic Value, Symbolic[] Ratios)[]> reciprocals;

    public HermiteProducts(Symbolic[] nodes, int[] counts)
    {
        this.nodes = nodes;
        this.counts = counts;
        differences = [.. nodes.Select((node, i) => Array.ConvertAll(nodes[..i], other => node - other))];
        reciprocals = new(work => [.. nodes.Select((_, i) => Reciprocal(i, work))]);
    }

    public IEnumerable<Symbolic> Differences => differences.SelectMany(row => row);

    /// <summary>The confluent Vandermonde determinant, with the rows grouped by node.</summary>
    public Symbolic Determinant()
    {
        Symbolic product = Symbolic.One;
        for (int i = 0; i < nodes.Length; i++)
        {
            Symbolic share = Symbolic.One;
            for (int l = 0; l < i; l++)
            {
                share *= differences[i][l].Raise(counts[i] * counts[l]);
            }

            for (int j = 2; j < counts[i]; j++)
            {
                share *= Integers.Factorial(j);
            }

            product *= share;
        }

        return product;
    }

    /// <summary>ω = ∏ (x − xᵢ)^mᵢ.</summary>
    public Symbolic[] NodePolynomial(Symbolic point, int length) => Enumerable.Range(0, nodes.Length).Aggregate(
        new[] { Symbolic.One },
        (product, i) => Series.Multiply(product, Series.Power(point - nodes[i], counts[i], length), length));

    /// <summary>All cardinal polynomials, by node and then by order.</summary>
    public Symbolic[][] Cardinals(Symbolic point, int length, Work work)
    {
        Symbolic[] offsets = Array.ConvertAll(nodes, node => point - node);
        Symbolic[][] powers = [.. offsets.Select((offset, i) => Series.Power(offset, counts[i], length))];
        var after = new Symbolic[nodes.Length][];
        for (int i = nodes.Length - 1; i >= 0; i--)
        {
            after[i] = i == nodes.Length - 1 ? [Symbolic.One] : Series.Multiply(after[i + 1], powers[i + 1], length);
        }

        var cardinals = new List<Symbolic[]>();
        Symbolic[] before = [Symbolic.One];
        for (int i = 0; i < nodes.Length; i++)
        {
            work.Report("cardinal polynomials", i, nodes.Length);
            before = i == 0 ? before : Series.Multiply(before, powers[i - 1], length);
            cardinals.AddRange(CardinalsOfNode(i, offsets[i], Series.Multiply(before, after[i], length), length, work));
        }

        return [.. cardinals];
    }

    private Symbolic[][] CardinalsOfNode(int i, Symbolic offset, Symbolic[] others, int length, Work work)
    {
        var (value, ratios) = reciprocals.Get(work)[i];
        var cardinals = new Symbolic[counts[i]][];
        Symbolic[] partialSum = [];
        for (int m = 0; m < counts[i]; m++)
        {
            Symbolic[] term = Series.Scale(Series.Power(offset, m, length), ratios.At(m));
            partialSum = [.. term.Select((each, k) => each + partialSum.At(k))];
            int order = counts[i] - 1 - m;
            Symbolic[] own = Series.Multiply(Series.Power(offset, order, length), partialSum, length);
            Symbolic scale = value.Scale(new Rational(1, Integers.Factorial(order)));
            cardinals[order] = Series.Scale(Series.Multiply(own, others, length), scale);
        }

        return cardinals;
    }

    /// <summary>1/Wᵢ at xᵢ, and its series over that value.</summary>
    private (Symbolic Value, Symbolic[] Ratios) Reciprocal(int i, Work work)
    {
        work.Checkpoint();
        Symbolic product = Symbolic.One;
        Symbolic[] ratios = [Symbolic.One];
        for (int l = 0; l < nodes.Length; l++)
        {
            if (l == i)
            {
                continue;
            }

            Symbolic difference = l < i ? differences[i][l] : -differences[l][i];
            product *= difference.Raise(counts[l]);
            if (counts[i] > 1)
            {
                Symbolic[] series = Series.InversePower(-difference.Raise(-1), counts[l], counts[i]);
                ratios = Series.Multiply(ratios, series, counts[i]);
            }
        }

        return (product.Raise(-1), ratios);
    }
}
