namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>The verdict on a pattern that meets Pólya's condition, and the block that settled it, if one did.</summary>
internal sealed record Finding(Ground Ground, Block? Block = null)
{
    public Regularity Regularity => Ground switch
    {
        <= Ground.NoPositiveZero => Regularity.Always,
        Ground.BeyondBudget => Regularity.Undecided,
        _ => Regularity.Sometimes,
    };
}
