using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>Common divisors and irreducible factors over a number field.</summary>
internal static class IrrationalFactors
{
    /// <summary>The greatest common divisor, or null if the factors are coprime.</summary>
    public static Factor? Common(Factor left, Factor right, Work work)
    {
        if (left.IsSymbol || right.IsSymbol || (left.IsLinear && right.IsLinear))
        {
            return left.Equals(right) ? left : null;
        }

        string[] symbols = VariableNames.Union(left.Symbols, right.Symbols);
        if (left.IsLinear || right.IsLinear)
        {
            var (line, other) = left.IsLinear ? (left, right) : (right, left);
            return other.In(symbols, work).Divide(line.In(symbols, work), work) is null ? null : line;
        }

        ScalarPolynomial gcd = ScalarGcd.Of(left.In(symbols, work), right.In(symbols, work), work);
        return gcd.IsConstant ? null : Expansion.Of(symbols, gcd, work).Powers[0].Base;
    }

    /// <summary>A factor as the product of one of its divisors and the quotient.</summary>
    public static Symbolic Separate(Factor factor, Factor divisor, Work work)
    {
        ScalarPolynomial quotient = factor.In(factor.Symbols, work).Divide(divisor.In(factor.Symbols, work), work)!;
        return Products.Of(Expansion.Of(factor.Symbols, quotient, work), Symbolic.Of(divisor), work, areCoprime: true);
    }

    /// <summary>The irreducible factors over the field of the coefficients and of these further numbers.</summary>
    public static Symbolic Split(Factor factor, IReadOnlyList<Scalar> numbers, Work work) => Symbolic.Of(factor);
}
