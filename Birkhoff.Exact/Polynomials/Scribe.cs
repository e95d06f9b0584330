using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Polynomials;

/// <summary>Writes the elements of one field, and polynomials over it, in one dialect.</summary>
internal class Scribe<T>(IField<T> arithmetic, Dialect dialect, Work work)
{
    public IField<T> Field => arithmetic;

    public Dialect Dialect => dialect;

    public Work Work => work;

    /// <summary>To how many digits results are rounded. Input, such as a rational node, is not.</summary>
    public int? Digits { get; init; }

    /// <summary>The writer behind <c>ToString</c>, for a text that shows these values.</summary>
    public static Scribe<T> Plain(IField<T> field, IEnumerable<T> values) =>
        new(field, new Dialect(Names.Of(field, values)), Work.Default);

    /// <summary>A result that stands alone.</summary>
    public string Number(T value) => Number(value, Digits);

    public string Number(T value, int? digits)
    {
        work.Checkpoint();
        return arithmetic is IFormulaField<T> ? Spell(value, digits).ToString() : Numeral(value, digits);
    }

    /// <summary>A node: rounded to the digits if it holds an irrational number, and otherwise as it is.</summary>
    public string Node(T value, int? digits)
    {
        if (digits is null || arithmetic is not IFormulaField<T> formulas || arithmetic.ToExact(value) is not null)
        {
            return Number(value, null);
        }

        // A constant needs no formula to be known for irrational, and its formula can be slow to find.
        bool isIrrational = !formulas.SymbolsOf(value).Any() || formulas.ToFormula(value, work).HasIrrationals();
        return Number(value, isIrrational ? digits : null);
    }

    /// <summary>A value that is to multiply something.</summary>
    public Phrase Coefficient(T value, int? digits)
    {
        work.Checkpoint();
        if (arithmetic is IFormulaField<T>)
        {
            return Spell(value, digits);
        }

        string text = Numeral(value, digits);
        if (IsCompound(text))
        {
            return Phrase.Atom($"({text})");
        }

        bool isNegative = text.StartsWith('-');
        return new(isNegative ? text[1..] : text, Binding.Product, isNegative);
    }

    /// <summary>The terms from the highest down, in powers of the variable minus a centre if one is given.</summary>
    public string Sum(Polynomial<T> polynomial, Phrase? basis = null)
    {
        basis ??= Phrase.Atom(dialect.Variable);
        var phrases = new Phrase[polynomial.TermSpan.Length];
        int place = phrases.Length;
        foreach (var (exponent, coefficient) in polynomial.TermSpan)
        {
            string power = exponent switch
            {
                0 => "",
                1 => dialect.Operand(basis, Binding.Product),
                _ => dialect.Power(basis, exponent).Magnitude,
            };
            phrases[--place] = dialect.Term(Coefficient(coefficient, Digits), power);
        }

        return dialect.Sum(phrases).ToString();
    }

    /// <summary>The variable minus a centre.</summary>
    public Phrase Offset(T centre)
    {
        var variable = Phrase.Atom(dialect.Variable);
        if (arithmetic.IsZero(centre))
        {
            return variable;
        }

        Phrase shown = Coefficient(centre, null);
        Phrase negated = shown.Binding == Binding.Sum
            ? Coefficient(arithmetic.Negate(centre), null)
            : shown.Signed(!shown.IsNegative);
        return dialect.Sum([variable, negated]);
    }

    /// <summary>An element of a field without formulas.</summary>
    protected virtual string Numeral(T value, int? digits) => arithmetic.Format(value);

    /// <summary>Whether a numeral is imaginary or a sum. A sign in an exponent or an argument makes no sum.</summary>
    private static bool IsCompound(ReadOnlySpan<char> numeral)
    {
        int at = 0;
        while (at < numeral.Length && numeral[(at + 1)..].IndexOfAny('+', '-') is >= 0 and var gap)
        {
            at += gap + 1;
            if (numeral[at - 1] is not ('e' or 'E' or '^' or '{' or '('))
            {
                return true;
            }
        }

        return numeral is [.., 'i' or 'I'];
    }

    private Phrase Spell(T value, int? digits) =>
        dialect.Write(((IFormulaField<T>)arithmetic).ToFormula(value, digits, work));
}
