using Birkhoff.Exact.Cli.Output;

namespace Birkhoff.Exact.Cli.Commands;

/// <summary>All that a command has to say, complete before any of it is written.</summary>
/// <param name="Result">For standard output or --output; null if the format cannot express a "no".</param>
/// <param name="IsYes">False if the mathematical answer is no.</param>
internal sealed record Outcome(Document? Result, bool IsYes = true)
{
    public int ExitCode => IsYes ? 0 : 1;

    /// <summary>For standard error.</summary>
    public List<string> Notes { get; init; } = [];

    public string? Plot { get; init; }
}
