using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Text.Writing.Rounding;

namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>Follows the rounding errors through expressions with symbols, at one sample value for each.</summary>
/// <remarks>
/// This proves nothing for other values, but a long polynomial that cancels there mostly does elsewhere.
/// </remarks>
internal sealed class ExpressionErrors(Func<string, Rational> sample)
{
    /// <summary>Of the 16 digits of a double, this leaves about 11.</summary>
    private const int MostDigitsLost = 5;

    /// <summary>A warning if the errors are large beside the largest of the values.</summary>
    public string? Warning(IEnumerable<Formula> expressions)
    {
        Wide size = 0;
        Wide error = 0;
        foreach (Estimate each in expressions.Select(Of))
        {
            size += each.Value.Magnitude;
            error += each.Error;
        }

        double lost = error.Log10 - size.Log10;
        if (error.IsZero || lost <= MostDigitsLost)
        {
            return null;
        }

        string digits = lost < 15 ? $"about {Math.Round(lost)} of their 16 digits" : "all their digits";
        return $"at sample values of the symbols, these formulas can lose {digits} in doubles; give the symbols "
            + "values first (--let) for code with a proved bound";
    }

    private static Estimate Rounded(GaussianRational value) => new(Wide.Of(value), Wide.Of(value).Magnitude);

    private Estimate Of(Formula formula) => formula switch
    {
        Formula.Number number => Rounded(number.Value),
        Formula.Symbol symbol => new(Wide.Of(sample(symbol.Name)), 0),
        Formula.Sum sum => sum.Terms.Select(Of).Aggregate(Add),
        Formula.Product product => product.Factors.Aggregate(Rounded(product.Coefficient), Multiply),

        // Every other constant has become a number.
        _ => new(Wide.Of(GaussianRational.I), 0),
    };

    private static Estimate Add(Estimate left, Estimate right)
    {
        Wide sum = left.Value + right.Value;
        return new(sum, left.Error + right.Error + sum.Magnitude);
    }

    private Estimate Multiply(Estimate left, Formula.Factor factor)
    {
        Estimate basis = Of(factor.Base);

        // A sum that cancels to nothing is no larger than its own error.
        Wide value = basis.Value.IsZero ? basis.Error * Math.ScaleB(1, -53) : basis.Value;
        int count = Math.Abs(factor.Exponent);
        Wide power = factor.Exponent > 0 ? value.Pow(count) : 1 / value.Pow(count);
        Wide product = left.Value * power;
        Wide relative = ((basis.Error / value.Magnitude) * count) + 2;
        return new(product, (left.Error * power.Magnitude) + (product.Magnitude * relative));
    }

    /// <param name="Value">The value.</param>
    /// <param name="Error">A bound of first order, in units of 2⁻⁵³.</param>
    private readonly record struct Estimate(Wide Value, Wide Error);
}
