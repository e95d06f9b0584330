using System.Runtime.ExceptionServices;

namespace Birkhoff.Exact.Control;

/// <summary>What one call may spend, and how it is stopped and watched.</summary>
internal sealed record Work(
    Limits Limits, int Threads, IProgress<SolveProgress>? Progress, CancellationToken Cancellation)
{
    /// <summary>Below about a millisecond of work, waking another thread costs more than it saves.</summary>
    private const double OperationsWorthAThread = 1e7;

    public static Work Default { get; } = new(Limits.Default, 1, null, CancellationToken.None);

    /// <summary>The same budget for a sub-task, whose phases would drown those of its caller.</summary>
    public Work Quiet => Progress is null ? this : this with { Progress = null };

    public void Checkpoint() => Cancellation.ThrowIfCancellationRequested();

    public void Report(string phase, int completed, int? total)
    {
        Checkpoint();
        Progress?.Report(new SolveProgress(phase, completed, total));
    }

    public int ThreadsFor(double operations) => operations < OperationsWorthAThread ? 1 : Threads;

    /// <summary>Runs independent iterations, on several threads if they take this many operations in all.</summary>
    public void For(int count, double operations, Action<int> body)
    {
        if (ThreadsFor(operations) == 1)
        {
            for (int i = 0; i < count; i++)
            {
                Checkpoint();
                body(i);
            }

            return;
        }

        try
        {
            Parallel.For(
                0,
                count,
                new ParallelOptions { MaxDegreeOfParallelism = Threads, CancellationToken = Cancellation },
                body);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
