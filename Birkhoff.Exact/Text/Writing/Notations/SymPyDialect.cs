using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Writing.Rounding;

namespace Birkhoff.Exact.Text.Writing.Notations;

/// <summary>Expressions for SymPy's <c>sympify</c>.</summary>
internal sealed class SymPyDialect(Names names, Work work) : Dialect(names)
{
    /// <summary>SymPy reads a bare decimal to this many digits.</summary>
    private const int DefaultDigits = 15;

    private readonly RootNumbers rootNumbers = new(work);

    public override string ImaginaryUnit => "I";

    public override string ImaginaryTimes => "*";

    public override string Symbol(string name) => IsPlain(name) ? name : $"Symbol('{name}')";

    public override string Integer(BigInteger magnitude) =>
        PythonSyntax.Hexadecimal(magnitude) ?? base.Integer(magnitude);

    public override Phrase Power(Phrase basis, int exponent) =>
        new($"{Operand(basis, Binding.Atom)}**{exponent}", Binding.Power);

    public override Phrase Sum(IReadOnlyList<Phrase> terms) => GroupedSum(terms);

    public override string Derivative(int order, string node) => order == 0
        ? $"{Function}({node})"
        : $"Subs(Derivative({Function}({Variable}), ({Variable}, {order})), {Variable}, {node})";

    public override string Integral(string from, string to) =>
        $"Integral({Function}({Variable}), ({Variable}, {from}, {to}))";

    public override string Equation(string target, string sum, bool exact) => $"Eq({target}, {sum}, evaluate=False)";

    protected override Phrase Decimal(string mantissa, int? exponent, int? digits)
    {
        Phrase plain = base.Decimal(mantissa, exponent, digits);
        if (mantissa.Length > PythonSyntax.MostDigits)
        {
            return Phrase.Atom($"Float({Number(Decimals.Read(plain.Magnitude))}, {digits})");
        }

        bool isInteger = exponent is null && !mantissa.Contains('.', StringComparison.Ordinal);
        return digits > DefaultDigits && !isInteger ? Phrase.Atom($"Float('{plain}', {digits})") : plain;
    }

    protected override Phrase Fraction(string top, string bottom) => Phrase.Atom($"Rational({top}, {bottom})");

    protected override Phrase Radical(Formula.Radical radical) => radical.Index == 2
        ? base.Radical(radical)
        : new($"{Operand(Write(radical.Radicand), Binding.Atom)}**Rational(1, {radical.Index})", Binding.Power);

    /// <summary>A complex root is chosen by its distance, since SymPy numbers those in its own way.</summary>
    protected override Phrase Root(Formula.NearestRoot root)
    {
        if (rootNumbers.Of(root) is int number)
        {
            return Phrase.Atom($"CRootOf({PolynomialOf(root)}, {number})");
        }

        Phrase Square(string part, Rational near) => Power(Sum([Call(part, Phrase.Atom(Variable)), Number(-near)]), 2);
        Phrase distance = Sum([Square("re", root.Near.Real), Square("im", root.Near.Imaginary)]);
        string roots = $"Poly({PolynomialOf(root)}).all_roots(radicals=False)";
        return Phrase.Atom($"sorted({roots}, key=Lambda({Variable}, {distance}))[0]");
    }

    /// <summary>
    /// Whether <c>sympify</c> surely makes a symbol of the name. SymPy and Python define hundreds of names, and more
    /// with each version, so only these shapes stand bare: a letter, a letter with a number, a differential such as
    /// dt, and the Greek names that mean nothing to them.
    /// </summary>
    private static bool IsPlain(string name)
    {
        if (name is "C" or "E" or "E1" or "I" or "N" or "O" or "Q" or "S" or "beta" or "gamma" or "lambda" or "zeta")
        {
            return false;
        }

        bool isIndexed = char.IsAsciiLetter(name[0]) && name.Skip(1).All(char.IsAsciiDigit);
        bool isDifferential = name is ['d', var letter] && char.IsAsciiLetter(letter);
        return isIndexed || isDifferential || Alphabet.IsSmallGreekName(name);
    }
}
