using System.Diagnostics;
using System.Globalization;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>What either side reports: the median time, the peak memory of its process, and the dense coefficients.</summary>
internal sealed record Measurement(double Milliseconds, double Megabytes, string[] Coefficients)
{
    public static Measurement Read(string output)
    {
        string[] lines = output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string[] head = lines[0].Split(' ');
        return new(double.Parse(head[0], CultureInfo.InvariantCulture), double.Parse(head[1], CultureInfo.InvariantCulture) * 1024 / 1e6, lines[1..]);
    }
}

internal static class Timing
{
    public static readonly SolveOptions OneThread = new() { Threads = 1 };

    /// <summary>Solves a file in a process of its own, so that its peak memory is its own, on the given cores.</summary>
    public static Measurement Isolated(string file, string cores = "0", params string[] options) =>
        Measurement.Read(Workloads.Output(["taskset", "-c", cores, Environment.ProcessPath!, "time", file, .. options]));

    public static void Child(string file, string[] options)
    {
        Problem<Rational> problem = Problem.Parse(File.ReadAllText(file));
        var solve = new SolveOptions { Method = options.Select(name => Enum.TryParse(name, ignoreCase: true, out Method method) ? method : default).DefaultIfEmpty().Max() };
        Polynomial<Rational> answer = null!;
        double milliseconds = Median(() => answer = problem.Solve(solve).Polynomial);
        Console.WriteLine($"{milliseconds} {Process.GetCurrentProcess().PeakWorkingSet64 / 1024}");
        for (int exponent = 0; options.Contains("print") && exponent < problem.Conditions.Count; exponent++)
        {
            Console.WriteLine(answer[exponent]);
        }
    }

    /// <summary>The median milliseconds once the runtime has stopped compiling, for which it gets up to ten seconds. Work that outlasts five seconds is timed once, cold.</summary>
    public static double Median(Action action)
    {
        List<double> RunFor(double seconds, int atLeast)
        {
            var times = new List<double>();
            for (var total = Stopwatch.StartNew(); times.Count < atLeast || total.Elapsed.TotalSeconds < seconds;)
            {
                long start = Stopwatch.GetTimestamp();
                action();
                times.Add((Stopwatch.GetTimestamp() - start) * 1e3 / Stopwatch.Frequency);
            }

            return times;
        }

        var warmUp = Stopwatch.StartNew();
        List<double> times = RunFor(1, 1);
        for (bool settled = times[0] > 5000; !settled;)
        {
            TimeSpan compiling = System.Runtime.JitInfo.GetCompilationTime();
            times = RunFor(0.7, 3);
            settled = (System.Runtime.JitInfo.GetCompilationTime() - compiling).TotalMilliseconds < times.Sum() / 100 || warmUp.Elapsed.TotalSeconds > 10;
        }

        return times.Order().ElementAt(times.Count / 2);
    }

    public static string Short(double value) => value >= 100 ? $"{value:N0}" : double.Parse($"{value:G3}", CultureInfo.InvariantCulture).ToString("0.#####", CultureInfo.InvariantCulture);
}
