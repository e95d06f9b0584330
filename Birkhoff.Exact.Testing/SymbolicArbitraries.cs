using FsCheck;
using FsCheck.Fluent;

namespace Birkhoff.Exact.Testing;

/// <summary>FsCheck generators over <see cref="Field.Symbolic"/> that shrink. Their symbols are a, b and h.</summary>
public static class SymbolicArbitraries
{
    /// <summary>Rational functions with rational coefficients, built by a few operations of every kind.</summary>
    public static Arbitrary<Symbolic> Values() =>
        Arb.From(SymbolicGenerators.Value(SymbolicGenerators.RationalLeaf), SymbolicShrinkers.Value);

    /// <summary>The same, with square roots, i and π among the coefficients.</summary>
    public static Arbitrary<Symbolic> AlgebraicValues() =>
        Arb.From(SymbolicGenerators.Value(SymbolicGenerators.AnyLeaf), SymbolicShrinkers.Value);

    /// <summary>
    /// Up to about six conditions with symbols in their nodes, coefficients and values: derivatives with and without
    /// gaps, on a grid or at free nodes, and combinations, integrals and dependent conditions.
    /// </summary>
    public static Arbitrary<Problem<Symbolic>> Problems() =>
        Arb.From(SymbolicGenerators.Problem(SymbolicGenerators.Nodes), SymbolicShrinkers.Problem);

    /// <summary>The same, with √2, i and π among the nodes.</summary>
    public static Arbitrary<Problem<Symbolic>> AlgebraicProblems() =>
        Arb.From(SymbolicGenerators.Problem(SymbolicGenerators.AlgebraicNodes), SymbolicShrinkers.Problem);

    /// <summary>A number for each symbol. They are small, so that assumptions often fail by chance.</summary>
    public static Arbitrary<IReadOnlyDictionary<string, Symbolic>> Points() =>
        Arb.From(SymbolicGenerators.Point, SymbolicShrinkers.Point);
}
