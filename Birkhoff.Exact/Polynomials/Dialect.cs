namespace Birkhoff.Exact.Polynomials;

/// <summary>How one algebraic notation spells each construct; by default, as the text format does. Numbers and arguments arrive as finished text.</summary>
internal sealed record Dialect
{
    public static readonly Dialect Text = new();

    public string Times { get; init; } = "*";

    public string ImaginaryUnit { get; init; } = "i";

    public string ImaginaryTimes { get; init; } = "";

    /// <summary>From a numerator without sign, and a denominator.</summary>
    public Func<string, string, string> Fraction { get; init; } = (top, bottom) => $"{top}/{bottom}";

    /// <summary>From a mantissa and a decimal exponent.</summary>
    public Func<string, string, string> Scientific { get; init; } = (mantissa, exponent) => $"{mantissa}e{exponent}";

    /// <summary>For exponents from 2.</summary>
    public Func<int, string> Power { get; init; } = exponent => $"x^{exponent}";

    public Func<int, string, string> Derivative { get; init; } = (order, node) => $"p{Primes(order)}({node})";

    public Func<string, string, string> Integral { get; init; } = (from, to) => $"integral({from}, {to})";

    /// <summary>From the target, the sum, and whether they are equal on every polynomial.</summary>
    public Func<string, string, bool, string> Equation { get; init; } = (target, sum, exact) => $"{target} {(exact ? "=" : "≈")} {sum}";

    /// <summary>The mark of a derivative.</summary>
    public static string Primes(int order) => order < 4 ? new string('\'', order) : $"^({order})";

    /// <summary>Empty for x⁰.</summary>
    public string Monomial(int exponent) => exponent < 2 ? new string('x', exponent) : Power(exponent);
}
