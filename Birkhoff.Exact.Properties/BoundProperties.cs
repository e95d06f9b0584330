using static Birkhoff.Exact.Properties.Problems;

namespace Birkhoff.Exact.Properties;

/// <summary>Bounds and claimed rules, against the definitions in plain rational arithmetic.</summary>
public class BoundProperties
{
    /// <summary>
    /// The interval is cut into this many cells, on which Taylor's series bounds a derivative closely.
    /// </summary>
    private const int Cells = 16;

    [Seeded(100)]
    public Property NoPolynomialExceedsTheBound() => ForBounds((example, bound) =>
    {
        // Nearly a pure power of degree m, since those come closest.
        var random = new Random(example.Seed);
        Rational Coefficient(int n) => new(random.Next(-9, 10), BigInteger.Pow(10, Math.Max(0, n - bound.Order)));
        var f = new Polynomial<Rational>(Field.Rational, Enumerable.Range(0, bound.Order + 4).Select(Coefficient));
        Rational error = Rational.Abs(Matrix.Apply(example.Error, f));
        Assert.That(error, Is.AtMost(bound.RoundUp() * Largest(f.Differentiate(bound.Order), example.Nodes)));
    });

    /// <summary>
    /// A spline whose m-th derivative is ±1 on each of many cells meets the bound, but for the cells in which the
    /// kernel changes sign. Its error is the sum of those of splines that each bend in one cell.
    /// </summary>
    [Seeded(60)]
    public Property ASplineComesCloseToTheBound() => ForBounds((example, bound) =>
    {
        Rational[] nodes = example.Nodes;
        var knots = nodes.Zip(nodes.Skip(1)).SelectMany(gap => Divide(gap.First, gap.Second, 64)).Append(nodes[^1]);
        Rational[] onSteps = [.. knots.Select(knot => OnTruncatedPower(example.Error, knot, bound.Order))];
        Rational[] onCells = [.. onSteps.Zip(onSteps.Skip(1), (left, right) => left - right)];
        Rational reached = Matrix.Sum(onCells.Select(Rational.Abs));
        Assert.That(reached, Is.InRange(bound.RoundUp() * new Rational(99, 100), bound.RoundUp()));

        int[] signs = [.. onCells.Select(cell => cell.Sign).Where(sign => sign != 0)];
        Assert.That(signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second), Is.AtMost(bound.SignChanges));
    });

    /// <summary>
    /// The same rule on nodes that are √2 times as far apart goes through balls and algebraic numbers.
    /// </summary>
    [Seeded(40)]
    public Property IrrationalNodesGiveTheScaledBound() => ForBounds((example, bound) =>
    {
        Symbolic root = Symbolic.Parse("sqrt(2)");
        Functional<Symbolic> Stretch(Functional<Rational> functional) => new(
            Field.Symbolic,
            [.. functional.Terms.Select(term => term
                .Map(x => root * x)
                .With(term.Coefficient * Symbolic.Pow(root, term.IsIntegral ? -1 : term.Order)))]);

        var rule = Scheme.Of(example.Rule.Functionals.Select(Stretch)).DeriveRule(Stretch(example.Rule.Target));
        ErrorBound stretched = rule.GetErrorBound(bound.Order);
        double expected = bound.RoundUp().ToDouble() * Math.Pow(2, bound.Order / 2.0);
        Assert.That(stretched.SignChanges, Is.EqualTo(bound.SignChanges));
        Assert.That(stretched.RoundUp().ToDouble(), Is.EqualTo(expected).Within(1e-11).Percent);
    });

    [Seeded]
    public Property AClaimedRuleFailsFirstWhereItIsSaidTo() => ForAll(Examples.ToArbitrary(), example =>
    {
        Rule<Rational> best = example.Rule;
        Rational[] weights = [.. best.Weights];
        weights[example.Seed % weights.Length] += example.Seed % 3;
        var result = new ClaimedRule<Rational>(best.Target, best.Functionals, weights).Verify();
        Rational Error(int e) => Matrix.Entry(best.Target, e)
            - Matrix.Sum(weights.Zip(best.Functionals, (weight, functional) => weight * Matrix.Entry(functional, e)));

        int safe = Matrix.SafeDegree(best.Functionals.Append(best.Target));
        int? failure = Enumerable.Range(0, safe + 1).Cast<int?>().FirstOrDefault(e => !Error(e.Value).IsZero);
        Assert.That((result.ExactDegree, result.IsBest), Is.EqualTo((failure - 1, failure - 1 == best.ExactDegree)));
    });

    private static Gen<Example> Examples =>
        from problem in Arbitraries.Problems().Generator
        from other in Arbitraries.Problems().Generator
        from seed in Gen.Choose(0, 1_000_000)
        select new Example(problem.ToScheme().DeriveRule(other.Conditions[0].Functional), seed);

    private static Property ForBounds(Action<Example, ErrorBound> assert) =>
        ForAll(Examples.Where(each => each.Rule.ExactDegree >= each.Error.Order).ToArbitrary(), example =>
        {
            int choices = example.Rule.ExactDegree.Value + 1 - example.Error.Order;
            assert(example, example.Rule.GetErrorBound(example.Error.Order + 1 + (example.Seed % choices)));
        });

    private static IEnumerable<Rational> Divide(Rational from, Rational to, int parts) =>
        Enumerable.Range(0, parts).Select(i => from + ((to - from) * i / parts));

    /// <summary>No less than the largest absolute value between the outermost nodes.</summary>
    private static Rational Largest(Polynomial<Rational> g, Rational[] nodes)
    {
        Rational width = (nodes[^1] - nodes[0]) / Cells;
        Rational Bound(Rational x) => Matrix.Sum(
            Enumerable.Range(0, g.Degree + 1).Select(k => Rational.Abs(g.Evaluate(x, k)) * Monomial(width, k)));

        return Divide(nodes[0], nodes[^1], Cells).Max(Bound);
    }

    /// <summary>The value on (x − knot)₊ᵐ/m!, whose m-th derivative steps from 0 to 1 at the knot.</summary>
    private static Rational OnTruncatedPower(Functional<Rational> functional, Rational knot, int m)
    {
        Rational At(Rational x, int order) => x > knot ? Monomial(x - knot, m - order) : 0;
        return Matrix.Sum(functional.Terms.Select(term =>
            term.Coefficient * (term.IsIntegral ? At(term.End, -1) - At(term.Node, -1) : At(term.Node, term.Order))));
    }

    private static Rational Monomial(Rational x, int n) =>
        Enumerable.Range(1, n).Aggregate(Rational.One, (product, k) => product * x / k);

    private sealed record Example(Rule<Rational> Rule, int Seed)
    {
        public Functional<Rational> Error { get; } = Rule.Functionals
            .Zip(Rule.Weights, (functional, weight) => weight * functional)
            .Aggregate(Rule.Target, (error, term) => error - term);

        public Rational[] Nodes =>
            [.. Error.Terms.SelectMany(term => new[] { term.Node, term.End }).Distinct().Order()];

        public override string ToString() => $"{Rule}, seed {Seed}";
    }
}
