using System.Globalization;

namespace Birkhoff.Exact.Numbers;

/// <summary>Reads a decimal, or a quotient of two, exactly. The result is null if the text is neither.</summary>
internal static class RationalReader
{
    public static Rational? Invariant(ReadOnlySpan<char> text, Limits limits)
    {
        int slash = text.IndexOf('/');
        if (slash < 0)
        {
            return InvariantDecimal(text, limits);
        }

        return Divide(InvariantDecimal(text[..slash], limits), InvariantDecimal(text[(slash + 1)..], limits));
    }

    /// <summary>As a decimal reads, but groups must have the culture's sizes: German 1.5 is not 15.</summary>
    /// <exception cref="ArgumentException">The style is hexadecimal, binary or undefined.</exception>
    public static Rational? Styled(string text, NumberStyles style, NumberFormatInfo culture)
    {
        if (!culture.NegativeSign.Contains('−'))
        {
            text = text.Replace("−", culture.NegativeSign, StringComparison.Ordinal);
        }

        if (StyledDecimal(text, style, culture) is { } whole)
        {
            return whole;
        }

        // A style without a decimal point asks for an integer.
        if (!style.HasFlag(NumberStyles.AllowDecimalPoint) || text.Split('/') is not [var top, var bottom])
        {
            return null;
        }

        return Divide(StyledDecimal(top, style, culture), StyledDecimal(bottom, style, culture));
    }

    private static Rational? Divide(Rational? top, Rational? bottom) =>
        bottom is { IsZero: false } ? top / bottom : null;

    private static Rational? InvariantDecimal(ReadOnlySpan<char> text, Limits limits)
    {
        text = text.Trim();
        int sign = text is ['-' or '−', ..] ? -1 : 1;
        text = text is ['-' or '−' or '+', ..] ? text[1..] : text;
        if (text.IsEmpty || DecimalText.Measure(text) != text.Length)
        {
            return null;
        }

        return sign * DecimalText.Read(text, limits);
    }

    /// <summary>The BCL judges blanks, signs, brackets and currency; the digits are then read exactly.</summary>
    private static Rational? StyledDecimal(string text, NumberStyles style, NumberFormatInfo culture)
    {
        int first = text.AsSpan().IndexOfAnyInRange('0', '9');
        if (!double.TryParse(text, style, culture, out double rounded) || first < 0)
        {
            return null;
        }

        string digits = text[first..(text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1)];
        string[] points = style.HasFlag(NumberStyles.AllowCurrencySymbol)
            ? [culture.CurrencyDecimalSeparator, culture.NumberDecimalSeparator]
            : [culture.NumberDecimalSeparator];
        string before = text[..first].Replace(culture.CurrencySymbol, "", StringComparison.Ordinal);
        foreach (string point in points)
        {
            string number = before.EndsWith(point, StringComparison.Ordinal) ? point + digits : digits;
            if (Literal(number, point, culture) is { } literal
                && InvariantDecimal(literal, Limits.Default) is { } magnitude
                && magnitude.ToDouble() == Math.Abs(rounded))
            {
                return double.IsNegative(rounded) ? -magnitude : magnitude;
            }
        }

        return null;
    }

    /// <summary>An unsigned number in invariant form; null if its groups have the wrong sizes.</summary>
    private static string? Literal(string number, string point, NumberFormatInfo culture)
    {
        string[] parts = number.Split('e', 'E');
        string[] halves = parts[0].Split(point, 2);
        List<string> groups = DigitRuns(halves[0]);
        if (!HaveSizes(groups, culture.NumberGroupSizes) && !HaveSizes(groups, culture.CurrencyGroupSizes))
        {
            return null;
        }

        string literal = string.Concat(groups) + (halves.Length > 1 ? "." + halves[1] : "");
        if (parts is not [_, string exponent])
        {
            return literal;
        }

        bool isPositive = char.IsAsciiDigit(exponent[0])
            || exponent.StartsWith(culture.PositiveSign, StringComparison.Ordinal);
        return $"{literal}e{(isPositive ? "" : "-")}{DigitRuns(exponent)[^1]}";
    }

    private static List<string> DigitRuns(string text) =>
        [.. string.Concat(text.Select(c => char.IsAsciiDigit(c) ? c : ' ')).Split(' ')];

    /// <summary>Sizes count from the point, and the last one repeats.</summary>
    private static bool HaveSizes(List<string> groups, int[] sizes)
    {
        if (groups.Count == 1)
        {
            return true;
        }

        int Size(int index) => sizes.Length == 0 ? 0 : sizes[Math.Min(groups.Count - 1 - index, sizes.Length - 1)];
        bool leads = groups[0] is [not '0', ..] && (groups[0].Length <= Size(0) || Size(0) == 0);
        return leads && Enumerable.Range(1, groups.Count - 1).All(index => groups[index].Length == Size(index));
    }
}
