using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Birkhoff.Exact;

[JsonConverter(typeof(SymbolicJsonConverter))]
public sealed partial class Symbolic;

/// <summary>Writes a <see cref="Symbolic"/> as a string such as "1/(2*h)", and reads that or a JSON number.</summary>
/// <remarks>It applies by itself. It is public so that source-generated serializers can reach it.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SymbolicJsonConverter : JsonConverter<Symbolic>
{
    /// <inheritdoc/>
    public override Symbolic Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parse(RationalJsonConverter.Text(ref reader));

    /// <inheritdoc/>
    public override Symbolic ReadAsPropertyName(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parse(RationalJsonConverter.Text(ref reader));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Symbolic value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, Symbolic value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.ToString());

    /// <summary>Digits that are written out are not limited, so that all that was written can be read.</summary>
    private static Symbolic Parse(string text)
    {
        try
        {
            return Field.Symbolic.Parse(text, new Limits { MaxDigits = Limits.Default.MaxDigits + text.Length });
        }
        catch (Exception failure) when (failure is ParseException or LimitExceededException)
        {
            // Without a message of ours, the serializer gives the type, the path and the place.
            throw new JsonException(null, failure);
        }
    }
}
