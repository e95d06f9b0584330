namespace Birkhoff.Exact;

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

    /// <summary>Refuses a power whose digits, with the copies and scratch space of the arithmetic on it, would not fit.</summary>
    /// <remarks>At the default limit this also keeps a number below the 2³¹ bits that a <see cref="BigInteger"/> can hold.</remarks>
    public static void CheckPower<T>(IField<T> field, T node, double exponent, Limits limits) => limits.CheckMemory(4 * field.GrowthBits(node) * exponent);
}
