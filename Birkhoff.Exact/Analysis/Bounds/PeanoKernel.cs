using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Analysis.Bounds;

/// <summary>
/// The Peano kernel of one order for a rule with the step 1: its signs, and the integral of its size.
/// </summary>
/// <remarks>
/// Rational kernels are decided exactly. With algebraic nodes the joint field can be huge, so balls come first, and
/// exact arithmetic decides only the pieces that they leave open. Both are proofs.
/// </remarks>
internal sealed class PeanoKernel
{
    /// <summary>
    /// An exact constant is sought within the limit on number fields over this. Larger ones fill pages.
    /// </summary>
    private const int FieldShare = 8;

    private readonly RealRule rule;
    private readonly int order;
    private readonly PieceSigns[] signs;

    public PeanoKernel(RealRule rule, int order, Work work)
    {
        this.rule = rule;
        this.order = order;
        signs = new PieceSigns[Math.Max(0, rule.Knots.Count - 1)];
        work.Limits.CheckMemory(signs.Length * (order + 1.0) * (Footprint.TermBytes + (4.0 * FirstBits / 8)));
        Func<int, PieceSigns> decide = rule.IsRational ? DecideRational(work) : DecideAlgebraic(work);
        int previous = 0;
        for (int i = 0; i < signs.Length; i++)
        {
            work.Report("Peano kernel", i, signs.Length);
            signs[i] = decide(i);
            if (signs[i].First == 0)
            {
                continue;
            }

            bool isMirrored = KernelPieces.IsMirrored(rule, i);
            int left = isMirrored ? signs[i].Last : signs[i].First;
            SignChanges += signs[i].Changes + (left == -previous ? 1 : 0);
            previous = isMirrored ? signs[i].First : signs[i].Last;
        }

        LastSign = previous;
    }

    public int SignChanges { get; }

    /// <summary>The sign at the right end; 0 only if the kernel is zero throughout.</summary>
    public int LastSign { get; }

    /// <summary>The terms of a kernel cancel by a few bits for each order.</summary>
    private int FirstBits => 128 + (4 * order);

    /// <summary>The integral of the absolute value; null if its number field is too large.</summary>
    public AlgebraicNumber? TryGetArea(Work work)
    {
        int degree = Math.Max(1, work.Limits.MaxFieldDegree / FieldShare);
        Work modest = work with { Limits = new Limits { MaxFieldDegree = degree, MaxDigits = work.Limits.MaxDigits } };
        try
        {
            return ExactArea(modest);
        }
        catch (LimitExceededException)
        {
            return null;
        }
    }

    /// <summary>A ball around the integral of the absolute value, from arithmetic with so many further bits.</summary>
    public Ball EncloseArea(int moreBits, Work work)
    {
        var (pieces, bits) = Enclose(FirstBits + moreBits, work);
        Ball area = 0;
        for (int i = 0; i < pieces.Length; i++)
        {
            work.Report("bound", i, pieces.Length);
            if (signs[i].First != 0)
            {
                area += pieces[i].Length * new EnclosedPiece(pieces[i].Coefficients, bits, work).Area();
            }
        }

        return area;
    }

    /// <summary>For each piece, points of its graph from left to right, accurate enough to draw.</summary>
    public List<(Rational Place, Rational Value)[]> Sample(int points, Work work)
    {
        var (pieces, bits) = Enclose(2 * FirstBits, work);
        Rational[] places = [.. rule.Knots.Select(knot => knot.Place.Enclose(bits, work).Real.Middle)];
        var curves = new List<(Rational, Rational)[]>();
        for (int i = 0; i < pieces.Length; i++)
        {
            work.Report("plotting", i, pieces.Length);
            Rational length = places[i + 1] - places[i];
            int steps = 8 + (int)(points * (length / (places[^1] - places[0])).ToDouble());
            var curve = new (Rational, Rational)[steps + 1];
            for (int j = 0; j <= steps; j++)
            {
                var share = new Rational(j, steps);
                Ball s = Ball.From(KernelPieces.IsMirrored(rule, i) ? 1 - share : share, bits);
                curve[j] = (places[i] + (share * length), EnclosedPiece.Evaluate(pieces[i].Coefficients, s).Middle);
            }

            curves.Add(curve);
        }

        return curves;
    }

