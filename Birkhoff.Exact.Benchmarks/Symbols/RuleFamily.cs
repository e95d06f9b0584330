using System.Globalization;

namespace Birkhoff.Exact.Benchmarks.Symbols;

/// <summary>A rule that peer/symbolic.py prints, such as bdf 6, and the ways to time it on one core.</summary>
internal sealed record RuleFamily(string Name, int Size)
{
    private readonly string[] lines =
        Workloads.Output("python3", Workloads.PeerFile("symbolic.py"), Name, $"{Size}").Trim().Split('\n');

    public string Target => lines[0];

    public string Functionals => string.Join('\n', lines[1..]);

    /// <summary>From <c>bdf:6</c>.</summary>
    public static RuleFamily Parse(string text) =>
        new(text.Split(':')[0], int.Parse(text.Split(':')[1], CultureInfo.InvariantCulture));

    /// <summary>
    /// Reads the text once, and gives what is timed: the whole rule, from a scheme that knows nothing yet.
    /// </summary>
    public Func<Rule<Symbolic>> Derivation()
    {
        IReadOnlyList<Functional<Symbolic>> functionals = Scheme.Parse(Field.Symbolic, Functionals).Functionals;
        Functional<Symbolic> target = Functional.Parse(Field.Symbolic, Target);
        return () => new Scheme<Symbolic>(Field.Symbolic, functionals, Timing.OneThread).DeriveRule(target);
    }

    /// <summary>PARI/GP's milliseconds for its weights w, and the lines that further commands then print.</summary>
    public (double Milliseconds, string[] Printed) RunPari(string further = "")
    {
        string program = Workloads.Output("python3", Workloads.PeerFile("symbolic.py"), Name, $"{Size}", "gp");
        string file = Workloads.Save($"{Name}{Size}.gp", $"{program}\n{further}\nquit\n");
        string[] printed =
            Workloads.Output("taskset", "-c", "0", "gp", "-q", "-f", "-s", "1G", file).Trim().Split('\n');
        return (double.Parse(printed[0], CultureInfo.InvariantCulture), printed[1..]);
    }

    public override string ToString() => $"{Name} {Size}";
}
