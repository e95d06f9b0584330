using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Fields.Symbols.Irrational;

/// <summary>Greatest common divisors over the algebraic numbers, by primitive remainder sequences.</summary>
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
        ScalarPolynomial leftContent = Content(left, variable, work);
        ScalarPolynomial rightContent = Content(right, variable, work);
        ScalarPolynomial content = Of(leftContent, rightContent, work);
        if (ImagesAreCoprime(left, right, variable, work))
        {
            return content;
        }

        left = left.Divide(leftContent, work)!;
        right = right.Divide(rightContent, work)!;
        return LastRemainder(left, right, variable, work).Multiply(content, work).Monic();
    }

    /// <summary>The monic gcd of the coefficients of the powers of one variable.</summary>
    public static ScalarPolynomial Content(ScalarPolynomial polynomial, int variable, Work work)
    {
        IEnumerable<ScalarPolynomial> coefficients = polynomial.Terms
            .Select(term => term.Exponents[variable])
            .Distinct()
            .Select(exponent => polynomial.Coefficient(variable, exponent))
            .OrderBy(coefficient => coefficient.Terms.Length);
        ScalarPolynomial content = ScalarPolynomial.Constant(polynomial.Variables, default);
        foreach (ScalarPolynomial coefficient in coefficients)
        {
            if (coefficient.IsConstant)
            {
                return ScalarPolynomial.Constant(polynomial.Variables, Scalar.One);
            }

            content = Of(content, coefficient, work);
        }

        return content;
    }

    /// <summary>
    /// A proof that the gcd is free of the variable: with numbers for the others that keep one leading
    /// coefficient, the gcd's image would divide both images, and keep its degree.
    /// </summary>
    private static bool ImagesAreCoprime(ScalarPolynomial left, ScalarPolynomial right, int variable, Work work)
    {
        ScalarPolynomial leftImage = left.Image(variable, work);
        ScalarPolynomial rightImage = right.Image(variable, work);
        bool isSimpler = !ReferenceEquals(leftImage, left) || !ReferenceEquals(rightImage, right);
        return isSimpler
            && leftImage.Degree(variable) == left.Degree(variable)
            && LastRemainder(leftImage, rightImage, variable, work).IsConstant;
    }

    /// <summary>The gcd, up to a number, of polynomials that are primitive in the variable.</summary>
    private static ScalarPolynomial LastRemainder(
        ScalarPolynomial left, ScalarPolynomial right, int variable, Work work)
    {
        while (!right.IsZero)
        {
            work.Report("gcd", 0, null);
            ScalarPolynomial divisor = right.Divide(Content(right, variable, work), work)!.Monic();
            right = PseudoRemainder(left, divisor, variable, work);
            left = divisor;
        }

        return left;
    }

    private static ScalarPolynomial PseudoRemainder(
        ScalarPolynomial dividend, ScalarPolynomial divisor, int variable, Work work)
    {
        int degree = divisor.Degree(variable);
        ScalarPolynomial lead = divisor.Coefficient(variable, degree);
        for (int top = dividend.Degree(variable); top >= degree; top = dividend.Degree(variable))
        {
            ScalarPolynomial step = ScalarPolynomial.Monomial(dividend.Variables, variable, top - degree)
                .Multiply(dividend.Coefficient(variable, top).Scale(-Scalar.One), work);
            dividend = dividend.Multiply(lead, work).Add(step.Multiply(divisor, work), work);
        }

        return dividend;
    }
}
