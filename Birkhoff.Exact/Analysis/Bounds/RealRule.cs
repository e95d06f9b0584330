using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Analysis.Bounds;

/// <summary>
/// A node of target minus rule, and the derivatives there. The order −1 stands for the antiderivative.
/// </summary>
/// <param name="Written">The node as the rule has it.</param>
/// <param name="Place">The node in steps from the origin.</param>
/// <param name="Derivatives">The weight of each order, free of the step. None is zero.</param>
internal sealed record Knot(
    Symbolic Written, AlgebraicNumber Place, IReadOnlyList<(int Order, AlgebraicNumber Weight)> Derivatives);

/// <summary>
/// Target minus rule as factor · step^power · Σ weight · step^order · f^(order)(origin + step · place), where the
/// places and weights are real algebraic numbers, and the factor and the step are positive.
/// </summary>
internal sealed class RealRule
{
    private RealRule()
    {
    }

    /// <summary>By ascending place. There are none if the rule is exact for every degree.</summary>
    public IReadOnlyList<Knot> Knots { get; private init; } = [];

    public Symbolic Origin { get; private init; } = Symbolic.Zero;

    /// <summary>1 if the nodes are algebraic numbers. It has no symbols if they are multiples of π.</summary>
    public Symbolic Step { get; private init; } = Symbolic.One;

    public int Power { get; private init; }

    /// <summary>It has no symbols, and is 1 unless π is a factor of every term.</summary>
    public Symbolic Factor { get; private init; } = Symbolic.One;

    public bool IsRational => Knots.All(
        knot => knot.Place.AsRational is not null && knot.Derivatives.All(each => each.Weight.AsRational is not null));

    public static NotSupportedException NotReal() =>
        new("a bound needs real nodes and weights, since the Peano kernel lives on an interval; this rule is complex");

    /// <exception cref="NotSupportedException">The functional has no such form.</exception>
    public static RealRule Of(Functional<Symbolic> error, Work work)
    {
        var table = new DerivativeTable<Symbolic>(Field.Symbolic, [error]);
        (Derivative Derivative, Symbolic Weight)[] terms = [.. table.Rows[0]
            .GroupBy(entry => table.Derivatives[entry.Derivative], entry => entry.Weight)
            .Select(like => (like.Key, Weight: Symbolic.Sum(like)))
            .Where(term => !term.Weight.IsZero)];
        if (terms.Length == 0)
        {
            return new();
        }

        Symbolic[] nodes = [.. terms.Select(term => table.Nodes[term.Derivative.Node]).Distinct()];
        Symbolic origin = FindOrigin(nodes);
        Symbolic step = FindStep(error, nodes, origin, work);
        Symbolic common = WithoutNumber(terms[0].Weight / step.Raise(terms[0].Derivative.Order));
        int power = PowerOf(step, common);
        Symbolic factor = common / step.Raise(power);
        if (!factor.IsConstant)
        {
            throw SymbolsInWeights(factor);
        }

        factor = MakePositive(factor, work);
        Knot ToKnot(IGrouping<int, (Derivative Derivative, Symbolic Weight)> atNode)
        {
            Symbolic node = table.Nodes[atNode.Key];
            Symbolic place = (node - origin) / step;
            var derivatives = new List<(int, AlgebraicNumber)>();
            foreach (var (derivative, weight) in atNode)
            {
                Symbolic plain = weight / (factor * step.Raise(power + derivative.Order));
                if (!IsAlgebraic(plain))
                {
                    throw SymbolsInWeights(plain);
                }

                derivatives.Add((derivative.Order, ToReal(plain, work)));
            }

            return new(node, ToReal(place, work), derivatives);
        }

        List<Knot> knots = [.. terms.GroupBy(term => term.Derivative.Node).Select(ToKnot)];
        SortByPlace(knots, work);
        return new() { Knots = knots, Origin = origin, Step = step, Power = power, Factor = factor };
    }

