namespace Birkhoff.Exact.Cli.Input.Tables;

/// <summary>A table whose columns have their roles.</summary>
/// <param name="Separator">The mark between cells; a space stands for any run of blanks.</param>
/// <param name="Header">What the columns hold.</param>
/// <param name="Rows">All rows below the header, comments among them.</param>
internal sealed record Table(char Separator, Header Header, List<Row> Rows)
{
    public bool SplitsAtCommas => Decoding.Narrow(Separator) == ',';
}
