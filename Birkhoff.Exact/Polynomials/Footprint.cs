using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Polynomials;

/// <summary>Estimates of memory, for <see cref="Limits.MaxMemoryBytes"/>.</summary>
internal static class Footprint
{
    /// <summary>The bytes of a term without its digits, for a type of middling size.</summary>
    public const int TermBytes = 40;

    public static double Of<T>(Polynomial<T> polynomial)
    {
        double bytes = 0;
        foreach (var (_, coefficient) in polynomial.TermSpan)
        {
            bytes += TermBytes + (polynomial.Field.GrowthBits(coefficient) / 4);
        }

        return bytes;
    }
}
