using System.Diagnostics;
using System.Globalization;
using System.Runtime;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>
/// What either side reports: the median time, the peak memory of its process, and the dense coefficients.
/// </summary>
internal sealed record Measurement(double Milliseconds, double Megabytes, string[] Coefficients)
{
    public static Measurement Read(string output)
    {
        string[] lines = output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string[] head = lines[0].Split(' ');
        double kibibytes = double.Parse(head[1], CultureInfo.InvariantCulture);
        return new(double.Parse(head[0], CultureInfo.InvariantCulture), kibibytes * 1024 / 1e6, lines[1..]);
    }
}

/// <summary>Times work once the runtime has stopped compiling it.</summary>
internal static class Timing
{
    /// <summary>On one core the runtime waits ten times as long before it optimises, unless this is 1.</summary>
    public const string DelayVariable = "DOTNET_TC_DelaySingleProcMultiplier";

    public static readonly SolveOptions OneThread = new() { Threads = 1 };

    /// <summary>Work that takes longer is timed once, cold.</summary>
    private static readonly TimeSpan LongestRepeated = TimeSpan.FromSeconds(2);

    private static readonly TimeSpan LongestWarmUp = TimeSpan.FromSeconds(3);

    /// <summary>
    /// Three of these outlast the runtime's wait before it optimises, even where that is prolonged.
    /// </summary>
    private static readonly TimeSpan Stretch = TimeSpan.FromMilliseconds(
        Environment.ProcessorCount == 1 && Environment.GetEnvironmentVariable(DelayVariable) != "1" ? 1100 : 200);

    /// <summary>
    /// Solves a file on the first core. One run in a process of its own gives the memory and the answer. Unless that
    /// run is long, the time is taken here, where the code is warm already.
    /// </summary>
    /// <param name="file">The problem.</param>
    /// <param name="options">A method's name, or <c>print</c> for the coefficients.</param>
    public static Measurement Solve(string file, params string[] options)
    {
        string[] command = ["taskset", "-c", "0", .. ThisProgram(), "time", file, .. options];
        var cold = Measurement.Read(Workloads.Output(command));
        if (cold.Milliseconds > LongestRepeated.TotalMilliseconds)
        {
            return cold;
        }

        Problem<Rational> problem = Problem.Parse(File.ReadAllText(file));
        SolveOptions solve = ReadOptions(options);
        return cold with { Milliseconds = MedianOnFirstCore(() => problem.Solve(solve)) };
    }

    /// <summary>The process that <see cref="Solve"/> starts.</summary>
    public static void Child(string file, string[] options)
    {
        Problem<Rational> problem = Problem.Parse(File.ReadAllText(file));
        Polynomial<Rational> answer = null!;
        double milliseconds = Once(() => answer = problem.Solve(ReadOptions(options)).Polynomial);
        Console.WriteLine($"{milliseconds} {Process.GetCurrentProcess().PeakWorkingSet64 / 1024}");
        if (!options.Contains("print"))
        {
            return;
        }

        for (int exponent = 0; exponent < problem.Conditions.Count; exponent++)
        {
            Console.WriteLine(answer[exponent]);
        }
    }

    /// <summary>
    /// The median milliseconds of the third stretch in a row in which the runtime compiled next to nothing.
    /// </summary>
    public static double Median(Action action)
    {
        var total = Stopwatch.StartNew();
        List<double> times = [Once(action)];
        if (total.Elapsed > LongestRepeated)
        {
            return times[0];
        }

        for (int quiet = 0; quiet < 3 && total.Elapsed < LongestWarmUp;)
        {
            times.Clear();
            TimeSpan compiled = JitInfo.GetCompilationTime();
            var stretch = Stopwatch.StartNew();
            while (times.Count < 3 || stretch.Elapsed < Stretch)
            {
                times.Add(Once(action));
            }

            bool wasQuiet = JitInfo.GetCompilationTime() - compiled < stretch.Elapsed / 100;
            quiet = wasQuiet ? quiet + 1 : 0;
        }

        return Median(times);
    }

    public static double Median(List<double> times) => times.Order().ElementAt(times.Count / 2);

    /// <summary>The milliseconds of one run.</summary>
    public static double Once(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return (Stopwatch.GetTimestamp() - start) * 1e3 / Stopwatch.Frequency;
    }

    /// <summary>Three significant digits, or a whole number, and never an exponent.</summary>
    public static string Short(double value)
    {
        if (value >= 100)
        {
            return $"{value:N0}";
        }

        double rounded = double.Parse($"{value:G3}", CultureInfo.InvariantCulture);
        return rounded.ToString("0.#####", CultureInfo.InvariantCulture);
    }

    private static string[] ThisProgram()
    {
        string path = Environment.ProcessPath!;
        return Path.GetFileNameWithoutExtension(path) == "dotnet" ? [path, typeof(Timing).Assembly.Location] : [path];
    }

    private static SolveOptions ReadOptions(string[] options)
    {
        bool IsNamed(Method method) => options.Contains($"{method}", StringComparer.OrdinalIgnoreCase);
        return new() { Method = Enum.GetValues<Method>().FirstOrDefault(IsNamed), Threads = 1 };
    }

    private static double MedianOnFirstCore(Action action)
    {
        if (!OperatingSystem.IsLinux())
        {
            throw new PlatformNotSupportedException("The benchmark needs Linux.");
        }

        using var process = Process.GetCurrentProcess();
        nint allowed = process.ProcessorAffinity;
        process.ProcessorAffinity = 1;
        double milliseconds = Median(action);
        process.ProcessorAffinity = allowed;
        return milliseconds;
    }
}
