namespace Birkhoff.Exact.Benchmarks;

/// <summary>Builds the peer, runs both sides on the same core, checks that their answers are equal, and prints a Markdown table.</summary>
internal static class FlintComparison
{
    public static int Run(int[] sizes)
    {
        string peer = Path.Combine(Workloads.Scratch, "flint_peer");
        try
        {
            Workloads.Output("cc", "-O2", Workloads.PeerFile("flint_peer.c"), "-o", peer, "-lflint", "-lgmp");
        }
        catch (Exception failure) when (failure is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            Console.Error.WriteLine("The peer did not build. On Debian: apt-get install gcc libflint-dev python3");
            return 2;
        }

        Console.WriteLine("| N | family | FLINT, ms | ours, ms | FLINT / ours | FLINT, MB | ours, MB |\n|--:|---|--:|--:|--:|--:|--:|");
        foreach (int size in sizes)
        {
            var ratios = new List<double>();
            foreach (string family in Workloads.GapFamilies.Prepend("lagrange"))
            {
                string file = Workloads.Save($"{family}{size}.txt", Workloads.Text(family, size));
                var theirs = Measurement.Read(Workloads.Output("taskset", "-c", "0", peer, file, "0.5", "--print"));
                Measurement ours = Timing.Isolated(file, "0", "print");
                if (!ours.Coefficients.SequenceEqual(theirs.Coefficients))
                {
                    Console.Error.WriteLine($"The answers differ on {family} {size}.");
                    return 1;
                }

                ratios.Add(theirs.Milliseconds / ours.Milliseconds);
                Console.WriteLine($"| {size} | {family} | {Timing.Short(theirs.Milliseconds)} | {Timing.Short(ours.Milliseconds)} | {ratios[^1]:F2} | {theirs.Megabytes:F0} | {ours.Megabytes:F0} |");
            }

            Console.WriteLine($"| {size} | **gap families, geometric mean** | | | **{Math.Exp(ratios.Skip(1).Average(Math.Log)):F2}** | | |");
        }

        return 0;
    }
}
