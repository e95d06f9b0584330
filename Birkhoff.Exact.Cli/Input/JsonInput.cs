using System.Text.Json;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>JSON with located errors, keys in any letter case, and numbers as their digits.</summary>
internal static class JsonInput
{
    /// <summary>The version of the JSON formats that this release reads and writes.</summary>
    public const int Version = 1;

    public static JsonElement Parse(string text)
    {
        try
        {
            // Comment lines above the JSON become blank, so that the line numbers stay right.
            int start = text.Length - AfterComments(text).Length;
            return JsonElement.Parse(Streams.Utf8.GetBytes(string.Concat(text[..start].Select(c => c == '\n' ? c : ' ')) + text[start..]), new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        }
        catch (JsonException fault)
        {
            throw new UsageException($"line {fault.LineNumber + 1}, column {fault.BytePositionInLine + 1}: this is not valid JSON: {fault.Message.Split(" LineNumber:")[0]}");
        }
    }

    /// <summary>The text from its first line that is neither blank nor a comment.</summary>
    public static ReadOnlySpan<char> AfterComments(ReadOnlySpan<char> text)
    {
        for (text = text.TrimStart(); text is ['#', ..] or ['/', '/', ..];)
        {
            text = text.IndexOfAny('\n', '\r') is > 0 and int end ? text[end..].TrimStart() : [];
        }

        return text;
    }

    public static Dictionary<string, JsonElement> Members(JsonElement element)
    {
        var members = new Dictionary<string, JsonElement>(StringComparer.OrdinalIgnoreCase);
        foreach (JsonProperty property in element.ValueKind == JsonValueKind.Object ? element.EnumerateObject() : throw Expected("an object", element))
        {
            string name = Decoded(() => property.Name).Trim();
            if (!members.TryAdd(name, property.Value))
            {
                throw new UsageException($"the key {UsageException.Quote(name)} stands twice");
            }
        }

        return members;
    }

    public static JsonElement.ArrayEnumerator Items(JsonElement element) => element.ValueKind == JsonValueKind.Array ? element.EnumerateArray() : throw Expected("a list", element);

    /// <summary>A string, or the digits of a number, which never pass through a double.</summary>
    public static string Scalar(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.String => Decoded(() => element.GetString()!),
        JsonValueKind.Number => element.GetRawText(),
        _ => throw Expected("a number or a string", element),
    };

    public static void CheckVersion(Dictionary<string, JsonElement> members)
    {
        if (members.TryGetValue("format", out JsonElement format) && !(Rational.TryParse(UsageException.At("format", () => Scalar(format)), out Rational version) && version == Version))
        {
            throw new UsageException($"it has the format {UsageException.Quote(format.GetRawText())}, and this version of birkhoff reads format {Version}");
        }
    }

    private static UsageException Expected(string what, JsonElement found) => new($"expected {what}, but found {UsageException.Quote(found.GetRawText())}");

    private static string Decoded(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw new UsageException("a string holds an escape that is no character");
        }
    }
}
