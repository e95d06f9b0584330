using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Polynomials;

/// <summary>Rewrites a polynomial in x as one in t, where x = (centre + radius·t)/denominator.</summary>
/// <remarks>
/// Both expansions run Horner's rule on arrays of coefficients, and neither divides. So integers stay integers, and
/// the caller divides once by the scale that is returned.
/// </remarks>
internal sealed class BasisChange<T>(IField<T> field, T centre, T radius, T denominator, Work work)
{
    /// <summary>The coefficients of the powers of t, each times the scale.</summary>
    public (T[] Coefficients, T Scale) InPowers(Polynomial<T> polynomial) =>
        Horner(polynomial, denominator, TimesInPowers);

    /// <summary>The coefficients of the Chebyshev polynomials Tₖ(t), each times the scale.</summary>
    public (T[] Coefficients, T Scale) InChebyshev(Polynomial<T> polynomial) =>
        Horner(polynomial, field.Add(denominator, denominator), TimesInChebyshev);

    private (T[] Coefficients, T Scale) Horner(Polynomial<T> polynomial, T step, Func<T[], T[]> timesNumerator)
    {
        int degree = Math.Max(polynomial.Degree, 0);
        T[] sum = [polynomial[degree]];
        T scale = field.One;
        for (int power = degree - 1; power >= 0; power--)
        {
            work.Report("expanding", degree - power, degree);
            sum = timesNumerator(sum);
            scale = field.Multiply(scale, step);
            sum[0] = field.Add(sum[0], field.Multiply(polynomial[power], scale));
        }

        return (sum, scale);
    }

    /// <summary>Multiplies by centre + radius·t.</summary>
    private T[] TimesInPowers(T[] sum)
    {
        var product = new T[sum.Length + 1];
        product[0] = field.Zero;
        for (int k = 0; k < sum.Length; k++)
        {
            product[k] = field.Add(product[k], field.Multiply(sum[k], centre));
            product[k + 1] = field.Multiply(sum[k], radius);
        }

        return product;
    }

    /// <summary>Multiplies by 2·(centre + radius·t), with 2t·Tₖ = Tₖ₊₁ + T|ₖ₋₁|.</summary>
    private T[] TimesInChebyshev(T[] sum)
    {
        T twiceCentre = field.Add(centre, centre);
        var product = new T[sum.Length + 1];
        Array.Fill(product, field.Zero);
        for (int k = 0; k < sum.Length; k++)
        {
            T spread = field.Multiply(sum[k], radius);
            int below = Math.Abs(k - 1);
            product[k] = field.Add(product[k], field.Multiply(sum[k], twiceCentre));
            product[k + 1] = field.Add(product[k + 1], spread);
            product[below] = field.Add(product[below], spread);
        }

        return product;
    }
}

/// <summary>Taylor expansions.</summary>
internal static class BasisChange
{
    /// <summary>The polynomial q with q(x − centre) = p(x).</summary>
    public static Polynomial<T> About<T>(Polynomial<T> polynomial, T centre, Work work)
    {
        IField<T> field = polynomial.Field;
        if (field.IsZero(centre) || polynomial.Degree < 1)
        {
            return polynomial;
        }

        if (field is IApproximateField<T> && field.ToExact(centre) is { } exactCentre)
        {
            // In floating point the sums would cancel away the very digits that the new centre is meant to keep.
            Polynomial<GaussianRational> exact = polynomial.Map(Field.Gaussian, each => field.ToExact(each)!.Value);
            return About(exact, exactCentre, work).Map(field, field.FromExact);
        }

        double degree = polynomial.Degree;
        double bytesEach = Footprint.Of(polynomial) / polynomial.Terms.Count;
        work.Limits.CheckMemory(degree * (bytesEach + (degree * field.GrowthBits(centre) / 4)));

        var (multiple, common) = polynomial.ClearDenominators();
        var (denominator, times) = field.CommonDenominator([centre]);
        var (coefficients, scale) =
            new BasisChange<T>(field, times(centre), denominator, denominator, work).InPowers(multiple);
        T divisor = field.Multiply(scale, common);
        return new Polynomial<T>(field, coefficients.Select(coefficient =>
        {
            work.Checkpoint();
            return field.Divide(coefficient, divisor);
        }));
    }
}
