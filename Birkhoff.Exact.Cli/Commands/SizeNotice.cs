using System.Globalization;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>Tells, before any solving, that an answer will be huge. It takes one pass over the conditions.</summary>
internal static class SizeNotice
{
    /// <summary>Fewer conditions are solved in seconds, whatever their numbers.</summary>
    private const int FewestConditions = 200;

    /// <summary>
    /// An answer of this many digits in all takes about as long to find as a person waits without doubt.
    /// </summary>
    private const double HugeDigits = 1e7;

    /// <summary>From here floating point takes long, and keeps no accuracy.</summary>
    private const int ManyFloatingConditions = 1000;

    /// <summary>Nodes whose differences are sampled; it bounds the cost at a few thousand short gcds.</summary>
    private const int Samples = 64;

    /// <summary>Null if the answer will be of an ordinary size.</summary>
    public static string? For<T>(Problem<T> problem)
    {
        int count = problem.Conditions.Count;
        if (count < FewestConditions || Size(problem) is not { } size)
        {
            return null;
        }

        return string.Create(
            CultureInfo.InvariantCulture,
            $"note: with {count:N0} conditions the answer will have a degree of about {count - 1:N0}, and {size}. It "
            + $"passes through every point rather than fitting them, so between measured points it can swing wildly; "
            + $"for a trend, use a least-squares fit or a spline. Solving goes on; Ctrl-C or --timeout stops it.");
    }

    private static string? Size<T>(Problem<T> problem)
    {
        int count = problem.Conditions.Count;
        if (problem.Field is IApproximateField<T>)
        {
            return count < ManyFloatingConditions
                ? null
                : $"a size of about {Bytes(30.0 * count)}, with few digits right";
        }

        if (problem.Field is PrimeField prime)
        {
            double residueDigits = count * BigInteger.Log10(prime.Modulus);
            return residueDigits < HugeDigits ? null : $"a size of about {Bytes(residueDigits)}";
        }

        double digits = 2 * DenominatorDigits(problem) * count;
        return digits < HugeDigits
            ? null
            : $"unless the data lie on a simpler polynomial, a size of roughly {Bytes(digits)}";
    }

    /// <summary>
    /// The digits of a coefficient's denominator. With plain values it is the least common multiple of the products
    /// ∏(xᵢ − xⱼ): near one such product on a grid, and near the whole determinant where the nodes share no structure.
    /// With gaps it is always near the determinant.
    /// </summary>
    private static double DenominatorDigits<T>(Problem<T> problem)
    {
        GaussianRational[] nodes =
        [
            .. problem.Conditions
                .Where(condition => condition.Functional.Terms.Count > 0)
                .Select(condition => problem.Field.ToExact(condition.Functional.Terms[0].End) ?? 0),
        ];
        double count = problem.Conditions.Count;
        double spread = SpreadDigits(nodes);
        double determinant = count * count / 2 * Math.Max(0.5, spread - 0.65);
        if (HasGaps(problem))
        {
            return determinant / 2;
        }

        // A prime up to the spread divides some product about count/p times, and any that divides a difference once.
        double smallPrimes = count * Math.Max(1, Math.Log10(count) - 0.7);
        double largePrimes = Math.Pow(10, Math.Min(spread, 300)) * Math.Log10(Math.E) * 2;
        return Math.Min(determinant, smallPrimes + largePrimes);
    }

    /// <summary>The digits of the nodes' spread, in the largest unit that measures all sampled differences.</summary>
    private static double SpreadDigits(GaussianRational[] nodes)
    {
        Rational unit = 0;
        Rational widest = 0;
        int stride = Math.Max(1, nodes.Length / Samples);
        for (int i = 1; i < nodes.Length; i += i < Samples ? 1 : stride)
        {
            GaussianRational difference = nodes[i] - nodes[0];
            Rational length = Rational.Abs(difference.Real) + Rational.Abs(difference.Imaginary);
            widest = length > widest ? length : widest;
            unit = new Rational(
                BigInteger.GreatestCommonDivisor(
                    unit.Numerator * length.Denominator, length.Numerator * unit.Denominator),
                unit.Denominator * length.Denominator);
        }

        return unit.IsZero ? 0 : BigInteger.Log10((widest / unit).Numerator);
    }

    /// <summary>Whether these are no Hermite data, in which each derivative comes with all lower ones.</summary>
    private static bool HasGaps<T>(Problem<T> problem)
    {
        var given = new HashSet<(int Node, int Order)>();
        var nodes = new NodeTable<T>(problem.Field);
        foreach (Condition<T> condition in problem.Conditions)
        {
            if (!condition.Functional.IsPlain)
            {
                return true;
            }

            given.Add((nodes.IndexOf(condition.Functional.Terms[0].Node), condition.Functional.Order));
        }

        return given.Any(each => each.Order > 0 && !given.Contains((each.Node, each.Order - 1)));
    }

    private static string Bytes(double bytes)
    {
        string[] units = ["bytes", "kB", "MB", "GB", "TB", "PB"];
        int unit = Math.Min(units.Length - 1, (int)(Math.Log10(bytes) / 3));
        double amount = bytes / Math.Pow(1000, unit);
        double step = Math.Pow(10, Math.Floor(Math.Log10(amount)));
        return string.Create(CultureInfo.InvariantCulture, $"{Math.Round(amount / step) * step:N0} {units[unit]}");
    }
}
