namespace Birkhoff.Exact.Testing;

/// <summary>Simpler versions of values with symbols. Each has fewer parts, fewer symbols or a shorter text.</summary>
internal static class SymbolicShrinkers
{
    private static readonly Unknown<Symbolic> P = Unknown.Over(Field.Symbolic);

    public static IEnumerable<Symbolic> Value(Symbolic value)
    {
        if (value.TryGetRational(out Rational number))
        {
            return Shrinkers.Rational(number).Select(Symbolic.FromRational);
        }

        IEnumerable<Symbolic> symbols = value.Symbols.Select(Symbolic.Symbol);
        IEnumerable<Symbolic?> fixedOne =
            symbols.SelectMany(_ => Enumerable.Range(0, 3), (symbol, at) => At(value, symbol, at));
        return [0, 1, .. fixedOne.OfType<Symbolic>().Distinct(), .. symbols.Where(symbol => symbol != value)];
    }

    public static IEnumerable<Problem<Symbolic>> Problem(Problem<Symbolic> problem) =>
        Shrinkers.Edits(problem.Conditions, Condition).Where(fewer => fewer.Length > 0).Select(Exact.Problem.Of);

    public static IEnumerable<IReadOnlyDictionary<string, Symbolic>> Point(
        IReadOnlyDictionary<string, Symbolic> point) =>
        point.SelectMany(
            pair => Value(pair.Value),
            (pair, simpler) => new Dictionary<string,
            Symbolic>(point)
            { [pair.Key] = simpler });

    private static Symbolic? At(Symbolic value, Symbolic symbol, Symbolic number)
    {
        try
        {
            return value.Substitute(symbol, number);
        }
        catch (DivideByZeroException)
        {
            return null;
        }
    }

    private static IEnumerable<Condition<Symbolic>> Condition(Condition<Symbolic> condition) =>
        Shrinkers.Edits([.. condition.Functional.Terms.Select(Part.Of)], part => part.Simpler())
            .Where(parts => parts.Length > 0)
            .Select(parts => parts.Select(part => part.ToFunctional()).Aggregate((left, right) => left + right))
            .Select(functional => functional.Is(condition.Value))
            .Concat(Value(condition.Value).Select(condition.Functional.Is));

    /// <summary>A term. Only an integral has an end.</summary>
    private sealed record Part(Symbolic Weight, Symbolic Node, int Order, Symbolic? End)
    {
        public static Part Of(Term<Symbolic> term) =>
            new(term.Coefficient, term.Node, term.Order, term.IsIntegral ? term.End : null);

        public Functional<Symbolic> ToFunctional() =>
            Weight * (End is null ? P.Derivative(Order).At(Node) : P.Integral(Node, End));

        public IEnumerable<Part> Simpler() =>
        [
            .. Value(Weight).Where(weight => !weight.IsZero).Select(weight => this with { Weight = weight }),
            .. Enumerable.Range(0, Order).Select(order => this with { Order = order }),
            .. Value(Node).Select(node => this with { Node = node }),
            .. End is null ? [] : Value(End).Select(end => this with { End = end }),
        ];
    }
}
