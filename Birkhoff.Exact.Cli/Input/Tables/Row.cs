namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>The trimmed cells of a row that is not empty, and the line on which it begins.</summary>
/// <param name="Number">The line, counted from 1.</param>
/// <param name="Cells">Without their quotes, and with full-width forms narrowed.</param>
/// <param name="IsComment">Whether the line begins with a # that is not inside quotes.</param>
internal sealed record Row(int Number, string[] Cells, bool IsComment = false)
{
    /// <summary>The columns whose cell has, outside quotes, the separator in its other width.</summary>
    public List<int>? DoubtfulColumns { get; init; }

    /// <summary>Whether the whole row has the separator in its other width, and was split at that.</summary>
    public bool IsForeign { get; init; }

    /// <summary>Whether the first cell is such as #1.</summary>
    public bool HasNumberedLabel => this[0] is ['#', >= '0' and <= '9', ..];

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public UsageException Fault(string reason) => new($"row {Number}: {reason}");
}
