using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Text.Writing.Notations;

namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>The numbers that code computes with: doubles, pairs of doubles, or residues.</summary>
/// <param name="IsComplex">Pairs of doubles.</param>
/// <param name="Modulus">The prime, for residues.</param>
internal sealed record NumberKind(bool IsComplex, BigInteger? Modulus = null);

/// <summary>A function to be written.</summary>
/// <param name="Name">In small letters.</param>
/// <param name="Parameters">Those that are single numbers.</param>
/// <param name="Body">The statements.</param>
internal sealed record Routine(string Name, IReadOnlyList<string> Parameters, IReadOnlyList<string> Body)
{
    /// <summary>A last parameter that holds the values of a rule's functionals.</summary>
    public string? Values { get; init; }

    /// <summary>The name of the array that the function gives, if it gives no number.</summary>
    public string? Results { get; init; }
}

/// <summary>
/// The syntax of one programming language, for one kind of number. What to compute is decided elsewhere, so a new
/// language supplies only spellings. By default, statements are those of the C family.
/// </summary>
internal abstract class Language : Spelling
{
    private readonly Identifiers identifiers;
    private readonly Dictionary<string, string> standIns = [];

    protected Language(Names names, NumberKind kind, bool asciiOnly, Func<string, bool> isReserved)
        : base(names.Variable)
    {
        Kind = kind;
        identifiers = new(
            [names.Variable, .. names.Symbols],
            name => Alphabet.Identifier(name, asciiOnly),
            name => isReserved(name) || name is "p" or "rule" or "weights" or "modulus",
            taken => taken + "_");
        Symbols = [.. names.Symbols.Select(name => identifiers[name])];
    }

    public NumberKind Kind { get; }

    /// <summary>The parameters for the symbols.</summary>
    public IReadOnlyList<string> Symbols { get; }

    public IEnumerable<KeyValuePair<string, string>> Renamed => identifiers.Renamed;

    public override string Times => " * ";

    /// <summary>The lines that the code needs before its first function.</summary>
    public virtual IEnumerable<string> Preamble => [];

    /// <summary>The type of a number.</summary>
    protected abstract string Type { get; }

    protected virtual string Terminator => ";";

    /// <exception cref="NotSupportedException">The language has no type for such numbers.</exception>
    public static Language Of(Notation notation, Names names, NumberKind kind) => notation switch
    {
        Notation.Python => new PythonLanguage(names, kind),
        Notation.C => new CLanguage(names, kind),
        _ => new CSharpLanguage(names, kind),
    };

    public static OverflowException OutOfRange() =>
        new("the code would need a number beyond the range of floating point; the exact formats have no such limit");

    /// <summary>The name of a new local variable.</summary>
    public string Local(string wish) => identifiers.Fresh(wish);

    /// <summary>From now on, formulas read this symbol from a local variable.</summary>
    public void StandIn(string symbol, string local) => standIns[symbol] = local;

    public override string Symbol(string name) => standIns.GetValueOrDefault(name) ?? identifiers[name];

    public override string Integer(BigInteger magnitude) => Real(magnitude, null).Magnitude;

    public override Phrase Sum(IReadOnlyList<Phrase> terms) => GroupedSum(terms);

    /// <summary>A library's complex power goes through logarithms, so products are both faster and closer.</summary>
    public override Phrase Power(Phrase basis, int exponent)
    {
        const int MostFactors = 4;
        if (exponent > MostFactors || basis.Binding != Binding.Atom)
        {
            return Pow(basis, exponent);
        }

        return new(string.Join(Times, Enumerable.Repeat(Operand(basis, Binding.Atom), exponent)), Binding.Product);
    }

    /// <summary>A call of the library's power.</summary>
    public abstract Phrase Pow(Phrase basis, int exponent);

    /// <summary>A literal of the language's number type.</summary>
    /// <exception cref="OverflowException">It is beyond the range of double.</exception>
    public Phrase Literal(GaussianRational value, int? digits) => Kind.IsComplex
        ? Phrase.Atom(Pair(Real(value.Real, digits).ToString(), Real(value.Imaginary, digits).ToString()))
        : Real(value.Real, digits);

    /// <summary>A literal for an integer that is not negative, and at most the modulus.</summary>
    public abstract string Residue(BigInteger value);

    public virtual string Comment(string text) => $"// {text}";

    public virtual string Declare(string name, string value) => $"{Type} {name} = {value};";

    public string Statement(string text) => text + Terminator;

    public virtual string Repeat(int count, string statement)
    {
        string counter = Local("n");
        return $"for (int {counter} = 0; {counter} < {count}; {counter}++) {{ {statement} }}";
    }

    /// <summary>Any integer of the parameters' type, in a form that can be multiplied by a residue.</summary>
    public virtual string Factor(string integer) => integer;

    /// <summary>The residue in [0, modulus).</summary>
    public virtual string Canonical(string expression) => $"({expression} % modulus + modulus) % modulus";

    /// <summary>The library's power of a residue; null if there is none.</summary>
    public abstract string? ResiduePower(string basis, int exponent);

    /// <summary>Statements that give these numbers as the results of a routine.</summary>
    public abstract IEnumerable<string> ReturnAll(string results, IReadOnlyList<string> numbers);

    /// <summary>Statements that call the routine for the weights, and name its results.</summary>
    public abstract IEnumerable<string> CallWeights(string results, int count);

    public abstract IEnumerable<string> Define(Routine routine);

    protected static IEnumerable<string> Indent(IEnumerable<string> lines) => lines.Select(line => "    " + line);

    /// <summary>A complex number from its parts.</summary>
    protected abstract string Pair(string real, string imaginary);

    protected override Phrase Decimal(string mantissa, int? exponent, int? digits) =>
        Real(Rounding.Decimals.Read(base.Decimal(mantissa, exponent, digits).Magnitude), null);

    protected override Phrase Fraction(string top, string bottom) => new($"{top} / {bottom}", Binding.Product);

    protected override Phrase Quotient(Phrase top, Phrase bottom) =>
        Fraction(Operand(top, Binding.Product), Operand(bottom, Binding.Power));

    private static Phrase Real(Rational value, int? digits)
    {
        Rational shown = digits is int count ? Rounding.Decimals.Round(value, count).Real : value;
        double nearest = shown.ToDouble();
        if (!double.IsFinite(value.ToDouble()))
        {
            throw OutOfRange();
        }

        if (!double.IsFinite(nearest))
        {
            throw new OverflowException($"rounded to {shown.ToDecimalString(digits!.Value)}, a coefficient is beyond "
                + "the range of floating point; ask for more digits");
        }

        string text = digits is int length && nearest != 0
            ? Rational.Abs(shown).ToDecimalString(length)
            : Field.Double.Format(Math.Abs(nearest));
        return new(text.AsSpan().ContainsAny('.', 'e') ? text : text + ".0", Binding.Atom, nearest < 0);
    }
}
