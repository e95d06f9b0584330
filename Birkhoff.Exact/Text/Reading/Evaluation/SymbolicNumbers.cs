using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Text.Reading.Parsing;

namespace Birkhoff.Exact.Text.Reading.Evaluation;

/// <summary>The numbers for the field symbolic: rational functions of symbols, over algebraic numbers and π.</summary>
internal sealed class SymbolicNumbers(Work work) : NumberSystem<Symbolic>(Exact.Field.Symbolic, work)
{
    private const string WaysOut = "use --field double, write it as a decimal, or give it a name, as a symbol";

    private readonly List<Symbolic> divisors = [];

    /// <summary>The exact value of one constant within a text for another field.</summary>
    public static Symbolic Evaluate(Syntax constant, SourceText source, Work work)
    {
        using SymbolBudget.Scope scope = SymbolBudget.Enter(work);
        return new Evaluator<Symbolic>(new SymbolicNumbers(work), source).VisitConstant(constant);
    }

    /// <summary>
    /// The divisors with symbols that were met since the last call. They hold even where they cancel.
    /// </summary>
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
        value = (constant switch
        {
            PiSyntax => Symbolic.Pi,
            PowerSyntax power => Raise(power, evaluator),
            FunctionSyntax function => Apply(function, evaluator),
            RootSyntax root => NearestRoot(root, evaluator),
            _ => null,
        })!;
        return value is not null;
    }

    private static ParseException NotExact(Syntax syntax, string what, SourceText source) =>
        source.Error(syntax.Start, $"{what}; {WaysOut}");

    private static Symbolic Raise(PowerSyntax power, Evaluator<Symbolic> evaluator)
    {
        Symbolic value = evaluator.VisitConstant(power.Base);
        if (evaluator.VisitFraction(power.Exponent) is not { } exponent)
        {
            string reason = power.Base is SymbolSyntax { Name: "e" or "E" }
                ? "e is a symbol here; write the exponential function as exp(...)"
                : $"an exponent must be a whole number or a fraction; {WaysOut}";
            throw evaluator.Source.Error(power.At, reason);
        }

        if (exponent.IsInteger)
        {
            return evaluator.Raise(value, exponent, power.At);
        }

        if (!value.IsConstant)
        {
            const string Reason = "a root of a symbol is no rational function; give the root a name, as with "
                + "--let h=s^2 and s for sqrt(h), or give the symbol a number with --let, such as a decimal, "
                + "if need be under --field double";
            throw evaluator.Source.Error(power.Start, Reason);
        }

        if (value.Names.Length > 0)
        {
            throw NotExact(power, "a root of a number with π in it is not algebraic", evaluator.Source);
        }

        Symbolic root = Symbolic.Root(value, int.CreateSaturating(exponent.Denominator));
        return evaluator.Raise(root, exponent.Numerator, power.At);
    }

    private Symbolic Apply(FunctionSyntax function, Evaluator<Symbolic> evaluator)
    {
        Symbolic argument = evaluator.VisitConstant(function.Argument);
        if (function.Name == "log")
        {
            return argument == 1 ? 0 : throw NotExact(function, "'log' has no exact value here", evaluator.Source);
        }

        Symbolic halfTurn = function.Name == "exp" ? Symbolic.Pi * Symbolic.I : Symbolic.Pi;
        if (ToExact(argument / halfTurn) is not { Imaginary.IsZero: true, Real: var angle })
        {
            string where = function.Name == "exp" ? "pi*i, as in exp(2*pi*i/5)" : $"pi, as in {function.Name}(pi/8)";
            string symbols = argument.IsConstant ? "" : ", and not of a symbol, unless --let gives that a number";
            throw NotExact(
                function,
                $"'{function.Name}' is exact only at a rational multiple of {where}{symbols}",
                evaluator.Source);
        }

        if (function.Name == "tan" && angle.Denominator == 2)
        {
            throw evaluator.Source.Error(function.Start, "division by zero: tan has a pole here");
        }

        return function.Name switch
        {
            "cos" => Symbolic.Cos(argument),
            "sin" => Symbolic.Sin(argument),
            "tan" => Symbolic.Tan(argument),
            _ => Symbolic.Exp(argument),
        };
    }

    private Symbolic NearestRoot(RootSyntax root, Evaluator<Symbolic> evaluator)
    {
        SourceText source = evaluator.Source;
        if (ToExact(evaluator.VisitConstant(root.Near)) is not { } near)
        {
            throw source.Error(
                root.Near.Start, "the number near the root must be a decimal or a fraction, perhaps with i");
        }

        var expander = new PolynomialEvaluator<Symbolic>(this, source);
        List<Multiple<Symbolic>> terms = expander.TermsOf(expander.Visit(root.Polynomial));
        var coefficients = new Rational[terms.Max(term => term.Part.Order) + 1];
        foreach (Multiple<Symbolic> term in terms)
        {
            coefficients[term.Part.Order] = ToExact(term.Coefficient) is { Imaginary.IsZero: true } exact
                ? exact.Real
                : throw source.Error(
                    root.Polynomial.Start, "the polynomial in root(...) must have rational coefficients");
        }

        try
        {
            return Symbolic.RootOf(coefficients, near);
        }
        catch (Exception fault) when (fault is ArithmeticException or ArgumentException)
        {
            throw source.Error(root.Start, fault.Message);
        }
    }
}
