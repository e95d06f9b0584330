using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>The way back from <see cref="LinearParts"/>.</summary>
internal static class LinearCombination
{
    /// <summary>The vector Σ shapeₖ·columnₖ of this length, for distinct shapes.</summary>
    public static Symbolic[] Of(Symbolic[] shapes, GaussianRational[][] columns, int length, Work work)
    {
        static bool IsMonomial(Symbolic shape) =>
            shape.Coefficient.IsOne && shape.Powers.All(power => power.Base.IsSymbol);

        bool areReal = columns.All(column => column.All(number => number.Imaginary.IsZero));
        if (shapes.Length > 1 && areReal && shapes.All(IsMonomial))
        {
            return OfMonomials(shapes, Array.ConvertAll(columns, column => column.Select(z => z.Real).ToArray()), work);
        }

        Symbolic Entry(int j) => Symbolic.Sum(shapes.Select((shape, k) => shape.Scale(Scalar.Of(columns[k][j]))));
        return [.. Enumerable.Range(0, length).Select(Entry)];
    }

    /// <summary>Here each number is a coefficient as it stands, and no polynomials need be added.</summary>
    private static Symbolic[] OfMonomials(Symbolic[] shapes, Rational[][] columns, Work work)
    {
        string[] symbols = Factor.SymbolsOf(shapes.SelectMany(shape => shape.Powers));
        int[][] exponents = Array.ConvertAll(shapes, shape => Exponents(shape, symbols));
        int[] least = [.. symbols.Select((_, v) => exponents.Min(each => each[v]))];
        Symbolic lowest = Expansion.Monomial(symbols, new(least, Scalar.One));
        int[][] monomials = Array.ConvertAll(exponents, each => each.Zip(least, (a, b) => a - b).ToArray());
        IEnumerable<PrimitiveVector> rows = PrimitiveVector.OfRows(columns, work);
        return [.. rows.Select(row => Expansion.Of(symbols, monomials, row, work) * lowest)];
    }

    private static int[] Exponents(Symbolic monomial, string[] symbols)
    {
        var exponents = new int[symbols.Length];
        foreach (var (factor, exponent) in monomial.Powers)
        {
            exponents[Array.BinarySearch(symbols, factor.Symbols[0], VariableNames.Order)] = exponent;
        }

        return exponents;
    }
}
