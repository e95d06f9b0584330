namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>
/// How much is tried. Every bound is a count, never a time, so that each machine gives the same verdict.
/// </summary>
/// <remarks>docs/regularity.md states these figures.</remarks>
internal static class PatternBudget
{
    /// <summary>Up to this many nodes in a block the algebra is complete, so only a great size stops it.</summary>
    public const int FewNodes = 4;

    /// <summary>What the determinant of so few nodes may cost: its rows cubed times its terms squared.</summary>
    public const double MostDeterminantCost = 1.5e10;

    /// <summary>The highest degree of a curve that is decomposed. Above it, cones are far quicker.</summary>
    public const int MostCurveDegree = 16;

    /// <summary>The most terms that a determinant of more nodes may have, judged by its degree.</summary>
    public const int MostTerms = 5_000;

    /// <summary>
    /// The terms of all the cones into which the positive gaps are cut. A wall that is decomposed counts its terms
    /// squared.
    /// </summary>
    public const int MostTermsInCones = 100_000;

    /// <summary>How often one cone is cut again.</summary>
    public const int MostCuts = 30;

    /// <summary>The highest degree in one node of a determinant whose root is written out.</summary>
    public const int MostLineDegree = 200;

    /// <summary>
    /// What the search for singular nodes may spend, where a line costs its conditions times its degree².
    /// </summary>
    public const int MostLineCost = 6_000_000;

    public const int MostLines = 400;

    /// <summary>
    /// The most conditions in a block whose singular nodes are sought, unless it is nearly Hermite's.
    /// </summary>
    public const int MostLineConditions = 128;

    /// <summary>Past this degree, solving in the field of a singular node takes far longer than all the rest.</summary>
    public const int MostDegreeSolved = 32;

    /// <summary>At how many sets of nodes the sign of a block's determinant is taken.</summary>
    public static int Samples(Pattern block)
    {
        // Unless the block is small, a sample costs far less than the algebra that would follow.
        return block.Ones switch
        {
            <= 8 when AllowsDeterminant(block) => 8,
            _ when block.Rows.Length <= FewNodes => 64,
            <= 32 => 64,
            <= 64 => 16,
            <= 128 => 4,
            _ => 0,
        };
    }

    public static bool AllowsDeterminant(Pattern block)
    {
        double degree = GapDeterminant.Degree(block);
        double terms = 1;
        for (int gap = 1; gap < block.Rows.Length - 1; gap++)
        {
            terms = terms * (degree + gap) / gap;
        }

        return block.Rows.Length <= FewNodes
            ? Math.Pow(GapDeterminant.Size(block), 3) * terms * terms <= MostDeterminantCost
            : terms <= MostTerms;
    }
}
