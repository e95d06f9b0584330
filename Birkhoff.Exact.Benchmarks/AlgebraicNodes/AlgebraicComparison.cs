using System.Globalization;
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

    /// <summary>Fails if the two sides' weights differ.</summary>
    public static int Run()
    {
        Console.WriteLine("| rule | PARI/GP, ms | ours, ms | ratio |\n|---|--:|--:|--:|");
        List<double> ratios = [];
        foreach (Family family in new[] { Fejer(32), Unity(16) })
        {
            string program = Workloads.Save("algebraic", family.Program);
            string[] peer = Workloads.Output("bash", "-c", $"taskset -c 0 gp -q -s 256M < '{program}'")
                .Split('\n', StringSplitOptions.RemoveEmptyEntries);
            Rule<Symbolic> Derive() =>
                Scheme.Parse(Field.Symbolic, family.Text, Timing.OneThread).DeriveRule(family.Target);
            if (!Agree(Derive().Weights, peer[1..]))
            {
                Console.Error.WriteLine($"{family.Name}: the weights differ from PARI/GP's");
                return 1;
            }

            double theirs = double.Parse(peer[0], CultureInfo.InvariantCulture);
            double ours = Timing.Median(() => Derive());
            ratios.Add(theirs / ours);
            WriteRow(family.Name, theirs, ours, ratios[^1]);
        }

        Console.WriteLine($"\nGeometric mean: {Timing.Short(Math.Exp(ratios.Average(Math.Log)))}");
        return 0;
    }

    /// <summary>Times the tool from start to exit, with GNU time.</summary>
    public static void RunTool(string program)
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

    private static Family Fejer(int k) => new(
        $"fejer {k}",
        string.Join('\n', Enumerable.Range(1, k).Select(j => $"p(cos({(2 * j) - 1}*pi/{2 * k}))")),
        "integral(-1, 1)",
        $"""
        z = Mod(y, factor(polchebyshev({k}, 1, y))[1, 1]); at = cos(Pi/{2 * k});
        A = matrix({k}, {k}, e, j, polchebyshev(2*j - 1, 1, z)^(e - 1)); b = vectorv({k}, e, 2*(e % 2)/e);
        """);

    private static Family Unity(int k) => new(
        $"unity {k}",
        string.Join('\n', Enumerable.Range(0, k).Select(j => $"p(exp(2*pi*i*{j}/{k})); p''(exp(2*pi*i*{j}/{k}))")),
        "p(1/2)",
        $"""
        z = Mod(y, polcyclo({k}, y)); at = exp(2*Pi*I/{k});
        A = matrix({2 * k}, {2 * k}, e, j, subst(derivn(x^(e - 1), 2*((j - 1) % 2)), x, z^((j - 1)\2)));
        b = vectorv({2 * k}, e, 1/2^(e - 1));
        """);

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

    /// <summary>A rule as we read it, and its system A·w = b for the peer. Only the peer's solving is timed.</summary>
    private sealed record Family(string Name, string Text, string Target, string Setup)
    {
        public string Program => $"""
            default(realprecision, 100);
            {Setup}
            start = getabstime(); runs = 0; until(getabstime() - start > 1000, w = matsolve(A, b); runs++);
            printf("%.3f\n", (getabstime() - start)/runs);
            foreach(w, v, c = round(subst(lift(v), y, at)*10^{DigitsCompared}); print(real(c), " ", imag(c)));

            """;
    }
}
