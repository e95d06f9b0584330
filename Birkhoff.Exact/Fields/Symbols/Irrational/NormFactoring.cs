using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Fields.Symbols.Irrational;

/// <summary>
/// Trager's factoring over a number field ℚ(θ). If the norm of f(x + s·θ) has no repeated factor, each of its
/// factors over the integers is the norm of one irreducible factor, which a gcd gives back.
/// </summary>
/// <param name="symbols">The variables of the polynomials.</param>
/// <param name="numbers">With the coefficients, these generate the field.</param>
/// <param name="work">The budget.</param>
internal sealed class NormFactoring(string[] symbols, IReadOnlyList<Scalar> numbers, Work work)
{
    /// <summary>θ as a variable. The name is no letter.</summary>
    private const string Generator = "\ufffe";

    /// <summary>The factors, each as often as it divides, and each up to a number.</summary>
    public IEnumerable<ScalarPolynomial> Split(ScalarPolynomial polynomial)
    {
        if (polynomial.IsConstant)
        {
            return [];
        }

        int variable =
            Enumerable.Range(0, symbols.Length).Where(v => polynomial.Degree(v) > 0).MinBy(polynomial.Degree);
        ScalarPolynomial divisor = ScalarGcd.Content(polynomial, variable, work);
        if (divisor.IsConstant)
        {
            if (polynomial.Degree(variable) == 1 || HasIrreducibleImage(polynomial, variable))
            {
                return [polynomial];
            }

            divisor = ScalarGcd.Of(polynomial, polynomial.Derivative(variable), work);
        }

        return divisor.IsConstant
            ? SplitSquareFree(polynomial, variable)
            : [.. Split(divisor), .. Split(polynomial.Divide(divisor, work)!)];
    }

    /// <summary>
    /// A factor of a polynomial that is primitive in the variable would show in every image of full degree.
    /// </summary>
    private bool HasIrreducibleImage(ScalarPolynomial polynomial, int variable)
    {
        ScalarPolynomial image = polynomial.Image(variable, work);
        if (ReferenceEquals(image, polynomial) || image.Degree(variable) < polynomial.Degree(variable))
        {
            return false;
        }

        var overSameField =
            new NormFactoring(symbols, [.. numbers, .. polynomial.Terms.Select(t => t.Coefficient)], work);
        return overSameField.Split(image).Count() == 1;
    }

    private ScalarPolynomial[] SplitSquareFree(ScalarPolynomial polynomial, int variable)
    {
        IEnumerable<Scalar> all = polynomial.Terms.Select(term => term.Coefficient).Concat(numbers);
        var field = PrimitiveElement.Of([.. all.Select(number => number.Number)], work);
        MultiPolynomial modulus = MultiPolynomial.FromUnivariate(Generator, field.MinimalPolynomial);
        MultiPolynomial lifted = Lift(polynomial, field);
        for (int shift = 0; ; shift++)
        {
            work.Report("factoring", shift, null);
            MultiPolynomial moved =
                MultiPolynomial.Variable(symbols[variable]) + (shift * MultiPolynomial.Variable(Generator));
            MultiPolynomial norm =
                Elimination.Resultant(modulus, lifted.Substitute(symbols[variable], moved, work), Generator, work);
            if (norm.SquareFreeFactors(work).Factors.Any(part => part.Exponent > 1))
            {
                continue;
            }

            var parts = norm.Factor(work).Factors;
            ScalarPolynomial back = ScalarPolynomial.Monomial(symbols.Length, variable, 1)
                .Add(ScalarPolynomial.Constant(symbols.Length, Scalar.Of(field.Generator.Transform(0, -shift))), work);
            ScalarPolynomial Divisor(MultiPolynomial part) =>
                ScalarGcd.Of(polynomial, new Factor(part).In(symbols, work).Substitute(variable, back, work), work);

            return parts.Count == 1 ? [polynomial] : [.. parts.Select(part => Divisor(part.Factor))];
        }
    }

    /// <summary>A multiple of the polynomial over the integers, with θ as one more variable.</summary>
    private MultiPolynomial Lift(ScalarPolynomial polynomial, PrimitiveElement field)
    {
        BigInteger[] integers = PrimitiveVector.Of([.. field.Coordinates.SelectMany(each => each)], work).Entries;
        IEnumerable<int[]> monomials = polynomial.Terms.SelectMany(
            _ => Enumerable.Range(0, field.MinimalPolynomial.Degree), (term, k) => (int[])[.. term.Exponents, k]);
        return MultiPolynomial.FromTerms([.. symbols, Generator], integers.Zip(monomials), work);
    }
}
