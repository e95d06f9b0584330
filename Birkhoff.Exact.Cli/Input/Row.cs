using System.Text.RegularExpressions;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>The trimmed cells of a row that is not empty, and the line on which it begins.</summary>
internal sealed record Row(int Number, string[] Cells)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>A spreadsheet's error values, such as #N/A and #DIV/0!, are data gone wrong, not comments.</summary>
    public bool IsComment => Cells[0].StartsWith('#') && (Cells.Length == 1 || !Regex.IsMatch(Cells[0], @"^#(?:N/A|NV|[A-ZÄÖÜ/0]+[!?]|##+)\z"));

    public bool BeginsWithTwoNumbers => CellNumbers.IsNumeric(this[0]) && CellNumbers.IsNumeric(this[1]);
}
