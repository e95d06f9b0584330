using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>
/// What a user is told about a pattern: the verdict, its reason, and for "sometimes" the singular nodes.
/// </summary>
internal sealed record Verdict(Regularity? Regularity, string Reason, Deferred<Symbolic[]?>? SingularNodes = null)
{
    private const string Poised = "the pattern is poised for all real nodes in this order";
    private const string Singular = "some nodes in this order are singular";

    public static Verdict Never { get; } =
        new(Exact.Regularity.Never, "The Pólya condition fails, so no choice of nodes makes this pattern poised.");

    /// <summary>For a pattern that meets Pólya's condition.</summary>
    /// <param name="pattern">Its rows are in the order of the nodes.</param>
    /// <param name="order">That order.</param>
    /// <param name="isPoised">What the solver found at the nodes.</param>
    /// <param name="node">Names a row's node.</param>
    /// <param name="work">The budget.</param>
    public static Verdict On(Pattern pattern, NodeOrder order, bool isPoised, Func<int, string> node, Work work)
    {
        if (order.Objection is not null)
        {
            return new Verdict(null, order.Objection);
        }

        if (!isPoised && pattern.OddSupportedRuns().Count > 0 && SingularShape(pattern, order, work) is { } shape)
        {
            const string NotThese = "The pattern is poised for some nodes, but not for these.";
            return new Verdict(Exact.Regularity.Sometimes, NotThese, new(_ => shape));
        }

        try
        {
            Finding finding = new PatternJudge(work).Decide(pattern);
            var verdict = new Verdict(finding.Regularity, Explain(finding, pattern, node));
            return finding.Regularity == Exact.Regularity.Sometimes
                ? verdict with { SingularNodes = new(later => Witness.Of(pattern, finding.Block!, later)) }
                : verdict;
        }
        catch (LimitExceededException limit)
        {
            // The rest of an analysis is worth having without this part.
            return new Verdict(Exact.Regularity.Undecided, $"No theorem decides the pattern, and {limit.Reason}.");
        }
    }

    /// <summary>The given nodes, if they are numbers and exact arithmetic agrees that they are singular.</summary>
    private static Symbolic[]? SingularShape(Pattern pattern, NodeOrder order, Work work)
    {
        Symbolic[]? shape = order.Shape?.Invoke();
        if (shape is null || !order.IsRounded)
        {
            return shape;
        }

        Rational[] exact = Array.ConvertAll(shape, node => node.ToRational());
        return PatternSolver.IsPoised(pattern, Field.Rational, exact, work.Quiet) ? null : shape;
    }

    private static string Explain(Finding finding, Pattern pattern, Func<int, string> node)
    {
        Block? block = finding.Block;
        bool isWhole = block is null || block.Pattern.Ones == pattern.Ones;
        string part = isWhole ? "the pattern" : $"the block that starts in column {block!.FirstColumn}";
        string where = isWhole ? "The pattern cannot be cut, and" : $"In {part},";
        string determinants = isWhole ? "the determinant" : "the determinant of each block with an odd supported run";
        return finding.Ground switch
        {
            Ground.NoOddRun => $"No supported run is odd, so by Atkinson and Sharma {Poised}.",
            Ground.NoOddRunInBlocks =>
                $"It splits into {pattern.Blocks().Count} blocks, within which no supported run is odd, "
                + $"so by Atkinson and Sharma {Poised}.",
            Ground.CoefficientsOfOneSign =>
                $"In the gaps between the nodes, {determinants} has coefficients of one sign, so {Poised}.",
            Ground.NoPositiveZero =>
                $"By exact real algebra, {determinants} has no zero with all gaps positive, so {Poised}.",
            Ground.Lorentz =>
                $"{where} {node(block!.Rows[block.Pattern.RowsWithOneOddRun().First()])} has exactly one "
                + $"odd supported run, so by Lorentz's theorem {Singular}.",
            Ground.SignChange => $"The determinant of {part} takes both signs, so {Singular}.",
            Ground.PositiveZero => $"The determinant of {part} has a zero with all gaps positive, so {Singular}.",
            _ => $"No theorem decides {part}, and with {block!.Pattern.Ones} conditions at {block.Rows.Length} nodes "
                + "its algebra is beyond the budget.",
        };
    }
}
