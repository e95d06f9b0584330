namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>A change of variable x = origin + scale·u, under which functionals may lose their symbols.</summary>
internal sealed record Frame(Symbolic Origin, Symbolic Scale)
{
    /// <summary>How many distinct nodes are tried as an origin or a step. One stray node leaves two that fit.</summary>
    private const int NodesTried = 3;

    public static Frame Identity { get; } = new(Symbolic.Zero, Symbolic.One);

    /// <summary>The frames that the first nodes suggest: those with the origin 0 first.</summary>
    public static IEnumerable<Frame> Candidates(IReadOnlyList<Symbolic> nodes)
    {
        yield return Identity;
        Symbolic[] tried = [.. nodes.Where(node => node.ToGaussian() is null).Take(NodesTried)];
        foreach (Symbolic node in tried)
        {
            yield return new(Symbolic.Zero, Unit(node));
        }

        for (int i = 0; i < tried.Length; i++)
        {
            foreach (Symbolic other in nodes.Take(NodesTried).Where(other => other != tried[i] && !other.IsZero))
            {
                yield return new(other, Unit(tried[i] - other));
            }
        }
    }

    /// <summary>The functional on q(u) = p(origin + scale·u).</summary>
    public Functional<Symbolic> Pull(Functional<Symbolic> functional) =>
        this == Identity ? functional : new(Field.Symbolic, [.. functional.Terms.Select(Pull)]);

    /// <summary>The same as a factor times a functional without symbols, or null if it is not of that form.</summary>
    public (Symbolic Factor, Functional<Symbolic> Numeric)? Fit(Functional<Symbolic> functional)
    {
        var terms = new List<Term<Symbolic>>();
        Symbolic factor = Symbolic.One;
        foreach (Term<Symbolic> term in functional.TermSpan)
        {
            Term<Symbolic> pulled = Pull(term);
            if (pulled.Node.ToGaussian() is null || pulled.End.ToGaussian() is null)
            {
                return null;
            }

            factor = terms.Count == 0 ? Unit(pulled.Coefficient) : factor;
            terms.Add(pulled.With(pulled.Coefficient / factor));
            if (terms[^1].Coefficient.ToGaussian() is null)
            {
                return null;
            }
        }

        return (factor, new(Field.Symbolic, [.. terms]));
    }

    /// <summary>The coefficients in x of a polynomial in u.</summary>
    public Symbolic[] Push(Polynomial<Symbolic> polynomial)
    {
        Symbolic[] scaled = [.. polynomial.ToArray().Select((each, k) => each.IsZero ? each : each * Scale.Raise(-k))];
        return Series.Shift(scaled, -Origin, scaled.Length);
    }

    /// <summary>The value without its rational factor, which is better left to the numbers.</summary>
    private static Symbolic Unit(Symbolic value) =>
        value.Coefficient.IsRational ? value.Scale(value.Coefficient.Reciprocal()) : value;

    private Term<Symbolic> Pull(Term<Symbolic> term)
    {
        Symbolic node = (term.Node - Origin) / Scale;
        return term.IsIntegral
            ? Term<Symbolic>.Integral(term.Coefficient * Scale, node, (term.End - Origin) / Scale)
            : Term<Symbolic>.Derivative(term.Coefficient * Scale.Raise(-term.Order), node, term.Order);
    }
}
