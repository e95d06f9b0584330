using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate;

// The entrances to Factoring/.
internal sealed partial class MultiPolynomial
{
    /// <summary>The gcd over the integers, contents included, with a positive leading coefficient.</summary>
    public static MultiPolynomial Gcd(MultiPolynomial left, MultiPolynomial right, Work work) =>
        throw new NotImplementedException();

    /// <summary>The signed content and the irreducible factors, each primitive with a positive leading term.</summary>
    public MultiFactors Factor(Work work) => throw new NotImplementedException();
}
