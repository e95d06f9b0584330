using System.Globalization;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Text.Writing;

/// <summary>Writes tables whose cells are plain numbers, or text that begins with a letter or a bracket.</summary>
internal sealed class CsvWriter<T>(Formatter<T> formatter)
{
    private readonly IField<T> arithmetic = formatter.Field;
    private readonly bool isComplex = formatter.Field is GaussianField or ComplexField;
    private readonly bool hasFractions = formatter.Field is GaussianField or IRationalField<T>;

    public string Write(Polynomial<T> polynomial)
    {
        var terms = polynomial.IsZero ? [(0, arithmetic.Zero)] : polynomial.Terms;
        var rows = terms.Select(term => (term.Exponent.ToString(CultureInfo.InvariantCulture), term.Coefficient));
        return Table("exponent", "coefficient", [.. rows]);
    }

    public string Write(Rule<T> rule) =>
        Table("weight", rule.Functionals.Zip(rule.Weights), formatter.NodeDigits(rule));

    public string Table(string valueName, IEnumerable<(Functional<T> Functional, T Value)> rows, int? nodeDigits = null)
    {
        var named = rows.Select(row => (Text(formatter.Sum(row.Functional, nodeDigits)), row.Value));
        return Table("functional", valueName, [.. named]);
    }

    private static string Text(string cell)
    {
        string safe = cell.Length > 0 && char.IsLetter(cell[0]) ? cell : $"[{cell}]";
        bool needsQuotes = safe.AsSpan().ContainsAny(",\"\n");
        return needsQuotes ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }

    private static string Lines(string[] header, IEnumerable<string[]> rows) =>
        string.Join('\n', rows.Prepend(header).Select(row => string.Join(',', row)));

    private string Table(string keyName, string valueName, (string Key, T Value)[] rows)
    {
        if (arithmetic is IFormulaField<T> formulas)
        {
            var asText = rows.Select(row => new[] { row.Key, Formula(row.Value, formatter.Digits) });
            return formatter.Names.Symbols.Count > 0
                ? Lines([keyName, valueName], asText)
                : Constants(formulas, keyName, valueName, rows);
        }

        string[] Columns(string name, string prefix) =>
            hasFractions ? [name, prefix + "numerator", prefix + "denominator"] : [name];
        string[] header = isComplex
            ? [keyName, .. Columns("real", "real_"), .. Columns("imaginary", "imaginary_")]
            : [keyName, .. Columns(valueName, "")];
        return Lines(header, rows.Select(row => (string[])[row.Key, .. Cells(row.Value)]));
    }

    /// <summary>Algebraic numbers: decimals for the spreadsheet, and then the exact value as text.</summary>
    private string Constants(IFormulaField<T> formulas, string keyName, string valueName, (string Key, T Value)[] rows)
    {
        int digits = formatter.Digits ?? Formatter<T>.DoubleDigits;
        GaussianRational[] rounded = Array.ConvertAll(rows, row => formulas.Round(row.Value, digits, formatter.Work));
        bool isReal = Array.TrueForAll(rounded, value => value.Imaginary.IsZero);
        string[] Parts(GaussianRational value) => isReal
            ? [formatter.Part(value.Real, digits)]
            : [formatter.Part(value.Real, digits), formatter.Part(value.Imaginary, digits)];

        string[] header = isReal ? [keyName, valueName, "exact"] : [keyName, "real", "imaginary", "exact"];
        var lines = rows.Zip(rounded, (row, value) => (string[])[row.Key, .. Parts(value), Formula(row.Value, null)]);
        return Lines(header, lines);
    }

    private string Formula(T value, int? digits)
    {
        string text = formatter.Number(value, digits);
        return arithmetic.ToExact(value) is { Real.IsInteger: true, Imaginary.IsZero: true } ? text : Text(text);
    }

    private string[] Cells(T value)
    {
        if (arithmetic.ToExact(value) is not { } exact)
        {
            return [value is BigInteger ? formatter.Number(value) : Text(formatter.Number(value))];
        }

        return isComplex ? [.. Cells(exact.Real), .. Cells(exact.Imaginary)] : Cells(exact.Real);
    }

    private string[] Cells(Rational part)
    {
        if (!hasFractions)
        {
            return [formatter.Part(part, formatter.Digits)];
        }

        string rounded = formatter.Part(part, formatter.Digits ?? Formatter<T>.DoubleDigits);
        return [rounded, formatter.Write(part.Numerator), formatter.Write(part.Denominator)];
    }
}
