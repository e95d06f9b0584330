using System.Text;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Text.Writing;

/// <summary>Writes a polynomial or a rule as a C# method that needs no using directive.</summary>
internal sealed class CSharpWriter<T>(Formatter<T> formatter)
{
    private const string Integer = "System.Numerics.BigInteger", ComplexNumber = "System.Numerics.Complex";

    private readonly string type = formatter.Field switch
    {
        PrimeField => Integer,
        GaussianField or ComplexField => ComplexNumber,
        DoubleField or IRationalField<T> => "double",
        _ => throw new NotSupportedException($"There is no C# type known for the field {formatter.Field}."),
    };

    /// <summary>Horner's rule, one statement a term, since the compiler refuses deeply nested expressions.</summary>
    public string Write(Polynomial<T> polynomial)
    {
        var body = new List<string> { $"{type} y = {Literal(polynomial.IsZero ? formatter.Field.Zero : polynomial[polynomial.Degree])};" };
        int power = polynomial.Degree;
        foreach (var (exponent, coefficient) in polynomial.Terms.Reverse().Skip(1))
        {
            body.Add($"y = {Reduced($"y * {Power(power - exponent)}{Plus(Literal(coefficient))}")};");
            power = exponent;
        }

        body.Add($"return {Canonical(power > 0 ? $"y * {Power(power)}" : "y")};");
        return Method($"P({type} x)", body);
    }

    public string Write(Rule<T> rule)
    {
        var terms = rule.Weights.Select((weight, i) => $"sum += {Literal(weight)} * values[{i}]; // {formatter.Write(rule.Functionals[i])}");
        return $"// Estimates {formatter.Write(rule.Target)}.\n" + Method($"Rule(params {type}[] values)", [$"{type} sum = 0;", .. terms, $"return {Canonical("sum")};"]);
    }

    private static string Plus(string literal) => literal[0] == '-' ? $" - {literal[1..]}" : $" + {literal}";

    private string Method(string signature, List<string> body)
    {
        var text = new StringBuilder($"static {type} {signature}\n{{\n");
        if (formatter.Field is PrimeField prime)
        {
            body.Insert(0, $"var modulus = {Integer}.Parse(\"{prime.Modulus}\");");
        }

        body.ForEach(line => text.Append("    ").Append(line).Append('\n'));
        return text.Append('}').ToString();
    }

    private string Reduced(string expression) => type == Integer ? $"({expression}) % modulus" : expression;

    private string Canonical(string expression) => type == Integer ? $"({expression} % modulus + modulus) % modulus" : expression;

    private string Power(int exponent) => exponent == 1 ? "x" : type switch
    {
        Integer => $"{Integer}.ModPow(x, {exponent}, modulus)",
        ComplexNumber => $"{ComplexNumber}.Pow(x, {exponent})",
        _ => $"System.Math.Pow(x, {exponent})",
    };

    private string Literal(T value) => formatter.Field.ToExact(value) switch
    {
        null => $"{Integer}.Parse(\"{value}\")",
        { } exact when type == ComplexNumber => $"new {ComplexNumber}({Literal(exact.Real)}, {Literal(exact.Imaginary)})",
        { } exact => Literal(exact.Real),
    };

    private string Literal(Rational part)
    {
        double nearest = Field.Double.FromExact(part);
        string text = formatter.Digits is int digits ? part.ToDecimalString(digits) : Field.Double.Format(nearest);
        return text.AsSpan().ContainsAny('.', 'e') ? text : text + ".0";
    }
}
