using System.Text;
using System.Text.RegularExpressions;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>The way from the bytes of a file to its text.</summary>
internal static class Decoding
{
    private const char FirstWide = '！', LastWide = '～';

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        // Old DOS programs end a file with Ctrl-Z.
        string text = WithoutPasteMarks(EncodingOf(bytes).GetString(bytes).TrimStart('\ufeff').TrimEnd('\u001a'));
        if (!text.AsSpan().ContainsAnyInRange('\0', '\b') && !text.AsSpan().ContainsAnyInRange('\u000e', '\u001f'))
        {
            return text;
        }

        bool isWorkbook = bytes is [(byte)'P', (byte)'K', ..] or [0xD0, 0xCF, ..];
        throw new UsageException(isWorkbook
            ? "this is a binary file, perhaps a workbook; save the sheet as CSV"
            : "this is a binary file, not text: it holds control characters");
    }

    /// <summary>Puts ASCII for the full-width forms that East Asian keyboards type.</summary>
    public static string Narrow(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(FirstWide, LastWide))
        {
            return text;
        }

        return string.Concat(text.Select(Narrow));
    }

    public static char Narrow(char c) => c is >= FirstWide and <= LastWide ? (char)(c - FirstWide + '!') : c;

    /// <summary>The full-width form of a visible ASCII character.</summary>
    public static char Widen(char c) => c is >= '!' and <= '~' ? (char)(c - '!' + FirstWide) : c;

    /// <summary>By the byte-order mark; else UTF-16 if every other byte is zero; else UTF-8; else 1252.</summary>
    /// <remarks>
    /// The other Windows code pages agree with 1252 on the primes, dashes and spaces that a problem can hold, so the
    /// guess can only garble a note.
    /// </remarks>
    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, _, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };

    /// <summary>Takes out a terminal's colours and Markdown's code fences, and keeps the line numbers.</summary>
    private static string WithoutPasteMarks(string text)
    {
        if (text.Contains('\u001b'))
        {
            text = Regex.Replace(text, "\u001b\\[[0-9;]*m", "");
        }

        if (text.Contains("```", StringComparison.Ordinal))
        {
            text = Regex.Replace(text, @"(?<![^\r\n])```[a-z]*(?=[\r\n]|\z)", "");
        }

        return text;
    }
}
