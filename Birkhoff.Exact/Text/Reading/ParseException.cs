namespace Birkhoff.Exact;

/// <summary>Text that cannot be read, with the place and the cause.</summary>
public sealed class ParseException : FormatException
{
    internal ParseException(int line, int column, string reason, string excerpt)
        : base($"line {line}, column {column}: {reason}")
    {
        Line = line;
        Column = column;
        Reason = reason;
        Excerpt = excerpt;
    }

    /// <summary>The line, counted from 1.</summary>
    public int Line { get; }

    /// <summary>The column, counted from 1.</summary>
    public int Column { get; }

    /// <summary>What is wrong, or what was expected.</summary>
    public string Reason { get; }

    /// <summary>Two lines for display: the text around the place, and a caret under it.</summary>
    public string Excerpt { get; }

    /// <summary>The place, in characters from the start of the text.</summary>
    internal int Position { get; init; }

    /// <summary>The exact field that has the number which this field lacks, where that is all that is wrong.</summary>
    internal string? WiderField { get; init; }

    /// <summary>The symbol that this field lacks, if that is what is wrong.</summary>
    internal string? Symbol { get; set; }
}
