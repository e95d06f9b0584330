namespace Birkhoff.Exact;

/// <summary>The input, or the work that it asks for, would pass one of the <see cref="Limits"/>.</summary>
public sealed class LimitExceededException : Exception
{
    internal LimitExceededException(string limit, string reason)
        : base($"{reason} (Limits.{limit})")
    {
        Limit = limit;
        Reason = reason;
    }

    /// <summary>The name of the property of <see cref="Limits"/> to raise.</summary>
    public string Limit { get; }

    internal string Reason { get; }

    internal LimitExceededException At(string place) =>
        new(Limit, place + (Reason.StartsWith("line ", StringComparison.Ordinal) ? ", " : ": ") + Reason);
}
