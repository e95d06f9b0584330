namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>One step from the product q(d) to q(d+1) = q(d) · (x − anchor)/h · 2^shift.</summary>
internal readonly record struct LinearFactor<T>(T Anchor, int Shift);

/// <summary>The unit of length h for one set of functionals: the power of two nearest to half their spread.</summary>
internal sealed class Frame<T>
{
    /// <summary>Products are scaled back to 1 once they have drifted by this many bits.</summary>
    private const int LargestDrift = 4;

    private readonly T inverseLength;

    public Frame(IApproximateField<T> field, IEnumerable<Functional<T>> functionals)
    {
        Field = field;
        LogSpread = Units.LogSpread(field, functionals);
        LengthExponent = (int)Math.Round(LogSpread) - 1;
        inverseLength = field.ScaleB(field.One, -LengthExponent);
    }

    public IApproximateField<T> Field { get; }

    public double LogSpread { get; }

    /// <summary>h is 2 to this power.</summary>
    public int LengthExponent { get; }

    /// <summary>
    /// The factor with this anchor that brings the products that these functionals see back to size 1.
    /// </summary>
    public static LinearFactor<T> NextFactor(T anchor, IEnumerable<Probe<T>> probes)
    {
        double largest = probes.Max(probe => probe.Largest);
        int drift = largest == 0 ? 0 : Math.ILogB(largest);
        return new(anchor, Math.Abs(drift) > LargestDrift ? -drift : 0);
    }

    /// <summary>
    /// (to − from)/h. Nodes enter only through such differences, so a shift of all of them costs no digit.
    /// </summary>
    public T Offset(T from, T to) => Field.Multiply(Field.Subtract(to, from), inverseLength);

    /// <summary>The magnitude, in units of h, to which the rounding error of a node is proportional.</summary>
    public double Uncertainty(T node) =>
        IntendedNumbers.IsUnrounded(node) ? 0 : Math.ScaleB(Field.Magnitude(node), -LengthExponent);

    /// <summary>The product of these factors is monic when multiplied by 2 to this power.</summary>
    public long MonicExponent(IEnumerable<LinearFactor<T>> factors) =>
        factors.Sum(factor => (long)LengthExponent - factor.Shift);
}
