using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Text.Reading.Parsing;

namespace Birkhoff.Exact.Text.Reading.Evaluation;

/// <summary>The numbers for every field without symbols: complex numbers with rational parts.</summary>
/// <param name="target">The field that the results are meant for, as messages name it.</param>
/// <param name="rounds">Whether that field takes an approximation of an irrational number.</param>
/// <param name="work">The budget.</param>
internal sealed class GaussianNumbers(object target, bool rounds, Work work)
    : NumberSystem<GaussianRational>(Exact.Field.Gaussian, work)
{
    private double bytesOfPowers;

    /// <summary>Refuses a power with too many digits before it is computed.</summary>
    public static void CheckPower(GaussianRational value, BigInteger exponent, Limits limits)
    {
        BigInteger numerator =
            BigInteger.Max(BigInteger.Abs(value.Real.Numerator), BigInteger.Abs(value.Imaginary.Numerator));
        BigInteger denominator = BigInteger.Max(value.Real.Denominator, value.Imaginary.Denominator);
        BigInteger largest = BigInteger.Max(2, BigInteger.Max(numerator, denominator));
        limits.CheckDigits(Math.Abs((double)exponent) * BigInteger.Log10(largest));
    }

    public override GaussianRational FromExact(GaussianRational value) => value;

    public override GaussianRational? ToExact(GaussianRational value) => value;

    public override long Bits(GaussianRational value) => value.Bits;

    public override GaussianRational Raise(GaussianRational value, BigInteger exponent)
    {
        CheckPower(value, exponent, Work.Limits);
        int count = (int)BigInteger.Abs(exponent);
        GaussianRational power = value.Imaginary.IsZero ? Rational.Pow(value.Real, count) : Field.Power(value, count);
        power = Checked(exponent.Sign < 0 ? 1 / power : power);

        // A few characters can stand for a long number, so the text's size does not bound the memory.
        bytesOfPowers += 64 + (power.Bits / 4.0);
        Work.Limits.CheckMemory(bytesOfPowers);
        return power;
    }

    public override GaussianRational Symbol(SymbolSyntax symbol, SourceText source)
    {
        string reason =
            $"'{SourceText.Shorten(symbol.Name)}' is a symbol, which needs the field symbolic, not {target}";
        ParseException fault = source.Error(symbol.Start, reason, "symbolic");
        fault.Symbol = SourceText.Shorten(symbol.Name);
        throw fault;
    }

    /// <summary>Takes the constant whole, since it may be a fraction though its parts are not.</summary>
    public override bool TryEvaluateIrrational(
        Syntax constant, Evaluator<GaussianRational> evaluator, out GaussianRational value)
    {
        value = default;
        if (constant.Traits.HasFlag(Traits.Symbol))
        {
            return false;
        }

        value = rounds ? Approximation.Of(constant, evaluator, Work) : Simplify(constant, evaluator.Source);
        return true;
    }

    private GaussianRational Simplify(Syntax constant, SourceText source)
    {
        if (SymbolicNumbers.Evaluate(constant, source, Work).ToGaussian() is not { } fraction)
        {
            string reason =
                $"this number is no fraction, so it needs the field symbolic, double or complex, not {target}";
            throw source.Error(constant.Start, reason, "symbolic");
        }

        return fraction;
    }
}
