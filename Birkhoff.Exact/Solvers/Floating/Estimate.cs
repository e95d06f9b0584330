namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>A computed value, and the size that its error is proportional to.</summary>
/// <param name="Value">The value.</param>
/// <param name="Size">
/// The summed magnitudes of its terms, plus its sensitivity to each rounded node times that node's magnitude. To first
/// order, the error is this times the unit of rounding.
/// </param>
internal readonly record struct Estimate<T>(T Value, double Size)
{
    /// <summary>How much of the value stands clear of its errors.</summary>
    public Clarity Judge(IApproximateField<T> field)
    {
        double magnitude = field.Magnitude(Value);
        double tolerance = field.Tolerance;
        return (magnitude == 0 ? 0 : magnitude / Size) switch
        {
            var ratio when ratio > Math.Sqrt(tolerance) => Clarity.Clear,
            var ratio when ratio > Math.Pow(tolerance, 2.0 / 3) => Clarity.Faint,
            var ratio when ratio > tolerance => Clarity.Weak,
            var ratio when ratio <= tolerance / 16 => Clarity.Zero,
            _ => Clarity.NearlyZero,
        };
    }
}

/// <summary>The grades of a judgment, in ascending order. The figures are value over size, for doubles.</summary>
internal enum Clarity
{
    /// <summary>Up to 9·10⁻¹⁶, which is what rounding alone leaves of a zero.</summary>
    Zero,

    /// <summary>Up to the tolerance, 1.4·10⁻¹⁴. It counts as zero, but is more than rounding usually leaves.</summary>
    NearlyZero,

    /// <summary>Up to 6·10⁻¹⁰. It is not zero, but has lost over half of its digits.</summary>
    Weak,

    /// <summary>
    /// Up to 1.2·10⁻⁷. It is accurate, but a later value of the order of its square would pass for zero.
    /// </summary>
    Faint,

    Clear,
}
