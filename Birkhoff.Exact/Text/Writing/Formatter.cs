using System.Globalization;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Text.Writing;

/// <summary>Writes numbers, polynomials, functionals and rules over one field, in one notation.</summary>
internal sealed class Formatter<T>(IField<T> arithmetic, Notation notation, int? digits, Work work)
{
    private readonly Dialect dialect = digits is < 1 ? throw new ArgumentOutOfRangeException(nameof(digits)) : Dialects.Of(notation);
    private Dictionary<BigInteger, string>? printed;

    public IField<T> Field => arithmetic;

    public int? Digits => digits;

    /// <summary>Prints the long integers in these values together, which is far faster than one by one.</summary>
    public void Prepare(T[] values)
    {
        bool printsIntegers = (digits is null || notation == Notation.Csv) && arithmetic is not IApproximateField<T>;
        List<GaussianRational>? longOnes = null;
        foreach (T value in values)
        {
            if (printsIntegers && arithmetic.ToExact(value) is { Bits: >= DecimalDigits.LeastBits } exact)
            {
                (longOnes ??= []).Add(exact);
            }
        }

        if (longOnes is not null)
        {
            BigInteger[] integers =
            [
                .. longOnes.SelectMany(exact => new[] { exact.Real.Numerator, exact.Real.Denominator, exact.Imaginary.Numerator, exact.Imaginary.Denominator })
                    .Where(integer => Integers.Bits(integer) >= DecimalDigits.LeastBits).Select(BigInteger.Abs).Distinct(),
            ];
            printed = integers.Zip(DecimalDigits.Of(integers, work)).ToDictionary();
        }
    }

    public string Write(BigInteger integer) => printed is not null && printed.TryGetValue(BigInteger.Abs(integer), out string? text)
        ? (integer.Sign < 0 ? "-" + text : text)
        : integer.ToString(CultureInfo.InvariantCulture);

    public string Number(T value) => Number(value, digits);

    /// <summary>A real or imaginary part.</summary>
    public string Part(Rational part, int? rounding)
    {
        if (rounding is null && arithmetic is not IApproximateField<T>)
        {
            return part.IsInteger ? Write(part.Numerator) : (part.Sign < 0 ? "-" : "") + dialect.Fraction(Write(BigInteger.Abs(part.Numerator)), Write(part.Denominator));
        }

        string text = rounding is int count ? part.ToDecimalString(count) : Exact.Field.Double.Format(part.ToDouble());
        return text.Split('e') is [var mantissa, var exponent] ? dialect.Scientific(mantissa, int.Parse(exponent, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture)) : text;
    }

    public string Write(Polynomial<T> polynomial)
    {
        Prepare(polynomial.Coefficients());
        return notation switch
        {
            Notation.CSharp => new CSharpWriter<T>(this).Write(polynomial),
            Notation.Csv => new CsvWriter<T>(this).Write(polynomial),
            _ => polynomial.Write(dialect, Number),
        };
    }

    public string Write(Functional<T> functional) => functional.Write(dialect, Unrounded);

    public string Write(Rule<T> rule)
    {
        Prepare([.. rule.Weights]);
        return notation switch
        {
            Notation.CSharp => new CSharpWriter<T>(this).Write(rule),
            Notation.Csv => new CsvWriter<T>(this).Write(rule),
            _ => rule.Write(dialect, Number, Unrounded),
        };
    }

    public string Write(IEnumerable<(T Weight, Functional<T> Functional)> sum) => Functional<T>.WriteSum(sum, dialect, Number, Unrounded);

    /// <summary>For the numbers in a functional, which are input.</summary>
    private string Unrounded(T value) => Number(value, null);

    private string Number(T value, int? rounding)
    {
        work.Checkpoint();
        return arithmetic.ToExact(value) is { } exact
            ? GaussianRational.Join(Part(exact.Real, rounding), Part(exact.Imaginary, rounding), dialect.ImaginaryUnit, dialect.ImaginaryTimes)
            : arithmetic.Format(value);
    }
}
