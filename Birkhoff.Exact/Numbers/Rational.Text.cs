using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact;

public readonly partial struct Rational
{
    /// <summary>Reads an integer, a decimal or a fraction, such as <c>-7/2</c> or <c>1.5e-3</c>, exactly and the same in every culture.</summary>
    /// <exception cref="FormatException">The text is not such a number, or its denominator is zero.</exception>
    /// <exception cref="LimitExceededException">The number has more digits than <see cref="Limits.Default"/> allows; <c>Field.Rational.Parse</c> takes other limits.</exception>
    public static Rational Parse(string s) => Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan());

    /// <summary>Reads a number as <see cref="Parse(string)"/> does, and says whether it could.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, out Rational result) => TryParse(s.AsSpan(), out result);

    static Rational IParsable<Rational>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static Rational ISpanParsable<Rational>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => Parse(s);

    static Rational INumberBase<Rational>.Parse(string s, NumberStyles style, IFormatProvider? provider) => Parse(s);

    static Rational INumberBase<Rational>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) => Parse(s);

    static bool IParsable<Rational>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Rational result) => TryParse(s, out result);

    static bool ISpanParsable<Rational>.TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Rational result) => TryParse(s, out result);

    static bool INumberBase<Rational>.TryParse([NotNullWhen(true)] string? s, NumberStyles style, IFormatProvider? provider, out Rational result) => TryParse(s, out result);

    static bool INumberBase<Rational>.TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Rational result) => TryParse(s, out result);

    /// <summary>The fraction as <c>-7/2</c>, or <c>3</c> for an integer, the same in every culture.</summary>
    public override string ToString() => IsInteger
        ? Numerator.ToString(CultureInfo.InvariantCulture)
        : $"{Numerator.ToString(CultureInfo.InvariantCulture)}/{denominator.ToString(CultureInfo.InvariantCulture)}";

    /// <summary>The value as a decimal, correctly rounded (ties to even) to this many significant digits, without trailing zeros.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number of digits is below 1.</exception>
    public string ToDecimalString(int digits)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        return DecimalText.Round(this, digits);
    }

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString(format);

    bool ISpanFormattable.TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        string text = ToString(format);
        charsWritten = text.TryCopyTo(destination) ? text.Length : 0;
        return charsWritten > 0;
    }

    private static Rational Parse(ReadOnlySpan<char> text) =>
        Read(text) ?? throw new FormatException("Expected an integer, a decimal or a fraction with a non-zero denominator, such as -7/2.");

    private static bool TryParse(ReadOnlySpan<char> text, out Rational result)
    {
        Rational? value;
        try
        {
            value = Read(text);
        }
        catch (LimitExceededException)
        {
            value = null;
        }

        result = value.GetValueOrDefault();
        return value.HasValue;
    }

    private static Rational? Read(ReadOnlySpan<char> text)
    {
        int slash = text.IndexOf('/');
        if (slash < 0)
        {
            return ReadDecimal(text);
        }

        return ReadDecimal(text[(slash + 1)..]) is { IsZero: false } divisor ? ReadDecimal(text[..slash]) / divisor : null;
    }

    private static Rational? ReadDecimal(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        int sign = text is ['-' or '−', ..] ? -1 : 1;
        text = text is ['-' or '−' or '+', ..] ? text[1..] : text;
        return text.Length > 0 && DecimalText.Measure(text) == text.Length ? sign * DecimalText.Read(text, Limits.Default) : null;
    }

    private string ToString(ReadOnlySpan<char> format) => format switch
    {
        "" or "G" or "g" or "R" or "r" => ToString(),
        ['G' or 'g', .. var count] when int.TryParse(count, CultureInfo.InvariantCulture, out int digits) && digits > 0 => ToDecimalString(digits),
        _ => throw new FormatException("A Rational takes the format G for the exact fraction, or G and a count of significant digits."),
    };
}
