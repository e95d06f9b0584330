using System.Globalization;

namespace Birkhoff.Exact.Cli.Arguments;

/// <summary>The limits as <c>--limit NAME=VALUE</c> names them.</summary>
internal static class LimitNames
{
    public const string All =
        "conditions, order, degree, digits, nesting, input, memory, symbols, symbol-degree, terms, field-degree";

    /// <summary>The name for a property of <see cref="Limits"/>.</summary>
    public static string Of(string property) => property switch
    {
        nameof(Limits.MaxSymbolDegree) => "symbol-degree",
        nameof(Limits.MaxFieldDegree) => "field-degree",
        _ => property["Max".Length..].Replace("Bytes", "", StringComparison.Ordinal).ToLowerInvariant(),
    };

    public static Limits Read(string[] settings) =>
        settings.Length == 0 ? Limits.Default : Change(Limits.Default, settings);

    private static Limits Change(Limits defaults, string[] settings)
    {
        var given = new Dictionary<string, long>();
        foreach (string setting in settings)
        {
            if (setting.Split('=') is not [var name, var value] || !All.Split(", ").Contains(name)
                || Amount(value) is not long amount)
            {
                throw new UsageException(
                    $"--limit takes NAME=VALUE, such as memory=8G, not {UsageException.Quote(setting)}; the "
                        + $"names are {All}");
            }

            given[name] = amount;
        }

        int Count(string name, int otherwise) => int.CreateSaturating(given.GetValueOrDefault(name, otherwise));
        return new()
        {
            MaxConditions = Count("conditions", defaults.MaxConditions),
            MaxOrder = Count("order", defaults.MaxOrder),
            MaxDegree = Count("degree", defaults.MaxDegree),
            MaxDigits = Count("digits", defaults.MaxDigits),
            MaxNesting = Count("nesting", defaults.MaxNesting),
            MaxInputBytes = given.GetValueOrDefault("input", defaults.MaxInputBytes),
            MaxMemoryBytes = given.GetValueOrDefault("memory", defaults.MaxMemoryBytes),
            MaxSymbols = Count("symbols", defaults.MaxSymbols),
            MaxSymbolDegree = Count("symbol-degree", defaults.MaxSymbolDegree),
            MaxTerms = Count("terms", defaults.MaxTerms),
            MaxFieldDegree = Count("field-degree", defaults.MaxFieldDegree),
        };
    }

    /// <summary>Digits, and perhaps K, M or G for a power of 1,024.</summary>
    private static long? Amount(string text)
    {
        int shift = text switch
        {
            [.., 'K' or 'k'] => 10,
            [.., 'M' or 'm'] => 20,
            [.., 'G' or 'g'] => 30,
            _ => 0,
        };
        string digits = shift > 0 ? text[..^1] : text;
        if (!long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long amount))
        {
            return null;
        }

        return long.CreateSaturating((Int128)amount << shift);
    }
}
