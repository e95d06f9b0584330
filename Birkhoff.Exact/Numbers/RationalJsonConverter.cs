using System.Buffers;
using System.ComponentModel;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact;

/// <summary>Writes a <see cref="Rational"/> as a string such as "-7/2"; reads JSON numbers too, exactly.</summary>
/// <remarks>It applies by itself. It is public so that source-generated serializers can reach it.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RationalJsonConverter : JsonConverter<Rational>
{
    /// <inheritdoc/>
    public override Rational Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parse(Text(ref reader));

    /// <inheritdoc/>
    public override Rational ReadAsPropertyName(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => Parse(Text(ref reader));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Rational value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, Rational value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.ToString());

    /// <summary>A string, or the digits of a number, which never pass through a double.</summary>
    internal static string Text(ref Utf8JsonReader reader) => reader.TokenType switch
    {
        JsonTokenType.String or JsonTokenType.PropertyName => reader.GetString()!,
        JsonTokenType.Number when reader.HasValueSequence => Encoding.UTF8.GetString(reader.ValueSequence.ToArray()),
        JsonTokenType.Number => Encoding.UTF8.GetString(reader.ValueSpan),
        _ => throw new JsonException(),
    };

    /// <summary>Digits that are written out are not limited, so that all that was written can be read.</summary>
    internal static Rational Parse(string text)
    {
        var limits = new Limits { MaxDigits = Limits.Default.MaxDigits + text.Length };
        try
        {
            // Without a message of ours, the serializer gives the type, the path and the place.
            return RationalReader.Invariant(text, limits) ?? throw new JsonException();
        }
        catch (LimitExceededException limit)
        {
            throw new JsonException(null, limit);
        }
    }
}
