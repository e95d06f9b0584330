namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>A factor and its exponent, which is negative below the line.</summary>
internal readonly record struct Power(Factor Base, int Exponent)
{
    /// <summary>The power of this power.</summary>
    public Power Times(int exponent, Limits limits) => Checked(Base, (long)Exponent * exponent, limits);

    public static Power Checked(Factor factor, long exponent, Limits limits)
    {
        limits.CheckSymbolDegree(Math.Abs((double)exponent) * factor.HighestDegree);
        return new(factor, (int)exponent);
    }
}
