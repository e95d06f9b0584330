using System.Diagnostics;
using System.Globalization;

namespace Birkhoff.Exact.Benchmarks.Symbols;

/// <summary>
/// Rules with symbols against PARI/GP, whole runs of the tool, and symbols as values. Each prints a table.
/// </summary>
internal static class SymbolicComparison
{
    public static int Run(string[] arguments)
    {
        switch (arguments)
        {
            case ["tool", var program, .. var families]:
                WholeRuns(program, families is [] ? ["bdf:8", "lacunary:5", "moving:64"] : families);
                return 0;
            case ["values"]:
                Values();
                return 0;
            case ["alone", var family]:
                TimeAlone(RuleFamily.Parse(family));
                return 0;
            default:
                return AgainstPari(arguments is [] ? ["bdf:6", "adams:6", "motion:32", "moving:32"] : arguments);
        }
    }

    private static int AgainstPari(string[] families)
    {
        Console.WriteLine("| rule | PARI/GP, ms | ours, ms | PARI/GP / ours | ours with factoring and printing, ms |");
        Console.WriteLine("|---|--:|--:|--:|--:|");
        var ratios = new List<double>();
        foreach (string name in families)
        {
            // The weights are compared at one point, at which each symbol is a different fraction.
            var family = RuleFamily.Parse(name);
            IReadOnlyList<Symbolic> weights = family.Derivation()().Weights;
            var point = weights.SelectMany(weight => weight.Symbols).Distinct().Index()
                .ToDictionary(
                    each => each.Item, each => (Symbolic)new Rational(1009 + (each.Index * 101), 97 + each.Index));
            string there = $"substvec(w[k], [{string.Join(',', point.Keys)}], [{string.Join(',', point.Values)}])";
            var (theirs, printed) = family.RunPari($"for(k = 1, #w, print({there}))");
            if (!weights.Select(weight => weight.Substitute(point).ToString()).SequenceEqual(printed))
            {
                Console.Error.WriteLine($"The weights differ on {family}.");
                return 1;
            }

            double[] ours =
                Numbers(Workloads.Output("taskset", "-c", "0", Environment.ProcessPath!, "symbols", "alone", name));
            ratios.Add(theirs / ours[0]);
            Row(family.ToString(), theirs, ours[0], ratios[^1], ours[1]);
        }

        Console.WriteLine($"| **geometric mean** | | | **{Timing.Short(Math.Exp(ratios.Average(Math.Log)))}** | |");
        return 0;
    }

    private static void TimeAlone(RuleFamily family)
    {
        Func<Rule<Symbolic>> derive = family.Derivation();

        // The runtime optimises a method in two stages of 30 calls each, and between them it looks settled.
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed.TotalSeconds < 7)
        {
            derive();
        }

        Console.WriteLine($"{Timing.Median(() => derive())} {Timing.Median(() => derive().ToString())}");
    }

    private static void WholeRuns(string program, string[] families)
    {
        const string Measure =
            "import os, subprocess, sys; run = subprocess.Popen(sys.argv[1:], stdout=subprocess.PIPE); "
            + "size = len(run.stdout.read()); _, status, usage = os.wait4(run.pid, 0); print(usage.ru_maxrss, size); "
            + "sys.exit(status != 0)";
        Console.WriteLine("| rule | whole run, s | peak memory, MB | output, MB |\n|---|--:|--:|--:|");
        foreach (RuleFamily family in families.Select(RuleFamily.Parse))
        {
            // The runtime's settings are left as a user has them, which Workloads.Output does not do by itself.
            string file = Workloads.Save($"{family.Name}{family.Size}.txt", family.Functionals);
            var clock = Stopwatch.StartNew();
            double[] figures = Numbers(Workloads.Output(
                "env", "-u", "DOTNET_TC_BackgroundWorkerTimeoutMs", "-u", "DOTNET_TC_DelaySingleProcMultiplier",
                "python3", "-c", Measure, "taskset", "-c", "0", program, "weights", file, "--target", family.Target));
            Row(family.ToString(), clock.Elapsed.TotalSeconds, figures[0] * 1024 / 1e6, figures[1] / 1e6);
        }
    }

    private static void Values()
    {
        Console.WriteLine(
            "| 64 conditions | cardinal basis, ms | a symbol for each value, ms | ratio |\n|---|--:|--:|--:|");
        Symbolic[] values = [.. Enumerable.Range(0, 64).Select(k => Symbolic.Symbol($"y{k}"))];
        foreach (string family in new[] { "lagrange", "scattered", "decimal" })
        {
            Problem<Rational> numeric = Workloads.Get(family, 64);
            IReadOnlyList<Functional<Symbolic>> functionals =
                Scheme.Parse(Field.Symbolic, numeric.ToString()).Functionals;
            Problem<Symbolic> symbolic =
                Problem.Of(functionals.Zip(values, (functional, value) => functional.Is(value)));
            double basis = Timing.Median(() => numeric.ToScheme(Timing.OneThread).GetCardinalBasis());
            double solve = Timing.Median(() => symbolic.Solve(Timing.OneThread));
            Row(family, basis, solve, solve / basis);
        }
    }

    private static double[] Numbers(string line) =>
        Array.ConvertAll(line.Trim().Split(' '), number => double.Parse(number, CultureInfo.InvariantCulture));

    private static void Row(string name, params double[] figures) =>
        Console.WriteLine($"| {name} | {string.Join(" | ", figures.Select(Timing.Short))} |");
}
