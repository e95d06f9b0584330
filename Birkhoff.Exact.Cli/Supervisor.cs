using System.Diagnostics;
using Birkhoff.Exact.Cli.Arguments;
using Birkhoff.Exact.Cli.Commands;
using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Cli;

/// <summary>
/// Runs a request on a thread of its own and watches it, so that Ctrl-C and the timeout end any phase, even one that
/// cannot be cancelled.
/// </summary>
internal sealed class Supervisor(Request request, Streams streams, CancellationToken interrupt)
    : IProgress<SolveProgress>
{
    private const int BadInput = 2, Interrupted = 130, StackBytes = 256 << 20;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan BeforeProgress = TimeSpan.FromMilliseconds(500);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private SolveProgress latest = new("reading", 0, null);
    private Exception? failure;

    private SolveProgress Latest
    {
        get
        {
            lock (gate)
            {
                return latest;
            }
        }
    }

    private bool MustStop => interrupt.IsCancellationRequested || clock.Elapsed.TotalSeconds > request.Timeout;

    public static int Run(Request request, Streams streams, CancellationToken interrupt) =>
        new Supervisor(request, streams, interrupt).Run();

    public static int Fail(Exception fault, Streams streams)
    {
        string message = fault switch
        {
            LimitExceededException limit => $"{limit.Reason}; {WayOut(limit.Limit)}",
            OutOfMemoryException => "the machine has run out of memory",
            UsageException or ArithmeticException or ArgumentException or NotSupportedException => fault.Message,
            IOException or UnauthorizedAccessException => fault.Message,
            _ => $"internal error, please report it with the input: {fault.GetType().Name}: {fault.Message}",
        };
        streams.Error.Write($"birkhoff: {message}\n");
        return BadInput;
    }

    public void Report(SolveProgress value)
    {
        lock (gate)
        {
            latest = value;
        }
    }

    private static string WayOut(string limit)
    {
        string raise = $"raise it with --limit {LimitNames.Of(limit)}=N";
        return limit == nameof(Limits.MaxFieldDegree)
            ? $"{raise}, or round with --field double or --field complex"
            : raise;
    }

    private int Run()
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        using var files = new OutputFiles();
        var work = new Work(request.Limits, request.Threads, streams.ErrorIsTerminal ? this : null, stop.Token);

        Outcome outcome = null!;
        bool isComputed = Complete(() => outcome = Job.Run(request, streams.Input, Say, work), streams.ErrorIsTerminal);
        if (isComputed && Complete(() => Deliver(outcome, files), showProgress: false))
        {
            return outcome.ExitCode;
        }

        // Read first, since stopping the worker makes it fail too.
        Exception? fault = failure;
        stop.Cancel();
        if (interrupt.IsCancellationRequested)
        {
            Say("interrupted");
            return Interrupted;
        }

        return Fail(
            fault ?? new UsageException($"stopped at the time limit of {request.Timeout} s (--timeout)"), streams);
    }

    private void Say(string note) => streams.Error.Write($"birkhoff: {note}\n");

    /// <summary>False if the phase failed, or had to be abandoned.</summary>
    private bool Complete(Action phase, bool showProgress)
    {
        var worker = new Thread(() => Attempt(phase), StackBytes) { IsBackground = true };
        worker.Start();
        bool Waiting() => !worker.Join(Tick) && !MustStop;
        while (Waiting())
        {
            if (showProgress && clock.Elapsed > BeforeProgress && Latest.Phase != "reading")
            {
                Terminal.ShowProgress(streams.Error, () => Latest, Waiting);
            }
        }

        return !worker.IsAlive && !interrupt.IsCancellationRequested && failure is null;
    }

    private void Attempt(Action phase)
    {
        try
        {
            phase();
        }
        catch (Exception fault)
        {
            failure = fault;
        }
    }

    private void Deliver(Outcome outcome, OutputFiles files)
    {
        if (outcome.Result is { } result)
        {
            Deliver(result, files);
        }

        if (outcome.Plot is not null)
        {
            files.Replace(request.Plot!, outcome.Plot);
        }

        outcome.Notes.ForEach(Say);
    }

    private void Deliver(Document result, OutputFiles files)
    {
        if (request.Output is not null)
        {
            files.Replace(request.Output, result.ToString());
        }
        else if (streams.OutputIsTerminal && result.HasTables)
        {
            Terminal.Show(result, streams.Output);
        }
        else
        {
            streams.Output.Write(result.ToString());
        }
    }
}
