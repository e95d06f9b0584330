namespace Birkhoff.Exact;

/// <summary>How far a long computation has come.</summary>
public readonly struct SolveProgress
{
    internal SolveProgress(string phase, int completed, int? total)
    {
        Phase = phase;
        Completed = completed;
        Total = total;
    }

    /// <summary>A few words on the current phase, for display. The wording may change between versions.</summary>
    public string Phase { get; }

    /// <summary>The steps of this phase that are done.</summary>
    public int Completed { get; }

    /// <summary>The steps in this phase, or null where the count depends on the answer.</summary>
    public int? Total { get; }
}
