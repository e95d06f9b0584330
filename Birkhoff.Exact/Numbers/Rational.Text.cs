using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact;

public readonly partial struct Rational
{
    /// <summary>
    /// Reads an integer, a decimal or a fraction, such as <c>-7/2</c> or <c>1.5e-3</c>, exactly and the same in every
    /// culture.
    /// </summary>
    /// <exception cref="FormatException">The text is not such a number, or its denominator is zero.</exception>
    /// <exception cref="LimitExceededException">
    /// It has more digits than <see cref="Limits.Default"/> allows; <c>Field.Rational.Parse</c> takes other limits.
    /// </exception>
    public static Rational Parse(string s)
    {
        ArgumentNullException.ThrowIfNull(s);
        return RationalReader.Invariant(s, Limits.Default) ?? throw NoNumber();
    }

    /// <summary>Reads a number as <see cref="Parse(string)"/> does, and says whether it could.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, out Rational result) =>
        Attempt(() => RationalReader.Invariant(s, Limits.Default), out result);

    static Rational IParsable<Rational>.Parse(string s, IFormatProvider? provider) =>
        Parse(s, DefaultStyle(provider), provider);

    static Rational ISpanParsable<Rational>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        Parse(s.ToString(), DefaultStyle(provider), provider);

    static Rational INumberBase<Rational>.Parse(string s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s, style, provider);

    static Rational INumberBase<Rational>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s.ToString(), style, provider);

    static bool IParsable<Rational>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, out Rational result) =>
        TryParse(s, DefaultStyle(provider), provider, out result);

    static bool ISpanParsable<Rational>.TryParse(
        ReadOnlySpan<char> s, IFormatProvider? provider, out Rational result) =>
        TryParse(s.ToString(), DefaultStyle(provider), provider, out result);

    static bool INumberBase<Rational>.TryParse(
        [NotNullWhen(true)] string? s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(s, style, provider, out result);

    static bool INumberBase<Rational>.TryParse(
        ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(s.ToString(), style, provider, out result);

    /// <summary>The fraction as <c>-7/2</c>, or <c>3</c> for an integer, the same in every culture.</summary>
    public override string ToString() => IsInteger
        ? Numerator.ToString(CultureInfo.InvariantCulture)
        : $"{Numerator.ToString(CultureInfo.InvariantCulture)}/{denominator.ToString(CultureInfo.InvariantCulture)}";

    /// <summary>The value in one of .NET's numeric formats, right in every digit that it shows.</summary>
    /// <param name="format">
    /// Empty, <c>G</c> or <c>R</c> for the fraction. <c>G</c> with a count for <see cref="ToDecimalString"/>.
    /// <c>G0</c>, <c>F</c>, <c>N</c>, <c>E</c>, <c>P</c>, <c>C</c> and custom formats as for <see cref="decimal"/>.
    /// For an integer, also <c>D</c>, <c>X</c> and <c>B</c>.
    /// </param>
    /// <param name="formatProvider">If it is null, decimals follow the current culture, and the fraction none.</param>
    /// <exception cref="FormatException">The format is unknown, or custom and finer than a decimal.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        if (format is not (null or "" or "G" or "g" or "R" or "r"))
        {
            return RationalWriter.Write(this, format, NumberFormatInfo.GetInstance(formatProvider));
        }

        if (formatProvider is null || Sign >= 0)
        {
            return ToString();
        }

        return NumberFormatInfo.GetInstance(formatProvider).NegativeSign + (-this).ToString();
    }

    /// <summary>The value rounded to this many significant digits, ties to even, without trailing zeros.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number of digits is below 1.</exception>
    public string ToDecimalString(int digits)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        return DecimalText.Round(this, digits);
    }

    bool ISpanFormattable.TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        string text = ToString(format.ToString(), provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    /// <summary>Groups are read only in a culture that is named, so that 1.125 never becomes 1125 by chance.</summary>
    private static NumberStyles DefaultStyle(IFormatProvider? provider) =>
        provider is null ? NumberStyles.Float : NumberStyles.Float | NumberStyles.AllowThousands;

    private static Rational Parse(string s, NumberStyles style, IFormatProvider? provider)
    {
        ArgumentNullException.ThrowIfNull(s);
        return RationalReader.Styled(s, style, NumberFormatInfo.GetInstance(provider)) ?? throw NoNumber();
    }

    private static bool TryParse(string? s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        Attempt(() => RationalReader.Styled(s ?? "", style, NumberFormatInfo.GetInstance(provider)), out result);

    private static bool Attempt(Func<Rational?> read, out Rational result)
    {
        Rational? value;
        try
        {
            value = read();
        }
        catch (LimitExceededException)
        {
            value = null;
        }

        result = value.GetValueOrDefault();
        return value.HasValue;
    }

    private static FormatException NoNumber() =>
        new("Expected an integer, a decimal or a fraction with a non-zero denominator, such as -7/2.");
}
