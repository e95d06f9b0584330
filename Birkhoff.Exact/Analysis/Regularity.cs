namespace Birkhoff.Exact;

/// <summary>For which real nodes, kept in the same order, a pattern of derivative conditions is poised.</summary>
public enum Regularity
{
    /// <summary>For these nodes at least; the theorems at hand say no more.</summary>
    Undecided,

    /// <summary>For none: the Pólya condition fails.</summary>
    Never,

    /// <summary>For some, but not for these.</summary>
    Sometimes,

    /// <summary>For all, by the theorem of Atkinson and Sharma.</summary>
    Always,
}
