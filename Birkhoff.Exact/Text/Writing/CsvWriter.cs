using System.Globalization;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Text.Writing;

/// <summary>Writes tables in which every cell is a plain number, or text that begins with a letter or a bracket.</summary>
internal sealed class CsvWriter<T>(Formatter<T> formatter)
{
    /// <summary>The digits of the decimal column, enough for any double.</summary>
    private const int DefaultDigits = 17;

    private readonly bool isComplex = formatter.Field is GaussianField or ComplexField;
    private readonly bool hasFractions = formatter.Field is GaussianField or IRationalField<T>;

    public string Write(Polynomial<T> polynomial) => Table(
        "exponent",
        "coefficient",
        (polynomial.IsZero ? [(0, formatter.Field.Zero)] : polynomial.Terms).Select(term => (term.Exponent.ToString(CultureInfo.InvariantCulture), term.Coefficient)));

    public string Write(Rule<T> rule) => Table("weight", rule.Functionals.Zip(rule.Weights));

    public string Table(string valueName, IEnumerable<(Functional<T> Functional, T Value)> rows) =>
        Table("functional", valueName, rows.Select(row => (Text(formatter.Write(row.Functional)), row.Value)));

    private static string Text(string cell)
    {
        cell = cell.Length > 0 && char.IsLetter(cell[0]) ? cell : $"[{cell}]";
        return cell.AsSpan().ContainsAny(",\"\n") ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;
    }

    private string Table(string keyName, string valueName, IEnumerable<(string Key, T Value)> rows)
    {
        IEnumerable<string> Columns(string name, string prefix) => hasFractions ? [name, prefix + "numerator", prefix + "denominator"] : [name];
        string[] header = isComplex ? [keyName, .. Columns("real", "real_"), .. Columns("imaginary", "imaginary_")] : [keyName, .. Columns(valueName, "")];
        return string.Join('\n', rows.Select(row => string.Join(',', Cells(row.Value).Prepend(row.Key))).Prepend(string.Join(',', header)));
    }

    private IEnumerable<string> Cells(T value) => formatter.Field.ToExact(value) switch
    {
        null => [value is BigInteger ? formatter.Number(value) : Text(formatter.Number(value))],
        { } exact => isComplex ? Cells(exact.Real).Concat(Cells(exact.Imaginary)) : Cells(exact.Real),
    };

    private string[] Cells(Rational part) => hasFractions
        ? [formatter.Part(part, formatter.Digits ?? DefaultDigits), formatter.Write(part.Numerator), formatter.Write(part.Denominator)]
        : [formatter.Part(part, formatter.Digits)];
}
