using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Text.Writing;

/// <summary>The spelling of each <see cref="Notation"/>.</summary>
internal static class Dialects
{
    /// <summary>C# and CSV have writers of their own, which show functionals as plain text.</summary>
    public static Dialect Of(Notation notation) => notation switch
    {
        Notation.Text or Notation.CSharp or Notation.Csv => Dialect.Text,
        Notation.Latex => new()
        {
            Times = " ",
            Fraction = (top, bottom) => $@"\frac{{{top}}}{{{bottom}}}",
            Scientific = (mantissa, exponent) => $@"{mantissa} \times 10^{{{exponent}}}",
            Power = exponent => $"x^{{{exponent}}}",
            Derivative = (order, node) => $"p{(order < 4 ? Dialect.Primes(order) : $"^{{({order})}}")}({node})",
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
