using System.Buffers;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using Birkhoff.Exact.Cli.Input;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Writing;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>Writes the members of a JSON result. Field elements are strings, and a missing value is null.</summary>
internal sealed class JsonResult<T>(Utf8JsonWriter writer, Formatter<T> formatter)
{
    public Formatter<T> Formatter => formatter;

    public static string Build(Formatter<T> formatter, Action<JsonResult<T>> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(buffer, options))
        {
            var json = new JsonResult<T>(writer, formatter);
            writer.WriteStartObject();
            json.WriteHead();
            write(json);
            writer.WriteEndObject();
        }

        return Streams.Utf8.GetString(buffer.WrittenSpan);
    }

    public void Text(string key, string? value) => writer.WriteString(key, value);

    public void Number(string key, T value) => Text(key, formatter.Number(value));

    public void Integer(string key, int? value)
    {
        if (Begin(key, value is not null))
        {
            writer.WriteNumberValue(value!.Value);
        }
    }

    public void Flag(string key, bool? value)
    {
        if (Begin(key, value is not null))
        {
            writer.WriteBooleanValue(value!.Value);
        }
    }

    /// <summary>Only floating point has these keys.</summary>
    public void Accuracy(bool lost, double? relativeResidual)
    {
        if (formatter.Field is not IApproximateField<T>)
        {
            return;
        }

        if (Begin("relativeResidual", relativeResidual is not null))
        {
            writer.WriteNumberValue(relativeResidual!.Value);
        }

        Flag("accuracyLost", lost);
    }

    /// <summary>Only the field symbolic has this key. Assumptions are never rounded.</summary>
    public void Assumptions(IReadOnlyList<T> assumptions, string key = "assumptions")
    {
        if (formatter.Field is IFormulaField<T>)
        {
            Texts(key, assumptions.Select(factor => formatter.Number(factor, null)));
        }
    }

    public void Texts(string key, IEnumerable<string>? values) => List(key, values, writer.WriteStringValue);

    public void Integers(string key, IEnumerable<int> values)
    {
        writer.WritePropertyName(key);
        writer.WriteRawValue($"[{string.Join(", ", values)}]", skipInputValidation: true);
    }

    public void Numbers(string key, IReadOnlyList<T>? values)
    {
        formatter.Prepare([.. values ?? []]);
        List(key, values, value => writer.WriteStringValue(formatter.Number(value)));
    }

    public void Map(string key, IReadOnlyList<(int Number, T Value)> entries)
    {
        writer.WritePropertyName(key);
        WriteMap(entries);
    }

    public void Polynomial(string key, Polynomial<T> polynomial) => Map(key, polynomial.Terms);

    public void Polynomials(string key, IEnumerable<Polynomial<T>> polynomials) =>
        List(key, polynomials, polynomial => WriteMap(polynomial.Terms));

    public void Object(string key, Action writeMembers)
    {
        writer.WriteStartObject(key);
        writeMembers();
        writer.WriteEndObject();
    }

    public void Objects<TItem>(string key, IEnumerable<TItem>? items, Action<TItem> writeMembers) =>
        List(key, items, item =>
        {
            writer.WriteStartObject();
            writeMembers(item);
            writer.WriteEndObject();
        });

    /// <summary>The keys that every result has.</summary>
    private void WriteHead()
    {
        Integer("format", JsonInput.Version);
        Text("field", formatter.Field.ToString());
        if (formatter.Digits is not null)
        {
            Integer("digits", formatter.Digits);
        }

        bool isSymbolic = formatter.Field is IFormulaField<T>;
        if (isSymbolic)
        {
            Texts("symbols", formatter.Names.Symbols);
        }

        if (isSymbolic || formatter.Names != Names.Plain)
        {
            Text("variable", formatter.Names.Variable);
        }
    }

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

    private void List<TItem>(string key, IEnumerable<TItem>? items, Action<TItem> writeItem)
    {
        if (!Begin(key, items is not null))
        {
            return;
        }

        writer.WriteStartArray();
        foreach (TItem item in items!)
        {
            writeItem(item);
        }

        writer.WriteEndArray();
    }

    /// <summary>Writes a key, and null after it if it has no value. True if the value must follow.</summary>
    private bool Begin(string key, bool hasValue)
    {
        writer.WritePropertyName(key);
        if (!hasValue)
        {
            writer.WriteNullValue();
        }

        return hasValue;
    }
}
