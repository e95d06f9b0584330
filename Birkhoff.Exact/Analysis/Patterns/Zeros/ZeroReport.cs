using Birkhoff.Exact.Algebra.NumberFields;

namespace Birkhoff.Exact.Analysis.Patterns.Zeros;

/// <summary>Whether a polynomial has a zero at which all variables are positive.</summary>
/// <param name="IsDecided">False if the budget ran out first.</param>
/// <param name="Zero">
/// Gives each variable's value at such a zero, computing it only then; null if none is known.
/// </param>
internal sealed record ZeroReport(bool IsDecided, Func<string, AlgebraicNumber>? Zero)
{
    public static ZeroReport None { get; } = new(true, null);

    public static ZeroReport Unknown { get; } = new(false, null);

    public static ZeroReport At(Func<string, AlgebraicNumber> zero) => new(true, zero);

    /// <summary>The report on a product or on a union of regions. It asks for no more once a zero is found.</summary>
    public static ZeroReport Any(IEnumerable<ZeroReport> parts)
    {
        bool isDecided = true;
        foreach (ZeroReport part in parts)
        {
            if (part.Zero is not null)
            {
                return part;
            }

            isDecided &= part.IsDecided;
        }

        return isDecided ? None : Unknown;
    }
}
