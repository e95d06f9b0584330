using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Univariate;

/// <summary>
/// A real root of a square-free polynomial: either both bounds, or the only root strictly between them. In that case
/// neither bound is a root. A rational root need not be found exactly.
/// </summary>
internal sealed record RealRoot(IntegerPolynomial Polynomial, Rational Lower, Rational Upper)
{
    public bool IsExact => Lower == Upper;

    public Rational Middle => (Lower + Upper) / 2;

    /// <summary>The same root in the half of the interval that holds it.</summary>
    public RealRoot Bisect() => IsExact ? this : Cut(Middle);

    /// <summary>The sign of this root minus a number.</summary>
    public int CompareTo(Rational number)
    {
        if (IsExact)
        {
            return Math.Sign(Lower.CompareTo(number));
        }

        if (number <= Lower || number >= Upper)
        {
            return number <= Lower ? 1 : -1;
        }

        return Polynomial.SignAt(number) * Polynomial.SignAt(Lower);
    }

    /// <summary>The exact sign of another polynomial at this root.</summary>
    public int SignOf(IntegerPolynomial other, Work work)
    {
        IntegerPolynomial common = IsExact ? IntegerPolynomial.One : IntegerPolynomial.Gcd(Polynomial, other, work);
        if (common.SignAt(Lower) != common.SignAt(Upper))
        {
            return 0;
        }

        RealRoot root = this;
        for (int bits = 4; !root.IsExact && RealRoots.MostBetween(other, root.Lower, root.Upper, work) > 0; bits *= 2)
        {
            root = root.Refine(bits, work);
        }

        return other.SignAt(root.Middle);
    }

    /// <summary>The same root in an interval no wider than 2^−bits, by Abbott's quadratic refinement.</summary>
    public RealRoot Refine(long bits, Work work)
    {
        RealRoot root = this;
        long gain = 2;
        while (!root.IsExact)
        {
            work.Checkpoint();
            Rational width = root.Upper - root.Lower;
            long missing = bits + Integers.Bits(width.Numerator) - Integers.Bits(width.Denominator) + 1;
            if (missing <= 0)
            {
                break;
            }

            if (root.TrySecant((int)Math.Min(gain, missing)) is { } narrow)
            {
                root = narrow;
                gain *= 2;
            }
            else
            {
                root = root.Bisect();
                gain = Math.Max(2, gain / 2);
            }
        }

        return root;
    }

    private RealRoot Cut(Rational point) => CompareTo(point) switch
    {
        0 => new(Polynomial, point, point),
        > 0 => new(Polynomial, point, Upper),
        _ => new(Polynomial, Lower, point),
    };

    /// <summary>Of 2^bits equal parts, the one beside the secant's zero, if it holds the root.</summary>
    private RealRoot? TrySecant(int bits)
    {
        BigInteger denominator = Integers.Lcm(Lower.Denominator, Upper.Denominator);
        BigInteger left = Lower.Numerator * (denominator / Lower.Denominator);
        BigInteger right = Upper.Numerator * (denominator / Upper.Denominator);
        BigInteger atLeft = Polynomial.EvaluateHomogeneous(left, denominator);
        BigInteger rise = BigInteger.Abs(atLeft - Polynomial.EvaluateHomogeneous(right, denominator));
        int surplus = (int)Math.Max(0, Integers.Bits(rise) - bits - 32);
        BigInteger steps = Integers.DivideRounded(BigInteger.Abs(atLeft) >> surplus << bits, rise >> surplus);

        var part = new Rational(right - left, denominator << bits);
        Rational guess = Lower + (part * steps);
        int sign = Polynomial.SignAt(guess);
        if (sign == 0)
        {
            return new(Polynomial, guess, guess);
        }

        Rational beyond = sign == atLeft.Sign ? guess + part : guess - part;
        int signBeyond = Polynomial.SignAt(beyond);
        if (signBeyond == 0)
        {
            return new(Polynomial, beyond, beyond);
        }

        if (signBeyond == sign)
        {
            return null;
        }

        return guess < beyond ? new(Polynomial, guess, beyond) : new(Polynomial, beyond, guess);
    }
}
