namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>The functionals that a frame frees of symbols.</summary>
/// <param name="Frame">The frame.</param>
/// <param name="Rows">Their condition numbers, ascending.</param>
/// <param name="Factors">What was divided out of each.</param>
/// <param name="Numeric">What is left of each.</param>
internal sealed record FramedRows(Frame Frame, int[] Rows, Symbolic[] Factors, Functional<Symbolic>[] Numeric)
{
    /// <summary>Those of the frame that frees most of these rows.</summary>
    public static FramedRows Largest(Functional<Symbolic>[] functionals, int[] rows, IEnumerable<Frame> frames)
    {
        FramedRows best = new(Frame.Identity, [], [], []);
        foreach (Frame frame in frames.Distinct())
        {
            best = TryBeat(best.Rows.Length, frame, functionals, rows) ?? best;
            if (best.Rows.Length == rows.Length)
            {
                break;
            }
        }

        return best;
    }

    private static FramedRows? TryBeat(int count, Frame frame, Functional<Symbolic>[] functionals, int[] rows)
    {
        var fits = new List<(int Row, Symbolic Factor, Functional<Symbolic> Numeric)>();
        for (int i = 0; i < rows.Length && fits.Count + rows.Length - i > count; i++)
        {
            if (frame.Fit(functionals[rows[i]]) is var (factor, numeric))
            {
                fits.Add((rows[i], factor, numeric));
            }
        }

        return fits.Count <= count
            ? null
            : new(
                frame,
                [.. fits.Select(fit => fit.Row)],
                [.. fits.Select(fit => fit.Factor)],
                [.. fits.Select(fit => fit.Numeric)]);
    }
}
