using System.Diagnostics;
using Birkhoff.Exact.Cli.Commands;
using Birkhoff.Exact.Cli.Output;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Cli;

/// <summary>Runs a request on a thread of its own and watches it, so that Ctrl-C and the timeout end any phase, even one that cannot be cancelled.</summary>
internal sealed class Supervisor : IProgress<SolveProgress>
{
    private const int BadInput = 2, Interrupted = 130;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(50), BeforeProgress = TimeSpan.FromMilliseconds(500);

    private readonly Lock gate = new();
    private SolveProgress latest = new("reading", 0, null);

    public static int Run(Request request, Streams streams, CancellationToken interrupt)
    {
        var clock = Stopwatch.StartNew();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        using var files = new OutputFiles();
        var supervisor = new Supervisor();
        var work = new Work(request.Limits, request.Threads, streams.ErrorIsTerminal ? supervisor : null, stop.Token);
        bool MustStop() => interrupt.IsCancellationRequested || clock.Elapsed.TotalSeconds > request.Timeout;

        // False if the phase had to be abandoned.
        Exception? failure = null;
        bool Complete(Action phase, bool showProgress)
        {
            var worker = new Thread(() => failure = Attempt(phase), maxStackSize: 256 << 20) { IsBackground = true };
            worker.Start();
            bool Waiting() => !worker.Join(Tick) && !MustStop();
            while (Waiting())
            {
                if (showProgress && clock.Elapsed > BeforeProgress && supervisor.Latest.Phase != "reading")
                {
                    Terminal.ShowProgress(streams.Error, () => supervisor.Latest, Waiting);
                }
            }

            return !worker.IsAlive && !interrupt.IsCancellationRequested && failure is null;
        }

        Outcome outcome = null!;
        if (Complete(() => outcome = Job.Run(request, streams.Input, work), streams.ErrorIsTerminal) && Complete(() => Deliver(outcome, request, streams, files), false))
        {
            return outcome.ExitCode;
        }

        Exception? fault = failure;
        stop.Cancel();
        if (interrupt.IsCancellationRequested)
        {
            streams.Error.Write("birkhoff: interrupted\n");
            return Interrupted;
        }

        return Fail(fault ?? new UsageException($"stopped at the time limit of {request.Timeout} s (--timeout)"), streams);
    }

    public static int Fail(Exception fault, Streams streams)
    {
        string message = fault switch
        {
            LimitExceededException limit => $"{limit.Reason}; raise it with --limit {LimitNames.Of(limit.Limit)}=N",
            OutOfMemoryException => "the machine has run out of memory",
            UsageException or ArithmeticException or ArgumentException or IOException or UnauthorizedAccessException => fault.Message,
            _ => $"internal error, please report it with the input: {fault.GetType().Name}: {fault.Message}",
        };
        streams.Error.Write($"birkhoff: {message}\n");
        return BadInput;
    }

    public SolveProgress Latest
    {
        get
        {
            lock (gate)
            {
                return latest;
            }
        }
    }

    public void Report(SolveProgress value)
    {
        lock (gate)
        {
            latest = value;
        }
    }

    private static Exception? Attempt(Action phase)
    {
        try
        {
            phase();
            return null;
        }
        catch (Exception fault)
        {
            return fault;
        }
    }

    private static void Deliver(Outcome outcome, Request request, Streams streams, OutputFiles files)
    {
        if (outcome.Result is { } result)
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

        if (outcome.Plot is not null)
        {
            files.Replace(request.Plot!, outcome.Plot);
        }

        outcome.Notes.ForEach(note => streams.Error.Write($"birkhoff: {note}\n"));
    }
}
