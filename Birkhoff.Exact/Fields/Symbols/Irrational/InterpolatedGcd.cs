using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Fields.Symbols.Irrational;

/// <summary>
/// Brown's gcd: numbers are put for the last variable, and the gcds of these images are interpolated. Unlike a
/// sequence of remainders, it builds no polynomial much larger than its operands.
/// </summary>
/// <remarks>
/// A polynomial is seen as one in the other variables, whose coefficients are polynomials in the last. Where the
/// leading coefficient of the gcd is not zero, the gcd of the images has at least its leading monomial. So a common
/// divisor with the leading monomial of such an image is the greatest.
/// </remarks>
/// <param name="last">The last variable that occurs in either operand.</param>
/// <param name="work">The budget.</param>
internal sealed class InterpolatedGcd(int last, Work work)
{
    /// <summary>Small numbers are often nodes of the problem, and so give images with too large a gcd.</summary>
    private const int FirstPoint = 11;

    /// <summary>The gcd, up to a number.</summary>
    public ScalarPolynomial Of(ScalarPolynomial left, ScalarPolynomial right)
    {
        ScalarPolynomial leftContent = Content(left);
        ScalarPolynomial rightContent = Content(right);
        ScalarPolynomial gcd = OfPrimitive(left.Divide(leftContent, work)!, right.Divide(rightContent, work)!);
        return gcd.Multiply(ScalarGcd.Of(leftContent, rightContent, work), work);
    }

    private ScalarPolynomial OfPrimitive(ScalarPolynomial left, ScalarPolynomial right)
    {
        // A multiple of the gcd's leading coefficient, to which the monic images are scaled.
        ScalarPolynomial lead = ScalarGcd.Of(Coefficients(left).First(), Coefficients(right).First(), work);
        ScalarPolynomial one = ScalarPolynomial.Constant(left.Variables, Scalar.One);
        ScalarPolynomial? sum = null;
        ScalarPolynomial vanishing = one;
        for (int point = FirstPoint; ; point++)
        {
            work.Report("gcd", point - FirstPoint, null);
            ScalarPolynomial scale = At(lead, point);
            if (scale.IsZero)
            {
                continue;
            }

            ScalarPolynomial image = ScalarGcd.Of(At(left, point), At(right, point), work).Multiply(scale, work);
            int order = sum is null ? -1 : LeadingMonomial(image).SequenceCompareTo(LeadingMonomial(sum));
            if (order > 0)
            {
                continue;
            }

            // Newton's step; a lower monomial shows that all earlier points were unlucky.
            ScalarPolynomial change = order < 0 ? image : image.Add(At(sum!, point).Scale(-Scalar.One), work);
            vanishing = order < 0 ? one : vanishing;
            ScalarPolynomial step = change.Divide(At(vanishing, point), work)!.Multiply(vanishing, work);
            sum = order < 0 ? step : sum!.Add(step, work);
            vanishing = vanishing.Multiply(LastMinus(point, left.Variables), work);

            // The first image alone is worth a trial, since the gcd often lacks the variable.
            if ((order < 0 || change.IsZero) && CommonDivisor(sum, left, right) is { } gcd)
            {
                return gcd;
            }
        }
    }

    /// <summary>The primitive part of the candidate, if that divides both.</summary>
    private ScalarPolynomial? CommonDivisor(ScalarPolynomial candidate, ScalarPolynomial left, ScalarPolynomial right)
    {
        ScalarPolynomial part = candidate.Divide(Content(candidate), work)!;
        bool divides = left.Divide(part, work) is not null && right.Divide(part, work) is not null;
        return divides ? part : null;
    }

    private ScalarPolynomial Content(ScalarPolynomial polynomial) => ScalarGcd.Of(Coefficients(polynomial), work);

    /// <summary>The polynomials in the last variable, the leading one first.</summary>
    private IEnumerable<ScalarPolynomial> Coefficients(ScalarPolynomial polynomial)
    {
        ScalarTerm[] terms = polynomial.Terms;
        int start = 0;
        for (int end = 1; end <= terms.Length; end++)
        {
            if (end == terms.Length || !Monomial(terms[end]).SequenceEqual(Monomial(terms[start])))
            {
                yield return ScalarPolynomial.Of(polynomial.Variables, terms[start..end].Select(InLast), work);
                start = end;
            }
        }
    }

    private ScalarTerm InLast(ScalarTerm term)
    {
        var exponents = new int[term.Exponents.Length];
        exponents[last] = term.Exponents[last];
        return term with { Exponents = exponents };
    }

    private ReadOnlySpan<int> Monomial(ScalarTerm term) => term.Exponents.AsSpan(0, last);

    private ReadOnlySpan<int> LeadingMonomial(ScalarPolynomial polynomial) => Monomial(polynomial.Terms[0]);

    private ScalarPolynomial At(ScalarPolynomial polynomial, int point) =>
        polynomial.Substitute(last, ScalarPolynomial.Constant(polynomial.Variables, (Rational)point), work);

    private ScalarPolynomial LastMinus(Rational point, int variables) =>
        ScalarPolynomial.Monomial(variables, last, 1).Add(ScalarPolynomial.Constant(variables, -point), work);
}
