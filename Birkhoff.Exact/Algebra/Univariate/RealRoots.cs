using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Univariate;

/// <summary>
/// Isolates and counts the distinct real roots of a non-zero polynomial, by Descartes' rule of signs.
/// </summary>
internal static class RealRoots
{
    /// <summary>All distinct real roots, ascending. Neighbouring intervals may share a bound that is no root.</summary>
    public static List<RealRoot> Isolate(IntegerPolynomial polynomial, Work work)
    {
        IntegerPolynomial simple = polynomial.SquareFreePart(work);
        Rational bound = Rational.Pow(2, BoundBits(simple));
        List<RealRoot> positive = Search(simple, 0, bound, work);
        IEnumerable<RealRoot> negative = simple.IsEven
            ? Enumerable.Reverse(positive).Select(root => new RealRoot(simple, -root.Upper, -root.Lower))
            : Search(simple, -bound, 0, work);
        RealRoot[] zero = simple[0].IsZero ? [new(simple, 0, 0)] : [];
        return [.. negative, .. zero, .. positive];
    }

    /// <summary>The distinct roots strictly between two numbers, ascending. Null stands for infinity.</summary>
    public static List<RealRoot> Isolate(IntegerPolynomial polynomial, Rational? lower, Rational? upper, Work work)
    {
        IntegerPolynomial simple = polynomial.SquareFreePart(work);
        Rational bound = Rational.Pow(2, BoundBits(simple));
        Rational from = lower ?? -bound;
        Rational to = upper ?? bound;
        return from < to ? Search(simple, from, to, work) : [];
    }

    /// <summary>The number of distinct roots strictly between two numbers. Null stands for infinity.</summary>
    public static int Count(IntegerPolynomial polynomial, Rational? lower, Rational? upper, Work work) =>
        Isolate(polynomial, lower, upper, work).Count;

    /// <summary>Descartes' bound on the roots strictly between two numbers. It is exact if it is 0 or 1.</summary>
    public static int MostBetween(IntegerPolynomial polynomial, Rational lower, Rational upper, Work work) =>
        MostInUnitInterval(polynomial.Substitute(lower, upper - lower, work), work);

    /// <summary>Fujiwara's bound: every complex root is smaller than 2 to this power.</summary>
    public static int BoundBits(IntegerPolynomial polynomial)
    {
        double bits = double.NegativeInfinity;
        long leading = Integers.Bits(BigInteger.Abs(polynomial.Leading)) - 1;
        for (int i = 0; i < polynomial.Degree; i++)
        {
            if (!polynomial[i].IsZero)
            {
                double ratio = Integers.Bits(BigInteger.Abs(polynomial[i])) - leading;
                bits = Math.Max(bits, ratio / (polynomial.Degree - i));
            }
        }

        return double.IsFinite(bits) ? (int)Math.Ceiling(bits) + 1 : 0;
    }

    private static int MostInUnitInterval(IntegerPolynomial polynomial, Work work)
    {
        int[] signs = [.. polynomial.Reverse().Shift(1, work).Coefficients.Select(x => x.Sign).Where(x => x != 0)];
        return signs.Skip(1).Where((sign, i) => sign != signs[i]).Count();
    }

    /// <summary>Bisects. Each pending interval has the polynomial moved so that the interval is (0, 1).</summary>
    private static List<RealRoot> Search(IntegerPolynomial simple, Rational from, Rational to, Work work)
    {
        List<RealRoot> roots = [];
        Stack<(IntegerPolynomial Moved, Rational Lower, Rational Upper)> pending = [];
        pending.Push((simple.Substitute(from, to - from, work), from, to));
        while (pending.TryPop(out var next))
        {
            (IntegerPolynomial moved, Rational lower, Rational upper) = next;
            int most = MostInUnitInterval(moved, work);
            if (most == 0)
            {
                continue;
            }

            if (most == 1 && !moved[0].IsZero && !moved.Evaluate(BigInteger.One).IsZero)
            {
                roots.Add(new(simple, lower, upper));
                continue;
            }

            Rational middle = (lower + upper) / 2;
            IntegerPolynomial left = Halve(moved);
            IntegerPolynomial right = left.Shift(1, work);
            if (right[0].IsZero)
            {
                roots.Add(new(simple, middle, middle));
            }

            pending.Push((right, middle, upper));
            pending.Push((left, lower, middle));
        }

        roots.Sort((a, b) => a.Lower.CompareTo(b.Lower));
        return roots;
    }

    /// <summary>p(x/2), times the least power of two that leaves integers.</summary>
    private static IntegerPolynomial Halve(IntegerPolynomial polynomial)
    {
        int shift = Enumerable.Range(0, polynomial.Degree + 1)
            .Where(i => !polynomial[i].IsZero)
            .Max(i => i - (int)BigInteger.TrailingZeroCount(polynomial[i]));
        return new([.. polynomial.Coefficients.Select((value, i) => value << (shift - i))]);
    }
}
