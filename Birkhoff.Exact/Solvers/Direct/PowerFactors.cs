namespace Birkhoff.Exact.Solvers.Direct;

/// <summary>What differentiating puts before each low power of x. The order −1 integrates.</summary>
internal static class PowerFactors
{
    /// <summary>The powers, from 0. The largest factor is 15!, below 2⁴¹.</summary>
    public const int Count = 16;

    /// <summary>The least common multiple of 1 to 16. The factors of an integral are multiplied by it.</summary>
    public const long IntegralScale = 720_720;

    /// <summary>By order plus one, and then by exponent.</summary>
    private static readonly ulong[] Factors = ListFactors();
    private static readonly double[] Norms = ListNorms();

    /// <summary>The factors of this many powers.</summary>
    public static ReadOnlySpan<ulong> Of(int order, int powers) => Factors.AsSpan((order + 1) * Count, powers);

    /// <summary>Their Euclidean norm, which is at least 1 for an order below the number of powers.</summary>
    public static double Norm(int order, int powers) => Norms[((order + 1) * Count) + powers - 1];

    private static ulong[] ListFactors()
    {
        var factors = new ulong[(Count + 1) * Count];
        for (int e = 0; e < Count; e++)
        {
            factors[e] = (ulong)(IntegralScale / (e + 1));
            ulong falling = 1;
            for (int order = 0; order <= e; order++)
            {
                factors[((order + 1) * Count) + e] = falling;
                falling *= (ulong)(e - order);
            }
        }

        return factors;
    }

    private static double[] ListNorms()
    {
        var norms = new double[Factors.Length];
        for (int start = 0; start < norms.Length; start += Count)
        {
            double squares = 0;
            for (int i = start; i < start + Count; i++)
            {
                squares += (double)Factors[i] * Factors[i];
                norms[i] = Math.Sqrt(squares);
            }
        }

        return norms;
    }
}
