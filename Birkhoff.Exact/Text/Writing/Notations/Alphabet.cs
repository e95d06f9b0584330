using System.Text;

namespace Birkhoff.Exact.Text.Writing.Notations;

/// <summary>The characters beyond ASCII that names are made of.</summary>
internal static class Alphabet
{
    private const string Small = "αβγδεζηθικλμνξοπρστυφχψω";
    private const string Capital = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";

    private static readonly string[] Greek =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu",
        "nu", "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
    ];

    /// <summary>"theta" for θ and "Theta" for Θ; null for any other character.</summary>
    public static string? GreekName(char letter)
    {
        int small = Small.IndexOf(letter, StringComparison.Ordinal);
        if (small >= 0)
        {
            return Greek[small];
        }

        int capital = Capital.IndexOf(letter, StringComparison.Ordinal);
        return capital < 0 ? null : char.ToUpperInvariant(Greek[capital][0]) + Greek[capital][1..];
    }

    public static bool IsSmallGreekName(string name) => Greek.Contains(name);

    /// <summary>The name with x₁ as x1.</summary>
    public static string RaiseSubscripts(string name) =>
        string.Concat(name.Select(each => each is >= '₀' and <= '₉' ? (char)(each - '₀' + '0') : each));

    /// <summary>The name in characters that an identifier may hold in any language that knows Unicode.</summary>
    /// <param name="name">The name of a symbol.</param>
    /// <param name="asciiOnly">Spells Greek letters out, and gives other letters by their numbers.</param>
    public static string Identifier(string name, bool asciiOnly)
    {
        var text = new StringBuilder();
        foreach (char each in RaiseSubscripts(name))
        {
            bool stays = char.IsAsciiLetterOrDigit(each) || each == '_' || (!asciiOnly && IsStableLetter(each));
            text.Append(stays ? each.ToString() : GreekName(each) ?? $"u{(int)each:X4}");
        }

        return text.ToString();
    }

    /// <summary>Python normalises identifiers, and would take µ and μ for one name. These it leaves alone.</summary>
    private static bool IsStableLetter(char each) =>
        char.IsLetter(each)
        && each is (>= 'À' and <= 'ÿ') or (>= 'Α' and <= 'ω') or (>= 'А' and <= 'я') or (>= '\u4e00' and <= '\u9fa5');
}
