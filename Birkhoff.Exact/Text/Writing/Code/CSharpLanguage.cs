using System.Globalization;
using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>C# methods that need no using directive.</summary>
internal sealed class CSharpLanguage(Names names, NumberKind kind)
    : Language(names, kind, asciiOnly: false, Reserved.Contains)
{
    private const string IntegerType = "System.Numerics.BigInteger";
    private const string ComplexType = "System.Numerics.Complex";

    private static readonly string[] Reserved = """
        abstract as await base bool break byte case catch char checked class const continue decimal default delegate do
        double else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface
        internal is lock long namespace new null object operator out override params private protected public readonly
        ref return sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint
        ulong unchecked unsafe ushort using virtual void volatile while System P Rule Weights
        """.Split(' ', '\r', '\n');

    public override string ImaginaryUnit => $"{ComplexType}.ImaginaryOne";

    protected override string Type => Kind switch
    {
        { Modulus: not null } => IntegerType,
        { IsComplex: true } => ComplexType,
        _ => "double",
    };

    public override Phrase Pow(Phrase basis, int exponent) =>
        Phrase.Atom($"{(Kind.IsComplex ? ComplexType : "System.Math")}.Pow({basis}, {exponent})");

    public override string Residue(BigInteger value) =>
        $"{IntegerType}.Parse(\"{value.ToString(CultureInfo.InvariantCulture)}\")";

    public override string ResiduePower(string basis, int exponent) =>
        $"{IntegerType}.ModPow({basis}, {exponent}, modulus)";

    public override IEnumerable<string> ReturnAll(string results, IReadOnlyList<string> numbers) =>
        [$"return new {Type}[]", "{", .. Indent(numbers.Select(number => number + ",")), "};"];

    public override IEnumerable<string> CallWeights(string results, int count) =>
        [$"{Type}[] {results} = Weights({string.Join(", ", Symbols)});"];

    public override IEnumerable<string> Define(Routine routine)
    {
        List<string> parameters = [.. routine.Parameters.Select(name => $"{Type} {name}")];
        if (routine.Values is not null)
        {
            parameters.Add($"params {Type}[] {routine.Values}");
        }

        string name = char.ToUpperInvariant(routine.Name[0]) + routine.Name[1..];
        string result = routine.Results is null ? Type : $"{Type}[]";
        string[] constants = Kind.Modulus is { } modulus ? [$"var modulus = {Residue(modulus)};"] : [];
        return
        [
            $"static {result} {name}({string.Join(", ", parameters)})",
            "{",
            .. Indent(constants.Concat(routine.Body)),
            "}",
        ];
    }

    protected override string Pair(string real, string imaginary) => $"new {ComplexType}({real}, {imaginary})";
}
