using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Text.Reading.Parsing;

namespace Birkhoff.Exact.Text.Reading.Evaluation;

/// <summary>The numbers for the field symbolic: rational functions of symbols, over algebraic numbers and π.</summary>
internal sealed class SymbolicNumbers(Work work) : NumberSystem<Symbolic>(Exact.Field.Symbolic, work)
{
    private readonly List<Symbolic> divisors = [];

    /// <summary>The divisors with symbols that were met since the last call. They hold even where they cancel.</summary>
    public Symbolic[] TakeDivisors()
    {
        Symbolic[] taken = [.. divisors];
        divisors.Clear();
        return taken;
    }

    public override void NoteDivisor(Symbolic divisor)
    {
        if (!divisor.IsConstant)
        {
            divisors.Add(divisor);
        }
    }

    public override Symbolic FromExact(GaussianRational value) => value;

    public override GaussianRational? ToExact(Symbolic value) => Field.ToExact(value);

    public override long Bits(Symbolic value) => value.Coefficient.IsRational ? value.Coefficient.Rational.Bits : 0;

    public override Symbolic Raise(Symbolic value, BigInteger exponent)
    {
        if (ToExact(value) is { } number)
        {
            GaussianNumbers.CheckPower(number, exponent, Work.Limits);
        }
        else if (value.IsConstant)
        {
            Work.Limits.CheckDigits(Math.Abs((double)exponent) * Math.Log10(2));
        }
        else
        {
            Work.Limits.CheckSymbolDegree(Math.Abs((double)exponent));
        }

        return Checked(Symbolic.Pow(value, int.CreateSaturating(exponent)));
    }

    public override Symbolic Symbol(SymbolSyntax symbol, SourceText source) => Symbolic.Symbol(symbol.Name);

    public override bool TryEvaluateIrrational(Syntax constant, Evaluator<Symbolic> evaluator, out Symbolic value)
    {
        value = Symbolic.Zero;
        return constant is PiSyntax ? throw evaluator.Source.Error(constant.Start, "pi is not supported") : false;
    }
}
