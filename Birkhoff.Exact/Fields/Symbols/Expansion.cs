using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols.Irrational;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>The way from factors to polynomials that are multiplied out, and back.</summary>
internal static class Expansion
{
    /// <summary>
    /// The sum of values with nothing below the line: a number, symbols, and at most one other factor.
    /// </summary>
    public static Symbolic Sum(Symbolic[] terms, Work work)
    {
        if (Array.TrueForAll(terms, term => term.Powers.Length == 0))
        {
            return Symbolic.Of(terms.Aggregate(default(Scalar), (sum, term) => sum + term.Coefficient));
        }

        return Array.TrueForAll(terms, term => term.IsOverRationals)
            ? RationalSum(terms, work)
            : IrrationalSum(terms, work);
    }

    /// <summary>The product of integer factors with positive exponents.</summary>
    public static MultiPolynomial Product(BigInteger number, Power[] powers, Work work)
    {
        // Short factors first: each step then costs the product so far times a few terms.
        MultiPolynomial product = number;
        IEnumerable<Power> ordered = powers.Length > 2 ? powers.OrderBy(power => power.Base.TermCount) : powers;
        foreach (var (factor, exponent) in ordered)
        {
            MultiPolynomial power = factor.Integer!.Pow(exponent, work);
            SizeChecks.OfProduct(product, power, work.Limits);
            product = product.Multiply(power, work);
        }

        return product;
    }

    /// <summary>The sum of distinct monomials with rational coefficients.</summary>
    public static Symbolic Of(string[] symbols, IEnumerable<int[]> monomials, PrimitiveVector coefficients, Work work)
    {
        var (scale, integers) = coefficients;
        MultiPolynomial primitive = MultiPolynomial.FromTerms(symbols, integers.Zip(monomials), work);
        return primitive.IsZero ? Symbolic.Zero : Of(scale, primitive, primitive.Sign, work);
    }

    /// <summary>The symbols are in order, and need not all occur.</summary>
    public static Symbolic Of(string[] symbols, ScalarPolynomial polynomial, Work work)
    {
        if (polynomial.IsZero)
        {
            return Symbolic.Zero;
        }

        Scalar lead = polynomial.Terms[0].Coefficient;
        ScalarTerm[] terms = polynomial.Monic().Terms;
        if (Array.TrueForAll(terms, term => term.Coefficient.IsRational))
        {
            var coefficients = PrimitiveVector.Of(Array.ConvertAll(terms, term => term.Coefficient.Rational), work);
            return Of(symbols, terms.Select(term => term.Exponents), coefficients, work).Scale(lead);
        }

        int[] lowest = [.. symbols.Select((_, v) => terms.Min(term => term.Exponents[v]))];
        int[] used = [.. Enumerable.Range(0, symbols.Length).Where(v => polynomial.Degree(v) > lowest[v])];
        ScalarTerm Lower(ScalarTerm term) =>
            term with { Exponents = Array.ConvertAll(used, v => term.Exponents[v] - lowest[v]) };

        var sum = new Factor(
            Array.ConvertAll(used, v => symbols[v]), ScalarPolynomial.Of(used.Length, terms.Select(Lower), work));
        List<Power> powers = [new(sum, 1), .. symbols.Select((name, v) => new Power(Factor.OfSymbol(name), lowest[v]))];
        return Products.Collect(lead, powers, work.Limits);
    }

    /// <summary>One term. Its exponents may be negative.</summary>
    public static Symbolic Monomial(string[] symbols, ScalarTerm term)
    {
        IEnumerable<Power> powers = symbols.Zip(term.Exponents)
            .Where(power => power.Second != 0)
            .Select(power => new Power(Factor.OfSymbol(power.First), power.Second));
        return Products.Collect(term.Coefficient, [.. powers], SymbolBudget.Current.Limits);
    }

    private static Symbolic RationalSum(Symbolic[] terms, Work work)
    {
        // What the numbers share is taken out too, which often keeps the rest within machine words.
        var (scale, integers) = PrimitiveVector.Of(Array.ConvertAll(terms, term => term.Coefficient.Rational), work);
        MultiPolynomial[] expanded = [.. terms.Select((term, i) => Product(integers[i], term.Powers, work))];
        MultiPolynomial sum = MultiPolynomial.Sum(expanded, work);
        return sum.IsZero ? Symbolic.Zero : Of(scale, sum, sum.Content(), work);
    }

    /// <summary>A multiple of a polynomial that is not zero, and whose signed content is known.</summary>
    private static Symbolic Of(Rational scale, MultiPolynomial polynomial, BigInteger content, Work work)
    {
        MultiPolynomial monomial = polynomial.MonomialContent();
        MultiPolynomial rest = polynomial.Divide(monomial.Multiply(content, work), work);
        List<Power> powers = rest.IsOne ? [] : [new(new(rest), 1)];
        for (int v = 0; v < monomial.Variables.Count; v++)
        {
            powers.Add(new(Factor.OfSymbol(monomial.Variables[v]), monomial.Degrees[v]));
        }

        return Products.Collect(scale * content, powers, work.Limits);
    }

    private static Symbolic IrrationalSum(Symbolic[] terms, Work work)
    {
        string[] symbols = Factor.SymbolsOf(terms.SelectMany(term => term.Powers));
        work.Limits.CheckSymbols(symbols.Length);
        ScalarPolynomial Expand(Symbolic term)
        {
            var product = ScalarPolynomial.Constant(symbols.Length, term.Coefficient);
            foreach (var (factor, exponent) in term.Powers)
            {
                factor.Shape().CheckPower(exponent, work.Limits);
                product = product.Multiply(factor.In(symbols, work).Pow(exponent, work), work);
            }

            return product;
        }

        return Of(
            symbols, ScalarPolynomial.Of(symbols.Length, terms.SelectMany(term => Expand(term).Terms), work), work);
    }
}
