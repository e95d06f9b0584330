using System.Buffers;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using Birkhoff.Exact.Cli.Input;
using Birkhoff.Exact.Text.Writing;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>Writes the members of a JSON result. Field elements are strings, and a missing value is null.</summary>
internal sealed class JsonResult<T>(Utf8JsonWriter writer, Formatter<T> formatter)
{
    public Formatter<T> Formatter => formatter;

    public static string Build(Formatter<T> formatter, Action<JsonResult<T>> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            writer.WriteStartObject();
            writer.WriteNumber("format", JsonInput.Version);
            writer.WriteString("field", formatter.Field.ToString());
            if (formatter.Digits is int digits)
            {
                writer.WriteNumber("digits", digits);
            }

            write(new(writer, formatter));
            writer.WriteEndObject();
        }

        return Streams.Utf8.GetString(buffer.WrittenSpan);
    }

    public void Text(string key, string? value) => writer.WriteString(key, value);

    public void Number(string key, T value) => Text(key, formatter.Number(value));

    public void Integer(string key, int? value) => Optional(key, value is not null, () => writer.WriteNumberValue(value!.Value));

    public void Flag(string key, bool? value) => Optional(key, value is not null, () => writer.WriteBooleanValue(value!.Value));

    /// <summary>Only floating point has these keys.</summary>
    public void Accuracy(bool lost, double? relativeResidual)
    {
        if (formatter.Field is IApproximateField<T>)
        {
            Optional("relativeResidual", relativeResidual is not null, () => writer.WriteNumberValue(relativeResidual!.Value));
            Flag("accuracyLost", lost);
        }
    }

    public void Integers(string key, IEnumerable<int> values) =>
        Optional(key, true, () => writer.WriteRawValue($"[{string.Join(", ", values)}]", skipInputValidation: true));

    public void Numbers(string key, IReadOnlyList<T>? values)
    {
        formatter.Prepare([.. values ?? []]);
        List(key, values, value => writer.WriteStringValue(formatter.Number(value)));
    }

    public void Map(string key, IReadOnlyList<(int Number, T Value)> entries) => Optional(key, true, () => WriteMap(entries));

    public void Polynomial(string key, Polynomial<T> polynomial) => Map(key, polynomial.Terms);

    public void Polynomials(string key, IEnumerable<Polynomial<T>> polynomials) => List(key, polynomials, polynomial => WriteMap(polynomial.Terms));

    public void Objects<TItem>(string key, IEnumerable<TItem>? items, Action<TItem> writeMembers) => List(key, items, item =>
    {
        writer.WriteStartObject();
        writeMembers(item);
        writer.WriteEndObject();
    });

    private void WriteMap(IReadOnlyList<(int Number, T Value)> entries)
    {
        formatter.Prepare([.. entries.Select(entry => entry.Value)]);
        writer.WriteStartObject();
        foreach (var (number, value) in entries)
        {
            Number(number.ToString(CultureInfo.InvariantCulture), value);
        }

        writer.WriteEndObject();
    }

    private void List<TItem>(string key, IEnumerable<TItem>? items, Action<TItem> writeItem) => Optional(key, items is not null, () =>
    {
        writer.WriteStartArray();
        foreach (TItem item in items!)
        {
            writeItem(item);
        }

        writer.WriteEndArray();
    });

    private void Optional(string key, bool isPresent, Action writeValue)
    {
        writer.WritePropertyName(key);
        (isPresent ? writeValue : writer.WriteNullValue)();
    }
}
