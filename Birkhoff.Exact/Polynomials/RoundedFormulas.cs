using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Polynomials;

/// <summary>Formulas whose constants are decimals.</summary>
internal static class RoundedFormulas
{
    /// <summary>
    /// The value's formula, rounded if digits are given. A constant becomes one number. Beside symbols, the constant
    /// factors of each product become one number, and so do the constant terms of each sum; integers stay exact.
    /// </summary>
    public static Formula ToFormula<T>(this IFormulaField<T> field, T value, int? digits, Work work)
    {
        if (digits is not int count)
        {
            return field.ToFormula(value, work);
        }

        if (!field.SymbolsOf(value).Any())
        {
            return Decimal(field.Round(value, count, work), count);
        }

        Formula Round(Formula constant) =>
            Decimal(field.Round(field.FromFormula(constant, work), count, work), count);

        return FoldConstants(field.ToFormula(value, work), Round);
    }

    /// <summary>Gathers the constant parts of each sum and product, and replaces all but integers.</summary>
    public static Formula FoldConstants(Formula formula, Func<Formula, Formula> replace)
    {
        if (!formula.HasSymbols())
        {
            return IsInteger(formula) ? formula : replace(formula);
        }

        return formula switch
        {
            Formula.Sum sum => FoldSum(sum, replace),
            Formula.Product product => FoldProduct(product, replace),
            _ => formula,
        };
    }

    private static bool IsInteger(Formula formula) =>
        formula is Formula.Number { Value.IsInteger: true }
            or Formula.Product { Coefficient.IsInteger: true, Factors.Count: 0 };

    private static Formula.Sum FoldSum(Formula.Sum sum, Func<Formula, Formula> replace)
    {
        List<Formula> constants = [.. sum.Terms.Where(term => !term.HasSymbols())];
        List<Formula> terms = constants.Count < 2
            ? [.. sum.Terms]
            : [.. sum.Terms.Where(FormulaText.HasSymbols), new Formula.Sum(constants)];
        return new(terms.ConvertAll(term => FoldConstants(term, replace)));
    }

    private static Formula.Product FoldProduct(Formula.Product product, Func<Formula, Formula> replace)
    {
        ILookup<bool, Formula.Factor> bySymbols = product.Factors.ToLookup(factor => factor.Base.HasSymbols());
        var constant = new Formula.Product(product.Coefficient, [.. bySymbols[false]]);
        List<Formula.Factor> factors =
            [.. bySymbols[true].Select(factor => factor with { Base = FoldConstants(factor.Base, replace) })];
        return IsInteger(constant) ? new(product.Coefficient, factors) : Scaled(replace(constant), factors);
    }

    /// <summary>A constant times factors, with its sign in front of the product.</summary>
    private static Formula.Product Scaled(Formula constant, List<Formula.Factor> factors) => constant switch
    {
        Formula.Number number when Rational.Abs(number.Value) == 1 => new(number.Value, factors),
        Formula.Number number =>
            new(number.Value.Sign, [new(number with { Value = Rational.Abs(number.Value) }, 1), .. factors]),
        Formula.Product product => new(product.Coefficient, [.. product.Factors, .. factors]),
        _ => new(1, [new(constant, 1), .. factors]),
    };

    public static Formula Decimal(GaussianRational value, int digits)
    {
        var real = new Formula.Number(value.Real) { Digits = digits };
        if (value.Imaginary.IsZero)
        {
            return real;
        }

        var factor = new Formula.Number(value.Imaginary) { Digits = digits };
        Formula imaginary = Scaled(factor, [new(new Formula.ImaginaryUnit(), 1)]);
        return value.Real.IsZero ? imaginary : new Formula.Sum([real, imaginary]);
    }
}
