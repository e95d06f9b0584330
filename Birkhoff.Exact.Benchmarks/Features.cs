using static Birkhoff.Exact.Benchmarks.Timing;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>The timings that need no peer, as a Markdown table.</summary>
internal static class Features
{
    private static readonly (string Name, Action Measure)[] Groups =
        [("threads", Threads), ("singular", Singular), ("newton", Newton), ("large", Large), ("growth", Growth), ("analysis", Analysis), ("reuse", Reuse), ("rules", Rules), ("printing", Printing)];

    public static void Run(string[] names)
    {
        Console.WriteLine("| work | ms | peak MB |\n|---|--:|--:|");
        foreach (var (_, measure) in Groups.Where(group => names.Length == 0 || names.Contains(group.Name)))
        {
            measure();
        }
    }

    private static void Threads()
    {
        // In turns, so that a change in the machine's load falls on both.
        string file = Workloads.Save("feature.txt", Workloads.Text("operators", 256));
        const int Turns = 9;
        var turns = Enumerable.Range(0, Turns).Select(_ => (One: Isolated(file), Two: Isolated(file, "0,1"))).ToArray();
        Print("`operators` 256, one core", turns.Select(turn => turn.One).OrderBy(each => each.Milliseconds).ElementAt(Turns / 2));
        Print("`operators` 256, two cores", turns.Select(turn => turn.Two).OrderBy(each => each.Milliseconds).ElementAt(Turns / 2));
        Console.Error.WriteLine($"One core over two, in each turn: {string.Join(' ', turns.Select(turn => Short(turn.One.Milliseconds / turn.Two.Milliseconds)))}");
    }

    private static void Singular()
    {
        foreach (string family in new[] { "scattered", "symmetric" })
        {
            foreach (string method in new[] { "minimal", "algorithm1", "algorithm2" })
            {
                Solve(family, 256, $", `{method}`", options: method);
            }
        }

        Problem<Rational> problem = Workloads.Get("scattered", 256);
        var (first, last) = (problem.Conditions[0], problem.Conditions[^1]);
        Solve("`scattered` 256 and the sum of two of its conditions", $"{problem}\n{(first.Functional + last.Functional).Is(first.Value + last.Value)}");
    }

    private static void Newton()
    {
        Problem<Rational> problem = Workloads.Get("scattered", 64);
        var plain = new Problem<Rational>(Field.FromOperators<Rational>(), problem.Conditions);
        Row("Newton basis of `scattered` 64", () => _ = problem.Solve(OneThread).NewtonBasis);
        Row("the same by the plain recursion", () => _ = plain.Solve(OneThread).NewtonBasis);
    }

    private static void Large()
    {
        Solve("hermite", 2000);
        Solve("planted", 1000);
        Solve("`p(0)=1; p^(5000)(0)=1`", "p(0)=1; p^(5000)(0)=1");
        Solve("scattered", 128);
        Solve("`scattered` 128 and a value at 1/10^100", Workloads.Text("scattered", 128) + "p(1e-100) = 1");
    }

    private static void Growth()
    {
        foreach (string family in Workloads.GapFamilies)
        {
            Solve(family, 512);
        }
    }

    private static void Analysis()
    {
        foreach (string family in new[] { "scattered", "symmetric" })
        {
            Problem<Rational> problem = Workloads.Get(family, 128);
            Row($"`Analyze` with the determinant, `{family}` 128", () => _ = problem.Analyze(OneThread).Determinant);
            Row($"`SolveUpTo(150)`, `{family}` 128", () => problem.SolveUpTo(150, OneThread));
        }
    }

    private static void Reuse()
    {
        Problem<Rational> problem = Workloads.Get("scattered", 32);
        var random = new Random(1);
        Rational[][] vectors = [.. Enumerable.Range(0, 1000).Select(_ => problem.Conditions.Select(_ => (Rational)random.Next(-999, 1000)).ToArray())];
        Problem<Rational>[] fresh = [.. vectors.Select(values => Problem.Of([.. problem.Conditions.Zip(values, (condition, value) => condition.Functional.Is(value))]))];
        Row("`scattered` 32, 1,000 fresh solves", () => Array.ForEach(fresh, each => each.Solve(OneThread)));
        Row("the same through one new `Scheme`", () =>
        {
            Scheme<Rational> scheme = problem.ToScheme(OneThread);
            Array.ForEach(vectors, values => scheme.Solve(values));
        });
    }

    private static void Rules()
    {
        Problem<Rational> stencil = Workloads.Get("lagrange", 201), scattered = Workloads.Get("scattered", 128);
        Row("the stencil of 201 points for `p''(0)`", () => stencil.ToScheme(OneThread).DeriveRule("p''(0)"));
        Row("the rule for `p'(1/2)` on `scattered` 128", () => scattered.ToScheme(OneThread).DeriveRule("p'(1/2)"));
    }

    private static void Printing()
    {
        Polynomial<Rational> answer = Workloads.Get("operators", 256).Solve().Polynomial;
        Row("printing the answer to `operators` 256", () => answer.Format(Notation.Text));
    }

    private static void Solve(string family, int size, string note = "", params string[] options) =>
        Solve($"`{family}` {size}{note}", Workloads.Text(family, size), options);

    private static void Solve(string name, string text, params string[] options) => Print(name, Isolated(Workloads.Save("feature.txt", text), "0", options));

    private static void Print(string name, Measurement measured) => Console.WriteLine($"| {name} | {Short(measured.Milliseconds)} | {measured.Megabytes:F0} |");

    private static void Row(string name, Action action) => Console.WriteLine($"| {name} | {Short(Median(action))} | |");
}
