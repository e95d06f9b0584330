namespace Birkhoff.Exact.Text.Reading;

/// <summary>Reads a polynomial, expanding its products, or a single number.</summary>
internal sealed class PolynomialParser(string text, Limits? limits, CancellationToken cancellation) : ExpressionParser(text, limits, cancellation)
{
    private bool allowsVariable;
    private string? variable;

    protected override string Operand => allowsVariable ? "a number or x" : "a number";

    public T ReadNumber<T>(IField<T> field) => Located(() => Convert(field, ReadToEnd("number").Constant, 0));

    public Polynomial<T> ReadPolynomial<T>(IField<T> field) => Located(() =>
    {
        allowsVariable = Scanner.SkipsLineEnds = true;
        SkipLeftSide();
        return Polynomial<T>.FromTerms(field, [.. TermsOf(ReadToEnd("polynomial")).Select(term => (term.Exponent, Convert(field, term.Coefficient, 0)))]);
    });

    protected override Combination ReadSymbol(string name, int start)
    {
        if (allowsVariable && name is "x" or "X" or "t" or "z" && (variable ??= name) == name)
        {
            return new(new Symbol(1));
        }

        Scanner.Position = start;
        throw Scanner.Expected(allowsVariable ? $"a number or {variable ?? "x"}" : Operand);
    }

    protected override Combination MultiplySymbols(Combination left, Combination right, int at)
    {
        var (first, second) = (TermsOf(left), TermsOf(right));
        Limits.CheckDegree((double)first.Max(term => term.Exponent) + second.Max(term => term.Exponent));
        CheckExpansion((double)first.Count * second.Count, first.Concat(second).Max(term => term.Coefficient.Bits));
        var product = new Combination(left.Constant * right.Constant);
        foreach (var (a, b) in first.SelectMany(_ => second, (a, b) => (a, b)).Where(pair => pair.a.Exponent + pair.b.Exponent > 0))
        {
            product.Add(new Symbol(a.Exponent + b.Exponent), Checked(a.Coefficient * b.Coefficient), Checked);
        }

        return product;
    }

    protected override Combination RaiseSymbols(Combination value, double exponent, int at)
    {
        if (exponent < 2)
        {
            return exponent < 0 ? throw Scanner.Error(at, "a polynomial has no negative powers") : exponent == 0 ? new(1) : value;
        }

        var terms = TermsOf(value);
        Limits.CheckDegree(exponent * terms.Max(term => term.Exponent));
        if (terms is [var (degree, coefficient)] && coefficient == 1)
        {
            return new(new Symbol(degree * (int)exponent));
        }

        CheckExpansion(terms.Count > 1 ? exponent * exponent / 4 : 1, exponent * terms.Max(term => term.Coefficient.Bits));
        Combination root = RaiseSymbols(value, Math.Floor(exponent / 2), at);
        Combination square = MultiplySymbols(root, root, at);
        return exponent % 2 == 0 ? square : MultiplySymbols(square, value, at);
    }

    protected override string DivisionBySymbol() => "a polynomial cannot divide by its variable";

    /// <summary>Never empty: a constant that is zero is left out only beside other terms.</summary>
    private static List<(int Exponent, GaussianRational Coefficient)> TermsOf(Combination sum)
    {
        List<(int, GaussianRational)> terms = [.. (sum.Terms ?? []).Select(term => (term.Key.Order, term.Value))];
        if (terms.Count == 0 || !sum.Constant.IsZero)
        {
            terms.Add((0, sum.Constant));
        }

        return terms;
    }

    /// <summary>Counts every partial product of an expansion, which also keeps a short text from taking very long.</summary>
    private void CheckExpansion(double products, double bits) => Limits.CheckMemory(products * (1024 + (bits / 4)));

    private Combination ReadToEnd(string what)
    {
        Combination sum = ReadSum();
        return Scanner.Peek() == Scanner.End ? sum : throw Scanner.Expected($"the end of the {what}");
    }

    /// <summary>Passes over a leading "p(x) =", so that a printed result reads back whole.</summary>
    private void SkipLeftSide()
    {
        bool named = Scanner.IsLetter(Scanner.Peek()) && Scanner.TakeName() is not ("x" or "X" or "t" or "z");
        bool argument = !Scanner.Take('(') || (Scanner.IsLetter(Scanner.Peek()) && Scanner.TakeName().Length == 1 && Scanner.Take(')'));
        Scanner.Position = named && argument && Scanner.Take('=') ? Scanner.Position : 0;
    }
}
