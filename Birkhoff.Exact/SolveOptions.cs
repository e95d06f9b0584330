using Birkhoff.Exact.Control;

namespace Birkhoff.Exact;

/// <summary>How to solve. Only <see cref="Method"/> can change an answer.</summary>
public sealed class SolveOptions
{
    /// <summary>The method; <see cref="Method.Minimal"/> by default.</summary>
    public Method Method
    {
        get;
        init
        {
            if (value is < Method.Minimal or > Method.Algorithm2)
            {
                throw new ArgumentOutOfRangeException(nameof(value));
            }

            field = value;
        }
    }

    /// <summary>
    /// The most threads to use, at least 1; by default one for each processor. Small problems use one.
    /// </summary>
    public int Threads
    {
        get;
        init
        {
            if (value < 1)
            {
                throw new ArgumentOutOfRangeException(nameof(value), "At least one thread is needed.");
            }

            field = value;
        }
    } = Environment.ProcessorCount;

    /// <summary>The bounds on the problem and on memory.</summary>
    public Limits Limits
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = Limits.Default;

    /// <summary>
    /// Receives frequent reports, possibly from several threads at once. Problems that fit in machine words send none.
    /// </summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    internal static SolveOptions Default { get; } = new();

    internal Work Budget(CancellationToken cancellation) => new(Limits, Threads, Progress, cancellation);

    internal SolveOptions WithMinimal() =>
        Method == Method.Minimal ? this : new() { Threads = Threads, Limits = Limits, Progress = Progress };
}
