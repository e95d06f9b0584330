using System.Globalization;
using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Text.Writing.Rounding;

/// <summary>The elements of a field as complex numbers, with a fixed sample value for each symbol.</summary>
internal sealed class NumericView<T>(Scribe<T> scribe)
{
    /// <summary>Enough to tell nodes apart wherever a double could.</summary>
    private const int NodeDigits = 40;

    /// <summary>A prime, so that no sample is a number that someone would type.</summary>
    private const int SampleDenominator = 1_000_003;

    private readonly IField<T> arithmetic = scribe.Field;
    private Dictionary<string, Rational>? samples;

    /// <summary>False for residues, and for a user's field that is not rational.</summary>
    public bool Exists => arithmetic is IFormulaField<T> || arithmetic.ToExact(arithmetic.One) is not null;

    /// <summary>The value: exact if its parts are rational, and otherwise to this many digits.</summary>
    public GaussianRational Value(T value, int digits = NodeDigits)
    {
        if (arithmetic.ToExact(value) is { } exact)
        {
            return exact;
        }

        var formulas = (IFormulaField<T>)arithmetic;
        return HasSymbols(value)
            ? Sample(formulas.ToFormula(value, scribe.Work), digits)
            : formulas.Round(value, digits, scribe.Work);
    }

    /// <summary>What is shown for the value at this many digits, minus the value.</summary>
    public Wide RoundingError(T value, int digits)
    {
        scribe.Work.Checkpoint();
        int finer = digits + NodeDigits;
        GaussianRational exact = Value(value, finer);
        GaussianRational shown = HasSymbols(value)
            ? Sample(((IFormulaField<T>)arithmetic).ToFormula(value, digits, scribe.Work), finer)
            : Decimals.Round(exact, digits);
        return Wide.Difference(shown, exact);
    }

    /// <summary>About how many leading digits all these numbers have in common.</summary>
    public int SharedDigits(IEnumerable<T> values)
    {
        T[] numbers = [.. values.Where(value => !HasSymbols(value))];
        if (numbers.All(number => arithmetic.AreEqual(number, numbers[0])))
        {
            return 0;
        }

        for (int digits = NodeDigits; ; digits *= 2)
        {
            var (low, high) = Yardstick.Box(Array.ConvertAll(numbers, number => Value(number, digits)));
            if (low != high)
            {
                return (int)Math.Max(0, Wide.Of(low).Log10 - Wide.Difference(high, low).Log10);
            }
        }
    }

    public Functional<GaussianRational> Of(Functional<T> functional) =>
        functional.Map(Field.Gaussian, number => Value(number));

    public bool HasSymbols(T value) => arithmetic is IFormulaField<T> formulas && formulas.SymbolsOf(value).Any();

    public Rational SampleOf(string symbol)
    {
        samples ??= scribe.Dialect.Names.Symbols.Index().ToDictionary(each => each.Item, each => SampleAt(each.Index));
        return samples[symbol];
    }

    private GaussianRational Sample(Formula formula, int digits)
    {
        Formula constant =
            formula.Replace(part => part is Formula.Symbol symbol ? new Formula.Number(SampleOf(symbol.Name)) : null);
        return Value(((IFormulaField<T>)arithmetic).FromFormula(constant, scribe.Work), digits);
    }

    /// <summary>Scattered between 1 and 2, since samples on a smooth curve would hide the high powers.</summary>
    private static Rational SampleAt(int index)
    {
        var scattered = BigInteger.ModPow(618_034, index + 1, SampleDenominator);
        return 1 + new Rational(scattered, SampleDenominator);
    }
}

/// <summary>The exact values of rounded decimals.</summary>
internal static class Decimals
{
    public static GaussianRational Round(GaussianRational value, int digits) =>
        new(Read(value.Real.ToDecimalString(digits)), Read(value.Imaginary.ToDecimalString(digits)));

    /// <summary>Reads our own output, to which the limits on input do not apply.</summary>
    public static Rational Read(string text)
    {
        string[] parts = text.Split('e');
        int exponent = parts.Length == 1 ? 0 : int.Parse(parts[1], CultureInfo.InvariantCulture);
        string[] sides = parts[0].Split('.');
        int places = sides.Length == 1 ? 0 : sides[1].Length;
        var whole = BigInteger.Parse(string.Concat(sides), CultureInfo.InvariantCulture);
        return whole * Rational.Pow(10, exponent - places);
    }
}
