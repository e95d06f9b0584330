using System.Text.Json;
using Birkhoff.Exact.Cli.Input.Tables;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>Reads <c>{"conditions": [...]}</c>, or the bare list.</summary>
internal sealed class JsonProblemReader<T>(ReadContext<T> context)
{
    private readonly List<Condition<T>> conditions = [];

    public List<Condition<T>> Read(InputText input)
    {
        JsonElement root = JsonInput.Parse(input.Verbatim);
        JsonElement list = root.ValueKind == JsonValueKind.Array ? root : FindList(JsonInput.Members(root));
        int index = 0;
        foreach (JsonElement entry in UsageException.At("conditions", () => JsonInput.Items(list)))
        {
            string place = $"conditions[{index++}]";
            UsageException.At(place, () => Add(entry, place));
        }

        return conditions;
    }

    /// <summary>Takes out the member with such a name, and gives its text; null if it is missing or null.</summary>
    private static string? Take(Dictionary<string, JsonElement> members, Func<string, bool> isName)
    {
        if (members.Keys.FirstOrDefault(isName) is not { } key)
        {
            return null;
        }

        members.Remove(key, out JsonElement value);
        return UsageException.At($"key {UsageException.Quote(key)}", () => Text(value));
    }

    private static string? Text(JsonElement value) =>
        value.ValueKind == JsonValueKind.Null ? null : NumberSyntax.Clean(JsonInput.Scalar(value));

    private JsonElement FindList(Dictionary<string, JsonElement> members)
    {
        JsonInput.CheckVersion(members);
        if (members.TryGetValue("field", out JsonElement field))
        {
            string name = UsageException.At("field", () => JsonInput.Scalar(field));
            if (!name.Equals(context.Field.ToString(), StringComparison.OrdinalIgnoreCase))
            {
                string message = $"it names the field {UsageException.Quote(name)}; give the same with --field";
                throw new UsageException(message) { WiderField = name.ToLowerInvariant() };
            }
        }

        if (members.TryGetValue("conditions", out JsonElement list))
        {
            return list;
        }

        throw new UsageException(members.ContainsKey("status")
            ? "this is a saved result, not a problem; to check it, give the problem and then verify --result FILE"
            : "expected the key \"conditions\", as in {\"conditions\": [\"p(0) = 1\", {\"x\": 1, \"value\": 2}]}");
    }

    /// <returns>How many conditions there are now.</returns>
    private int Add(JsonElement entry, string place)
    {
        switch (entry.ValueKind)
        {
            case JsonValueKind.String:
                AddText(JsonInput.Scalar(entry), place);
                break;
            case JsonValueKind.Array:
                AddPoint(entry, place);
                break;
            case JsonValueKind.Number:
                throw new UsageException("a bare number does not say its node; write a pair [x, y], or \"p(0) = 1\"");
            default:
                AddObject(JsonInput.Members(entry), place);
                break;
        }

        return conditions.Count;
    }

    private void AddText(string text, string place)
    {
        foreach (Condition<T> read in context.Reader.ReadConditions(text, context.ValuesOptional))
        {
            conditions.Add(new(read.Functional, read.Value, place));
        }

        context.Limits.CheckConditions(conditions.Count);
    }

    private void AddPoint(JsonElement point, string place)
    {
        if (point.GetArrayLength() != 2)
        {
            throw new UsageException(
                $"a point is a pair [x, y], but this has {point.GetArrayLength()} entries. The function has one "
                + "variable; for a derivative, write {\"x\": 0, \"order\": 1, \"value\": 2}");
        }

        context.Add(conditions, Number(Text(point[0]), "x"), 0, Value(Text(point[1])), place);
    }

    private void AddObject(Dictionary<string, JsonElement> members, string place)
    {
        bool hasOrder = members.Keys.Any(ColumnNames.IsOrder);
        string? node = Take(members, ColumnNames.IsNode);
        string? order = Take(members, ColumnNames.IsOrder);
        string? value = Take(members, ColumnNames.IsValue);
        if (members.Keys.FirstOrDefault(key => !ColumnNames.IsNote(key)) is { } unknown)
        {
            throw new UsageException(
                $"the key {UsageException.Quote(unknown)} is unknown or stands for one that is given; "
                + "a condition has x, value, and for a derivative its order");
        }

        T x = Number(node, "x");
        int count = hasOrder ? UsageException.At("order", () => context.Order(order ?? "null"), showColumn: false) : 0;
        context.Add(conditions, x, count, Value(value), place);
    }

    private T Value(string? text) =>
        text is null && context.ValuesOptional ? context.Field.Zero : Number(text, "value");

    private T Number(string? text, string name)
    {
        T Read()
        {
            if (text is null)
            {
                throw new UsageException("it is missing");
            }

            if (!NumberSyntax.IsPlain(text) && !NumberSyntax.IsConstant(text) && !NumberSyntax.HasSymbols(text))
            {
                throw NumberSyntax.Refuse(text);
            }

            return context.Number(text);
        }

        return UsageException.At(name, Read, showColumn: false);
    }
}
