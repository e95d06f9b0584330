using System.Diagnostics;
using System.Runtime.CompilerServices;
using Birkhoff.Exact.Text.Reading.Parsing;

namespace Birkhoff.Exact.Text.Reading.Evaluation;

/// <summary>
/// Evaluates a tree that is linear in the unknown function. Each fault is reported at its place in the text.
/// </summary>
internal class Evaluator<TNumber>(NumberSystem<TNumber> numbers, SourceText source)
{
    /// <summary>The end of the operand that was evaluated last.</summary>
    private int reached;

    public SourceText Source => source;

    protected NumberSystem<TNumber> Numbers => numbers;

    protected virtual string DivisionByUnknown =>
        $"nonlinear condition: it divides by a value of the function, but {Advice.Linear}";

    /// <summary>An evaluator in the same numbers, for another text.</summary>
    public Evaluator<TNumber> For(SourceText other) => new(numbers, other);

    /// <summary>The value of a whole tree, or the difference of two.</summary>
    public Combination<TNumber> Evaluate(Syntax syntax, Syntax? subtracted = null)
    {
        try
        {
            Combination<TNumber> value = Visit(syntax);
            if (subtracted is not null)
            {
                value.Add(Visit(subtracted).Negate());
            }

            return value;
        }
        catch (LimitExceededException limit)
        {
            throw source.Place(limit, reached);
        }
    }

    /// <summary>The value of a part that has no unknown.</summary>
    public TNumber VisitConstant(Syntax syntax) => Visit(syntax).Constant;

