using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Intervals;

/// <summary>The non-real roots of a square-free polynomial that is not zero at 0, each alone in a rectangle.</summary>
/// <remarks>
/// Aberth's iteration finds them. The proof is that some root lies within n·|f/f′| of any point, so that n disjoint
/// rectangles of that radius hold one root each.
/// </remarks>
internal sealed class ComplexRoots
{
    private const int MostBitsInDoubles = 500;
    private const int RoundsInDoubles = 100;

    private readonly IntegerPolynomial polynomial;
    private readonly IntegerPolynomial slope;

    /// <summary>The isolating squares above the real axis.</summary>
    private readonly (ComplexBall Center, Ball Radius)[] upper;

    public ComplexRoots(IntegerPolynomial polynomial, int realRoots, Work work)
    {
        this.polynomial = polynomial;
        slope = polynomial.Derivative();
        ComplexBall[] points = realRoots == polynomial.Degree ? [] : StartingPoints();
        ImproveInDoubles(points, work);

        // Horner's rule on rectangles loses up to half a bit at each step.
        for (int bits = 64 + (polynomial.Degree / 2); ; bits *= 2)
        {
            Iterate(points, bits, work);

            // So wide a margin puts each point where Newton's method converges to its root at once.
            (ComplexBall Center, Ball Radius)[] boxes =
                [.. points.Select(point => (point, Reach(point).Scale(3) * polynomial.Degree))];
            ComplexBall[] wide = Array.ConvertAll(boxes, box => box.Center.Widen(box.Radius));
            upper = [.. boxes.Where((_, i) => wide[i].Imaginary.Sign > 0).OrderBy(box => box.Center.Real.Middle)];
            if (2 * upper.Length == polynomial.Degree - realRoots && AreDisjoint(wide, work))
            {
                return;
            }
        }
    }

    /// <summary>The number of roots above the real axis.</summary>
    public int Count => upper.Length;

    /// <summary>
    /// A radius about a point within which there is exactly one root, or null if Pellet's test fails.
    /// </summary>
    public static Ball? TryIsolateNear(IntegerPolynomial polynomial, GaussianRational point, Work work)
    {
        int bits = (int)(2 * (point.Bits + polynomial.Degree)) + 64;
        ComplexBall center = ComplexBall.From(point, bits);
        ComplexBall[] taylor = [.. polynomial.Coefficients.Select(value => ComplexBall.From((Rational)value, bits))];
        for (int done = 0; done < polynomial.Degree; done++)
        {
            work.Checkpoint();
            for (int i = polynomial.Degree - 1; i >= done; i--)
            {
                taylor[i] += taylor[i + 1] * center;
            }
        }

        Ball estimate = (taylor[0].Size / taylor[1].Size).Scale(2);
        if (!estimate.IsFinite || estimate.IsZero)
        {
            return null;
        }

        Ball radius = Ball.From(1, bits).Scale(estimate.Magnitude);
        Ball higher = default;
        for (int i = polynomial.Degree; i >= 2; i--)
        {
            higher = (higher + taylor[i].Size) * radius;
        }

        // The modulus of the linear coefficient is above 7/10 of its size.
        Ball margin = (((taylor[1].Size * 7 / 10) - higher) * radius) - taylor[0].Size;
        return margin.Sign > 0 ? radius : null;
    }

    /// <summary>A root above the real axis, to at least so many bits.</summary>
    public ComplexBall Enclose(int index, int bits, Work work)
    {
        (ComplexBall center, Ball radius) = upper[index];
        ComplexBall point = center;
        for (int precision = center.Precision; ; precision += precision / 2)
        {
            work.Checkpoint();
            point = point.WithPrecision(precision).Center;
            ComplexBall step = point.Apply(polynomial) / point.Apply(slope);
            point = step.IsFinite ? (point - step).Center : point;
            ComplexBall box = point.Widen(Reach(point));
            ComplexBall offset = box - center;
            bool isInside = (radius.Center - offset.Size).Sign > 0 || offset.IsZero;
            if (isInside && box.Accuracy >= bits)
            {
                return box;
            }
        }
    }

