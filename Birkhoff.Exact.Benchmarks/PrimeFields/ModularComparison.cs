using System.Diagnostics;
using System.Globalization;

namespace Birkhoff.Exact.Benchmarks.PrimeFields;

/// <summary>
/// Times both sides modulo primes on the same core, checks that their answers are equal, and prints tables.
/// </summary>
internal static class ModularComparison
{
    private static readonly Table[] Tables =
    [
        new("2^61-1", [.. Workloads.GapFamilies, "lagrange"], [8, 32, 128, 256]),
        new("998244353", [.. Workloads.GapFamilies, "lagrange"], [8, 32, 128, 256]),
        new("2^255-19", ["scattered", "operators"], [8, 32, 128, 256]),
    ];

    /// <param name="filters">Moduli, families and sizes to keep; or <c>tool PROGRAM</c>, or <c>features</c>.</param>
    public static int Run(string[] filters)
    {
        if (Environment.ProcessorCount > 1)
        {
            return RunOnOneCore(filters);
        }

        switch (filters)
        {
            case ["tool", var program]:
                return ModularFeatures.PrintTool(program) ? 0 : 1;
            case ["features"]:
                ModularFeatures.PrintLibrary();
                return 0;
            default:
                return Compare(filters);
        }
    }

    private static int Compare(string[] filters)
    {
        var known = Tables.SelectMany(
            table => table.Sizes.Select(size => $"{size}").Concat(table.Families).Append(table.Modulus));
        if (filters.Except(known).FirstOrDefault() is { } unknown)
        {
            Console.Error.WriteLine($"No table has '{unknown}'. They have: {string.Join(' ', known.Distinct())}");
            return 2;
        }

        string peer = Path.Combine(Workloads.Scratch, "flint_modular_peer");
        try
        {
            Workloads.Output("cc", "-O2", Workloads.PeerFile("flint_modular_peer.c"), "-o", peer, "-lflint", "-lgmp");
        }
        catch (Exception failure) when (failure is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            Console.Error.WriteLine("The peer did not build. On Debian: apt-get install gcc libflint-dev python3");
            return 2;
        }

        string[] moduli = Keep([.. Tables.Select(table => table.Modulus)], filters);
        return Tables.Where(table => moduli.Contains(table.Modulus)).All(table => Print(table, filters, peer)) ? 0 : 1;
    }

    private static int RunOnOneCore(string[] filters)
    {
        var start = new ProcessStartInfo("taskset", ["-c", "0", Environment.ProcessPath!, "modular", .. filters]);

        // On one core the runtime waits a second or more before it optimises; this only shortens the warm-up.
        start.Environment["DOTNET_TC_DelaySingleProcMultiplier"] = "1";
        using Process process = Process.Start(start)!;
        process.WaitForExit();
        return process.ExitCode;
    }

    /// <summary>The items that the filters name, or all if they name none.</summary>
    private static T[] Keep<T>(T[] items, string[] filters)
    {
        T[] named = Array.FindAll(items, item => filters.Contains($"{item}"));
        return named.Length > 0 ? named : items;
    }

    private static bool Print(Table table, string[] filters, string peer)
    {
        BigInteger prime = Field.Rational.Parse(table.Modulus).Numerator;
        int[] sizes = Keep(table.Sizes, filters);
        Console.WriteLine($"\nModulo {table.Modulus}: FLINT's microseconds / ours = **ratio**\n");
        Console.WriteLine($"| family | {string.Join(" | ", sizes.Select(size => $"N = {size}"))} |");
        Console.WriteLine($"|---|{string.Concat(sizes.Select(_ => "--:|"))}");
        List<double>[] gapRatios = [.. sizes.Select(_ => new List<double>())];
        foreach (string family in Keep(table.Families, filters))
        {
            var cells = new List<string>();
            foreach (var (size, ratios) in sizes.Zip(gapRatios))
            {
                string text = Workloads.Text(family, size);
                string file = Workloads.Save($"{family}{size}.txt", text);
                var theirs = Measurement.Read(Workloads.Output(peer, file, $"{prime}", "--print"));
                Problem<BigInteger> problem = Problem.Parse(Field.Modulo(prime), text);
                Polynomial<BigInteger> answer = problem.Solve().Polynomial;
                if (answer != new Polynomial<BigInteger>(problem.Field, theirs.Coefficients.Select(ReadInteger)))
                {
                    Console.Error.WriteLine($"The answers differ on {family} {size} modulo {table.Modulus}.");
                    return false;
                }

                double ours = WarmTiming.Median(() => problem.Solve());
                double ratio = theirs.Milliseconds / ours;
                cells.Add($"{Timing.Short(1e3 * theirs.Milliseconds)} / {Timing.Short(1e3 * ours)} = **{ratio:F2}**");
                if (Workloads.GapFamilies.Contains(family))
                {
                    ratios.Add(ratio);
                }
            }

            Console.WriteLine($"| {family} | {string.Join(" | ", cells)} |");
        }

        if (gapRatios[0].Count > 1)
        {
            var means = gapRatios.Select(ratios => $"**{Math.Exp(ratios.Average(Math.Log)):F2}**");
            Console.WriteLine($"| these gap families, geometric mean | {string.Join(" | ", means)} |");
        }

        return true;
    }

    private static BigInteger ReadInteger(string text) => BigInteger.Parse(text, CultureInfo.InvariantCulture);

    private sealed record Table(string Modulus, string[] Families, int[] Sizes);
}
