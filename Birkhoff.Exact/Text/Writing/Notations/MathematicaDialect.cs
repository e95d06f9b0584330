using System.Globalization;
using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Text.Writing.Notations;

/// <summary>The Wolfram Language.</summary>
internal sealed class MathematicaDialect(Names names, Work work) : Dialect(names)
{
    /// <summary>A decimal without a mark of precision is a machine number, which holds this many digits.</summary>
    private const int MachineDigits = 15;

    private readonly RootNumbers rootNumbers = new(work);
    private readonly Identifiers identifiers = new(names.All, Respell, MayBeBuiltIn, taken => "sym" + taken);

    public override string Pi => "Pi";

    public override string ImaginaryUnit => "I";

    public override string ImaginaryTimes => "*";

    public override IEnumerable<KeyValuePair<string, string>> Renamed => identifiers.Renamed;

    public override string Symbol(string name) => identifiers[name];

    public override string Derivative(int order, string node) =>
        order == 0 ? $"{Function}[{node}]" : $"Derivative[{order}][{Function}][{node}]";

    public override string Integral(string from, string to) =>
        $"Integrate[{Function}[{Variable}], {{{Variable}, {from}, {to}}}]";

    public override string Equation(string target, string sum, bool exact) => $"{target} == {sum}";

    public override string Comment(string text) => $"(* {text} *)";

    protected override Phrase Decimal(string mantissa, int? exponent, int? digits)
    {
        bool hasPoint = mantissa.Contains('.', StringComparison.Ordinal);
        if (exponent is null && !hasPoint)
        {
            return Phrase.Atom(mantissa);
        }

        string point = hasPoint ? "" : ".";
        string precision = digits > MachineDigits ? $"`{digits}" : "";
        string scale = exponent is null ? "" : string.Create(CultureInfo.InvariantCulture, $"*^{exponent}");
        return Phrase.Atom(mantissa + point + precision + scale);
    }

    protected override Phrase Call(string function, Phrase argument) =>
        Phrase.Atom($"{char.ToUpperInvariant(function[0])}{function[1..]}[{argument}]");

    /// <summary>A complex root is chosen by its distance, since Mathematica numbers those in its own way.</summary>
    protected override Phrase Root(Formula.NearestRoot root)
    {
        if (rootNumbers.Of(root) is int number)
        {
            return Phrase.Atom($"Root[Function[{Variable}, {PolynomialOf(root)}], {number + 1}]");
        }

        Phrase near = Sum([Number(root.Near.Real), Term(Number(root.Near.Imaginary), "I")]);
        string roots = $"{Variable} /. Solve[{PolynomialOf(root)} == 0, {Variable}]";
        return Phrase.Atom($"First[MinimalBy[{roots}, N[Abs[# - {Operand(near, Binding.Atom)}], 30] &]]");
    }

    /// <summary>An underscore would make a pattern, so dt_old becomes dtOld.</summary>
    private static string Respell(string name)
    {
        string[] words = Alphabet.Identifier(name, asciiOnly: false).Split('_', StringSplitOptions.RemoveEmptyEntries);
        string joined = string.Concat(
            words.Select((word, place) => place == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..]));
        return joined.Length > 0 && char.IsLetter(joined[0]) ? joined : "sym" + joined;
    }

    /// <summary>Each built-in name starts with a capital: seven are single letters, and the others are words.</summary>
    private static bool MayBeBuiltIn(string name) => name.Length == 1
        ? "CDEIKNO".Contains(name[0], StringComparison.Ordinal)
        : char.IsAsciiLetterUpper(name[0]) && !name.Skip(1).All(char.IsAsciiDigit);
}
