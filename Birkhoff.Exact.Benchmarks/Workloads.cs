using System.Diagnostics;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>The problems that peer/workload.py prints, and the processes that the benchmarks start.</summary>
internal static class Workloads
{
    public static readonly string[] GapFamilies =
        ["hermite", "lidstone", "planted", "scattered", "lacunary", "operators", "decimal"];

    public static string Scratch { get; } =
        Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "scratch")).FullName;

    public static string PeerFile(string name) => Path.Combine(AppContext.BaseDirectory, "peer", name);

    public static string Text(string family, int size) =>
        Output("python3", PeerFile("workload.py"), family, $"{size}");

    public static Problem<Rational> Get(string family, int size) => Problem.Parse(Text(family, size));

    public static string Save(string name, string text)
    {
        string path = Path.Combine(Scratch, name);
        File.WriteAllText(path, text);
        return path;
    }

    public static string Output(params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true };

        // These only shorten the warm-up.
        start.Environment["DOTNET_TC_BackgroundWorkerTimeoutMs"] = "0";
        start.Environment[Timing.DelayVariable] = "1";
        using Process process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{string.Join(' ', command)} ended with {process.ExitCode}: {output}");
        }

        return output;
    }
}
