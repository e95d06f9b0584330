namespace Birkhoff.Exact.Cli;

/// <summary>Bad input or bad usage. The message names the place and the cause, and is all that the user sees.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    private const int LongestQuote = 40;

    /// <summary>The exact field that holds what was refused, where the field is all that is wrong.</summary>
    public string? WiderField { get; init; }

    /// <summary>
    /// Runs a step that reads part of the input, and puts the place before whatever goes wrong in it.
    /// </summary>
    public static TResult At<TResult>(string place, Func<TResult> read, bool showColumn = true)
    {
        try
        {
            return read();
        }
        catch (ParseException fault)
        {
            string advice = fault.Symbol is { } symbol ? $"; use --field symbolic, or --let {symbol}=NUMBER" : "";
            string message = showColumn
                ? $"{place}, {fault.Message}{advice}\n{Indent(fault.Excerpt)}"
                : $"{place}: {fault.Reason}{advice}";
            throw new UsageException(message) { WiderField = fault.WiderField };
        }
        catch (UsageException fault)
        {
            string separator = fault.Message.StartsWith("row ", StringComparison.Ordinal) ? ", " : ": ";
            throw new UsageException(place + separator + fault.Message) { WiderField = fault.WiderField };
        }
        catch (LimitExceededException limit)
        {
            throw limit.At(place);
        }
    }

    /// <summary>A user's text, made short and safe to show on a terminal.</summary>
    public static string Quote(string text)
    {
        string shown =
            string.Concat(text.Take(LongestQuote).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? '?' : c));
        return text.Length > LongestQuote ? $"'{shown}…'" : $"'{shown}'";
    }

    private static string Indent(string lines) => "  " + lines.Replace("\n", "\n  ", StringComparison.Ordinal);
}
