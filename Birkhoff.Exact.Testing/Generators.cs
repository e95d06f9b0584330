using FsCheck;
using FsCheck.Fluent;

namespace Birkhoff.Exact.Testing;

/// <summary>
/// The raw material of <see cref="Arbitraries"/>. Nodes come from a small pool, so that they meet and mirror each other
/// by chance.
/// </summary>
internal static class Generators
{
    private static readonly Unknown<Rational> P = Unknown.Rational;

    public static Gen<Rational> AnyRational => Gen.Frequency(
        (6, Small),
        (2, Fraction(Gen.Choose(-1000, 1000), Gen.Choose(1, 1000))),
        (1, Huge.Zip(Huge, (top, bottom) => new Rational(top, BigInteger.Abs(bottom) + 1))));

    public static Gen<Condition<Rational>[]> Hermite =>
        WithValues(Runs.Select(runs => runs.Select(each => P.Derivative(each.Order).At(each.Node))));

    public static Gen<Condition<Rational>[]> Plain => WithValues(Several(Node.Zip(Order)).Select(Derivatives));

    /// <summary>Hermite data in which a few conditions move up an order, which often keeps them poised.</summary>
    public static Gen<Condition<Rational>[]> Gapped => WithValues(
        from runs in Runs
        from rises in Gen.Elements(0, 0, 0, 1).ArrayOf(runs.Length)
        select Derivatives([.. runs.Zip(rises, (each, rise) => (each.Node, each.Order + rise))]));

    /// <summary>
    /// Values mirrored about a centre and odd derivatives there, which say too little about the even part.
    /// </summary>
    public static Gen<Condition<Rational>[]> Symmetric => WithValues(
        from centre in Node
        from mirrored in Several(Gen.Choose(1, 4).Zip(Gen.Elements(0, 0, 0, 1, 2)), divisor: 3)
        from odd in Several(Gen.Elements(1, 1, 3, 5), divisor: 3)
        let pairs = mirrored.SelectMany(
            _ => new[] { -1, 1 }, (pair, sign) => (centre + (sign * pair.Item1), pair.Item2))
        select Derivatives([.. pairs, .. odd.Select(order => (centre, order))]));

    public static Gen<Condition<Rational>[]> Operators =>
        WithValues(Several(Operator).Select(functionals => functionals.AsEnumerable()));

    public static Gen<Condition<Rational>[]> Dependent =>
        from conditions in Gen.OneOf(Plain, Symmetric, Operators)
        from parts in Several(Gen.Elements(conditions).Zip(Weight), divisor: 4)
        from error in Gen.Elements(0, 1)
        from place in Gen.Choose(0, conditions.Length)
        let left = parts.Select(part => part.Item2 * part.Item1.Functional).Aggregate((a, b) => a + b)
        let right = parts.Aggregate((Rational)error, (sum, part) => sum + (part.Item2 * part.Item1.Value))
        select conditions[..place].Append(left.Is(right)).Concat(conditions[place..]).ToArray();

    private static Gen<Rational> Small => Fraction(Gen.Choose(-9, 9), Gen.Elements(1, 1, 1, 2, 3));

    private static Gen<BigInteger> Huge => Gen.Choose(1, 25).SelectMany(length => Gen.Choose(0, 255).ArrayOf(length))
        .Select(bytes => new BigInteger(Array.ConvertAll(bytes, each => (byte)each)));

    private static Gen<Rational> Node => Gen.Frequency(
        (2, Gen.Constant(Rational.Zero)),
        (8, Fraction(Gen.Choose(-3, 3), Gen.Constant(1))),
        (2, Fraction(Gen.Choose(-7, 7), Gen.Elements(2, 3, 10))));

    private static Gen<int> Order => Gen.Elements(0, 0, 0, 0, 1, 1, 1, 2, 2, 3, 5);

    private static Gen<Rational> Weight => Small.Where(weight => !weight.IsZero);

    private static Gen<(Rational Node, int Order)[]> Runs =>
        from nodes in Several(Node.Zip(Gen.Choose(1, 3)), divisor: 2)
        select nodes.DistinctBy(each => each.Item1).SelectMany(
            each => Enumerable.Range(0, each.Item2).Select(order => (each.Item1, order))).ToArray();

    private static Gen<Functional<Rational>> Operator =>
        from home in Node
        from terms in Several(
            Gen.Frequency(
                (6, Order.Select(order => P.Derivative(order).At(home))),
                (2, Node.Zip(Order, (node, order) => P.Derivative(order).At(node))),
                (1, Node.Select(end => P.Integral(home, end)))).Zip(Weight, (term, weight) => weight * term),
            divisor: 3)
        select terms.Aggregate((a, b) => a + b);

    /// <summary>An array whose greatest length grows with the size, and is at least 2.</summary>
    public static Gen<T[]> Several<T>(Gen<T> item, int least = 1, int divisor = 1) =>
        Gen.Sized(size => Gen.Choose(least, 2 + (size / 12 / divisor))).SelectMany(item.ArrayOf);

    private static Gen<Rational> Fraction(Gen<int> top, Gen<int> bottom) =>
        top.Zip(bottom, (numerator, denominator) => new Rational(numerator, denominator));

    private static IEnumerable<Functional<Rational>> Derivatives((Rational Node, int Order)[] places) =>
        places.Distinct().Select(place => P.Derivative(place.Order).At(place.Node));

    private static Gen<Condition<Rational>[]> WithValues(Gen<IEnumerable<Functional<Rational>>> functionals) =>
        from lefts in functionals.Select(each => each.ToArray())
        from values in Small.ArrayOf(lefts.Length)
        select lefts.Zip(values, (left, value) => left.Is(value)).ToArray();
}
