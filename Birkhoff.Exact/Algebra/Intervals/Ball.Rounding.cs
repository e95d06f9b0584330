using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Intervals;

internal readonly partial struct Ball
{
    /// <summary>Beyond 2 to this power, or its reciprocal, every number rounds to an infinity or to zero.</summary>
    private const int RangeOfDouble = 1100;

    public Rational Lower => ToRational(middle - radius);

    public Rational Upper => ToRational(middle + radius);

    public Rational Middle => ToRational(middle);

    /// <summary>A fraction rounded to so many significant digits, with ties to even.</summary>
    public static Rational Round(Rational value, int digits)
    {
        if (value.IsZero)
        {
            return value;
        }

        Rational size = Rational.Abs(value);
        int leading = (int)Math.Floor(BigInteger.Log10(size.Numerator) - BigInteger.Log10(size.Denominator) + 0.01);
        while (size < Rational.Pow(10, leading))
        {
            leading--;
        }

        Rational unit = Rational.Pow(10, leading - digits + 1);
        BigInteger units = Integers.DivideRounded(size.Numerator * unit.Denominator, size.Denominator * unit.Numerator);
        return unit * (units * value.Sign);
    }

    /// <summary>What all numbers in the ball round to at so many significant digits, or null if they differ.</summary>
    public Rational? TryRound(int digits)
    {
        if (Sign == 0)
        {
            return IsZero ? Rational.Zero : null;
        }

        Rational rounded = Round(Lower, digits);
        return rounded == Round(Upper, digits) ? rounded : null;
    }

    /// <summary>The double that all numbers in the ball round to, or null if they differ.</summary>
    public double? TryToDouble()
    {
        if (!IsFinite)
        {
            return null;
        }

        if (Magnitude < -RangeOfDouble)
        {
            return 0;
        }

        if (Magnitude > RangeOfDouble)
        {
            return Accuracy > 2 ? Sign * double.PositiveInfinity : null;
        }

        double rounded = Lower.ToDouble();
        return rounded == Upper.ToDouble() ? rounded : null;
    }

    /// <summary>The floor of all numbers in the ball, or null if they differ.</summary>
    public BigInteger? TryFloor()
    {
        if (!IsFinite || ErrorMagnitude > 0)
        {
            return null;
        }

        BigInteger floor = Shift(middle - radius, 0, exponent).Middle;
        return floor == Shift(middle + radius, 0, exponent).Middle ? floor : null;
    }

    /// <summary>Roughly the middle over 2 to a power, which is at least about <see cref="Magnitude"/>.</summary>
    public double Estimate(long power)
    {
        int excess = (int)Math.Max(0, Integers.Bits(middle) - 62);
        long scale = Math.Clamp(exponent + excess - power, -2 * RangeOfDouble, 2 * RangeOfDouble);
        return Math.ScaleB((long)(middle >> excess), (int)scale);
    }

    private Rational ToRational(BigInteger mantissa)
    {
        if (!IsFinite)
        {
            throw new InvalidOperationException("The ball has no bounds.");
        }

        if (mantissa.IsZero || exponent >= 0)
        {
            return mantissa.IsZero ? Rational.Zero : mantissa << checked((int)exponent);
        }

        int twos = (int)BigInteger.Min(BigInteger.TrailingZeroCount(mantissa), -exponent);
        return Rational.FromLowestTerms(mantissa >> twos, BigInteger.One << checked((int)-exponent - twos));
    }
}
