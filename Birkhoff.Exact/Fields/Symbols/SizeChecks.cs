using Birkhoff.Exact.Algebra.Multivariate;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>Refuses a power or a product by the size that it would have multiplied out, without multiplying.</summary>
internal static class SizeChecks
{
    private const double DigitsPerBit = 0.30103;

    /// <summary>
    /// The bounds on a product can be far too high, so they refuse only one that would take this long.
    /// </summary>
    private const double PairsPerTermAllowed = 100;

    public static void OfProduct(MultiPolynomial left, MultiPolynomial right, Limits limits)
    {
        if ((double)left.TermCount * right.TermCount <= PairsPerTermAllowed * limits.MaxTerms)
        {
            return;
        }

        // The exponents lie in a box, and their sum is bounded too; if that sum is fixed, it fixes the last of them.
        string[] symbols = [.. left.Variables.Union(right.Variables)];
        double inBox = symbols.Aggregate(1.0, (count, name) => count * (1.0 + left.Degree(name) + right.Degree(name)));
        int free = left.IsHomogeneous && right.IsHomogeneous ? symbols.Length - 1 : symbols.Length;
        double degree = left.TotalDegree + right.TotalDegree;
        double inSimplex = Enumerable.Range(1, free).Aggregate(1.0, (count, k) => count * (degree + k) / k);
        limits.CheckTerms(Math.Min(inBox, inSimplex));
    }

    public static void OfPower(Symbolic value, double exponent, Limits limits)
    {
        if (exponent <= 1)
        {
            return;
        }

        // An irrational number checks its own powers as they grow.
        limits.CheckDigits((value.Coefficient.Rational.Bits - 1) * exponent * DigitsPerBit);
        foreach (var (factor, times) in value.Powers)
        {
            limits.CheckSymbolDegree(factor.HighestDegree * exponent * Math.Abs(times));
            factor.Shape().CheckPower((int)(exponent * Math.Abs(times)), limits);
        }
    }
}
