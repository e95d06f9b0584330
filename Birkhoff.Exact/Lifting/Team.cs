using System.Runtime.ExceptionServices;

namespace Birkhoff.Exact.Lifting;

/// <summary>
/// Runs the same few tasks over and over on several threads. A round lasts microseconds, so the helpers spin.
/// The caller takes every task that no helper has begun, and so never waits for a thread that has not been scheduled.
/// </summary>
internal sealed class Team : IDisposable
{
    /// <summary>More threads than this would spend longer passing cache lines around than working.</summary>
    private const int MostThreads = 4;

    /// <summary>Longs to a cache line, so that no two tasks share one.</summary>
    private const int Stride = 16;

    private readonly Action<int> body;
    private readonly int tasks;

    /// <summary>Per task: 2r − 1 while it runs in round r, and 2r once it is done.</summary>
    private readonly long[] states;
    private long round;
    private volatile bool disbanded;
    private volatile ExceptionDispatchInfo? failure;

    public Team(int threads, int tasks, Action<int> body)
    {
        (this.body, this.tasks) = (body, tasks);
        states = new long[(tasks + 1) * Stride];
        threads = Math.Min(Math.Min(threads, tasks), Math.Min(MostThreads, Environment.ProcessorCount));
        for (int helper = 1; helper < threads; helper++)
        {
            // Each thread starts at its own task, which tends to keep a task's carries in one core's cache.
            ThreadPool.UnsafeQueueUserWorkItem(Help, ((helper * tasks) + threads - 1) / threads, preferLocal: false);
        }
    }

    public void Run()
    {
        long current = round + 1;
        Volatile.Write(ref round, current);
        Take(current, 0);
        for (int task = 0; task < tasks; task++)
        {
            for (SpinWait spinner = default; Volatile.Read(ref states[(task + 1) * Stride]) != 2 * current;)
            {
                Pause(ref spinner);
            }
        }

        failure?.Throw();
    }

    public void Dispose() => disbanded = true;

    /// <summary>Short spins, since backing off would cost more than a round; a yield now and then lets other work run.</summary>
    private static void Pause(ref SpinWait spinner)
    {
        if (spinner.Count > 1 && Random.Shared.Next(256) > 0)
        {
            Thread.SpinWait(1);
        }
        else
        {
            spinner.SpinOnce(sleep1Threshold: -1);
        }
    }

    private void Help(int first)
    {
        for (long seen = 0; !disbanded;)
        {
            for (SpinWait spinner = default; Volatile.Read(ref round) == seen && !disbanded;)
            {
                Pause(ref spinner);
            }

            Take(seen = Volatile.Read(ref round), first);
        }
    }

    private void Take(long current, int first)
    {
        for (int i = 0; i < tasks; i++)
        {
            int task = (first + i) % tasks;
            ref long state = ref states[(task + 1) * Stride];
            if (Volatile.Read(ref state) != (2 * current) - 2 || Interlocked.CompareExchange(ref state, (2 * current) - 1, (2 * current) - 2) != (2 * current) - 2)
            {
                continue;
            }

            try
            {
                body(task);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }

            Volatile.Write(ref state, 2 * current);
        }
    }
}
