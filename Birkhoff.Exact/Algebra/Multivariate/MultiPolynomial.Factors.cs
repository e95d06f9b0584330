using Birkhoff.Exact.Algebra.Multivariate.Factors;
using Birkhoff.Exact.Algebra.Multivariate.Images;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate;

// The entrances to Factors/ and Images/.
internal sealed partial class MultiPolynomial
{
    private ulong[][]? images;

    /// <summary>The gcd over the integers, contents included, with a positive leading coefficient.</summary>
    public static MultiPolynomial Gcd(MultiPolynomial left, MultiPolynomial right, Work work) =>
        CommonDivisors.Greatest(left, right, work);

    /// <summary>The signed content and the irreducible factors, each primitive with a positive leading term.</summary>
    public MultiFactors Factor(Work work) => Irreducibles.Of(this, work);

    /// <summary>The signed content, and for each multiplicity the product of the factors that have it.</summary>
    public MultiFactors SquareFreeFactors(Work work)
    {
        MultiPolynomial primitive = PrimitivePart(work);
        MultiPolynomial repeated = primitive;
        foreach (string variable in variables)
        {
            repeated = repeated.IsOne ? repeated : Gcd(repeated, primitive.Derivative(variable), work);
        }

        List<(MultiPolynomial, int)> factors = [];
        MultiPolynomial distinct = IsZero ? One : primitive.Divide(repeated, work);
        for (int multiplicity = 1; !distinct.IsOne; multiplicity++)
        {
            MultiPolynomial higher = Gcd(distinct, repeated, work);
            if (!higher.Equals(distinct))
            {
                factors.Add((distinct.Divide(higher, work), multiplicity));
            }

            repeated = repeated.Divide(higher, work);
            distinct = higher;
        }

        return new MultiFactors(Content(), factors);
    }

    /// <summary>The gcd of the coefficients in one variable.</summary>
    public MultiPolynomial ContentIn(string variable, Work work)
    {
        MultiPolynomial content = Zero;
        foreach (MultiPolynomial coefficient in CoefficientsIn(variable).OrderBy(each => each.TermCount))
        {
            content = content.IsOne ? content : Gcd(content, coefficient, work);
        }

        return content;
    }

    /// <summary>Multiplies each term by the power of a new variable that brings it to the total degree.</summary>
    public MultiPolynomial Homogenise(string variable, Work work)
    {
        int degree = TotalDegree;
        var terms = Terms.Select(term => (term.Coefficient, (int[])[.. term.Exponents, degree - term.Exponents.Sum()]));
        return FromTerms([.. variables, variable], terms, work);
    }

    /// <summary>The value at variable = 1.</summary>
    public MultiPolynomial Dehomogenise(string variable, Work work) => Sum(CoefficientsIn(variable), work);

    /// <summary>See <see cref="AxisImages"/>.</summary>
    internal ulong[][] Images(Work work) => images ??= AxisImages.Of(this, work);
}
