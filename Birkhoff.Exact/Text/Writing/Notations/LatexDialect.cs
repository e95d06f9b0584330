using System.Globalization;
using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Text.Writing.Notations;

/// <summary>LaTeX for math mode, without packages.</summary>
internal sealed class LatexDialect(Names names) : Dialect(names)
{
    private static readonly string[] CapitalCommands =
        ["Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega"];

    // x1, x_1 and x₁ would all look alike, so each after the first gets a hat.
    private readonly Identifiers identifiers = new(names.All, Typeset, _ => false, taken => $@"\hat{{{taken}}}");

    public override string Times => " ";

    public override string Pi => @"\pi";

    /// <summary>A name with its index as a subscript, and with Greek letters as commands.</summary>
    public static string Typeset(string name)
    {
        string plain = Alphabet.RaiseSubscripts(name);
        int underscore = plain.IndexOf('_', StringComparison.Ordinal);
        if (underscore > 0 && underscore < plain.Length - 1)
        {
            return $"{Word(plain[..underscore], "mathit")}_{{{Word(plain[(underscore + 1)..], "mathrm")}}}";
        }

        string stem = plain.TrimEnd("0123456789".ToCharArray());
        return stem == plain ? Word(plain, "mathit") : $"{Word(stem, "mathit")}_{{{plain[stem.Length..]}}}";
    }

    public override string Symbol(string name) => identifiers[name];

    public override string Bracket(string text) => $@"\left({text}\right)";

    public override Phrase Power(Phrase basis, int exponent) =>
        new($"{Operand(basis, Binding.Atom)}^{{{exponent}}}", Binding.Power);

    public override string Derivative(int order, string node) =>
        $"{Function}{(order < 4 ? Primes(order) : $"^{{({order})}}")}({node})";

    public override string Integral(string from, string to)
    {
        string differential = Names.Symbols.Contains("d") ? @"\mathrm{d}" : "d";
        return $@"\int_{{{from}}}^{{{to}}} {Function}({Variable})\,{differential}{Variable}";
    }

    public override string Equation(string target, string sum, bool exact) =>
        $"{target} {(exact ? "=" : @"\approx")} {sum}";

    public override string Comment(string text) => $"% {text}";

    protected override Phrase Decimal(string mantissa, int? exponent, int? digits) => exponent is null
        ? Phrase.Atom(mantissa)
        : new(string.Create(CultureInfo.InvariantCulture, $@"{mantissa} \times 10^{{{exponent}}}"), Binding.Product);

    protected override Phrase Fraction(string top, string bottom) =>
        new($@"\frac{{{top}}}{{{bottom}}}", Binding.Product);

    protected override Phrase Quotient(Phrase top, Phrase bottom) => Fraction(top.ToString(), bottom.ToString());

    protected override Phrase Call(string function, Phrase argument) =>
        new($@"\{function}{Bracket(argument.ToString())}", Binding.Power);

    protected override Phrase Radical(Formula.Radical radical)
    {
        string index = radical.Index == 2 ? "" : $"[{radical.Index}]";
        return new($@"\sqrt{index}{{{Write(radical.Radicand)}}}", Binding.Power);
    }

    protected override Phrase Root(Formula.NearestRoot root) =>
        new($@"\mathrm{{root}}{Bracket($"{PolynomialOf(root)}, {Point(root.Near)}")}", Binding.Power);

    /// <summary>A number after another factor needs a dot, or it would read as more digits or a mixed number.</summary>
    protected override string Juxtapose(string[] factors) => string.Join(' ', factors.Select((factor, place) =>
    {
        bool needsDot = char.IsAsciiDigit(factor[0]) || factor.StartsWith(@"\frac", StringComparison.Ordinal);
        return place > 0 && needsDot ? $@"\cdot {factor}" : factor;
    }));

    private static bool IsCommand(string word) =>
        (Alphabet.IsSmallGreekName(word) && word != "omicron") || CapitalCommands.Contains(word);

    /// <summary>Several letters get a font of their own, so that they do not read as a product.</summary>
    private static string Word(string word, string font)
    {
        if (IsCommand(word))
        {
            return $@"\{word}";
        }

        string letters = string.Concat(word.Select(Letter)).TrimEnd();
        return word.Length == 1 || word.All(char.IsAsciiDigit) ? letters : $@"\{font}{{{letters}}}";
    }

    private static string Letter(char letter)
    {
        if (letter == '_')
        {
            return @"\_";
        }

        if (Alphabet.GreekName(letter) is not { } name)
        {
            return char.IsAscii(letter) || char.IsSurrogate(letter) ? $"{letter}" : $@"\mbox{{{letter}}}";
        }

        // LaTeX has no command for a Greek letter that looks like a Latin one.
        return IsCommand(name) ? $@"\{name} " : name switch
        {
            "Eta" => @"\mathrm{H}",
            "Rho" => @"\mathrm{P}",
            "Chi" => @"\mathrm{X}",
            _ => $@"\mathrm{{{name[0]}}}",
        };
    }
}