    private static bool AreDisjoint(ComplexBall[] boxes, Work work)
    {
        for (int i = 0; i < boxes.Length; i++)
        {
            work.Checkpoint();
            if (boxes.Take(i).Any(boxes[i].Overlaps))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>An exact distance within which some root lies.</summary>
    private Ball Reach(ComplexBall point)
    {
        Ball reach = (point.Apply(polynomial) / point.Apply(slope)).Size * polynomial.Degree;
        return reach.IsFinite && !reach.IsZero ? ((Ball)1).Scale(reach.Magnitude) : reach;
    }

    /// <summary>Bini's choice: points on the circles that the upper hull of the coefficients' sizes suggests.</summary>
    private ComplexBall[] StartingPoints()
    {
        List<ComplexBall> points = [];
        while (points.Count < polynomial.Degree)
        {
            int from = points.Count;
            double Slope(int to) =>
                (double)(Integers.Bits(polynomial[to]) - Integers.Bits(polynomial[from])) / (to - from);
            int next =
                Enumerable.Range(from + 1, polynomial.Degree - from).Where(i => !polynomial[i].IsZero).MaxBy(Slope);
            double logRadius = -Slope(next);
            for (int i = from; i < next; i++)
            {
                double angle = (2 * Math.PI * i / (next - from)) + from + 0.7;
                var point = Complex.FromPolarCoordinates(Math.Pow(2, logRadius - Math.Floor(logRadius)), angle);
                points.Add(ComplexBall.From(point).Scale((long)Math.Floor(logRadius)));
            }
        }

        return [.. points];
    }

    /// <summary>Takes the many early steps cheaply, as far as the range and the precision of doubles allow.</summary>
    private void ImproveInDoubles(ComplexBall[] points, Work work)
    {
        if (polynomial.Bits > MostBitsInDoubles)
        {
            return;
        }

        double[] falling = [.. polynomial.Coefficients.Reverse().Select(value => (double)value)];
        Complex[] z =
            Array.ConvertAll(points, point => new Complex(point.Real.Estimate(0), point.Imaginary.Estimate(0)));
        for (int step = 0; step < RoundsInDoubles * z.Length; step++)
        {
            work.Checkpoint();
            int i = step % z.Length;
            Complex value = 0;
            Complex rise = 0;
            double size = 0;
            double modulus = z[i].Magnitude;
            foreach (double coefficient in falling)
            {
                rise = (rise * z[i]) + value;
                value = (value * z[i]) + coefficient;
                size = (size * modulus) + Math.Abs(coefficient);
            }

            if (value.Magnitude > 1e-12 * size)
            {
                Complex repulsion =
                    z.Where((_, j) => j != i).Aggregate(Complex.Zero, (sum, w) => sum + (1 / (z[i] - w)));
                Complex moved = z[i] - (value / (rise - (value * repulsion)));
                z[i] = Complex.IsFinite(moved) && !z.Contains(moved) ? moved : z[i];
            }
        }

        Array.ConvertAll(z, ComplexBall.From).CopyTo(points, 0);
    }

    /// <summary>Moves each point until this precision cannot tell its value from zero.</summary>
    private void Iterate(ComplexBall[] points, int bits, Work work)
    {
        bool[] isSettled = new bool[points.Length];
        for (int round = 0; round < bits && isSettled.Contains(false); round++)
        {
            for (int i = 0; i < points.Length; i++)
            {
                work.Checkpoint();
                if (!isSettled[i])
                {
                    points[i] = points[i].WithPrecision(bits);
                    isSettled[i] = !TryMove(points, i);
                }
            }
        }
    }

    private bool TryMove(ComplexBall[] points, int i)
    {
        ComplexBall value = points[i].Apply(polynomial);
        if (value.HoldsZero)
        {
            return false;
        }

        ComplexBall repulsion = default;
        for (int j = 0; j < points.Length; j++)
        {
            ComplexBall push = 1 / (points[i] - points[j]).WithPrecision(64);
            repulsion += push.IsFinite ? push : default;
        }

        ComplexBall step = value.Center / (points[i].Apply(slope) - (value * repulsion)).Center;
        points[i] = step.IsFinite ? (points[i] - step).Center : points[i];
        return step.IsFinite && step.Magnitude > points[i].Magnitude - points[i].Precision + 2;
    }
}
