using System.Text;
using System.Text.RegularExpressions;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>Text and the name of its origin. This is the one place where bytes are read and decoded.</summary>
internal sealed record InputText(string Name, string Text)
{
    public static InputText Load(string path, Stream standardInput, Limits limits)
    {
        string name = path == "-" ? "standard input" : path;
        return new(name, UsageException.At(name, () =>
        {
            try
            {
                using Stream? file = path == "-" ? null : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
                return Decode(ReadAll(file ?? standardInput, limits));
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                throw new UsageException(Directory.Exists(path) ? "this is a folder, not a file"
                    : fault is FileNotFoundException or DirectoryNotFoundException ? "there is no such file" + (ProblemReader.HasFunctional(path) ? "; to give conditions directly, use -e" : "")
                    : $"it cannot be read: {fault.Message}");
            }
        }));
    }

    /// <summary>By the byte-order mark; else as UTF-16 if every other byte is zero; else as UTF-8 if it is valid; else as Windows-1252.</summary>
    /// <remarks>The other Windows code pages agree with 1252 on the primes, dashes and spaces that a problem can hold, so the guess can only garble a note.</remarks>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] or [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };

        // Old DOS programs end a file with Ctrl-Z, and text copied from a terminal can carry its colours.
        string text = encoding.GetString(bytes).TrimStart('\ufeff').TrimEnd('\u001a');
        text = text.Contains('\u001b') ? Regex.Replace(text, "\u001b\\[[0-9;]*m", "") : text;
        if (text.AsSpan().ContainsAnyInRange('\0', '\b') || text.AsSpan().ContainsAnyInRange('\u000e', '\u001f'))
        {
            throw new UsageException(bytes is [(byte)'P', (byte)'K', ..] or [0xD0, 0xCF, ..]
                ? "this is a binary file, perhaps a workbook; save the sheet as CSV"
                : "this is a binary file, not text: it holds control characters");
        }

        return WithoutPasteMarks(text);
    }

    /// <summary>Takes out Markdown's code fences, keeping the line numbers, and narrows the full-width forms that East Asian keyboards type.</summary>
    private static string WithoutPasteMarks(string text)
    {
        text = text.Contains("```", StringComparison.Ordinal) ? Regex.Replace(text, @"(?<![^\r\n])```[a-z]*(?=[\r\n]|\z)", "") : text;
        return text.AsSpan().ContainsAnyInRange('！', '～') ? string.Concat(text.Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c)) : text;
    }

    private static ReadOnlySpan<byte> ReadAll(Stream stream, Limits limits)
    {
        limits.CheckInput(stream.CanSeek ? stream.Length : 0);
        var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            limits.CheckInput(bytes.Length + count);
            bytes.Write(buffer, 0, count);
        }

        return bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
    }
}
