namespace Birkhoff.Exact;

/// <summary>For which real nodes, kept in the same order, a pattern of derivative conditions is poised.</summary>
public enum Regularity
{
    /// <summary>For almost all. No theorem says more, and the algebra would pass its budget.</summary>
    Undecided,

    /// <summary>For none: the Pólya condition fails.</summary>
    Never,

    /// <summary>For almost all, but some are proved singular.</summary>
    Sometimes,

    /// <summary>For all, by a theorem or by exact algebra.</summary>
    Always,
}
