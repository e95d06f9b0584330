using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Fields.Symbols.Irrational;

/// <summary>Greatest common divisors over the algebraic numbers.</summary>
internal static class ScalarGcd
{
    /// <summary>The monic gcd.</summary>
    public static ScalarPolynomial Of(ScalarPolynomial left, ScalarPolynomial right, Work work)
    {
        if (left.IsZero || right.IsZero)
        {
            return (left.IsZero ? right : left).Monic();
        }

        int[] shared = [.. Enumerable.Range(0, left.Variables).Where(v => left.Degree(v) > 0 && right.Degree(v) > 0)];
        if (shared.Length == 0)
        {
            return ScalarPolynomial.Constant(left.Variables, Scalar.One);
        }

        int variable = shared.MinBy(v => Math.Min(left.Degree(v), right.Degree(v)));
        int[] present = [.. Enumerable.Range(0, left.Variables).Where(v => left.Degree(v) + right.Degree(v) > 0)];
        if (present.Length == 1)
        {
            return Euclid(left, right, variable, work);
        }

        ScalarPolynomial leftContent = Content(left, variable, work);
        ScalarPolynomial rightContent = Content(right, variable, work);
        ScalarPolynomial content = Of(leftContent, rightContent, work);
        if (ImagesAreCoprime(left, right, variable, work))
        {
            return content;
        }

        left = left.Divide(leftContent, work)!;
        right = right.Divide(rightContent, work)!;
        return new InterpolatedGcd(present[^1], work).Of(left, right).Multiply(content, work).Monic();
    }

    /// <summary>The monic gcd of one polynomial or more, none of them zero.</summary>
    public static ScalarPolynomial Of(IEnumerable<ScalarPolynomial> polynomials, Work work)
    {
        ScalarPolynomial[] shortestFirst = [.. polynomials.OrderBy(polynomial => polynomial.Terms.Length)];
        ScalarPolynomial gcd = shortestFirst[0].Monic();
        for (int i = 1; i < shortestFirst.Length && !gcd.IsConstant; i++)
        {
            gcd = Of(gcd, shortestFirst[i], work);
        }

        return gcd;
    }

    /// <summary>The monic gcd of the coefficients of the powers of one variable.</summary>
    public static ScalarPolynomial Content(ScalarPolynomial polynomial, int variable, Work work)
    {
        IEnumerable<ScalarPolynomial> coefficients = polynomial.Terms
            .Select(term => term.Exponents[variable])
            .Distinct()
            .Select(exponent => polynomial.Coefficient(variable, exponent));
        return Of(coefficients, work);
    }

    /// <summary>
    /// A proof that the gcd is free of the variable: with numbers for the others that keep one leading
    /// coefficient, the gcd's image would divide both images, and keep its degree.
    /// </summary>
    private static bool ImagesAreCoprime(ScalarPolynomial left, ScalarPolynomial right, int variable, Work work)
    {
        ScalarPolynomial leftImage = left.Image(variable, work);
        ScalarPolynomial rightImage = right.Image(variable, work);
        return leftImage.Degree(variable) == left.Degree(variable)
            && Euclid(leftImage, rightImage, variable, work).IsConstant;
    }

    /// <summary>The monic gcd of polynomials in one variable, the first of them not zero.</summary>
    private static ScalarPolynomial Euclid(ScalarPolynomial left, ScalarPolynomial right, int variable, Work work)
    {
        while (!right.IsZero)
        {
            work.Report("gcd", 0, null);
            ScalarPolynomial divisor = right.Monic();
            right = Remainder(left, divisor, variable, work);
            left = divisor;
        }

        return left.Monic();
    }

    private static ScalarPolynomial Remainder(
        ScalarPolynomial dividend, ScalarPolynomial monic, int variable, Work work)
    {
        int degree = monic.Degree(variable);
        for (int top = dividend.Degree(variable); top >= degree; top = dividend.Degree(variable))
        {
            ScalarPolynomial step = ScalarPolynomial.Monomial(dividend.Variables, variable, top - degree)
                .Scale(-dividend.Terms[0].Coefficient);
            dividend = dividend.Add(step.Multiply(monic, work), work);
        }

        return dividend;
    }
}
