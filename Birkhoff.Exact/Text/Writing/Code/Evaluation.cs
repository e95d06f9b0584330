using Birkhoff.Exact.Algebra.Formulas;

namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>
/// The statements that evaluate a polynomial, one for each term, since compilers refuse deeply nested expressions.
/// <see cref="ErrorAnalysis"/> counts the roundings of exactly these operations.
/// </summary>
internal sealed class Evaluation(Language language)
{
    private string argument = language.Variable;

    public List<string> Statements { get; } = [];

    /// <summary>Makes (x − centre)/radius the argument; null leaves a step out.</summary>
    public void Centre(Phrase? centre, Phrase? radius)
    {
        if (centre is null && radius is null)
        {
            return;
        }

        string value = argument;
        if (centre is not null)
        {
            value += $" {(centre.IsNegative ? '+' : '-')} {language.Operand(centre.Signed(false), Binding.Product)}";
        }

        if (radius is not null)
        {
            value = $"{(centre is null ? value : $"({value})")} / {language.Operand(radius, Binding.Atom)}";
        }

        argument = language.Local("t");
        Statements.Add(language.Declare(argument, value));
    }

    /// <summary>Makes x plus a residue the argument.</summary>
    public void CentreResidue(Phrase addend)
    {
        string value = Reduced($"{language.Factor(argument)} + {addend}");
        argument = language.Local("t");
        Statements.Add(language.Declare(argument, value));
    }

    /// <param name="terms">At least one, by descending exponent.</param>
    public void Horner(IReadOnlyList<(int Exponent, Phrase Coefficient)> terms)
    {
        string y = language.Local("y");
        Statements.Add(language.Declare(y, terms[0].Coefficient.ToString()));
        int power = terms[0].Exponent;
        foreach (var (exponent, coefficient) in terms.Skip(1))
        {
            Assign(y, Reduced(TimesPower(y, power - exponent) + Plus(coefficient)));
            power = exponent;
        }

        string result = power > 0 ? TimesPower(y, power) : y;
        Return(language.Kind.Modulus is null ? result : language.Canonical(result));
    }

    /// <summary>Clenshaw's recurrence bₖ = 2t·bₖ₊₁ − bₖ₊₂ + cₖ, in two variables that take turns.</summary>
    /// <param name="coefficients">Of T₀ to Tₙ, with n ≥ 1; null for zero.</param>
    public void Clenshaw(IReadOnlyList<Phrase?> coefficients)
    {
        string next = language.Local("a");
        string after = language.Local("b");
        Statements.Add(language.Declare(next, coefficients[^1]?.ToString() ?? "0.0"));
        Statements.Add(language.Declare(after, "0.0"));
        for (int k = coefficients.Count - 2; k > 0; k--)
        {
            Assign(after, $"2.0 * {argument} * {next} - {after}{Plus(coefficients[k])}");
            (next, after) = (after, next);
        }

        Return($"{argument} * {next} - {after}{Plus(coefficients[0])}");
    }

    private string Plus(Phrase? addend) => addend is null
        ? ""
        : $" {(addend.IsNegative ? '-' : '+')} {language.Operand(addend.Signed(false), Binding.Product)}";

    private string Reduced(string expression) =>
        language.Kind.Modulus is null ? expression : $"({expression}) % modulus";

    /// <summary>An expression for y times a power of the argument, after a loop if no library call will do.</summary>
    private string TimesPower(string y, int exponent)
    {
        bool isResidue = language.Kind.Modulus is not null;
        string once = $"{y} * {(isResidue ? language.Factor(argument) : argument)}";
        if (exponent == 1)
        {
            return once;
        }

        if (isResidue && language.ResiduePower(argument, exponent) is { } power)
        {
            return $"{y} * {power}";
        }

        if (!isResidue && !language.Kind.IsComplex)
        {
            return $"{y} * {language.Pow(Phrase.Atom(argument), exponent)}";
        }

        string step = language.Statement($"{y} = {Reduced(once)}");
        Statements.Add(exponent == 2 ? step : language.Repeat(exponent - 1, step));
        return once;
    }

    private void Assign(string name, string value) => Statements.Add(language.Statement($"{name} = {value}"));

    private void Return(string value) => Statements.Add(language.Statement($"return {value}"));
}
