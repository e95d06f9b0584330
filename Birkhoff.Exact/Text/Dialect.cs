namespace Birkhoff.Exact;

/// <summary>How one algebraic notation spells each construct. Numbers and arguments arrive as finished text.</summary>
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
    public Func<int, string> Power { get; init; } = SumText.Monomial;

    public Func<int, string, string> Derivative { get; init; } = (order, node) => $"p{SumText.Primes(order)}({node})";

    public Func<string, string, string> Integral { get; init; } = (from, to) => $"integral({from}, {to})";

    /// <summary>From the target, the sum, and whether they are equal on every polynomial.</summary>
    public Func<string, string, bool, string> Equation { get; init; } = (target, sum, exact) => $"{target} {(exact ? "=" : "≈")} {sum}";

    /// <summary>C# and CSV have writers of their own, which show functionals as plain text.</summary>
    public static Dialect Of(Notation notation) => notation switch
    {
        Notation.Text or Notation.CSharp or Notation.Csv => Text,
        Notation.Latex => new()
        {
            Times = " ",
            Fraction = (top, bottom) => $@"\frac{{{top}}}{{{bottom}}}",
            Scientific = (mantissa, exponent) => $@"{mantissa} \times 10^{{{exponent}}}",
            Power = exponent => $"x^{{{exponent}}}",
            Derivative = (order, node) => $"p{(order < 4 ? SumText.Primes(order) : $"^{{({order})}}")}({node})",
            Integral = (from, to) => $@"\int_{{{from}}}^{{{to}}} p(x)\,dx",
            Equation = (target, sum, exact) => $@"{target} {(exact ? "=" : @"\approx")} {sum}",
        },
        Notation.SymPy => new()
        {
            ImaginaryUnit = "I",
            ImaginaryTimes = "*",
            Fraction = (top, bottom) => $"Rational({top}, {bottom})",
            Power = exponent => $"x**{exponent}",
            Derivative = (order, node) => order == 0 ? $"p({node})" : $"Subs(Derivative(p(x), (x, {order})), x, {node})",
            Integral = (from, to) => $"Integral(p(x), (x, {from}, {to}))",
            Equation = (target, sum, _) => $"Eq({target}, {sum}, evaluate=False)",
        },
        Notation.Mathematica => new()
        {
            ImaginaryUnit = "I",
            ImaginaryTimes = "*",
            Scientific = (mantissa, exponent) => $"{mantissa}{(mantissa.Contains('.', StringComparison.Ordinal) ? "" : ".")}*^{exponent}",
            Derivative = (order, node) => order == 0 ? $"p[{node}]" : $"Derivative[{order}][p][{node}]",
            Integral = (from, to) => $"Integrate[p[x], {{x, {from}, {to}}}]",
            Equation = (target, sum, _) => $"{target} == {sum}",
        },
        _ => throw new ArgumentOutOfRangeException(nameof(notation)),
    };
}
