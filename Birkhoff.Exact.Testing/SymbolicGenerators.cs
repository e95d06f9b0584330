using FsCheck;
using FsCheck.Fluent;

namespace Birkhoff.Exact.Testing;

/// <summary>
/// The raw material of <see cref="SymbolicArbitraries"/>. Few symbols and small numbers make things cancel.
/// </summary>
internal static class SymbolicGenerators
{
    private static readonly Unknown<Symbolic> P = Unknown.Over(Field.Symbolic);
    private static readonly Symbolic A = Symbolic.Symbol("a");
    private static readonly Symbolic B = Symbolic.Symbol("b");
    private static readonly Symbolic H = Symbolic.Symbol("h");
    private static readonly Symbolic Half = new Rational(1, 2);

    public static Gen<Symbolic> RationalLeaf => Gen.OneOf(Gen.Elements(A, B, H), Gen.Elements(A, B, H), Small);

    public static Gen<Symbolic> AnyLeaf => Gen.Frequency(
        (3, RationalLeaf),
        (1, Gen.Elements(Symbolic.Sqrt(2), Symbolic.Sqrt(2), Symbolic.Sqrt(3), Symbolic.I, Symbolic.Pi)));

    /// <summary>
    /// The nodes of one problem: numbers, a grid with or without a shift, or free ones, and now and then a stray.
    /// </summary>
    public static Gen<Gen<Symbolic>> Nodes => Gen.Elements(
        Gen.Frequency((4, Small), (1, Gen.Elements(A, H))),
        Gen.Frequency((8, Small.Select(k => k * H)), (1, Gen.Elements(A, 1))),
        Gen.Frequency((8, Small.Select(k => A + (k * H))), (1, Gen.Elements(B, 0))),
        Gen.Elements(A, A - H, A - H - B, A + B),
        Gen.Elements(0, 1, A, B, H, -H, A + B, H / B, A * A));

    public static Gen<Gen<Symbolic>> AlgebraicNodes => Gen.Elements(
        Gen.Elements(0, 1, Symbolic.Sqrt(2), -Symbolic.Sqrt(2), H, H * Symbolic.Sqrt(2)),
        Gen.Elements(0, 1, Symbolic.I, -Symbolic.I, H, 1 + (Symbolic.I * H)),
        Gen.Elements(0, H, -H, Symbolic.I * H, -Symbolic.I * H, Symbolic.Pi));

    public static Gen<IReadOnlyDictionary<string, Symbolic>> Point =>
        from values in Small.ArrayOf(3)
        select (IReadOnlyDictionary<string, Symbolic>)new Dictionary<string, Symbolic>
        {
            ["a"] = values[0],
            ["b"] = values[1],
            ["h"] = values[2],
        };

    private static Gen<Symbolic> Small => Gen.Elements<Symbolic>(0, 1, -1, 2, -2, 3, Half);

    private static Gen<Symbolic> Weight => Gen.Elements(1, 1, 1, -1, 2, Half, A, B, H, 1 / H, A + 1);

    private static Gen<Symbolic> RightSide =>
        Gen.Frequency((3, Small), (2, Gen.Elements(A, B, H * H, A - B, 1 / (B + 1))));

    public static Gen<Symbolic> Value(Gen<Symbolic> leaf) => Gen.Sized(size => Value(leaf, size < 20 ? 2 : 3));

    public static Gen<Problem<Symbolic>> Problem(Gen<Gen<Symbolic>> nodePools) =>
        from nodes in nodePools
        from kind in Gen.Elements(Run(nodes), Single(nodes), Gen.OneOf(Run(nodes), Single(nodes), Operator(nodes)))
        from runs in Generators.Several(kind, least: 2, divisor: 2)
        let functionals = runs.SelectMany(run => run).Take(6).ToArray()
        from values in RightSide.ArrayOf(functionals.Length)
        from keepsRepeats in Gen.Elements(false, false, false, true)
        let conditions = functionals.Zip(values, (functional, value) => functional.Is(value))
        select Exact.Problem.Of(keepsRepeats ? conditions : conditions.DistinctBy(each => each.Functional.ToString()));

    private static Gen<Symbolic> Value(Gen<Symbolic> leaf, int depth)
    {
        if (depth == 0)
        {
            return leaf;
        }

        Gen<Symbolic> combined =
            from operands in Value(leaf, depth - 1).ArrayOf(2)
            from operation in Gen.Elements('+', '+', '-', '*', '/')
            select operation switch
            {
                '+' => operands[0] + operands[1],
                '*' => operands[0] * operands[1],
                '/' when !operands[1].IsZero => operands[0] / operands[1],
                _ => operands[0] - operands[1],
            };
        return Gen.Frequency((1, leaf), (4, combined));
    }

    private static Gen<Functional<Symbolic>> Derivative(Gen<Symbolic> nodes) =>
        nodes.Zip(Gen.Elements(0, 0, 0, 1, 1, 2, 3), (node, order) => P.Derivative(order).At(node));

    private static Gen<Functional<Symbolic>[]> Single(Gen<Symbolic> nodes) => Derivative(nodes).ArrayOf(1);

    private static Gen<Functional<Symbolic>[]> Run(Gen<Symbolic> nodes) => nodes.Zip(
        Gen.Elements(1, 1, 2, 3), (node, count) =>
            Enumerable.Range(0, count).Select(k => P.Derivative(k).At(node)).ToArray());

    private static Gen<Functional<Symbolic>[]> Operator(Gen<Symbolic> nodes) =>
        from count in Gen.Choose(1, 2)
        from terms in Gen.Frequency((4, Derivative(nodes)), (1, nodes.Zip(nodes, P.Integral))).ArrayOf(count)
        from weights in Weight.ArrayOf(count)
        select new[] { terms.Zip(weights, (term, weight) => weight * term).Aggregate((left, right) => left + right) };
}
