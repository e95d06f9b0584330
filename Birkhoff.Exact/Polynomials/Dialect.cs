using System.Globalization;
using Birkhoff.Exact.Algebra.Formulas;

namespace Birkhoff.Exact.Polynomials;

/// <summary>
/// How one notation spells polynomials, functionals and rules; by default, as the text format does. Arguments arrive
/// as finished text.
/// </summary>
internal class Dialect(Names names) : Spelling(names.Variable)
{
    public Names Names => names;

    public string Function => Symbol(names.Function);

    /// <summary>What stands between a number and the imaginary unit in a field without formulas.</summary>
    public virtual string ImaginaryTimes => "";

    /// <summary>The digits of long integers that were converted ahead.</summary>
    public Dictionary<BigInteger, string>? Prepared { get; set; }

    /// <summary>The names that this notation had to spell otherwise, each with its spelling.</summary>
    public virtual IEnumerable<KeyValuePair<string, string>> Renamed => [];

    /// <summary>The mark of a derivative.</summary>
    public static string Primes(int order) => order < 4 ? new string('\'', order) : $"^({order})";

    public override string Integer(BigInteger magnitude) =>
        Prepared is not null && Prepared.TryGetValue(magnitude, out string? digits)
            ? digits
            : magnitude.ToString(CultureInfo.InvariantCulture);

    public virtual string Derivative(int order, string node) => $"{Function}{Primes(order)}({node})";

    public virtual string Integral(string from, string to) => $"integral({from}, {to})";

    /// <param name="target">The left side.</param>
    /// <param name="sum">The right side.</param>
    /// <param name="exact">Whether they are equal on every polynomial.</param>
    public virtual string Equation(string target, string sum, bool exact) => $"{target} {(exact ? "=" : "≈")} {sum}";

    /// <summary>A line that a program which reads this notation passes over.</summary>
    public virtual string Comment(string text) => $"# {text}";

    /// <summary>A coefficient times something that needs no brackets; the empty text marks a constant.</summary>
    public Phrase Term(Phrase coefficient, string factor)
    {
        if (factor.Length == 0)
        {
            return coefficient;
        }

        string multiplier = coefficient.IsUnit ? "" : Operand(coefficient.Signed(false), Binding.Product) + Times;
        return new(multiplier + factor, Binding.Product, coefficient.IsNegative);
    }
}
