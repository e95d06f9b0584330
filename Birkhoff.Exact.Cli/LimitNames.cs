using System.Globalization;

namespace Birkhoff.Exact.Cli;

/// <summary>The limits as <c>--limit NAME=VALUE</c> names them.</summary>
internal static class LimitNames
{
    public const string All = "conditions, order, degree, digits, nesting, input, memory";

    /// <summary>The name for a property of <see cref="Limits"/>.</summary>
    public static string Of(string property) => property["Max".Length..].Replace("Bytes", "", StringComparison.Ordinal).ToLowerInvariant();

    public static Limits Read(string[] settings)
    {
        Limits defaults = Limits.Default;
        if (settings.Length == 0)
        {
            return defaults;
        }

        var given = new Dictionary<string, long>();
        foreach (string setting in settings)
        {
            if (setting.Split('=') is not [var name, var value] || !All.Split(", ").Contains(name) || Amount(value) is not long amount)
            {
                throw new UsageException($"--limit takes NAME=VALUE, such as memory=8G, not {UsageException.Quote(setting)}; the names are {All}");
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
        };
    }

    /// <summary>Digits, and perhaps K, M or G for a power of 1,024.</summary>
    private static long? Amount(string text)
    {
        int shift = text.Length == 0 ? 0 : 10 * ("KMG".IndexOf(char.ToUpperInvariant(text[^1]), StringComparison.Ordinal) + 1);
        return long.TryParse(shift > 0 ? text[..^1] : text, NumberStyles.None, CultureInfo.InvariantCulture, out long amount) ? long.CreateSaturating((Int128)amount << shift) : null;
    }
}
