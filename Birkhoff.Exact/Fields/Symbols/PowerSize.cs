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

        // An irrational number checks its own powers as they grow.
        limits.CheckDigits((value.Coefficient.Rational.Bits - 1) * exponent * DigitsPerBit);
        foreach (var (factor, times) in value.Powers)
        {
            limits.CheckSymbolDegree(factor.HighestDegree * exponent * Math.Abs(times));
            factor.Shape().CheckPower((int)(exponent * Math.Abs(times)), limits);
        }
    }
}