    public Combination<TNumber> Visit(Syntax syntax)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw source.Error(syntax.Start, Advice.TooDeep);
        }

        reached = Math.Max(reached, syntax.Start);
        bool isIrrational = (syntax.Traits & (Traits.Irrational | Traits.Unknown)) == Traits.Irrational;
        if (isIrrational && numbers.TryEvaluateIrrational(syntax, this, out TNumber irrational))
        {
            return Constant(irrational);
        }

        Combination<TNumber> value = syntax switch
        {
            NumberSyntax number => Constant(numbers.FromExact(number.Value)),
            DerivativeSyntax derivative => VisitDerivative(derivative),
            NegationSyntax negation => Visit(negation.Operand).Negate(),
            ProductSyntax product => VisitProduct(product),
            SumSyntax sum => VisitSum(sum),
            PowerSyntax power => VisitPower(power),
            ImaginaryUnitSyntax => Constant(numbers.FromExact(GaussianRational.I)),
            VariableSyntax => Power(1),
            IntegralSyntax integral =>
                new(numbers, new UnknownPart<TNumber>(0, Node(integral.From), Node(integral.To), true)),
            SymbolSyntax symbol => Constant(numbers.Symbol(symbol, source)),
            BoundNameSyntax name => Constant(VisitBoundName(name)),
            FunctionSyntax function => throw Refuse(function, function.Name, function.Argument),
            RootSyntax root => throw Refuse(root, "root", root.Near),
            _ => throw new UnreachableException(),
        };
        reached = syntax.End;
        return value;
    }

    /// <summary>The product of two values, neither of them constant.</summary>
    protected virtual Combination<TNumber> MultiplyUnknowns(
        Combination<TNumber> left, Combination<TNumber> right, int at)
    {
        bool isWeighted = left.Terms![0].Part.IsIntegral && !right.Terms![0].Part.IsIntegral;
        string reason = $"nonlinear condition: it multiplies two values of the function, but {Advice.Linear}";
        throw source.Error(at, isWeighted ? $"{reason}. If an integrand was meant: {Advice.WeightedIntegral}" : reason);
    }

    protected virtual Combination<TNumber> RaiseUnknown(Combination<TNumber> value, Rational exponent, int at)
    {
        if (exponent != 1)
        {
            throw source.Error(
                at, $"nonlinear condition: it takes a power of a value of the function, but {Advice.Linear}");
        }

        return value;
    }

    protected Combination<TNumber> Constant(TNumber value) => new(numbers, value);

    /// <summary>The variable of a polynomial to a positive power.</summary>
    protected Combination<TNumber> Power(int exponent) => new(numbers, PowerPart(exponent));

    protected UnknownPart<TNumber> PowerPart(int exponent) => new(exponent, numbers.Field.Zero, numbers.Field.Zero);

    /// <summary>A function that the numbers did not take has a symbol or the unknown in it.</summary>
    private ParseException Refuse(Syntax function, string name, Syntax argument)
    {
        if (argument.HasUnknown)
        {
            return source.Error(
                function.Start, $"'{name}' is not supported on the unknown, only on numbers: {Advice.Linear}");
        }

        // This names the symbol, where the field has none.
        Visit(argument);
        return source.Error(function.Start, $"'{name}' takes numbers, and no symbol");
    }

    private Combination<TNumber> VisitSum(SumSyntax syntax)
    {
        Combination<TNumber> sum = Visit(syntax.Terms[0]);
        for (int i = 1; i < syntax.Terms.Count; i++)
        {
            sum.Add(Visit(syntax.Terms[i]));
        }

        return sum;
    }

    private Combination<TNumber> VisitProduct(ProductSyntax syntax)
    {
        Combination<TNumber> product = Visit(syntax.First);
        foreach (FactorSyntax factor in syntax.Rest)
        {
            Combination<TNumber> value = Visit(factor.Value);
            product = factor.Divides ? Divide(product, value, factor.At) : Multiply(product, value, factor.At);
        }

        return product;
    }

    private Combination<TNumber> Multiply(Combination<TNumber> left, Combination<TNumber> right, int at)
    {
        if (right.Terms is null)
        {
            return left.Multiply(right.Constant);
        }

        return left.Terms is null ? right.Multiply(left.Constant) : MultiplyUnknowns(left, right, at);
    }

    private Combination<TNumber> Divide(Combination<TNumber> dividend, Combination<TNumber> divisor, int at)
    {
        if (divisor.Terms is not null)
        {
            throw source.Error(at, DivisionByUnknown);
        }

        CheckDivisor(divisor.Constant, at);
        return dividend.Map(value => numbers.Divide(value, divisor.Constant));
    }

    private void CheckDivisor(TNumber divisor, int at)
    {
        if (numbers.Field.IsZero(divisor))
        {
            throw source.Error(at, "division by zero");
        }

        numbers.NoteDivisor(divisor);
    }

    private Combination<TNumber> VisitPower(PowerSyntax power)
    {
        Combination<TNumber> value = Visit(power.Base);
        Rational exponent = VisitFraction(power.Exponent) ?? throw source.Error(power.At, Advice.WholeExponent);
        return value.Terms is null
            ? Constant(Raise(value.Constant, exponent, power.At))
            : RaiseUnknown(value, exponent, power.At);
    }

    /// <summary>A whole power of a constant.</summary>
    public TNumber Raise(TNumber value, Rational exponent, int at)
    {
        if (!exponent.IsInteger)
        {
            throw source.Error(at, Advice.WholeExponent);
        }

        if (exponent.Sign < 0)
        {
            CheckDivisor(value, at);
        }

        return numbers.Raise(value, exponent.Numerator);
    }

    /// <summary>The value if it is a fraction, and otherwise null.</summary>
    public Rational? VisitFraction(Syntax syntax)
    {
        if (syntax is NumberSyntax number)
        {
            reached = Math.Max(reached, syntax.End);
            return number.Value;
        }

        if (syntax.HasUnknown || numbers.ToExact(VisitConstant(syntax)) is not { Imaginary.IsZero: true } exact)
        {
            return null;
        }

        return exact.Real;
    }

    private Combination<TNumber> VisitDerivative(DerivativeSyntax derivative)
    {
        if (VisitFraction(derivative.Order) is not { IsInteger: true } order)
        {
            throw source.Error(derivative.OrderAt, "the order of a derivative must be a whole number");
        }

        if (order.Sign < 0)
        {
            throw source.Error(derivative.OrderAt, "the order of a derivative cannot be negative");
        }

        numbers.Work.Limits.CheckOrder((double)order.Numerator);
        TNumber node = Node(derivative.Node);
        return new(numbers, new UnknownPart<TNumber>((int)order.Numerator, node, node));
    }

    private TNumber Node(Syntax node)
    {
        if (node.HasUnknown)
        {
            throw source.Error(node.Start, $"nonlinear condition: a node depends on the function, but {Advice.Linear}");
        }

        return VisitConstant(node);
    }

    private TNumber VisitBoundName(BoundNameSyntax name)
    {
        Definition definition = name.Definition;
        numbers.BoundValues ??= [];
        if (numbers.BoundValues.TryGetValue(definition.Name, out Combination<TNumber>? known))
        {
            return known.Constant;
        }

        try
        {
            Combination<TNumber> value = For(definition.Source).Visit(definition.Value);
            numbers.BoundValues[definition.Name] = value;
            return value.Constant;
        }
        catch (ParseException fault)
        {
            throw Vocabulary.InDefinition(definition.Name, fault, source, name.Start);
        }
    }
}
