using Birkhoff.Exact.Cli.Input.Tables;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>Recognises numbers in a single row or column, which do not say where the function takes them.</summary>
internal static class BareList
{
    private const int EnoughText = 1 << 16;

    /// <summary>Throws if the text is such a list. Two numbers in a line are a point, and no list.</summary>
    public static void Refuse(ReadOnlySpan<char> text, bool valuesOptional)
    {
        text = text.Trim();
        if (text is ['[', .., ']'] or ['{', .., '}'] or ['(', .., ')'])
        {
            text = text[1..^1];
        }

        text = text.TrimEnd(".… ");
        string[] lines = text[..Math.Min(text.Length, EnoughText)].ToString()
            .Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] numbers = lines is [var line] ? SplitLine(line) : SplitColumn(lines);
        if (numbers.Length < (lines.Length == 1 ? 3 : 2) || !numbers[..^1].All(IsNumber))
        {
            return;
        }

        if (IsNumber(numbers[^1]) || text.Length > EnoughText)
        {
            throw Fault(numbers[0], numbers[1], valuesOptional, isRow: lines.Length == 1);
        }
    }

    private static UsageException Fault(string first, string second, bool valuesOptional, bool isRow)
    {
        const int Longest = 20;
        if (first.Length > Longest || second.Length > Longest)
        {
            (first, second) = ("1", "4");
        }

        string lack = valuesOptional ? "what is known at them" : "at which nodes they are the values";
        string advice = valuesOptional
            ? $"if they are nodes with a value each, write p({first}); p({second})"
            : $"if the nodes are 0, 1, …, write p(0) = {first}; p(1) = {second}";
        string asTable = (isRow, valuesOptional) switch
        {
            (true, _) => ". As one row of a table, it needs a header or --columns",
            (false, true) => ", or give --columns x",
            _ => "",
        };
        return new($"it holds a bare list of numbers, which does not say {lack}; {advice} and so on{asTable}");
    }

    private static bool IsNumber(string text) => !text.AsSpan().ContainsAny(", \t") && CellNumbers.IsNumeric(text);

    private static string[] SplitLine(string line)
    {
        // Beside another separator a comma may be a decimal mark, as in the point 0,5;1,5.
        char[] separators = line.Contains(';') || line.Contains('\t') ? [';', '\t'] : [','];
        if (!line.Contains(", ", StringComparison.Ordinal) && line.Contains(' ') && separators is [','])
        {
            separators = [' '];
        }

        return line.Split(separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    /// <summary>A first line that is no number is the column's name.</summary>
    private static string[] SplitColumn(string[] lines)
    {
        string[] cells = Array.ConvertAll(lines, line => line.TrimEnd(','));
        bool isNamed = cells is [[char initial, ..] name, ..]
            && char.IsLetter(initial)
            && !name.AsSpan().ContainsAny(",;\t|");
        return isNamed ? cells[1..] : cells;
    }
}
