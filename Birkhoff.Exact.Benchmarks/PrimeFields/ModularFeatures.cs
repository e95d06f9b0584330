using System.Globalization;

namespace Birkhoff.Exact.Benchmarks.PrimeFields;

/// <summary>Work modulo 2⁶¹ − 1 for which there is no peer.</summary>
internal static class ModularFeatures
{
    private const string Modulus = "2^61-1";

    /// <summary>
    /// Runs a command, and prints its seconds and the KiB at its peak, which .NET cannot ask of an ended child.
    /// </summary>
    private const string Meter = """
        import resource, subprocess, sys, time
        start = time.time()
        subprocess.run(sys.argv[1:], check=True)
        print(time.time() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
        """;

    private static readonly BigInteger Prime = Field.Rational.Parse(Modulus).Numerator;
    private static readonly IField<BigInteger> Residues = Field.Modulo(Prime);

    public static void PrintLibrary()
    {
        Problem<BigInteger> Get(string family, int size) => Problem.Parse(Residues, Workloads.Text(family, size));
        void Row(string work, Action action) =>
            Console.WriteLine($"| {work} | {Timing.Short(WarmTiming.Median(action))} |");

        Problem<BigInteger> scattered = Get("scattered", 256);
        Problem<BigInteger> symmetric = Get("symmetric", 256);
        Problem<BigInteger> shares = Get("scattered", 8);
        Problem<BigInteger> operators = Get("operators", 1024);
        var averages = Problem.Parse(Residues, Lines(256, i => $"integral({i}, {i + 1}) = {i * i % 97}"));
        Functional<BigInteger> target = Unknown.Over(Residues).At(1000);
        Interpolant<BigInteger> answer = scattered.Solve();
        Console.WriteLine($"| work modulo {Modulus} | ms |\n|---|--:|");
        Row("`scattered` 256, `algorithm1`", () => scattered.Solve(new() { Method = Method.Algorithm1 }));
        Row("`symmetric` 256, which is not poised", () => symmetric.Solve());
        Row("256 integrals", () => averages.Solve());
        Row("`operators` 1024", () => operators.Solve());
        Row("a rule on `scattered` 8", () => shares.ToScheme().DeriveRule(target));
        Row("a rule on `scattered` 256", () => scattered.ToScheme().DeriveRule(target));
        Row("`Analyze` with the determinant, `scattered` 256", () => _ = scattered.Analyze().Determinant);
        Row("`Extend`, `scattered` 256", () => answer.Extend(target.Is(1)));
        Row("Newton basis of `scattered` 256", () => _ = scattered.Solve().NewtonBasis);
    }

    /// <summary>
    /// Whole runs on random residues. False if an answer misses one of the conditions that are sampled.
    /// </summary>
    public static bool PrintTool(string program)
    {
        Console.WriteLine($"| whole run modulo {Modulus} | s | peak MB |\n|---|--:|--:|");
        return TimeTool(program, "10,000 values", orders: 1)
            && TimeTool(program, "5,000 values with slopes", orders: 2);
    }

    private static bool TimeTool(string program, string name, int orders)
    {
        var random = new Random(1);
        long Draw() => random.NextInt64((long)Prime);
        long[] nodes = [.. Enumerable.Range(0, 10_000 / orders).Select(_ => Draw())];
        string text = Lines(10_000, i => $"p{new string('\'', i % orders)}({nodes[i / orders]}) = {Draw()}");
        string file = Workloads.Save("residues.txt", text);
        string[] output = Workloads.Output("python3", "-c", Meter, program, "solve", file, "--field", $"mod:{Modulus}")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Polynomial<BigInteger> answer = Polynomial.Parse(Residues, output[0].Split('=')[1]);
        var sample = Problem.Parse(Residues, text).Conditions.Where((_, i) => i % 499 == 0);
        if (sample.Any(condition => condition.Functional.Apply(answer) != condition.Value))
        {
            Console.Error.WriteLine($"The answer to {name} is wrong.");
            return false;
        }

        double[] figures = [.. output[^1].Split(' ').Select(each => double.Parse(each, CultureInfo.InvariantCulture))];
        Console.WriteLine($"| {name} | {figures[0]:F2} | {figures[1] * 1024 / 1e6:F0} |");
        return true;
    }

    private static string Lines(int count, Func<int, string> line) =>
        string.Join('\n', Enumerable.Range(0, count).Select(line));
}