    /// <summary>
    /// All pieces, with at least these bits, and more if nodes are too close to tell apart with them.
    /// </summary>
    private (KernelPiece<Ball>[] Pieces, int Bits) Enclose(int bits, Work work)
    {
        while (true)
        {
            KernelPieces<Ball> all = KernelPieces.InBalls(rule, order, bits, work);
            KernelPiece<Ball>[] pieces = [.. signs.Select((_, i) => all.Get(i, work))];
            if (pieces.All(piece => piece.Length.Accuracy > bits / 2))
            {
                return (pieces, bits);
            }

            bits = checked(2 * bits);
        }
    }

    private Func<int, PieceSigns> DecideRational(Work work)
    {
        KernelPieces<Rational> pieces = KernelPieces.InRationals(rule, order);
        return i => ExactSigns.Of(pieces.Get(i, work).Coefficients, work);
    }

    private Func<int, PieceSigns> DecideAlgebraic(Work work)
    {
        var coarse = new Lazy<(KernelPiece<Ball>[], int)>(() => Enclose(FirstBits, work));
        var fine = new Lazy<(KernelPiece<Ball>[], int)>(() => Enclose(4 * FirstBits, work));
        KernelPieces<AlgebraicNumber> exact = KernelPieces.InAlgebraicNumbers(rule, order, work);
        PieceSigns? TryBalls(int i, (KernelPiece<Ball>[] Pieces, int Bits) enclosed)
        {
            Ball[] coefficients = enclosed.Pieces[i].Coefficients;
            if (Array.TrueForAll(coefficients, coefficient => coefficient.IsZero))
            {
                return new(0, 0, []);
            }

            var (start, end) = KernelPieces.IsMirrored(rule, i) ? (i + 1, i) : (i, i + 1);
            return new EnclosedPiece(coefficients, enclosed.Bits, work).TryGetSigns(IsSmoothAt(start), IsSmoothAt(end));
        }

        return i => TryBalls(i, coarse.Value)
            ?? TryBalls(i, fine.Value)
            ?? ExactSigns.Of(exact.Get(i, work).Coefficients, work);
    }

    /// <summary>Whether the kernel and its slope are continuous at this node.</summary>
    private bool IsSmoothAt(int knot) => rule.Knots[knot].Derivatives.All(each => order - 1 - each.Order >= 2);

    private AlgebraicNumber ExactArea(Work work)
    {
        var field = new AlgebraicArithmetic(work);
        KernelPieces<Rational>? rational = rule.IsRational ? KernelPieces.InRationals(rule, order) : null;
        KernelPieces<AlgebraicNumber> algebraic = KernelPieces.InAlgebraicNumbers(rule, order, work);
        AlgebraicNumber area = field.Zero;
        for (int i = 0; i < signs.Length; i++)
        {
            work.Report("exact bound", i, signs.Length);
            KernelPiece<AlgebraicNumber> piece = rational?.Get(i, work) is { } plain
                ? new([.. plain.Coefficients.Select(each => (AlgebraicNumber)each)], plain.Length)
                : algebraic.Get(i, work);
            PieceSigns known = signs[i].IsWhole ? signs[i] : ExactSigns.Of(piece.Coefficients, work);
            Polynomial<AlgebraicNumber> antiderivative =
                new Polynomial<AlgebraicNumber>(field, piece.Coefficients).Integrate();

            // Each crossing ends one stretch and starts another of the opposite sign, so it counts twice.
            AlgebraicNumber sum = antiderivative.Horner(field.One, 0).Transform(0, known.Last);
            int sign = known.First;
            foreach (AlgebraicNumber crossing in ExactSigns.Crossings(piece.Coefficients, known, work))
            {
                sum = field.Add(sum, antiderivative.Horner(crossing, 0).Transform(0, 2 * sign));
                sign = -sign;
            }

            area = field.Add(area, field.Multiply(sum, piece.Length));
        }

        return area;
    }
}
