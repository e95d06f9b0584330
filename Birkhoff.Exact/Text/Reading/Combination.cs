namespace Birkhoff.Exact.Text.Reading;

/// <summary>What a parsed term multiplies: a derivative or an integral of p, or in a polynomial the power of x given by Order.</summary>
internal readonly record struct Symbol(int Order, GaussianRational Node = default, GaussianRational End = default, bool IsIntegral = false);

/// <summary>The value of an expression while it is read: a constant plus multiples of symbols. Changed in place, so that a long sum takes linear time.</summary>
internal sealed class Combination(GaussianRational constant)
{
    public Combination(Symbol symbol)
        : this(default(GaussianRational)) => Terms = new() { [symbol] = 1 };

    public GaussianRational Constant { get; private set; } = constant;

    /// <summary>In the order of first appearance; null for a constant. A coefficient may have cancelled to zero.</summary>
    public OrderedDictionary<Symbol, GaussianRational>? Terms { get; private set; }

    public void Add(Combination other, Func<GaussianRational, GaussianRational> check)
    {
        Constant = other.Constant.IsZero ? Constant : check(Constant + other.Constant);
        foreach (var (symbol, coefficient) in other.Terms ?? [])
        {
            Add(symbol, coefficient, check);
        }
    }

    public void Add(Symbol symbol, GaussianRational coefficient, Func<GaussianRational, GaussianRational> check) =>
        (Terms ??= [])[symbol] = Terms.TryGetValue(symbol, out GaussianRational earlier) ? check(earlier + coefficient) : coefficient;

    public Combination Map(Func<GaussianRational, GaussianRational> change)
    {
        Constant = Constant.IsZero ? Constant : change(Constant);
        for (int i = 0; i < Terms?.Count; i++)
        {
            Terms.SetAt(i, change(Terms.GetAt(i).Value));
        }

        return this;
    }
}
