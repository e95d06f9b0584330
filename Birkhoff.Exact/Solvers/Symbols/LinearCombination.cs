using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>Many sums Σ numberₖ·shapeₖ over the same distinct shapes.</summary>
internal sealed class LinearCombination
{
    private readonly Symbolic[] shapes;
    private readonly Work work;
    private readonly string[] symbols;

    /// <summary>
    /// If all shapes are monomials, the exponents of each over the lowest ones; then no arithmetic is needed.
    /// </summary>
    private readonly int[][]? monomials;

    private readonly Symbolic lowest = Symbolic.One;

    public LinearCombination(Symbolic[] shapes, Work work)
    {
        this.shapes = shapes;
        this.work = work;
        symbols = Factor.SymbolsOf(shapes.SelectMany(shape => shape.Powers));
        bool IsMonomial(Symbolic shape) => shape.Coefficient.IsOne && shape.Powers.All(power => power.Base.IsSymbol);
        if (shapes.Length < 2 || !shapes.All(IsMonomial))
        {
            return;
        }

        int[][] exponents = Array.ConvertAll(shapes, Exponents);
        int[] least = [.. symbols.Select((_, v) => exponents.Min(each => each[v]))];
        lowest = Expansion.Monomial(symbols, new(least, Scalar.One));
        monomials = Array.ConvertAll(exponents, each => each.Zip(least, (a, b) => a - b).ToArray());
    }

    public Symbolic With(Scalar[] numbers)
    {
        work.Checkpoint();
        if (monomials is null || !Array.TrueForAll(numbers, number => number.IsRational))
        {
            return Symbolic.Sum(shapes.Zip(numbers, (shape, number) => shape.Scale(number)));
        }

        return Expansion.Of(symbols, monomials, Array.ConvertAll(numbers, number => number.Rational), work) * lowest;
    }

    private int[] Exponents(Symbolic monomial)
    {
        var exponents = new int[symbols.Length];
        foreach (var (factor, exponent) in monomial.Powers)
        {
            exponents[Array.BinarySearch(symbols, factor.Symbols[0], VariableNames.Order)] = exponent;
        }

        return exponents;
    }
}
