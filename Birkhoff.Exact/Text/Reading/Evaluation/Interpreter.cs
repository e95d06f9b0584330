using Birkhoff.Exact.Text.Reading.Parsing;

namespace Birkhoff.Exact.Text.Reading.Evaluation;

/// <summary>Evaluates trees in a number system, and maps the results into a field.</summary>
internal abstract class Interpreter<TNumber, T>(IField<T> field, NumberSystem<TNumber> numbers, SourceText source)
    : IInterpreter<T>
{
    private readonly Evaluator<TNumber> evaluator = new(numbers, source);

    protected IField<T> Target { get; } = field;

    protected SourceText Source => source;

    public T ToNumber(Syntax syntax) => Convert(evaluator.Evaluate(syntax).Constant, 0);

    public Polynomial<T> ToPolynomial(Syntax syntax)
    {
        var expander = new PolynomialEvaluator<TNumber>(numbers, source);
        List<Multiple<TNumber>> terms = expander.TermsOf(expander.Evaluate(syntax));
        return Polynomial<T>.FromTerms(Target, terms.Select(term => (term.Part.Order, Convert(term.Coefficient, 0))));
    }

    public Functional<T> ToFunctional(Syntax syntax) => Collect(WithoutConstant(syntax, 0), 0);

    public List<(Functional<T> Term, T Weight)> ToWeightedTerms(Syntax syntax)
    {
        List<Multiple<TNumber>> terms = WithoutConstant(syntax, syntax.Start);
        return terms.ConvertAll(term =>
            (Collect([new(term.Part, numbers.Field.One)], syntax.Start), Convert(term.Coefficient, syntax.Start)));
    }

    public Condition<T> ToCondition(EquationSyntax equation, string place)
    {
        Combination<TNumber> difference = evaluator.Evaluate(equation.Left, equation.Right);
        if (equation.Right is null && !numbers.Field.IsZero(difference.Constant))
        {
            throw source.Expected(equation.ValueStart, "'=' and a value");
        }

        Functional<T> functional = Collect(TermsOf(difference, equation.Start), equation.Start);
        return new(functional, Convert(numbers.Field.Negate(difference.Constant), equation.ValueStart), place);
    }

    /// <summary>The element of the field, or an error at this position.</summary>
    protected abstract T Convert(TNumber value, int at);

    /// <summary>The functional of these terms, which the text has just been evaluated for.</summary>
    protected virtual Functional<T> Build(Term<T>[] terms) => new(Target, terms);

    private List<Multiple<TNumber>> WithoutConstant(Syntax syntax, int start)
    {
        Combination<TNumber> sum = evaluator.Evaluate(syntax);
        List<Multiple<TNumber>> terms = TermsOf(sum, start);
        return numbers.Field.IsZero(sum.Constant)
            ? terms
            : throw source.Error(start, "a functional has no constant term");
    }

    private List<Multiple<TNumber>> TermsOf(Combination<TNumber> sum, int start) =>
        sum.Terms ?? throw source.Error(start, "expected a term such as p(1): this says nothing about the function");

    private Functional<T> Collect(List<Multiple<TNumber>> multiples, int start)
    {
        var terms = new Term<T>[multiples.Count];
        for (int i = 0; i < terms.Length; i++)
        {
            UnknownPart<TNumber> part = multiples[i].Part;
            T node = Convert(part.Node, start);
            T coefficient = Convert(multiples[i].Coefficient, start);
            terms[i] = part.IsIntegral
                ? Term<T>.Integral(coefficient, node, Convert(part.End, start))
                : Term<T>.Derivative(coefficient, node, part.Order);
        }

        try
        {
            return Build(terms);
        }
        catch (OverflowException fault)
        {
            throw source.Error(start, fault.Message);
        }
    }
}
