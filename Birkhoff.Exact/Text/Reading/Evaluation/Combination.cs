namespace Birkhoff.Exact.Text.Reading.Evaluation;

/// <summary>
/// What a term multiplies: a derivative or an integral of p, or in a polynomial the power given by Order.
/// </summary>
internal sealed record UnknownPart<TNumber>(int Order, TNumber Node, TNumber End, bool IsIntegral = false);

/// <summary>
/// A multiple of an unknown part. A class, so that its collections need no code compiled at run time.
/// </summary>
internal sealed class Multiple<TNumber>(UnknownPart<TNumber> part, TNumber coefficient)
{
    public UnknownPart<TNumber> Part => part;

    public TNumber Coefficient { get; set; } = coefficient;
}

/// <summary>
/// The value of an expression: a constant plus multiples of unknown parts. It is changed in place, so that a long
/// sum takes linear time.
/// </summary>
internal sealed class Combination<TNumber>(NumberSystem<TNumber> numbers, TNumber constant)
{
    private Dictionary<UnknownPart<TNumber>, Multiple<TNumber>>? byPart;

    public Combination(NumberSystem<TNumber> numbers, UnknownPart<TNumber> part)
        : this(numbers, numbers.Field.Zero) => Terms = [new(part, numbers.Field.One)];

    public TNumber Constant { get; private set; } = constant;

    /// <summary>
    /// In the order of first appearance; null for a constant. A coefficient may have cancelled to zero.
    /// </summary>
    public List<Multiple<TNumber>>? Terms { get; private set; }

    public void Add(Combination<TNumber> other)
    {
        if (!numbers.Field.IsZero(other.Constant))
        {
            Constant = numbers.Add(Constant, other.Constant);
        }

        foreach (Multiple<TNumber> term in other.Terms ?? [])
        {
            Add(term.Part, term.Coefficient);
        }
    }

    public void Add(UnknownPart<TNumber> part, TNumber coefficient)
    {
        Terms ??= [];
        byPart ??= Terms.ToDictionary(term => term.Part);
        if (byPart.TryGetValue(part, out Multiple<TNumber>? earlier))
        {
            earlier.Coefficient = numbers.Add(earlier.Coefficient, coefficient);
            return;
        }

        Terms.Add(new(part, coefficient));
        byPart[part] = Terms[^1];
    }

    public Combination<TNumber> Negate() => Map(numbers.Field.Negate);

    public Combination<TNumber> Multiply(TNumber factor) => Map(value => numbers.Multiply(value, factor));

    public Combination<TNumber> Map(Func<TNumber, TNumber> change)
    {
        if (!numbers.Field.IsZero(Constant))
        {
            Constant = change(Constant);
        }

        foreach (Multiple<TNumber> term in Terms ?? [])
        {
            term.Coefficient = change(term.Coefficient);
        }

        return this;
    }
}
