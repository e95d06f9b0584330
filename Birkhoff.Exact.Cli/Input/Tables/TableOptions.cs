using Birkhoff.Exact.Text.Reading.Parsing;

namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>What the command line says about a table.</summary>
/// <param name="Columns">The text of --columns.</param>
/// <param name="DecimalMark">Null to tell it from the numbers.</param>
/// <param name="AdmitsSymbols">Only if the user asked for them, so that a stray word in a cell stays an error.</param>
/// <param name="Vocabulary">Knows the names that --let has made numbers.</param>
internal sealed record TableOptions(string? Columns, char? DecimalMark, bool AdmitsSymbols, Vocabulary Vocabulary)
{
    public static TableOptions Of(Request request, Vocabulary vocabulary) =>
        new(request.Columns, request.DecimalMark, request.Field == "symbolic", vocabulary);

    /// <summary>Whether the cell could be a node or a value.</summary>
    public bool IsValue(string cell) => CellNumbers.IsNumeric(cell) || AdmitsNames(NumberSyntax.Clean(cell));

    /// <summary>Whether the text is a formula with names, all of which may stand in this table.</summary>
    public bool AdmitsNames(string clean)
    {
        if (!NumberSyntax.HasSymbols(clean))
        {
            return false;
        }

        return AdmitsSymbols || NumberSyntax.IsConstantGiven(clean, Vocabulary.IsDefined);
    }
}
