using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Analysis.Patterns.Zeros;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>
/// Decides whether patterns are poised for all ascending nodes: by blocks, by theorems, then by algebra.
/// </summary>
/// <remarks>It remembers the blocks that needed algebra, since they recur within and between patterns.</remarks>
internal sealed class PatternJudge(Work work)
{
    private readonly Dictionary<string, Ground> known = [];

    /// <summary>For a pattern that meets Pólya's condition.</summary>
    public Finding Decide(Pattern pattern)
    {
        if (pattern.OddSupportedRuns().Count == 0)
        {
            return new Finding(Ground.NoOddRun);
        }

        List<Block> open = [.. pattern.Blocks().Where(HasOddRun).OrderBy(block => block.Pattern.Ones)];
        if (open.Find(block => block.Pattern.RowsWithOneOddRun().Any()) is { } singular)
        {
            return new Finding(Ground.Lorentz, singular);
        }

        var finding = new Finding(Ground.NoOddRunInBlocks);
        foreach ((int index, Block block) in open.Index())
        {
            work.Report("deciding regularity", index, open.Count);
            var next = new Finding(ByAlgebra(block.Pattern), block);
            if (next.Regularity == Regularity.Sometimes)
            {
                return next;
            }

            finding = next.Ground > finding.Ground ? next : finding;
        }

        return finding;

        static bool HasOddRun(Block block) => block.Pattern.OddSupportedRuns().Count > 0;
    }

    /// <summary>The verdict on a block from its determinant alone, without either theorem.</summary>
    public Ground ByAlgebra(Pattern block)
    {
        block = block.Representative();
        string key = block.ToString();
        if (!known.TryGetValue(key, out Ground ground))
        {
            ground = BySamples(block) ?? ByDeterminant(block);
            known[key] = ground;
        }

        return ground;
    }

    /// <summary>Ascending nodes are connected, so between values of opposite sign there is a zero.</summary>
    private Ground? BySamples(Pattern block)
    {
        int firstSign = 0;
        foreach (Rational[] nodes in TrialNodes.Varied(block.Rows.Length).Take(PatternBudget.Samples(block)))
        {
            int sign = PatternSolver.Determinant(block, nodes, work.Quiet).Sign;
            if (sign == 0 || sign == -firstSign)
            {
                return sign == 0 ? Ground.PositiveZero : Ground.SignChange;
            }

            firstSign = sign;
        }

        return null;
    }

    private Ground ByDeterminant(Pattern block)
    {
        if (!PatternBudget.AllowsDeterminant(block))
        {
            return Ground.BeyondBudget;
        }

        MultiPolynomial determinant = GapDeterminant.Of(block, work);
        if (OrthantSearch.HasOneSign(determinant))
        {
            return Ground.CoefficientsOfOneSign;
        }

        ZeroReport report = OrthantSearch.Find(determinant, work);
        if (report.Zero is not null)
        {
            return Ground.PositiveZero;
        }

        return report.IsDecided ? Ground.NoPositiveZero : Ground.BeyondBudget;
    }
}
