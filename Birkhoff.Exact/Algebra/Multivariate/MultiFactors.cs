namespace Birkhoff.Exact.Algebra.Multivariate;

/// <summary>A polynomial as its signed content times powers of coprime factors. Zero has the content 0.</summary>
internal sealed record MultiFactors(BigInteger Content, IReadOnlyList<(MultiPolynomial Factor, int Exponent)> Factors);
