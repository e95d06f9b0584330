namespace Birkhoff.Exact.Algebra.Multivariate;

/// <summary>A polynomial as its signed content times powers of coprime factors, with the simplest first.</summary>
internal sealed record MultiFactors(BigInteger Content, IReadOnlyList<(MultiPolynomial Factor, int Exponent)> Factors);
