namespace Birkhoff.Exact.Text.Reading;

/// <summary>Reads the text format: linear conditions on one function.</summary>
internal sealed class ConditionParser(string text, Limits? limits, CancellationToken cancellation) : ExpressionParser(text, limits, cancellation)
{
    private const string Linear = "conditions must be linear";

    private static readonly string[] Elementary = ["sqrt", "exp", "log", "ln", "sin", "cos", "tan", "sinh", "cosh", "tanh", "abs", "pi", "π", "nan", "inf", "infinity"];

    /// <summary>The name of the unknown function. Set it to hold several pieces of text to one name.</summary>
    public string? FunctionName { get; set; }

    protected override string Operand => "a number or a term such as p(1)";

    /// <summary>A missing value is read as zero.</summary>
    public List<Condition<T>> ReadAll<T>(IField<T> field, bool valuesOptional) => Located(() =>
    {
        var read = new List<Placed<T>>();
        for (int commaInNumber = -1; SkipSeparators(); commaInNumber = Scanner.AtCommaInNumber ? Scanner.Position : -1)
        {
            Limits.CheckConditions(read.Count + 1);
            int start = Scanner.Position;
            Combination difference = ReadSum();
            if (difference.Terms is null && Scanner.Peek() != '=' && commaInNumber >= 0)
            {
                throw Scanner.Error(commaInNumber, "a comma separates conditions; write numbers with a decimal point and no other separator");
            }

            int valueStart = start;
            if (Scanner.Take('='))
            {
                Scanner.Position += Scanner.Rest is ['=', ..] ? 1 : 0;
                Scanner.Peek();
                valueStart = Scanner.Position;
                difference.Add(ReadSum().Map(value => -value), Checked);
            }
            else if (!valuesOptional || !difference.Constant.IsZero)
            {
                throw Scanner.Expected("'=' and a value");
            }

            if (Scanner.Peek() is not (';' or ',' or '\n' or Scanner.End))
            {
                throw Scanner.Expected("';' or a new line after the condition");
            }

            var (line, column) = Scanner.Locate(start);
            read.Add(new(ToFunctional(field, difference, start), Convert(field, -difference.Constant, valueStart), line, column));
        }

        bool SharesLine(int i) => (i > 0 && read[i - 1].Line == read[i].Line) || (i + 1 < read.Count && read[i + 1].Line == read[i].Line);
        return read.Count == 0
            ? throw Scanner.Expected("a condition such as p(1) = 5")
            : read.Select((each, i) => new Condition<T>(each.Functional, each.Value, SharesLine(i) ? $"line {each.Line}, column {each.Column}" : $"line {each.Line}")).ToList();
    });

    public Functional<T> ReadFunctional<T>(IField<T> field) => Located(() =>
    {
        Scanner.SkipsLineEnds = true;
        Combination sum = ReadSum();
        return Scanner.Peek() != Scanner.End ? throw Scanner.Expected("the end of the functional")
            : !sum.Constant.IsZero && sum.Terms is not null ? throw Scanner.Error(0, "a functional has no constant term")
            : ToFunctional(field, sum, 0);
    });

    protected override Combination ReadSymbol(string name, int start)
    {
        if (name is "∫" || name.Equals("integral", StringComparison.OrdinalIgnoreCase))
        {
            char closer = Open();
            GaussianRational from = ReadNode();
            GaussianRational to = Scanner.Take(',') || Scanner.Take(';') ? ReadNode() : throw Scanner.Expected("',' and the upper limit");
            Close(closer);
            return new(new Symbol(0, from, to, IsIntegral: true));
        }

        if (Elementary.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw Scanner.Error(start, $"'{name}' is not supported: {Linear}, and numbers must be fractions or decimals");
        }

        double order = ReadOrder();
        Limits.CheckOrder(order);
        string shown = name.Length > 20 ? name[..20] + "…" : name;
        if (Scanner.Peek() is not ('(' or '[' or '{'))
        {
            throw Scanner.Expected($"'(' and a node after '{shown}'");
        }

        if ((FunctionName ??= shown) != shown)
        {
            throw Scanner.Error(start, $"mixed function names: '{shown}' after '{FunctionName}'; all conditions must be about one function");
        }

        char end = Open();
        GaussianRational node = ReadNode();
        Close(end);
        return new(new Symbol((int)order, node, node));
    }

    protected override Combination MultiplySymbols(Combination left, Combination right, int at) =>
        throw Scanner.Error(at, $"nonlinear condition: it multiplies two values of the function, but {Linear}");

    protected override Combination RaiseSymbols(Combination value, double exponent, int at) =>
        exponent == 1 ? value : throw Scanner.Error(at, $"nonlinear condition: it takes a power of a value of the function, but {Linear}");

    protected override string DivisionBySymbol() => $"nonlinear condition: it divides by a value of the function, but {Linear}";

    private bool SkipSeparators()
    {
        while (Scanner.Peek() is ';' or ',' or '\n')
        {
            Scanner.Position++;
        }

        return Scanner.Peek() != Scanner.End;
    }

    private double ReadOrder()
    {
        Scanner.Peek();
        int start = Scanner.Position;
        if (Scanner.Take('⁽'))
        {
            return Scanner.TakeSuperscript() is double raised && Scanner.Take('⁾') ? raised : throw Scanner.Expected("an order such as ⁽⁴⁾");
        }

        if (Scanner.Take('^'))
        {
            double order = Scanner.Peek() is '(' or '[' or '{'
                ? ToInteger(ReadBracketed(), start, "the order of a derivative")
                : throw Scanner.Expected("an order in brackets, as in p^(4)(0)");
            return order >= 0 ? order : throw Scanner.Error(start, "the order of a derivative cannot be negative");
        }

        double primes = 0;
        for (; Scanner.Primes(Scanner.Peek()) is > 0 and int count; Scanner.Position++)
        {
            primes += count;
        }

        return primes;
    }

    private GaussianRational ReadNode()
    {
        int start = Scanner.Position;
        Combination node = ReadSum();
        return node.Terms is null ? node.Constant : throw Scanner.Error(start, $"nonlinear condition: a node depends on the function, but {Linear}");
    }

    private Functional<T> ToFunctional<T>(IField<T> field, Combination sum, int start)
    {
        if (sum.Terms is null)
        {
            throw Scanner.Error(start, "expected a term such as p(1): this says nothing about the function");
        }

        var terms = new List<Term<T>>(sum.Terms.Count);
        foreach (var (symbol, coefficient) in sum.Terms)
        {
            T node = Convert(field, symbol.Node, start);
            terms.Add(new(Convert(field, coefficient, start), node, symbol.Order, symbol.IsIntegral ? Convert(field, symbol.End, start) : node, symbol.IsIntegral));
        }

        try
        {
            return new Functional<T>(field, [.. terms]);
        }
        catch (OverflowException fault)
        {
            throw Scanner.Error(start, fault.Message);
        }
    }

    private sealed record Placed<T>(Functional<T> Functional, T Value, int Line, int Column);
}
