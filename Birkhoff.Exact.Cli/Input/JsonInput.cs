using System.Text;
using System.Text.Json;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>JSON with located errors, keys in any letter case, and numbers as their digits.</summary>
internal static class JsonInput
{
    /// <summary>The version of the JSON formats that this release reads and writes.</summary>
    public const int Version = 1;

    public static JsonElement Parse(string text)
    {
        byte[] bytes = Encode(text);
        try
        {
            return Parse(bytes);
        }
        catch (JsonException) when (IsValid(Decoding.Narrow(text)))
        {
            // The punctuation itself was typed in full width.
            return Parse(Encode(Decoding.Narrow(text)));
        }
        catch (JsonException fault)
        {
            string reason = fault.Message.StartsWith("''' ", StringComparison.Ordinal)
                ? "its strings need double quotes; in Python, write the file with json.dump"
                : fault.Message.Split(" LineNumber:")[0];
            throw new UsageException($"{Locate(bytes, fault)}: this is not valid JSON: {reason}");
        }
    }

    public static bool IsValid(string text)
    {
        try
        {
            Parse(Encode(text));
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    /// <summary>The text from its first line that is neither blank nor a comment.</summary>
    public static ReadOnlySpan<char> AfterComments(ReadOnlySpan<char> text)
    {
        text = text.TrimStart();
        while (text is ['#', ..] or ['/', '/', ..])
        {
            int end = text.IndexOfAny('\n', '\r');
            text = end < 0 ? [] : text[end..].TrimStart();
        }

        return text;
    }

    public static Dictionary<string, JsonElement> Members(JsonElement element)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            throw Expected("an object", element);
        }

        var members = new Dictionary<string, JsonElement>(StringComparer.OrdinalIgnoreCase);
        foreach (JsonProperty property in element.EnumerateObject())
        {
            string name = Decoded(() => property.Name).Trim();
            if (!members.TryAdd(name, property.Value))
            {
                throw new UsageException($"the key {UsageException.Quote(name)} stands twice");
            }
        }

        return members;
    }

    public static JsonElement.ArrayEnumerator Items(JsonElement element) =>
        element.ValueKind == JsonValueKind.Array ? element.EnumerateArray() : throw Expected("a list", element);

    /// <summary>A string, or the digits of a number, which never pass through a double.</summary>
    public static string Scalar(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.String => Decoded(() => element.GetString()!),
        JsonValueKind.Number => element.GetRawText(),
        _ => throw Expected("a number or a string", element),
    };

    public static void CheckVersion(Dictionary<string, JsonElement> members)
    {
        if (!members.TryGetValue("format", out JsonElement format))
        {
            return;
        }

        string text = UsageException.At("format", () => Scalar(format));
        if (!Rational.TryParse(text, out Rational version) || version != Version)
        {
            string found = UsageException.Quote(format.GetRawText());
            throw new UsageException($"it has the format {found}, and this version of birkhoff reads format {Version}");
        }
    }

    private static JsonElement Parse(byte[] bytes) =>
        JsonElement.Parse(bytes, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });

    /// <summary>Comment lines above the JSON become blank and all line ends alike, so places stay right.</summary>
    private static byte[] Encode(string text)
    {
        char[] chars = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').ToCharArray();
        int start = chars.Length - AfterComments(chars).Length;
        for (int i = 0; i < start; i++)
        {
            chars[i] = chars[i] == '\n' ? '\n' : ' ';
        }

        return Streams.Utf8.GetBytes(chars);
    }

    /// <summary>The reader counts bytes, and a person characters.</summary>
    private static string Locate(ReadOnlySpan<byte> bytes, JsonException fault)
    {
        for (long line = 0; line < fault.LineNumber; line++)
        {
            bytes = bytes[(bytes.IndexOf((byte)'\n') + 1)..];
        }

        int before = (int)Math.Min(bytes.Length, fault.BytePositionInLine ?? 0);
        int column = Encoding.UTF8.GetString(bytes[..before]).EnumerateRunes().Count() + 1;
        return $"line {fault.LineNumber + 1}, column {column}";
    }

    private static UsageException Expected(string what, JsonElement found) =>
        new($"expected {what}, but found {UsageException.Quote(found.GetRawText())}");

    private static string Decoded(Func<string> read)
    {
        try
        {
            return Decoding.Narrow(read());
        }
        catch (InvalidOperationException)
        {
            throw new UsageException("a string holds an escape that is no character");
        }
    }
}
