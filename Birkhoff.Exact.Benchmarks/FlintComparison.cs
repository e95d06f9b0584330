using System.ComponentModel;

using static Birkhoff.Exact.Benchmarks.Timing;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>
/// Builds the peer, runs both sides on the same core, checks that their answers are equal, and prints a Markdown table.
/// </summary>
internal static class FlintComparison
{
    /// <summary>How long the peer repeats each of its routes.</summary>
    private const string PeerSeconds = "0.1";

    private static readonly string[] Families = ["lagrange", .. Workloads.GapFamilies];

    /// <param name="filters">Families and sizes. Without any of a kind, all usual ones run.</param>
    public static int Run(string[] filters)
    {
        string[] families = [.. filters.Intersect(Families)];
        var sizes = new List<int>();
        foreach (string filter in filters.Except(families))
        {
            if (!int.TryParse(filter, out int size) || size < 1)
            {
                Console.Error.WriteLine($"'{filter}' is neither a size nor one of {string.Join(", ", Families)}.");
                return 2;
            }

            sizes.Add(size);
        }

        if (BuildPeer() is not { } peer)
        {
            Console.Error.WriteLine("The peer did not build. On Debian: apt-get install gcc libflint-dev python3");
            return 2;
        }

        Console.WriteLine("| N | family | FLINT, ms | ours, ms | FLINT / ours | FLINT, MB | ours, MB |");
        Console.WriteLine("|--:|---|--:|--:|--:|--:|--:|");
        int[] chosenSizes = sizes.Count > 0 ? [.. sizes] : [8, 32, 128, 256];
        return chosenSizes.All(size => Compare(peer, families.Length > 0 ? families : Families, size)) ? 0 : 1;
    }

    private static string? BuildPeer()
    {
        string peer = Path.Combine(Workloads.Scratch, "flint_peer");
        try
        {
            Workloads.Output("cc", "-O2", Workloads.PeerFile("flint_peer.c"), "-o", peer, "-lflint", "-lgmp");
            return peer;
        }
        catch (Exception failure) when (failure is InvalidOperationException or Win32Exception)
        {
            return null;
        }
    }

    /// <summary>Prints the rows of one size. False if an answer differs.</summary>
    private static bool Compare(string peer, string[] families, int size)
    {
        var ratios = new Dictionary<string, double>();
        foreach (string family in families)
        {
            string file = Workloads.Save($"{family}{size}.txt", Workloads.Text(family, size));
            var theirs = Measurement.Read(Workloads.Output("taskset", "-c", "0", peer, file, PeerSeconds, "--print"));
            Measurement ours = Solve(file, "print");
            if (!ours.Coefficients.SequenceEqual(theirs.Coefficients))
            {
                Console.Error.WriteLine($"The answers differ on {family} {size}.");
                return false;
            }

            ratios[family] = theirs.Milliseconds / ours.Milliseconds;
            string times = $"{Short(theirs.Milliseconds)} | {Short(ours.Milliseconds)} | {ratios[family]:F2}";
            Console.WriteLine($"| {size} | {family} | {times} | {theirs.Megabytes:F0} | {ours.Megabytes:F0} |");
        }

        if (Workloads.GapFamilies.All(ratios.ContainsKey))
        {
            double mean = Math.Exp(Workloads.GapFamilies.Average(family => Math.Log(ratios[family])));
            Console.WriteLine($"| {size} | **gap families, geometric mean** | | | **{mean:F2}** | | |");
        }

        return true;
    }
}
