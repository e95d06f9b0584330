using System.Globalization;
using Birkhoff.Exact.Benchmarks.Symbols;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Benchmarks.AlgebraicNodes;

/// <summary>
/// Rules at algebraic nodes against PARI/GP's solver over the nodes' field, and whole runs of the tool.
/// </summary>
internal static class AlgebraicComparison
{
    private const int DigitsCompared = 30;

    private static readonly string[] WholeRuns =
    [
        "weights --nodes gauss:64 --target integral(-1,1) --digits 40",
        "analyze --nodes lobatto:24 --orders 0,2",
    ];

    public static int Run(string[] arguments)
    {
        switch (arguments)
        {
            case ["tool", var program]:
                TimeTool(program);
                return 0;
            case ["alone", var name]:
                var family = RuleFamily.Parse(name);
                Console.WriteLine(Timing.Median(() => Derive(family)).ToString(CultureInfo.InvariantCulture));
                return 0;
            default:
                return AgainstPari(arguments is [] ? ["fejer:32", "unity:16"] : arguments);
        }
    }

    /// <summary>Reading is timed too, since a node that is used again remembers its minimal polynomial.</summary>
    private static Rule<Symbolic> Derive(RuleFamily family) =>
        Scheme.Parse(Field.Symbolic, family.Functionals, Timing.OneThread).DeriveRule(family.Target);

    /// <summary>Fails if the two sides' weights differ.</summary>
    private static int AgainstPari(string[] names)
    {
        Console.WriteLine("| rule | PARI/GP, ms | ours, ms | PARI/GP / ours |\n|---|--:|--:|--:|");
        List<double> ratios = [];
        foreach (string name in names)
        {
            var family = RuleFamily.Parse(name);
            string generator = family.Name == "fejer" ? $"cos(Pi/{2 * family.Size})" : $"exp(2*Pi*I/{family.Size})";
            (double theirs, string[] printed) = family.RunPari($"""
                default(realprecision, 300);
                scaled(v) = round(subst(lift(v), y, {generator})*10^{DigitsCompared});
                foreach(w, v, print(real(scaled(v)), " ", imag(scaled(v))))
                """);
            if (!Agree(Derive(family).Weights, printed))
            {
                Console.Error.WriteLine($"The weights differ on {family}.");
                return 1;
            }

            string alone = Workloads.Output("taskset", "-c", "0", Environment.ProcessPath!, "algebraic", "alone", name);
            double ours = double.Parse(alone, CultureInfo.InvariantCulture);
            ratios.Add(theirs / ours);
            WriteRow(family.ToString(), theirs, ours, ratios[^1]);
        }

        Console.WriteLine($"| **geometric mean** | | | **{Timing.Short(Math.Exp(ratios.Average(Math.Log)))}** |");
        return 0;
    }

    /// <summary>Times the tool from start to exit, with GNU time.</summary>
    private static void TimeTool(string program)
    {
        Console.WriteLine("| command | seconds | MB |\n|---|--:|--:|");
        foreach (string command in WholeRuns)
        {
            string report = Workloads.Save("time", "");
            string[] timer = ["taskset", "-c", "0", "time", "-o", report, "-f", "%e %M"];
            Workloads.Output([.. timer, program, .. command.Split(' ')]);
            double[] figures =
                [.. File.ReadAllText(report).Split(' ').Select(x => double.Parse(x, CultureInfo.InvariantCulture))];
            WriteRow($"`{command}`", figures[0], figures[1] * 1024 / 1e6);
        }
    }

    private static void WriteRow(string name, params double[] figures) =>
        Console.WriteLine($"| {name} | {string.Join(" | ", figures.Select(Timing.Short))} |");

    /// <summary>The peer prints both parts of each weight, times a power of ten, as integers.</summary>
    private static bool Agree(IReadOnlyList<Symbolic> weights, string[] peer)
    {
        bool IsNear(Rational ours, string theirs) =>
            Rational.Abs((ours * Rational.Pow(10, DigitsCompared)) - Rational.Parse(theirs)) < 1;

        return weights.Count == peer.Length && weights.Zip(peer).All(pair =>
        {
            GaussianRational ours = pair.First.ToAlgebraic()!.Round(2 * DigitsCompared, Work.Default);
            string[] parts = pair.Second.Split(' ');
            return IsNear(ours.Real, parts[0]) && IsNear(ours.Imaginary, parts[1]);
        });
    }
}
