using System.Runtime.CompilerServices;
using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Text.Reading.Parsing;

namespace Birkhoff.Exact.Text.Reading.Evaluation;

/// <summary>
/// Evaluates a constant for a floating-point field, in intervals, until far more digits are known than it keeps.
/// </summary>
internal sealed class Approximation
{
    private const int FirstBits = 256, LastBits = 4096, Digits = 36;

    /// <summary>Of an exponent. Beyond it a result is far outside the range of any floating-point type.</summary>
    private const int LargestExponent = 100_000;

    private readonly Evaluator<GaussianRational> exact;
    private readonly Work work;
    private readonly int bits;
    private Dictionary<string, ComplexBall> boundValues = [];

    private Approximation(Evaluator<GaussianRational> exact, int bits, Work work)
    {
        this.exact = exact;
        this.bits = bits;
        this.work = work;
    }

    private SourceText Source => exact.Source;

    public static GaussianRational Of(Syntax constant, Evaluator<GaussianRational> exact, Work work)
    {
        for (int bits = FirstBits; bits <= LastBits; bits *= 4)
        {
            ComplexBall value = new Approximation(exact, bits, work).Visit(constant);
            if (value.IsFinite && value.Real.TryRound(Digits) is { } real
                && value.Imaginary.TryRound(Digits) is { } imaginary)
            {
                return new(real, imaginary);
            }

            if (bits == LastBits && value.IsFinite && IsSharp(value.Real) && IsSharp(value.Imaginary))
            {
                return new(value.Real.Middle, value.Imaginary.Middle);
            }
        }

        throw exact.Source.Error(
            constant.Start,
            "this number cannot be evaluated: it divides by zero, or a function has too large an argument");
    }

    private static bool IsSharp(Ball part) => part.Accuracy > 100 || (part.Lower.IsZero && part.Upper.IsZero);

    private static bool IsZero(ComplexBall value) =>
        value.IsFinite && value.Real.Lower.IsZero && value.Real.Upper.IsZero && value.Imaginary.Lower.IsZero
            && value.Imaginary.Upper.IsZero;

    private ComplexBall Visit(Syntax syntax)
    {
        if (syntax.Traits == Traits.Plain)
        {
            return ComplexBall.From(exact.VisitConstant(syntax), bits);
        }

        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Source.Error(syntax.Start, Advice.TooDeep);
        }

        work.Checkpoint();
        ComplexBall value = syntax switch
        {
            PiSyntax => new(Elementary.Pi(bits, work), Ball.From(0, bits)),
            NegationSyntax negation => -Visit(negation.Operand),
            SumSyntax sum => sum.Terms.Select(Visit).Aggregate((left, right) => left + right),
            ProductSyntax product => product.Rest.Aggregate(Visit(product.First), Multiply),
            PowerSyntax power => Raise(power),
            FunctionSyntax function => Apply(function),
            BoundNameSyntax name => VisitBoundName(name),
            _ => SymbolicNumbers.Evaluate(syntax, Source, work).Enclose(bits, work),
        };
        return bits == LastBits && value.IsFinite ? new(Settle(value.Real), Settle(value.Imaginary)) : value;
    }

    /// <summary>
    /// What is within 2⁻²⁰⁴⁸ of zero at the last precision, as sin(π) is, is zero for any floating-point type.
    /// </summary>
    private Ball Settle(Ball part)
    {
        bool isZero = part.Sign == 0 && (part.Upper - part.Lower) * (BigInteger.One << (LastBits / 2)) < 1;
        return isZero ? Ball.From(0, bits) : part;
    }

    private ComplexBall VisitBoundName(BoundNameSyntax name)
    {
        Definition definition = name.Definition;
        if (boundValues.TryGetValue(definition.Name, out ComplexBall value))
        {
            return value;
        }

        try
        {
            var inner = new Approximation(exact.For(definition.Source), bits, work) { boundValues = boundValues };
            value = inner.Visit(definition.Value);
            boundValues[definition.Name] = value;
            return value;
        }
        catch (ParseException fault)
        {
            throw Vocabulary.InDefinition(definition.Name, fault, Source, name.Start);
        }
    }

    private ComplexBall Multiply(ComplexBall product, FactorSyntax factor)
    {
        ComplexBall value = Visit(factor.Value);
        if (!factor.Divides)
        {
            return product * value;
        }

        return IsZero(value) ? throw Source.Error(factor.At, "division by zero") : product / value;
    }

    private ComplexBall Raise(PowerSyntax power)
    {
        ComplexBall value = Visit(power.Base);
        ComplexBall exponent = Visit(power.Exponent);
        if (IsZero(value) && exponent.Real.Sign != 0)
        {
            return exponent.Real.Sign > 0 ? value : throw Source.Error(power.At, "division by zero");
        }

        // Roots and whole powers keep a real number exactly real, which the way over the logarithm does not.
        Rational? fraction = power.Exponent.Traits == Traits.Plain ? exact.VisitFraction(power.Exponent) : null;
        if (fraction is { Bits: <= 10 } small)
        {
            ComplexBall root = small.IsInteger ? value : Elementary.Root(value, (int)small.Denominator, work);
            return InRange(root.Pow((int)small.Numerator), power);
        }

        return Exp(exponent * Elementary.Log(value, work), power);
    }

    private ComplexBall Apply(FunctionSyntax function)
    {
        ComplexBall argument = Visit(function.Argument);
        switch (function.Name)
        {
            case "exp":
                return Exp(argument, function);
            case "log":
                return IsZero(argument)
                    ? throw Source.Error(function.Start, "log has no value at 0")
                    : Elementary.Log(argument, work);
            case "tan":
                CheckExponent(argument.Imaginary, function);
                return Elementary.Tan(argument, work);
            default:
                CheckExponent(argument.Imaginary, function);
                return function.Name == "cos" ? Elementary.Cos(argument, work) : Elementary.Sin(argument, work);
        }
    }

    private ComplexBall Exp(ComplexBall argument, Syntax syntax)
    {
        CheckExponent(argument.Real, syntax);
        return Elementary.Exp(argument, work);
    }

    private void CheckExponent(Ball exponent, Syntax syntax)
    {
        if (exponent.IsFinite && Rational.Abs(exponent.Middle) > LargestExponent)
        {
            throw Source.Error(syntax.Start, Elements.OutOfRange().Message);
        }
    }

    private ComplexBall InRange(ComplexBall value, Syntax syntax)
    {
        bool isTooLong = value.IsFinite
            && Math.Max(value.Real.Middle.Bits, value.Imaginary.Middle.Bits) > LargestExponent;
        return isTooLong ? throw Source.Error(syntax.Start, Elements.OutOfRange().Message) : value;
    }
}
