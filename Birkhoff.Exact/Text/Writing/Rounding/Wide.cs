using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Text.Writing.Rounding;

/// <summary>A complex number with the precision of a double, and an exponent that cannot overflow.</summary>
internal readonly struct Wide
{
    /// <summary>Shifted down this far, a mantissa is zero.</summary>
    private const int FarthestShift = 1100;

    private readonly Complex mantissa;
    private readonly long exponent;

    private Wide(Complex mantissa, long exponent)
    {
        double size = Math.Max(Math.Abs(mantissa.Real), Math.Abs(mantissa.Imaginary));
        int shift = size == 0 ? 0 : Math.ILogB(size);
        this.mantissa = Shifted(mantissa, -shift);
        this.exponent = exponent + shift;
    }

    public bool IsZero => mantissa == Complex.Zero;

    public Wide Magnitude => new(mantissa.Magnitude, exponent);

    /// <summary>The decimal logarithm of the magnitude; −∞ for zero.</summary>
    public double Log10 => Math.Log10(mantissa.Magnitude) + (exponent * Math.Log10(2));

    public static implicit operator Wide(double value) => new(value, 0);

    public static Wide operator *(Wide left, Wide right) =>
        new(left.mantissa * right.mantissa, left.exponent + right.exponent);

    public static Wide operator /(Wide left, Wide right) =>
        new(left.mantissa / right.mantissa, left.exponent - right.exponent);

    public static Wide operator -(Wide left, Wide right) => left + new Wide(-right.mantissa, right.exponent);

    public static Wide operator +(Wide left, Wide right)
    {
        if (left.IsZero || right.IsZero)
        {
            return left.IsZero ? right : left;
        }

        long top = Math.Max(left.exponent, right.exponent);
        return new(Shifted(left.mantissa, left.exponent - top) + Shifted(right.mantissa, right.exponent - top), top);
    }

    public static Wide Of(GaussianRational value) => Difference(value, default);

    /// <summary>The exact difference, rounded once. No gcd is taken, as a subtraction of fractions would.</summary>
    public static Wide Difference(GaussianRational left, GaussianRational right) =>
        Difference(left.Real, right.Real)
        + (Difference(left.Imaginary, right.Imaginary) * new Wide(Complex.ImaginaryOne, 0));

    /// <summary>A power of ten as a decimal of two digits.</summary>
    public static string Describe(double log10)
    {
        int whole = (int)Math.Floor(log10);
        Rational size = (Rational)Math.Pow(10, log10 - whole) * Rational.Pow(10, whole);
        return Decimals.Round(size, 2).Real.ToDecimalString(6);
    }

    public Wide Pow(int power)
    {
        if (power < 2)
        {
            return power == 0 ? 1 : this;
        }

        Wide root = Pow(power / 2);
        return power % 2 == 0 ? root * root : root * root * this;
    }

    private static Wide Difference(Rational left, Rational right)
    {
        BigInteger top = (left.Numerator * right.Denominator) - (right.Numerator * left.Denominator);
        return Of(top) / (Of(left.Denominator) * Of(right.Denominator));
    }

    private static Wide Of(BigInteger value)
    {
        int dropped = (int)Math.Max(0, Integers.Bits(value) - 64);
        return new((double)(value >> dropped), dropped);
    }

    private static Complex Shifted(Complex value, long bits)
    {
        int shift = (int)Math.Max(bits, -FarthestShift);
        return new(Math.ScaleB(value.Real, shift), Math.ScaleB(value.Imaginary, shift));
    }
}
