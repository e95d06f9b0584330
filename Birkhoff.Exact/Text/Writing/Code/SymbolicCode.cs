using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Writing.Rounding;

namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>Turns values with symbols into expressions, in which each irrational constant is one double.</summary>
internal sealed class SymbolicCode<T>(Scribe<T> scribe)
{
    /// <summary>So many that rounding them to a double gives what rounding the exact constant would.</summary>
    private const int ConstantDigits = 30;

    private const int ShortFractionBits = 32;

    private const int LongCoefficientBits = 53;

    private readonly IFormulaField<T> formulas = (IFormulaField<T>)scribe.Field;

    public const string DigitsIgnored = "code with symbols keeps all digits of its constants";

    /// <summary>Complex if a constant in the expressions or the nodes is, and otherwise real.</summary>
    public NumberKind KindOf(IEnumerable<Formula> expressions, IEnumerable<T> nodes) =>
        new(expressions.Concat(nodes.Select(Of)).Any(IsComplex));

    public Formula Of(T value) => RoundedFormulas.FoldConstants(Balance(formulas.ToFormula(value, scribe.Work)), Fold);

    /// <summary>A warning if these expressions cancel many digits.</summary>
    public string? Cancellation(IEnumerable<Formula> expressions) =>
        new ExpressionErrors(new NumericView<T>(scribe).SampleOf).Warning(expressions);

    /// <summary>
    /// If several nodes are symbols, and the values depend only on their differences, gives the values in terms of the
    /// distances from the first. Otherwise, at a clock time, the powers of such nodes would cancel every digit.
    /// </summary>
    /// <returns>The values, and the symbols that now mean their distance from the first of them.</returns>
    public (T[] Values, string[] Relative) InDistances(T[] values, IEnumerable<T> nodes)
    {
        Formula[] all = [.. nodes.Select(node => formulas.ToFormula(node, scribe.Work))];
        string[] bare = [.. all.OfType<Formula.Symbol>().Select(symbol => symbol.Name).Distinct()];
        if (bare.Length < 2 || !all.All(node => node.HasSymbols()))
        {
            return (values, []);
        }

        var origin = new Formula.Symbol(bare[0]);
        Formula? Shift(Formula part) => part is Formula.Symbol symbol && bare.AsSpan(1).Contains(symbol.Name)
            ? new Formula.Sum([origin, symbol])
            : null;
        var shifted = new T[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            shifted[i] = formulas.FromFormula(formulas.ToFormula(values[i], scribe.Work).Replace(Shift), scribe.Work);
            if (formulas.SymbolsOf(shifted[i]).Contains(origin.Name))
            {
                return (values, []);
            }
        }

        return (shifted, bare);
    }

    /// <summary>The statements that compute those distances, which formulas then read.</summary>
    public static List<string> DeclareDistances(Language language, string[] relative, IReadOnlyList<Formula> readers)
    {
        var read = new HashSet<string>();
        foreach (Formula reader in readers)
        {
            reader.AddSymbolsTo(read);
        }

        var statements = new List<string>();
        foreach (string name in relative.Skip(1).Where(read.Contains))
        {
            string local = language.Local("d" + language.Symbol(name));
            statements.Add(language.Declare(local, $"{language.Symbol(name)} - {language.Symbol(relative[0])}"));
            language.StandIn(name, local);
        }

        return statements;
    }

    private static bool IsComplex(Formula formula) =>
        formula is Formula.ImaginaryUnit || formula.Parts().Any(IsComplex);

    /// <summary>
    /// Moves a power of two out of each sum with long coefficients. A quotient of modest size can have a numerator and
    /// a denominator beyond the range of double.
    /// </summary>
    private static Formula Balance(Formula formula)
    {
        if (formula is Formula.Sum sum)
        {
            return new Formula.Sum([.. sum.Terms.Select(Balance)]);
        }

        if (formula is not Formula.Product product)
        {
            return formula;
        }

        Rational coefficient = product.Coefficient;
        var factors = new List<Formula.Factor>();
        foreach (Formula.Factor factor in product.Factors)
        {
            Formula basis = Balance(factor.Base);
            Formula.Product[] terms = basis is Formula.Sum inner ? [.. inner.Terms.Select(AsProduct)] : [];
            long bits = terms.Select(term => ((BigInteger)term.Coefficient).GetBitLength()).DefaultIfEmpty().Max();
            if (bits > LongCoefficientBits)
            {
                Rational scale = BigInteger.One << (int)bits;
                basis =
                    new Formula.Sum([.. terms.Select(term => term with { Coefficient = term.Coefficient / scale })]);
                coefficient *= Rational.Pow(scale, factor.Exponent);
            }

            factors.Add(factor with { Base = basis });
        }

        return new Formula.Product(coefficient, factors);
    }

    private static Formula.Product AsProduct(Formula term) => term switch
    {
        Formula.Product product => product,
        Formula.Number number => new(number.Value, []),
        _ => new(1, [new(term, 1)]),
    };

    private Formula Fold(Formula constant)
    {
        if (constant is Formula.Number { Value.Bits: <= ShortFractionBits }
            or Formula.Product { Coefficient.Bits: <= ShortFractionBits, Factors.Count: 0 })
        {
            return constant;
        }

        T value = formulas.FromFormula(constant, scribe.Work);
        GaussianRational rounded = formulas.Round(value, ConstantDigits, scribe.Work);
        if (!rounded.IsZero && rounded.ToComplex() == Complex.Zero)
        {
            throw Language.OutOfRange();
        }

        return RoundedFormulas.Decimal(rounded, ConstantDigits);
    }
}
