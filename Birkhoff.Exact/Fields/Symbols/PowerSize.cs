namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>Refuses a power by the size that it would have multiplied out, without multiplying.</summary>
internal static class PowerSize
{
    private const double DigitsPerBit = 0.30103;

    public static void Check(Symbolic value, double exponent, Limits limits)
    {
        if (exponent <= 1)
        {
            return;
        }

        limits.CheckDigits((value.Coefficient.GrowthBits - 1) * exponent * DigitsPerBit);
        foreach (var (factor, times) in value.Powers)
        {
            limits.CheckSymbolDegree(factor.HighestDegree * exponent * Math.Abs(times));
            factor.Shape().CheckPower((int)(exponent * Math.Abs(times)), limits);
        }
    }
}
