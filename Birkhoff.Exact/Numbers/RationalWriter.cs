using System.Globalization;

namespace Birkhoff.Exact.Numbers;

/// <summary>.NET's numeric formats at any size. As for a decimal, a tie is rounded away from zero.</summary>
internal static class RationalWriter
{
    /// <summary>The digits of G0 for a value that a decimal cannot hold: as many as one has.</summary>
    private const int DecimalDigits = 28;

    public static string Write(Rational value, string format, NumberFormatInfo culture)
    {
        if (!char.IsAsciiLetter(format[0]) || format.AsSpan(1).ContainsAnyExceptInRange('0', '9'))
        {
            return Custom(value, format, culture);
        }

        int? count = Precision(format);
        return char.ToUpperInvariant(format[0]) switch
        {
            'G' when count > 0 => General(value, count.Value, culture),
            'G' => Shortest(value, format, culture),
            'E' => Scientific(value, format[0], count ?? 6, culture),
            'F' => Fixed(value, 'F', count ?? culture.NumberDecimalDigits, culture),
            'N' => Fixed(value, 'N', count ?? culture.NumberDecimalDigits, culture),
            'C' => Fixed(value, 'C', count ?? culture.CurrencyDecimalDigits, culture),
            'P' => Fixed(value * 100, 'P', count ?? culture.PercentDecimalDigits, culture),
            'D' or 'X' or 'B' when value.IsInteger => value.Numerator.ToString(format, culture),
            _ => throw new FormatException($"The format {format} does not apply to this Rational."),
        };
    }

    private static int? Precision(string format)
    {
        const int MostDigits = 9;
        if (format.Length == 1)
        {
            return null;
        }

        if (format.AsSpan(1).TrimStart('0').Length > MostDigits)
        {
            throw new FormatException("The precision of the format is too large.");
        }

        return int.Parse(format.AsSpan(1), CultureInfo.InvariantCulture);
    }

    private static BigInteger DivideHalfUp(BigInteger top, BigInteger bottom) => ((2 * top) + bottom) / (2 * bottom);

    private static BigInteger DivideUp(BigInteger top, BigInteger bottom) => (top + bottom - 1) / bottom;

    private static string General(Rational value, int digits, NumberFormatInfo culture)
    {
        IEnumerable<string> parts = DecimalText.Round(value, digits).Split('.')
            .Select(part => part.Replace("-", culture.NegativeSign, StringComparison.Ordinal));
        return string.Join(culture.NumberDecimalSeparator, parts);
    }

    private static string Shortest(Rational value, string format, NumberFormatInfo culture)
    {
        if (value.RoundToDecimal(BigInteger.Divide) is decimal exact && exact == value)
        {
            return exact.ToString(format, culture);
        }

        // A denominator of 2^a·5^b gives at most a + b places, which is below its length in bits.
        int places = (int)Integers.Bits(value.Denominator);
        bool ends = BigInteger.ModPow(10, places, value.Denominator).IsZero;
        return General(value, ends ? (int)Integers.Bits(value.Numerator) + places + 1 : DecimalDigits, culture);
    }

    private static string Scientific(Rational value, char letter, int places, NumberFormatInfo culture)
    {
        var (digits, leading) = value.IsZero
            ? (new string('0', places + 1), 0)
            : DecimalText.Significant(value, places + 1, DivideHalfUp);
        string mantissa = places == 0 ? digits : digits.Insert(1, culture.NumberDecimalSeparator);
        string exponent = Math.Abs(leading).ToString("D3", CultureInfo.InvariantCulture);
        string exponentSign = leading < 0 ? culture.NegativeSign : culture.PositiveSign;
        return $"{(value.Sign < 0 ? culture.NegativeSign : "")}{mantissa}{letter}{exponentSign}{exponent}";
    }

    private static string Fixed(Rational value, char letter, int places, NumberFormatInfo culture)
    {
        BigInteger unit = BigInteger.Pow(10, places);
        BigInteger rounded = DivideHalfUp(BigInteger.Abs(value.Numerator) * unit, value.Denominator);
        BigInteger whole = BigInteger.DivRem(rounded, unit, out BigInteger fraction);

        NumberFormatInfo marks = MarksOf(letter, culture);
        string digits = whole.ToString(letter == 'F' ? "D" : "N0", marks);
        if (places > 0)
        {
            digits += marks.NumberDecimalSeparator + fraction.ToString(marks).PadLeft(places, '0');
        }

        return InPattern(digits, isNegative: value.Sign < 0 && !rounded.IsZero, letter, culture);
    }

    /// <summary>Currency and percentages have a point and groups of their own.</summary>
    private static NumberFormatInfo MarksOf(char letter, NumberFormatInfo culture) => letter switch
    {
        'C' => new()
        {
            NumberDecimalSeparator = culture.CurrencyDecimalSeparator,
            NumberGroupSeparator = culture.CurrencyGroupSeparator,
            NumberGroupSizes = culture.CurrencyGroupSizes,
        },
        'P' => new()
        {
            NumberDecimalSeparator = culture.PercentDecimalSeparator,
            NumberGroupSeparator = culture.PercentGroupSeparator,
            NumberGroupSizes = culture.PercentGroupSizes,
        },
        _ => culture,
    };

    /// <summary>Has the BCL put the sign and the symbol around 1.0, and puts the digits in the place of that.</summary>
    private static string InPattern(string digits, bool isNegative, char letter, NumberFormatInfo culture)
    {
        const string Marker = "\uffff";
        var marked = (NumberFormatInfo)culture.Clone();
        marked.NumberDecimalSeparator = marked.CurrencyDecimalSeparator = marked.PercentDecimalSeparator = Marker;
        decimal one = letter == 'P' ? 0.01m : 1m;
        string pattern = (isNegative ? -one : one).ToString($"{letter}1", marked);
        return pattern.Replace($"1{Marker}0", digits, StringComparison.Ordinal);
    }

    /// <summary>If the decimals on either side of the value give one text, then so does all between them.</summary>
    private static string Custom(Rational value, string format, NumberFormatInfo culture)
    {
        string? below = value.RoundToDecimal(BigInteger.Divide)?.ToString(format, culture);
        string? above = value.RoundToDecimal(DivideUp)?.ToString(format, culture);
        if (below is not null && below == above)
        {
            return below;
        }

        if (value.IsInteger)
        {
            return value.Numerator.ToString(format, culture);
        }

        throw new FormatException("A custom format has only the digits of a decimal; F, N and E have any number.");
    }
}
