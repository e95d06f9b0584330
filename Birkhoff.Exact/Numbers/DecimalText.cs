using System.Globalization;

namespace Birkhoff.Exact.Numbers;

/// <summary>Unsigned decimal literals such as <c>1.5e-3</c> read exactly, and fractions rounded to decimals.</summary>
internal static class DecimalText
{
    /// <summary>The length of the literal at the start of the text, or 0 if there is none.</summary>
    public static int Measure(ReadOnlySpan<char> text)
    {
        int end = SkipDigits(text, 0);
        if (end < text.Length && text[end] == '.' && (end > 0 || SkipDigits(text, 1) > 1))
        {
            end = SkipDigits(text, end + 1);
        }

        if (end > 0 && text[end..] is ['e' or 'E', var next, ..])
        {
            int start = end + (next is '+' or '-' or '−' ? 2 : 1);
            int exponentEnd = SkipDigits(text, start);
            end = exponentEnd > start ? exponentEnd : end;
        }

        return end;
    }

    /// <summary>The value of a literal that <see cref="Measure"/> found.</summary>
    public static Rational Read(ReadOnlySpan<char> literal, Limits limits)
    {
        double exponent = 0;
        int marker = literal.IndexOfAny('e', 'E');
        if (marker >= 0)
        {
            exponent = double.Parse(literal[(marker + 1)..].ToString().Replace('−', '-'), CultureInfo.InvariantCulture);
            literal = literal[..marker];
        }

        int point = literal.IndexOf('.');
        ReadOnlySpan<char> digits = point < 0 ? literal : string.Concat(literal[..point], literal[(point + 1)..]);
        limits.CheckDigits(digits.Length + Math.Abs(exponent));
        int scale = (int)exponent - (point < 0 ? 0 : digits.Length - point);
        return BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture) * Rational.Pow(10, scale);
    }

    /// <summary>The value to this many significant digits, with ties to even and without trailing zeros.</summary>
    public static string Round(Rational value, int digits)
    {
        if (value.IsZero)
        {
            return "0";
        }

        var (text, leading) = Significant(value, digits, Integers.DivideRounded);
        return (value.Sign < 0 ? "-" : "") + PlacePoint(text.TrimEnd('0'), leading, digits);
    }

    /// <summary>The first digits of a value that is not zero, and the power of ten at which they begin.</summary>
    /// <param name="value">Its sign is ignored.</param>
    /// <param name="digits">How many are wanted.</param>
    /// <param name="divide">Rounds the quotient of two magnitudes.</param>
    public static (string Digits, int Leading) Significant(
        Rational value,
        int digits,
        Func<BigInteger, BigInteger, BigInteger> divide)
    {
        BigInteger magnitude = BigInteger.Abs(value.Numerator);
        (BigInteger Top, BigInteger Bottom) Scaled(int power) => power >= 0
            ? (magnitude, value.Denominator * BigInteger.Pow(10, power))
            : (magnitude * BigInteger.Pow(10, -power), value.Denominator);

        // Start above the leading digit, then step down to it.
        int leading = (int)Math.Floor(BigInteger.Log10(magnitude) - BigInteger.Log10(value.Denominator) + 0.01);
        while (Scaled(leading) is var (above, below) && above < below)
        {
            leading--;
        }

        var (top, bottom) = Scaled(leading - digits + 1);
        string text = divide(top, bottom).ToString(CultureInfo.InvariantCulture);

        // Rounding up may have carried into a new first digit.
        return (text[..digits], leading + text.Length - digits);
    }

    private static string PlacePoint(string text, int leading, int digits)
    {
        if (leading < -5 || leading >= digits)
        {
            string mantissa = text.Length > 1 ? text.Insert(1, ".") : text;
            return string.Create(CultureInfo.InvariantCulture, $"{mantissa}e{leading}");
        }

        if (leading < 0)
        {
            return $"0.{new string('0', -leading - 1)}{text}";
        }

        return text.Length > leading + 1 ? text.Insert(leading + 1, ".") : text.PadRight(leading + 1, '0');
    }

    private static int SkipDigits(ReadOnlySpan<char> text, int position)
    {
        while (position < text.Length && char.IsAsciiDigit(text[position]))
        {
            position++;
        }

        return position;
    }
}
