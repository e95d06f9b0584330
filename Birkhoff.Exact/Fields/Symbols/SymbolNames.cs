using System.Globalization;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>Which names can be symbols.</summary>
internal static class SymbolNames
{
    /// <summary>
    /// π is transcendental, so arithmetic treats it as a symbol. This name is no letter, and sorts last.
    /// </summary>
    public const string Pi = "\uffff";

    /// <summary>Why this name cannot be a symbol, or null if it can.</summary>
    public static string? Objection(string name)
    {
        if (name.Length == 0 || !IsStart(name[0]) || !name.All(IsPart))
        {
            return $"'{name}' is no name: a symbol is a letter followed by letters, digits, subscripts and _";
        }

        if (IsNoNumber(name))
        {
            return $"'{name}' is not a number, and cannot be a symbol";
        }

        return name == "i" || IsReserved(name) || HoldsPi(name)
            ? $"'{name}' has a meaning of its own, and cannot be a symbol"
            : null;
    }

    /// <summary>The words by which programs mark a value that is missing or not finite.</summary>
    public static bool IsNoNumber(string name) => name == "NA" || name.ToLowerInvariant()
        is "nan" or "inf" or "infinity" or "infty" or "oo" or "null" or "none" or "nil" or "undefined" or "missing"
        or "indeterminate" or "complexinfinity" or "automatic" or "true" or "false";

    public static bool IsStart(char c) =>
        char.IsLetter(c) && char.GetUnicodeCategory(c) != UnicodeCategory.ModifierLetter;

    /// <summary>Subscript digits and letters belong to a name; superscripts are powers, and do not.</summary>
    public static bool IsPart(char c) => IsStart(c)
        || c is (>= '0' and <= '9') or (>= '₀' and <= '₉') or '_' or (>= 'ₐ' and <= 'ₜ') or (>= 'ᵢ' and <= 'ᵪ') or 'ⱼ';

    /// <summary>A hash that is the same in every run (FNV-1a), so that no timing depends on chance.</summary>
    public static ulong Hash(string name)
    {
        ulong hash = 14695981039346656037;
        foreach (char c in name)
        {
            hash = (hash ^ c) * 1099511628211;
            hash ^= hash >> 29;
        }

        return hash * 0x9E3779B97F4A7C15;
    }

    private static bool IsReserved(string name) => name.ToLowerInvariant()
        is "pi" or "sqrt" or "cos" or "sin" or "tan" or "exp" or "log" or "ln" or "sinh" or "cosh" or "tanh" or "abs"
        or "integral";

    /// <summary>2πi is a product, while π1 and π_a are names.</summary>
    private static bool HoldsPi(string name) =>
        name.Where((c, i) => c == 'π' && (i + 1 == name.Length || IsStart(name[i + 1]))).Any();
}
