namespace Birkhoff.Exact;

/// <summary>How a claimed polynomial fares against a problem.</summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Verification<T>
{
    internal Verification(T[] residuals, int claimedDegree, int? leastDegree)
    {
        Residuals = residuals.AsReadOnly();
        LeastDegree = leastDegree;
        IsMinimal = claimedDegree <= leastDegree;
    }

    /// <summary>
    /// Whether every residual is zero; in floating point, whether the relative residual is at most 10,000 times the
    /// field's tolerance.
    /// </summary>
    public bool Holds => LeastDegree is not null;

    /// <summary>Left side minus value, for each condition in input order.</summary>
    public IReadOnlyList<T> Residuals { get; }

    /// <summary>Whether the claim holds, and no polynomial of lower degree does.</summary>
    public bool IsMinimal { get; }

    /// <summary>The least degree that meets the conditions, if the claim holds; otherwise null.</summary>
    public int? LeastDegree { get; }

    /// <summary>
    /// The irreducible polynomials in the symbols that must not be zero for this verdict to hold.
    /// Empty unless the field is <see cref="Field.Symbolic"/>.
    /// </summary>
    public IReadOnlyList<T> Assumptions { get; internal init; } = [];
}
