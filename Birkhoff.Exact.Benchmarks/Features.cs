using static Birkhoff.Exact.Benchmarks.Timing;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>The timings that need no peer, as a Markdown table.</summary>
internal static class Features
{
    private static readonly (string Name, Action Measure)[] Groups =
    [
        ("threads", Threads), ("singular", Singular), ("newton", Newton), ("large", Large), ("growth", Growth),
        ("analysis", Analysis), ("reuse", Reuse), ("rules", Rules), ("printing", Printing),
    ];

    public static int Run(string[] names)
    {
        string[] known = Array.ConvertAll(Groups, group => group.Name);
        if (names.Except(known).FirstOrDefault() is { } unknown)
        {
            Console.Error.WriteLine($"'{unknown}' is not one of {string.Join(", ", known)}.");
            return 2;
        }

        Console.WriteLine("| work | ms | peak MB |\n|---|--:|--:|");
        foreach (var (_, measure) in Groups.Where(group => names.Length == 0 || names.Contains(group.Name)))
        {
            measure();
        }

        return 0;
    }

    private static void Threads()
    {
        const int Turns = 7;
        Problem<Rational> problem = Workloads.Get("operators", 256);
        var twoThreads = new SolveOptions { Threads = 2 };
        problem.Solve(twoThreads);

        // In turns, so that a change in the machine's load falls on both.
        List<double> one = [], two = [];
        for (int turn = 0; turn < Turns; turn++)
        {
            one.Add(Once(() => problem.Solve(OneThread)));
            two.Add(Once(() => problem.Solve(twoThreads)));
        }

        Print("`operators` 256, one thread", Median(one));
        Print("`operators` 256, two threads", Median(two));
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
        Condition<Rational> sum = (first.Functional + last.Functional).Is(first.Value + last.Value);
        Solve("`scattered` 256 and the sum of two of its conditions", $"{problem}\n{sum}");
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
            Row($"the determinant of `{family}` 128", () => _ = problem.Analyze(OneThread).Determinant);
            Row($"`SolveUpTo(150)`, `{family}` 128", () => problem.SolveUpTo(150, OneThread));
        }
    }

    private static void Reuse()
    {
        Problem<Rational> problem = Workloads.Get("scattered", 32);
        var random = new Random(1);
        Rational[] Draw() => [.. problem.Conditions.Select(_ => (Rational)random.Next(-999, 1000))];
        Problem<Rational> With(Rational[] values) =>
            Problem.Of([.. problem.Conditions.Zip(values, (condition, value) => condition.Functional.Is(value))]);

        Rational[][] vectors = [.. Enumerable.Range(0, 1000).Select(_ => Draw())];
        Problem<Rational>[] fresh = Array.ConvertAll(vectors, With);
        Row("`scattered` 32, 1,000 fresh solves", () => Array.ForEach(fresh, each => each.Solve(OneThread)));
        Row("the same through one new `Scheme`", () =>
        {
            Scheme<Rational> scheme = problem.ToScheme(OneThread);
            Array.ForEach(vectors, values => scheme.Solve(values));
        });
    }

    private static void Rules()
    {
        Problem<Rational> stencil = Workloads.Get("lagrange", 201);
        Problem<Rational> scattered = Workloads.Get("scattered", 128);
        Row("the stencil of 201 points for `p''(0)`", () => stencil.ToScheme(OneThread).DeriveRule("p''(0)"));
        Row("the rule for `p'(1/2)` on `scattered` 128", () => scattered.ToScheme(OneThread).DeriveRule("p'(1/2)"));
        var complex = Problem.Parse(Field.Gaussian, Workloads.Text("complex", 128));
        Row("the same on `complex` 128", () => complex.ToScheme(OneThread).DeriveRule("p'(1/2)"));
    }

    private static void Printing()
    {
        Polynomial<Rational> answer = Workloads.Get("operators", 256).Solve().Polynomial;
        Row("printing the answer to `operators` 256", () => answer.Format(Notation.Text));
    }

    private static void Solve(string family, int size, string note = "", params string[] options) =>
        Solve($"`{family}` {size}{note}", Workloads.Text(family, size), options);

    private static void Solve(string name, string text, params string[] options)
    {
        Measurement measured = Timing.Solve(Workloads.Save("feature.txt", text), options);
        Print(name, measured.Milliseconds, $"{measured.Megabytes:F0} ");
    }

    private static void Row(string name, Action action) => Print(name, Median(action));

    private static void Print(string name, double milliseconds, string megabytes = "") =>
        Console.WriteLine($"| {name} | {Short(milliseconds)} | {megabytes}|");
}
