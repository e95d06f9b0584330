using System.Diagnostics;
using System.Runtime;

namespace Birkhoff.Exact.Benchmarks.PrimeFields;

/// <summary>Times many short rows in one process, where a long warm-up for each would take most of the run.</summary>
internal static class WarmTiming
{
    /// <summary>As long as the peer repeats a row, and longer than the runtime waits before it optimises.</summary>
    private static readonly TimeSpan Stretch = TimeSpan.FromMilliseconds(150);

    /// <summary>
    /// The median milliseconds of the second stretch in a row in which the runtime compiled next to nothing.
    /// </summary>
    public static double Median(Action action)
    {
        var times = new List<double>();
        for (int quiet = 0, turns = 0; quiet < 2 && turns < 30; turns++)
        {
            times.Clear();
            TimeSpan compiled = JitInfo.GetCompilationTime();
            for (var watch = Stopwatch.StartNew(); times.Count < 3 || watch.Elapsed < Stretch;)
            {
                long start = Stopwatch.GetTimestamp();
                action();
                times.Add((Stopwatch.GetTimestamp() - start) * 1e3 / Stopwatch.Frequency);
            }

            quiet = JitInfo.GetCompilationTime() - compiled < Stretch / 100 ? quiet + 1 : 0;
        }

        return times.Order().ElementAt(times.Count / 2);
    }
}
