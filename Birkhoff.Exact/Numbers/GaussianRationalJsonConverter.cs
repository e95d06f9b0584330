using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Birkhoff.Exact;

/// <summary>Writes a <see cref="GaussianRational"/> as a string such as "1/2-3i"; reads numbers too.</summary>
/// <remarks>It applies by itself. It is public so that source-generated serializers can reach it.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GaussianRationalJsonConverter : JsonConverter<GaussianRational>
{
    /// <inheritdoc/>
    public override GaussianRational Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parse(RationalJsonConverter.Text(ref reader));

    /// <inheritdoc/>
    public override GaussianRational ReadAsPropertyName(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parse(RationalJsonConverter.Text(ref reader));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, GaussianRational value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());

    /// <inheritdoc/>
    public override void WriteAsPropertyName(
        Utf8JsonWriter writer, GaussianRational value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.ToString());

    private static GaussianRational Parse(string text)
    {
        if (text.Trim() is not [.. string parts, 'i'])
        {
            return RationalJsonConverter.Parse(text);
        }

        int split = StartOfImaginaryPart(parts);
        string factor = parts[split..].TrimEnd();
        return new(
            split == 0 ? 0 : RationalJsonConverter.Parse(parts[..split]),
            RationalJsonConverter.Parse(factor is "" or "+" or "-" ? factor + "1" : factor));
    }

    /// <summary>The last sign that belongs to no exponent or denominator, or 0.</summary>
    private static int StartOfImaginaryPart(string parts)
    {
        for (int at = parts.Length - 1; at > 0; at--)
        {
            if (parts[at] is '+' or '-' && parts[at - 1] is not ('e' or 'E' or '/'))
            {
                return at;
            }
        }

        return 0;
    }
}
