using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>Truncated power series in ε, as arrays with the constant first. Missing coefficients are zero.</summary>
internal static class Series
{
    public static Symbolic At(this Symbolic[] series, int index) =>
        index < series.Length ? series[index] : Symbolic.Zero;

    public static Symbolic Dot(IEnumerable<Symbolic> left, IEnumerable<Symbolic> right) =>
        Symbolic.Sum(left.Zip(right, (a, b) => a * b));

    public static Symbolic[] Scale(Symbolic[] series, Symbolic factor) =>
        Array.ConvertAll(series, each => each * factor);

    /// <summary>(point + ε)^exponent, for an exponent that is not negative.</summary>
    public static Symbolic[] Power(Symbolic point, int exponent, int length)
    {
        var series = new Symbolic[Math.Min(length, exponent + 1)];
        BigInteger binomial = BigInteger.One;
        for (int k = 0; k < series.Length; k++)
        {
            series[k] = point.Raise(exponent - k).Scale((Rational)binomial);
            binomial = binomial * (exponent - k) / (k + 1);
        }

        return series;
    }

    /// <summary>(1 − ratio·ε)^−exponent.</summary>
    public static Symbolic[] InversePower(Symbolic ratio, int exponent, int length)
    {
        var series = new Symbolic[length];
        BigInteger binomial = BigInteger.One;
        for (int k = 0; k < length; k++)
        {
            series[k] = ratio.Raise(k).Scale((Rational)binomial);
            binomial = binomial * (exponent + k) / (k + 1);
        }

        return series;
    }

    public static Symbolic[] Multiply(Symbolic[] left, Symbolic[] right, int length)
    {
        var product = new Symbolic[Math.Clamp(left.Length + right.Length - 1, 0, length)];
        var terms = new List<Symbolic>();
        for (int k = 0; k < product.Length; k++, terms.Clear())
        {
            SymbolBudget.Current.Checkpoint();
            for (int j = Math.Max(0, k - right.Length + 1); j <= k && j < left.Length; j++)
            {
                terms.Add(left[j] * right[k - j]);
            }

            product[k] = Symbolic.Sum(terms);
        }

        return product;
    }

    /// <summary>Σ factorsⱼ·seriesⱼ.</summary>
    public static Symbolic[] Combination(IReadOnlyList<Symbolic> factors, IReadOnlyList<Symbolic[]> series)
    {
        var sum = new Symbolic[series.Select(each => each.Length).DefaultIfEmpty().Max()];
        for (int k = 0; k < sum.Length; k++)
        {
            SymbolBudget.Current.Report("coefficients", k, sum.Length);
            sum[k] = Dot(factors, series.Select(each => each.At(k)));
        }

        return sum;
    }

    /// <summary>A whole polynomial at point + ε.</summary>
    public static Symbolic[] Shift(Symbolic[] polynomial, Symbolic point, int length)
    {
        if (point.IsZero)
        {
            return polynomial[..Math.Min(length, polynomial.Length)];
        }

        int[] used = [.. Enumerable.Range(0, polynomial.Length).Where(k => !polynomial[k].IsZero)];
        return Combination(
            Array.ConvertAll(used, k => polynomial[k]), Array.ConvertAll(used, k => Power(point, k, length)));
    }
}
