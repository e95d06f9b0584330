using System.Globalization;
using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Writing.Notations;

namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>Python functions that import nothing, and use only operators on their arguments.</summary>
internal sealed class PythonLanguage(Names names, NumberKind kind)
    : Language(names, kind, asciiOnly: false, Reserved.Contains)
{
    private static readonly string[] Reserved = """
        False None True and as assert async await break class continue def del elif else except finally for from global
        if import in is lambda nonlocal not or pass raise return try while with yield complex pow range __debug__
        """.Split(' ', '\r', '\n');

    public override string ImaginaryUnit => "1j";

    protected override string Type => "";

    protected override string Terminator => "";

    public override Phrase Power(Phrase basis, int exponent) => Pow(basis, exponent);

    public override Phrase Pow(Phrase basis, int exponent) =>
        new($"{Operand(basis, Binding.Atom)}**{exponent}", Binding.Power);

    public override string Residue(BigInteger value) =>
        PythonSyntax.Hexadecimal(value) ?? value.ToString(CultureInfo.InvariantCulture);

    public override string Comment(string text) => $"# {text}";

    public override string Declare(string name, string value) => $"{name} = {value}";

    public override string Repeat(int count, string statement) => $"for {Local("_")} in range({count}): {statement}";

    public override string Canonical(string expression) => $"{expression} % modulus";

    public override string ResiduePower(string basis, int exponent) => $"pow({basis}, {exponent}, modulus)";

    public override IEnumerable<string> ReturnAll(string results, IReadOnlyList<string> numbers) =>
        ["return [", .. Indent(numbers.Select(number => number + ",")), "]"];

    public override IEnumerable<string> CallWeights(string results, int count) =>
        [$"{results} = weights({string.Join(", ", Symbols)})"];

    public override IEnumerable<string> Define(Routine routine)
    {
        IEnumerable<string> parameters = routine.Values is null
            ? routine.Parameters
            : routine.Parameters.Append(routine.Values);
        string[] constants = Kind.Modulus is { } modulus ? [$"modulus = {Residue(modulus)}"] : [];
        return [$"def {routine.Name}({string.Join(", ", parameters)}):", .. Indent(constants.Concat(routine.Body))];
    }

    protected override string Pair(string real, string imaginary) => $"complex({real}, {imaginary})";
}
