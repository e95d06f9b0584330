using System.Text;

namespace Birkhoff.Exact.Polynomials;

/// <summary>Writes a sum of coefficients times symbols, with its signs and brackets where a reader expects them.</summary>
internal static class SumText
{
    /// <summary>Joins terms whose coefficients are already text. An empty symbol marks a constant.</summary>
    public static string Join(IEnumerable<(string Coefficient, string Symbol)> terms, string times = "*")
    {
        var text = new StringBuilder();
        foreach (var (coefficient, symbol) in terms)
        {
            bool compound = IsCompound(coefficient);
            bool negative = !compound && coefficient.StartsWith('-');
            ReadOnlySpan<char> magnitude = compound ? $"({coefficient})" : coefficient.AsSpan(negative ? 1 : 0);
            text.Append(text.Length == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
            if (symbol.Length == 0 || magnitude is not "1")
            {
                text.Append(magnitude).Append(symbol.Length == 0 ? "" : times);
            }

            text.Append(symbol);
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    /// <summary>Whether the text is imaginary or itself a sum. A sign that belongs to an exponent or an argument makes no sum.</summary>
    private static bool IsCompound(ReadOnlySpan<char> number)
    {
        for (int at = 0; at < number.Length && number[(at + 1)..].IndexOfAny('+', '-') is >= 0 and var gap;)
        {
            at += gap + 1;
            if (number[at - 1] is not ('e' or 'E' or '^' or '{' or '('))
            {
                return true;
            }
        }

        return number is [.., 'i' or 'I'];
    }
}