    /// <summary>
    /// 0 wherever it will do, since the difference of two algebraic nodes may need a far larger field.
    /// </summary>
    private static Symbolic FindOrigin(Symbolic[] nodes)
    {
        bool areProportional = nodes.Where(node => !node.IsZero).Select(WithoutNumber).Distinct().Count() <= 1;
        return areProportional ? Symbolic.Zero : nodes.MinBy(node => node.ToString().Length)!;
    }

    private static Symbolic FindStep(Functional<Symbolic> error, Symbolic[] nodes, Symbolic origin, Work work)
    {
        Symbolic[] offsets = [.. nodes.Select(node => node - origin).Where(offset => !offset.IsZero)];
        Symbolic step = offsets.Length == 0 ? Symbolic.One : WithoutNumber(offsets[0]);
        if (!offsets.All(offset => IsAlgebraic(offset / step)))
        {
            throw NoCommonStep([.. offsets.SelectMany(offset => offset.Symbols).Distinct()]);
        }

        if (step.IsConstant)
        {
            return MakePositive(step, work);
        }

        if (Array.TrueForAll(step.Powers, power => power.Base.IsSymbol))
        {
            return step;
        }

        // A step such as b − a is positive if the last integral runs upwards, or else if the nodes begin to ascend.
        Term<Symbolic>? integral = error.Terms.LastOrDefault(term => term.IsIntegral);
        Symbolic upwards = integral is null
            ? nodes[Math.Min(1, nodes.Length - 1)] - nodes[0]
            : integral.End - integral.Node;
        bool descends = IsAlgebraic(upwards / step) && ToReal(upwards / step, work).Sign(work) < 0;
        return descends ? -step : step;
    }

    /// <summary>The power of the step in a value that may be such a power times a constant.</summary>
    private static int PowerOf(Symbolic step, Symbolic value)
    {
        if (step.IsConstant)
        {
            return 0;
        }

        Power first = step.Factored().Powers.First(power => power.Base.Symbols is not [SymbolNames.Pi]);
        return Fields.Symbols.Factor.ExponentIn(value.Factored().Powers, first.Base) / first.Exponent;
    }

    /// <summary>Without a token, since List.Sort would wrap a cancellation in an exception of its own.</summary>
    private static void SortByPlace(List<Knot> knots, Work work)
    {
        Work patient = work with { Cancellation = CancellationToken.None };
        knots.Sort((left, right) => left == right ? 0 : left.Place.CompareTo(right.Place, patient));
    }

    private static Symbolic WithoutNumber(Symbolic value) => new(Scalar.One, value.Powers);

    private static bool IsAlgebraic(Symbolic value) => value.Names.Length == 0;

    private static Symbolic MakePositive(Symbolic constant, Work work)
    {
        ComplexBall ball = constant.Enclose(16, work);
        if (ball.Imaginary.Sign != 0)
        {
            throw NotReal();
        }

        return ball.Real.Sign < 0 ? -constant : constant;
    }

    private static AlgebraicNumber ToReal(Symbolic value, Work work)
    {
        AlgebraicNumber number = value.ToAlgebraic()!;
        return number.IsReal(work) ? number : throw NotReal();
    }

    private static NotSupportedException NoCommonStep(string[] symbols) => new(symbols.Length == 0
        ? "a bound needs nodes whose distances are algebraic multiples of each other, and these mix π with other "
            + "numbers; write π as a decimal"
        : "a bound needs nodes in a known order: numbers, or one node plus multiples of one step such as h; "
            + $"give values to enough of {string.Join(", ", symbols)}");

    private static NotSupportedException SymbolsInWeights(Symbolic weight) => new(weight.IsConstant
        ? "a bound needs weights that are algebraic multiples of each other, and these mix π with other numbers"
        : $"the sign of the Peano kernel depends on {string.Join(", ", weight.Symbols)} in the weights; a bound "
            + "allows only a step that scales all nodes, so give values to the other symbols");
}
