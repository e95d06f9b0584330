using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Estimates the digits of an exact answer from its conditions, without solving.</summary>
/// <remarks>
/// It takes the values to be generic. The constants are fitted to real answers, and AnswerSizeTests holds the estimate
/// to a factor of 3 on grids, measured nodes, Hermite data and gaps.
/// </remarks>
internal static class AnswerSize
{
    public static double Digits<T>(Problem<T> problem)
    {
        var table = new NodeTable<T>(problem.Field);
        List<Entry> entries = [];
        Dictionary<int, GaussianRational> nodes = [];
        double valueDigits = 0;
        foreach (Condition<T> condition in problem.Conditions.Where(each => each.Functional.Terms.Count > 0))
        {
            Functional<T> functional = condition.Functional;
            T place = functional.Terms[0].End;
            int node = table.IndexOf(place);
            nodes[node] = problem.Field.ToExact(place) ?? node;
            valueDigits = Math.Max(valueDigits, Height(problem.Field.ToExact(condition.Value) ?? 0));
            bool isSum = functional.Terms.Count > 1;
            entries.Add(new(node, isSum ? 0 : Math.Max(0, functional.Order), isSum));
        }

        if (entries.Count == 0)
        {
            return 0;
        }

        double count = entries.Count;
        var (spread, differences) = Differences([.. nodes.Values]);

        // The common denominator of Hermite data is the least common multiple of the products ∏(xᵢ − xⱼ). Small primes
        // give it a factorial. Each distinct difference adds what is left of it once the primes of the others are out.
        double smallPrimes = 0.3 * count * Math.Log10(count);
        double ownDigits = Math.Log10(Math.E) + Math.Max(0, spread - Math.Log10(2 * differences));
        double largePrimes = nodes.Count > 1 ? differences * ownDigits * ((2 * count / nodes.Count) - 1) : 0;

        // Gaps multiply it by a determinant, in which no such cancellation is known.
        double perEntry = 0.25 + Math.Max(0, spread - Math.Log10(nodes.Count));
        double denominator = smallPrimes + Math.Max(largePrimes, DenseEntries(entries) * perEntry);

        // The coefficient of x^k has N − k nodes as factors.
        double shift = count / 2 * nodes.Values.Max(Height);
        double parts = nodes.Values.All(node => node.Imaginary.IsZero) ? 1 : 2;
        return count * parts * ((2 * parts * denominator) + shift + valueDigits);
    }

    private static double Height(GaussianRational number) => Math.Max(Height(number.Real), Height(number.Imaginary));

    private static double Height(Rational number) =>
        BigInteger.Log10(BigInteger.Max(BigInteger.Abs(number.Numerator), number.Denominator));

    /// <summary>
    /// The digits of the differences' numerators without their common factor, and about how many distinct differences
    /// there are. Both come from neighbours, and from the pairs that are a third of the nodes apart.
    /// </summary>
    private static (double Spread, double Count) Differences(GaussianRational[] nodes)
    {
        Array.Sort(Array.ConvertAll(nodes, node => node.Real.ToDouble()), nodes);
        int lag = Math.Max(1, nodes.Length / 3);
        BigInteger common = 0;
        BigInteger widest = 1;
        HashSet<Rational> distinct = [];
        for (int i = lag; i < nodes.Length; i++)
        {
            Rational far = Distance(nodes[i], nodes[i - lag]);
            distinct.Add(far);
            widest = BigInteger.Max(widest, far.Numerator);
            common = BigInteger.GreatestCommonDivisor(common, far.Numerator);
            common = BigInteger.GreatestCommonDivisor(common, Distance(nodes[i], nodes[i - 1]).Numerator);
        }

        double spread = BigInteger.Log10(3 * widest / BigInteger.Max(1, common));
        double share = (double)distinct.Count / Math.Max(1, nodes.Length - lag);
        double pairs = nodes.Length * (nodes.Length - 1.0) / 2;
        return (spread, Math.Max(1, Math.Min(share * pairs, 0.8 * Math.Pow(10, spread))));
    }

    private static Rational Distance(GaussianRational a, GaussianRational b) =>
        Rational.Abs(a.Real - b.Real) + Rational.Abs(a.Imaginary - b.Imaginary);

    /// <summary>
    /// The entries in the rows of the matrix that are no Hermite data. Where just k conditions have an order below k,
    /// the problem falls into two, and the second is one for the k-th derivative.
    /// </summary>
    private static double DenseEntries(List<Entry> entries)
    {
        entries.Sort((first, second) => first.Order.CompareTo(second.Order));
        HashSet<Entry> hermite = [];
        double total = 0;
        int start = 0;
        for (int end = 1; end <= entries.Count; end++)
        {
            Entry entry = entries[end - 1];
            bool follows = entry.Order == entries[start].Order
                || hermite.Contains(entry with { Order = entry.Order - 1 });
            if (follows && !entry.IsSum)
            {
                hermite.Add(entry);
            }

            if (end == entries.Count || entries[end].Order >= end)
            {
                double gaps = end - start - hermite.Count;
                total += gaps * (end - start - (gaps / 2));
                start = end;
                hermite.Clear();
            }
        }

        return total;
    }

    private sealed record Entry(int Node, int Order, bool IsSum);
}
