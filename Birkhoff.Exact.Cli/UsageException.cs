namespace Birkhoff.Exact.Cli;

/// <summary>Bad input or bad usage. The message names the place and the cause, and is all that the user sees.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    /// <summary>Runs a step that reads part of the input, and puts the place before whatever goes wrong in it.</summary>
    public static TResult At<TResult>(string place, Func<TResult> read, bool showColumn = true)
    {
        try
        {
            return read();
        }
        catch (ParseException fault)
        {
            throw new UsageException(showColumn ? $"{place}, {fault.Message}\n{Indent(fault.Excerpt)}" : $"{place}: {fault.Reason}");
        }
        catch (UsageException fault)
        {
            throw new UsageException(place + (fault.Message.StartsWith("row ", StringComparison.Ordinal) ? ", " : ": ") + fault.Message);
        }
        catch (LimitExceededException limit)
        {
            throw limit.At(place);
        }
    }

    /// <summary>A user's text, made short and safe to show on a terminal.</summary>
    public static string Quote(string text) => $"'{string.Concat(text.Take(40).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? '?' : c))}{(text.Length > 40 ? "…" : "")}'";

    private static string Indent(string lines) => "  " + lines.Replace("\n", "\n  ", StringComparison.Ordinal);
}
