using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>Arranges a value as a textbook would: the order of its factors and terms, and where its signs go.</summary>
internal static class Typesetter
{
    /// <summary>Symbols first, then linear sums, then others; from short to long, and alphabetically.</summary>
    public static IComparer<Factor> Order { get; } = Comparer<Factor>.Create(Compare);

    public static Formula Arrange(Symbolic factored)
    {
        Scalar coefficient = factored.Coefficient;
        if (factored.Powers.Length == 0)
        {
            return coefficient.ToFormula();
        }

        if (factored.Powers is [{ Exponent: 1, Base: { IsSymbol: false } only }] && Spreads(coefficient, only))
        {
            return Sum(only, coefficient);
        }

        Power[] powers = [.. factored.Powers.OrderBy(power => power.Base, Order)];
        Scalar[] scales = Array.ConvertAll(powers, power => TidyScale(power.Base));
        coefficient =
            powers.Zip(scales).Aggregate(coefficient, (all, each) => all * each.Second.Pow(-each.First.Exponent));
        Formula.Product number = AsProduct(coefficient.ToFormula());
        Factor? turned = number.Coefficient.Sign < 0 ? BestToTurn(powers) : null;
        var factors = new List<Formula.Factor>(number.Factors);
        foreach (var ((factor, exponent), scale) in powers.Zip(scales))
        {
            Formula basis = factor.IsSymbol
                ? Name(factor.Symbols[0])
                : Sum(factor, ReferenceEquals(factor, turned) ? -scale : scale);
            factors.Insert(basis is Formula.Pi ? number.Factors.Count : factors.Count, new(basis, exponent));
        }

        return Product(turned is null ? number.Coefficient : -number.Coefficient, factors);
    }

    /// <summary>
    /// The integer that clears the fractions of a sum with irrational numbers, which is stored monic.
    /// </summary>
    public static Scalar TidyScale(Factor factor)
    {
        if (factor.IsInteger || (factor.IsLinear && factor.TermCount == 2))
        {
            return Scalar.One;
        }

        IEnumerable<Rational> shown = factor.Terms.Select(term => AsProduct(term.Coefficient.ToFormula()).Coefficient);
        return (Rational)shown.Select(number => number.Denominator).Aggregate(Integers.Lcm);
    }

    /// <summary>
    /// Whether the number reads better inside the one sum: −h − k and a + h/2, but 2(h + k) and (a + b)/2.
    /// </summary>
    private static bool Spreads(Scalar coefficient, Factor sum)
    {
        if (!sum.IsInteger)
        {
            Scalar outside = coefficient * TidyScale(sum).Reciprocal();
            return !outside.IsRational || sum.IsLinear || Rational.Abs(outside.Rational) == 1;
        }

        if (!coefficient.IsRational)
        {
            return false;
        }

        Rational number = coefficient.Rational;
        if (number.IsInteger)
        {
            return Rational.Abs(number) == 1;
        }

        return sum.IsLinear && sum.Terms.Any(term => (term.Coefficient.Rational * number).IsInteger);
    }

    /// <summary>
    /// A sum above the line that can take a minus and be no worse for it, as a − b becomes b − a. One below the line
    /// keeps its sign, so that it looks the same in all weights and in the assumptions.
    /// </summary>
    private static Factor? BestToTurn(Power[] powers) => powers
        .Where(power => power.Exponent % 2 == 1)
        .Where(power => 2 * power.Base.Terms.Count(term => IsNegative(term.Coefficient)) >= power.Base.TermCount)
        .Select(power => power.Base)
        .FirstOrDefault();

    private static bool IsNegative(Scalar number) =>
        (number.IsRational ? number.Rational : AsProduct(number.ToFormula()).Coefficient).Sign < 0;

    /// <summary>The terms in lexicographic order, except that a sum starts with a plus if it has one.</summary>
    private static Formula.Sum Sum(Factor factor, Scalar scale)
    {
        var terms = new List<Formula>(factor.TermCount);
        int firstPositive = -1;
        foreach (var (exponents, coefficient) in factor.Terms)
        {
            Formula.Product number = AsProduct((coefficient * scale).ToFormula());
            var factors = new List<Formula.Factor>(number.Factors);
            for (int v = 0; v < exponents.Length; v++)
            {
                if (exponents[v] > 0)
                {
                    Formula name = Name(factor.Symbols[v]);
                    factors.Insert(name is Formula.Pi ? number.Factors.Count : factors.Count, new(name, exponents[v]));
                }
            }

            if (firstPositive < 0 && number.Coefficient.Sign > 0)
            {
                firstPositive = terms.Count;
            }

            terms.Add(Product(number.Coefficient, factors));
        }

        if (firstPositive > 0)
        {
            terms.Insert(0, terms[firstPositive]);
            terms.RemoveAt(firstPositive + 1);
        }

        return new(terms);
    }

    private static Formula Name(string symbol) =>
        symbol == SymbolNames.Pi ? new Formula.Pi() : new Formula.Symbol(symbol);

    private static Formula Product(Rational coefficient, List<Formula.Factor> factors) => factors switch
    {
        [] => new Formula.Number(coefficient),
        [{ Exponent: 1 } only] when coefficient == 1 => only.Base,
        _ => new Formula.Product(coefficient, factors),
    };

    private static Formula.Product AsProduct(Formula number) => number switch
    {
        Formula.Product product => product,
        Formula.Number rational => new(rational.Value, []),
        _ => new(1, [new(number, 1)]),
    };

    private static int Compare(Factor left, Factor right)
    {
        int order = Size(left).CompareTo(Size(right));
        if (order == 0)
        {
            order = left.Symbols.AsSpan().SequenceCompareTo(right.Symbols, VariableNames.Order);
        }

        return order != 0 ? order : CompareTerms(left, right);
    }

    private static (bool, int, int) Size(Factor factor) => (!factor.IsLinear, factor.TermCount, factor.HighestDegree);

    private static int CompareTerms(Factor left, Factor right)
    {
        foreach (var (first, second) in left.Terms.Zip(right.Terms))
        {
            int order = second.Exponents.AsSpan().SequenceCompareTo(first.Exponents);
            if (order == 0)
            {
                order = first.Coefficient.CompareLooks(second.Coefficient);
            }

            if (order != 0)
            {
                return order;
            }
        }

        return 0;
    }
}
