using System.Text.Json;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>Reads <c>{"conditions": [...]}</c>, or the bare list.</summary>
internal static class JsonProblemReader
{
    public static List<Condition<T>> Read<T>(string text, ReadContext<T> context)
    {
        JsonElement list = JsonInput.Parse(text);
        if (list.ValueKind != JsonValueKind.Array)
        {
            var members = JsonInput.Members(list);
            JsonInput.CheckVersion(members);
            if (members.TryGetValue("field", out JsonElement field) && JsonInput.Scalar(field) is var name && !name.Equals(context.Field.ToString(), StringComparison.OrdinalIgnoreCase))
            {
                throw new UsageException($"it names the field {UsageException.Quote(name)}; give the same with --field");
            }

            list = members.TryGetValue("conditions", out JsonElement found) ? found : throw new UsageException("expected the key \"conditions\"");
        }

        var conditions = new List<Condition<T>>();
        foreach (var (index, entry) in UsageException.At("conditions", () => JsonInput.Items(list)).Index())
        {
            string place = $"conditions[{index}]";
            UsageException.At(place, () =>
            {
                if (entry.ValueKind != JsonValueKind.String)
                {
                    return AddObject(conditions, JsonInput.Members(entry), place, context);
                }

                conditions.AddRange(context.Reader.ReadConditions(JsonInput.Scalar(entry), context.ValuesOptional).Select(read => new Condition<T>(read.Functional, read.Value, place)));
                context.Limits.CheckConditions(conditions.Count);
                return conditions;
            });
        }

        return conditions;
    }

    private static List<Condition<T>> AddObject<T>(List<Condition<T>> conditions, Dictionary<string, JsonElement> members, string place, ReadContext<T> context)
    {
        string? Take(Func<string, bool> isName) => members.Keys.FirstOrDefault(isName) is { } key && members.Remove(key, out JsonElement value) && value.ValueKind != JsonValueKind.Null
            ? UsageException.At($"key {UsageException.Quote(key)}", () => JsonInput.Scalar(value))
            : null;
        bool hasOrder = members.Keys.Any(Header.IsOrderName);
        (string? node, string? order, string? value) = (Take(Header.IsNodeName), Take(Header.IsOrderName), Take(Header.IsValueName));
        if (members.Keys.FirstOrDefault(key => !Header.IsNote(key)) is { } unknown)
        {
            throw new UsageException($"the key {UsageException.Quote(unknown)} is unknown or stands for one that is given; a condition has x, order and value");
        }

        T Number(string? text, string name) => UsageException.At(name, () => context.Number(context.Field, text ?? throw new UsageException("it is missing")), showColumn: false);
        context.Add(
            conditions,
            Number(node, "x"),
            hasOrder ? UsageException.At("order", () => context.Order(order ?? "null"), showColumn: false) : 0,
            value is null && context.ValuesOptional ? context.Field.Zero : Number(value, "value"),
            place);
        return conditions;
    }
}
