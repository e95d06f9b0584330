using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Analysis.Bounds;

/// <summary>A piece whose coefficients are balls. For s from 0 to 1 it lies between two integer polynomials.</summary>
internal sealed class EnclosedPiece
{
    private readonly int bits;
    private readonly Work work;

    /// <summary>The bounds are the piece times 2 to this power.</summary>
    private readonly long scale;

    /// <summary>The power of s that the bounds leave out, since it is an exact factor.</summary>
    private readonly int zeroOrder;
    private readonly IntegerPolynomial lower;
    private readonly IntegerPolynomial upper;

    /// <param name="coefficients">Finite balls, not all exactly zero.</param>
    /// <param name="bits">Their precision.</param>
    /// <param name="work">The budget.</param>
    public EnclosedPiece(Ball[] coefficients, int bits, Work work)
    {
        zeroOrder = coefficients.TakeWhile(coefficient => coefficient.IsZero).Count();
        this.bits = bits;
        this.work = work;
        scale = bits - coefficients.Max(coefficient => coefficient.Magnitude);
        Ball[] scaled = [.. coefficients.Skip(zeroOrder).Select(each => each.IsZero ? each : each.Scale(scale))];
        lower = new([.. scaled.Select(coefficient => Floor(coefficient.Lower))]);
        upper = new([.. scaled.Select(coefficient => -Floor(-coefficient.Upper))]);
    }

    public static Ball Evaluate(IEnumerable<Ball> coefficients, Ball s) =>
        coefficients.Reverse().Aggregate((Ball)0, (sum, coefficient) => (sum * s) + coefficient);

    /// <summary>The signs, if the balls prove them: every zero must be simple. Otherwise null.</summary>
    /// <param name="isSmoothAtStart">Whether the kernel has a continuous slope at s = 0.</param>
    /// <param name="isSmoothAtEnd">Whether it has one at s = 1.</param>
    public PieceSigns? TryGetSigns(bool isSmoothAtStart, bool isSmoothAtEnd)
    {
        // Where the kernel runs through a node with a slope, the signs on both sides tell whether it crosses zero.
        Rational margin = Rational.Pow(2, -bits / 4);
        Rational from = SignAt(0) == 0 && isSmoothAtStart && IsMonotonic(0, margin) ? margin : 0;
        Rational to = SignAt(1) == 0 && isSmoothAtEnd && IsMonotonic(1 - margin, 1) ? 1 - margin : 1;
        if (SignAt(from) == 0 || SignAt(to) == 0)
        {
            return null;
        }

        List<RealRoot> below = RealRoots.Isolate(lower, from, to, work);
        List<RealRoot> above = RealRoots.Isolate(upper, from, to, work);
        if (below.Count != above.Count)
        {
            return null;
        }

        // The piece can be zero only between a root of one bound and its partner, and only once if it is monotonic.
        Rational reached = from;
        for (int i = 0; i < below.Count; i++)
        {
            RealRoot[] pair = [below[i].Refine(bits / 2, work), above[i].Refine(bits / 2, work)];
            Rational start = pair.Min(root => root.Lower);
            Rational end = pair.Max(root => root.Upper);
            if (start <= reached || !IsMonotonic(start, end))
            {
                return null;
            }

            reached = end;
        }

        return new(SignAt(from), below.Count, below.Count == 0 ? [] : null)
        {
            IsWhole = from.IsZero && to == Rational.One,
        };
    }

    /// <summary>
    /// The integral of the absolute value: that of the lower bound, give or take the gap to the upper one.
    /// </summary>
    public Ball Area()
    {
        Ball[] antiderivative = [.. lower.Coefficients.Select((c, n) => Ball.From(c, bits) / (n + zeroOrder + 1))];
        IEnumerable<Ball> ends = (lower.IsZero ? [] : RealRoots.Isolate(lower, 0, 1, work))
            .Select(root => root.Refine(bits, work))
            .Select(root => Ball.Between(root.Lower, root.Upper, bits))
            .Append(Ball.From(1, bits));
        Ball area = 0;
        Ball before = 0;
        foreach (Ball s in ends)
        {
            Ball after = Evaluate(antiderivative, s) * s.Pow(zeroOrder + 1);
            area += (after - before).Abs();
            before = after;
        }

        return area.Widen(Ball.From((upper - lower).Evaluate(BigInteger.One), bits)).Scale(-scale);
    }

    private static BigInteger Floor(Rational value) =>
        (value.Numerator - Integers.Mod(value.Numerator, value.Denominator)) / value.Denominator;

    /// <summary>0 if the bounds leave it open.</summary>
    private int SignAt(Rational s) => lower.SignAt(s) == upper.SignAt(s) ? lower.SignAt(s) : 0;

    /// <summary>Whether both bounds, and so all between them, have a slope of one sign on this interval.</summary>
    private bool IsMonotonic(Rational from, Rational to)
    {
        var interval = Ball.Between(from, to, bits);
        int SlopeSign(IntegerPolynomial bound) =>
            Evaluate(bound.Derivative().Coefficients.Select(c => Ball.From(c, bits)), interval).Sign;

        return SlopeSign(lower) * SlopeSign(upper) > 0;
    }
}
