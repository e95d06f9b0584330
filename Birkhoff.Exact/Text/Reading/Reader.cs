using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Text.Reading.Evaluation;
using Birkhoff.Exact.Text.Reading.Parsing;

namespace Birkhoff.Exact.Text.Reading;

/// <summary>A target, and the terms of a weighted sum that is said to estimate it, as they first appear.</summary>
internal sealed record WrittenRule<T>(
    Functional<T> Target, IReadOnlyList<Functional<T>> Terms, IReadOnlyList<T> Weights);

/// <summary>The one way from text into a field: first to a syntax tree, and then to its value.</summary>
/// <remarks>One reader serves all the texts of a problem, so that a name means the same in each.</remarks>
internal sealed class Reader<T>
{
    private readonly Work work;
    private FunctionName? function;

    public Reader(IField<T> field, Work work, Vocabulary? vocabulary = null)
    {
        ArgumentNullException.ThrowIfNull(field);
        this.work = work;
        Field = field;
        Vocabulary = vocabulary ?? new() { HasPythonUnit = IsComplex(field) };
    }

    public Reader(IField<T> field, Limits? limits, CancellationToken cancellation = default)
        : this(field, new Work(limits ?? Limits.Default, 1, null, cancellation))
    {
    }

    public IField<T> Field { get; }

    public Vocabulary Vocabulary { get; }

    public Limits Limits => work.Limits;

    private bool HasSymbols => Field is IField<Symbolic>;

    public static bool IsComplex(IField<T> field) => field is GaussianField or ComplexField;

    /// <summary>All calls must be about one function. A value that may be left out, and is, is read as zero.</summary>
    public List<Condition<T>> ReadConditions(string text, bool valuesOptional)
    {
        SourceText source = Open(text);
        try
        {
            return ReadConditions(source, valuesOptional);
        }
        catch (ParseException fault) when (fault.WiderField is null && Mistakes.Explain(fault, source) is { } known)
        {
            throw known;
        }
    }

    public Functional<T> ReadFunctional(string text)
    {
        SourceText source = Open(text);
        try
        {
            Syntax syntax = new ConditionParser(source, Vocabulary, work).ReadExpression();
            return Interpret(source, interpreter => interpreter.ToFunctional(syntax));
        }
        catch (ParseException fault) when (fault.WiderField is null && Mistakes.Explain(fault, source) is { } known)
        {
            throw known;
        }
    }

    /// <summary>A functional, or a number that stands for the value there.</summary>
    public Functional<T> ReadPoint(string text)
    {
        SourceText source = Open(text);
        Syntax syntax = new ConditionParser(source, Vocabulary, work).ReadExpression();
        Syntax point = syntax.HasUnknown ? syntax : new DerivativeSyntax(0, new NumberSyntax(0, 0), 0, syntax);
        return Interpret(source, interpreter => interpreter.ToFunctional(point));
    }

    /// <summary>A rule as it is printed, such as <c>f'(0) ≈ (f(h) - f(-h))/(2h)</c>.</summary>
    public WrittenRule<T> ReadRule(string text)
    {
        SourceText source = Open(text);
        EquationSyntax rule = new ConditionParser(source, Vocabulary, work).ReadRule();
        return Interpret(source, interpreter =>
        {
            Functional<T> target = interpreter.ToFunctional(rule.Left);
            List<(Functional<T> Term, T Weight)> sum = interpreter.ToWeightedTerms(rule.Right!);
            return new WrittenRule<T>(target, sum.ConvertAll(each => each.Term), sum.ConvertAll(each => each.Weight));
        });
    }

    public T ReadNumber(string text)
    {
        SourceText source = Open(text);
        Syntax syntax = new NumberParser(source, Vocabulary, work).ReadNumber();
        return Interpret(source, interpreter => interpreter.ToNumber(syntax));
    }

    /// <summary>Numbers with commas between them.</summary>
    public List<T> ReadNumbers(string text)
    {
        SourceText source = Open(text);
        List<Syntax> list = new NumberParser(source, Vocabulary, work).ReadList();
        return Interpret(source, interpreter => list.ConvertAll(interpreter.ToNumber));
    }

    /// <summary>
    /// A polynomial in x. A left side may name another variable, and over numbers X, t and z serve too.
    /// </summary>
    public Polynomial<T> ReadPolynomial(string text) => ReadPolynomial(text, HasSymbols ? "x" : null, HasSymbols);

    /// <summary>
    /// A polynomial in the given variable. Without one it is in that of its left side, or else the one that we would
    /// print, or else the first of x, X, t and z that is no symbol of the problem.
    /// </summary>
    public Polynomial<T> ReadClaim(string text, string? variable)
    {
        if (variable is not null || !HasSymbols)
        {
            return ReadPolynomial(text, variable, trustsLeftSide: false);
        }

        string printed = FormulaText.FreeVariable(Vocabulary.Symbols);
        return ReadPolynomial(text, new Scanner(Open(text)).Mentions(printed) ? printed : null, trustsLeftSide: true);
    }

    private static SourceText Open(string text) => new(text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>The line of each condition, and its column too where a line has several.</summary>
    private static string[] Places(SourceText source, List<EquationSyntax> equations)
    {
        var lines = new int[equations.Count];
        var columns = new int[equations.Count];
        for (int i = 0; i < lines.Length; i++)
        {
            (lines[i], columns[i]) = source.Locate(equations[i].Start);
        }

        var places = new string[lines.Length];
        for (int i = 0; i < lines.Length; i++)
        {
            bool sharesLine = (i > 0 && lines[i - 1] == lines[i]) || (i + 1 < lines.Length && lines[i + 1] == lines[i]);
            places[i] = sharesLine ? $"line {lines[i]}, column {columns[i]}" : $"line {lines[i]}";
        }

        return places;
    }

    private List<Condition<T>> ReadConditions(SourceText source, bool valuesOptional)
    {
        var parser = new ConditionParser(source, Vocabulary, work) { Function = function };
        List<EquationSyntax> equations = parser.ReadConditions(valuesOptional);
        function = parser.Function;
        string[] places = Places(source, equations);
        return Interpret(source, interpreter =>
        {
            var conditions = new List<Condition<T>>(equations.Count);
            for (int i = 0; i < equations.Count; i++)
            {
                conditions.Add(interpreter.ToCondition(equations[i], places[i]));
            }

            return conditions;
        });
    }

    private Polynomial<T> ReadPolynomial(string text, string? variable, bool trustsLeftSide)
    {
        SourceText source = Open(text);
        var parser =
            new PolynomialParser(source, Vocabulary, work) { Variable = variable, TrustsLeftSide = trustsLeftSide };
        Syntax syntax = parser.ReadPolynomial();
        return Interpret(source, interpreter => interpreter.ToPolynomial(syntax));
    }

    private TResult Interpret<TResult>(SourceText source, Func<IInterpreter<T>, TResult> read)
    {
        if (Field is not IField<Symbolic> symbolic)
        {
            return read(new NumericInterpreter<T>(Field, source, work));
        }

        using SymbolBudget.Scope scope = SymbolBudget.Enter(work);
        return read((IInterpreter<T>)(object)new SymbolicInterpreter(symbolic, new(work), source));
    }
}
