using System.Globalization;
using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>C99 functions. A modulus of over 31 bits needs the 128-bit integers of GCC and Clang.</summary>
internal sealed class CLanguage : Language
{
    private static readonly string[] Reserved = """
        alignas alignof asm auto bool break case char const constexpr continue default do double else enum extern false
        float for goto if inline int long nullptr register restrict return short signed sizeof static static_assert
        struct switch thread_local true typedef typeof typeof_unqual union unsigned void volatile while
        I complex imaginary pow cpow math_errhandling errno stdin stdout stderr linux unix i386
        """.Split(' ', '\r', '\n');

    private readonly long modulusBits;

    public CLanguage(Names names, NumberKind kind)
        : base(names, kind, asciiOnly: true, IsReserved)
    {
        modulusBits = kind.Modulus?.GetBitLength() ?? 0;
        if (modulusBits > 64)
        {
            throw new NotSupportedException("C has no integers for a modulus of over 64 bits; use Python or C#");
        }
    }

    public override string ImaginaryUnit => "I";

    public override IEnumerable<string> Preamble =>
        Kind.Modulus is null ? [Kind.IsComplex ? "#include <complex.h>" : "#include <math.h>", ""] : [];

    protected override string Type => modulusBits switch
    {
        0 => Kind.IsComplex ? "double complex" : "double",
        < 64 => "long long",
        _ => "unsigned long long",
    };

    /// <summary>Holds a product of two residues plus a residue.</summary>
    private string WideType => modulusBits switch
    {
        < 32 => Type,
        < 64 => "__int128",
        _ => "unsigned __int128",
    };

    public override Phrase Pow(Phrase basis, int exponent) =>
        Phrase.Atom($"{(Kind.IsComplex ? "cpow" : "pow")}({basis}, {exponent})");

    public override string Residue(BigInteger value) =>
        value.ToString(CultureInfo.InvariantCulture) + (modulusBits < 64 ? "LL" : "ULL");

    public override string Declare(string name, string value) => $"{WideType} {name} = {value};";

    // The modulus has the wide type, and so has the remainder.
    public override string Factor(string integer) => $"({integer} % modulus)";

    public override string? ResiduePower(string basis, int exponent) => null;

    public override IEnumerable<string> ReturnAll(string results, IReadOnlyList<string> numbers) =>
        numbers.Select((number, place) => $"{results}[{place}] = {number};");

    public override IEnumerable<string> CallWeights(string results, int count) =>
        [$"{Type} {results}[{Math.Max(count, 1)}];", $"weights({string.Join(", ", Symbols)}, {results});"];

    public override IEnumerable<string> Define(Routine routine)
    {
        List<string> parameters = [.. routine.Parameters.Select(name => $"{Type} {name}")];
        if (routine.Values is not null)
        {
            parameters.Add($"const {Type} {routine.Values}[]");
        }

        if (routine.Results is not null)
        {
            parameters.Add($"{Type} {routine.Results}[]");
        }

        // Compilers warn of a parameter that is never read.
        HashSet<string> words = [.. routine.Body.SelectMany(Words)];
        IEnumerable<string> unread = routine.Parameters.Where(name => !words.Contains(name));
        string[] constants = Kind.Modulus is { } modulus ? [$"const {Declare("modulus", Residue(modulus))}"] : [];
        return
        [
            $"{(routine.Results is null ? Type : "void")} {routine.Name}({string.Join(", ", parameters)})",
            "{",
            .. Indent([.. unread.Select(name => $"(void){name};"), .. constants, .. routine.Body]),
            "}",
        ];
    }

    protected override string Pair(string real, string imaginary) =>
        imaginary[0] == '-' ? $"({real} - {imaginary[1..]} * I)" : $"({real} + {imaginary} * I)";

    private static string[] Words(string statement) => statement.Split(" ()[],;-".ToCharArray());

    /// <summary>Headers define macros such as NAN, M_PI and M_PIl; none of them ends in an underscore.</summary>
    private static bool IsReserved(string name)
    {
        bool mayBeMacro = name.Length >= 3 && char.IsAsciiLetterUpper(name[0]) && name[^1] != '_'
            && (name.StartsWith("M_", StringComparison.Ordinal) || name.Count(char.IsAsciiLetterUpper) >= 3);
        return mayBeMacro || Reserved.Contains(name);
    }
}
