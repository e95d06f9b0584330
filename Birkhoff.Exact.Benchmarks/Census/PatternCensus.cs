using System.Diagnostics;
using Birkhoff.Exact.Analysis.Patterns;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Benchmarks;

/// <summary>Classifies every pattern that meets Pólya's condition and has no empty row, on one thread.</summary>
internal static class PatternCensus
{
    /// <summary>Regular and singular patterns by conditions and nodes, from an independent count.</summary>
    private static readonly Dictionary<(int Conditions, int Nodes), (int Always, int Sometimes)> Known = new()
    {
        [(3, 3)] = (15, 1),
        [(4, 3)] = (135, 15),
        [(4, 4)] = (102, 23),
        [(5, 3)] = (882, 153),
        [(5, 4)] = (1_610, 550),
        [(5, 5)] = (865, 431),
        [(6, 3)] = (5_170, 1_298),
    };

    /// <summary>
    /// Fails if a count differs from a known one, or a pattern of up to 6 conditions stays undecided.
    /// </summary>
    /// <param name="options">
    /// The most conditions, 6 by default; and <c>check</c>, to hold the theorems against algebra.
    /// </param>
    public static int Run(string[] options)
    {
        int most = options.Select(option => int.TryParse(option, out int count) ? count : 0).DefaultIfEmpty().Max();
        var judge = new PatternJudge(Work.Default);
        var clock = Stopwatch.StartNew();
        var grounds = new SortedDictionary<Ground, int>();
        bool passed = true;
        Console.WriteLine(
            "| conditions | nodes | always | sometimes | undecided | seconds so far |\n|--:|--:|--:|--:|--:|--:|");
        for (int conditions = 2; conditions <= (most > 0 ? most : 6); conditions++)
        {
            for (int nodes = 2; nodes <= conditions; nodes++)
            {
                int[] counts = new int[4];
                foreach (Pattern pattern in PatternList.All(conditions, nodes))
                {
                    Finding finding = judge.Decide(pattern);
                    counts[(int)finding.Regularity]++;
                    grounds[finding.Ground] = grounds.GetValueOrDefault(finding.Ground) + 1;
                    if (finding.Regularity == Regularity.Undecided)
                    {
                        Console.Error.WriteLine($"undecided: {pattern}");
                    }

                    passed &= !options.Contains("check") || AlgebraAgrees(pattern, finding, judge);
                }

                var found = (Always: counts[(int)Regularity.Always], Sometimes: counts[(int)Regularity.Sometimes]);
                int undecided = counts[(int)Regularity.Undecided];
                passed &= Known.GetValueOrDefault((conditions, nodes), found) == found
                    && (undecided == 0 || conditions > 6);
                Console.WriteLine(
                    $"| {conditions} | {nodes} | {found.Always:N0} | {found.Sometimes:N0} | {undecided:N0} "
                    + $"| {clock.Elapsed.TotalSeconds:F1} |");
            }
        }

        Console.WriteLine(string.Join(", ", grounds.Select(ground => $"{ground.Key} {ground.Value:N0}")));
        Console.WriteLine(passed ? "All checks passed." : "A check FAILED.");
        return passed ? 0 : 1;
    }

    /// <summary>
    /// Whether the determinant alone confirms a verdict by Lorentz's theorem. Each block is met once as a pattern.
    /// </summary>
    private static bool AlgebraAgrees(Pattern pattern, Finding finding, PatternJudge judge)
    {
        if (finding.Ground != Ground.Lorentz || finding.Block!.Pattern.Ones < pattern.Ones)
        {
            return true;
        }

        Regularity byAlgebra = new Finding(judge.ByAlgebra(pattern)).Regularity;
        if (byAlgebra == Regularity.Undecided && SingularNodeSearch.OnLines(pattern, Work.Default) is not null)
        {
            return true;
        }

        if (byAlgebra != Regularity.Sometimes)
        {
            Console.Error.WriteLine($"the algebra says {byAlgebra} of {pattern}");
        }

        return byAlgebra == Regularity.Sometimes;
    }
}
