using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Fields.Symbols.Irrational;

/// <summary>Common divisors and irreducible factors over a number field.</summary>
internal static class IrrationalFactors
{
    /// <summary>The highest degree of a field that is taken from elsewhere to split a factor over.</summary>
    private const int LargestFieldAdded = 16;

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
    /// <remarks>
    /// It takes a norm, whose degree is the field's times the factor's. The further numbers are left out if the field
    /// is large, and the factor stays whole if the norm is of a higher degree than asked. Either way it is right.
    /// </remarks>
    public static Symbolic Split(Factor factor, IReadOnlyList<Scalar> numbers, int largestNorm, Work work)
    {
        ScalarPolynomial polynomial = factor.In(factor.Symbols, work);
        Scalar[] own = [.. factor.Terms.Select(term => term.Coefficient)];
        int degree = Enumerable.Range(0, factor.Symbols.Length).Min(polynomial.Degree);
        int room = Math.Min(largestNorm, work.Limits.MaxFieldDegree) / degree;
        bool fits = numbers.Count == 0
            ? degree == 1 || FitInField(own, room, work)
            : FitInField([.. own, .. numbers], Math.Min(room, LargestFieldAdded), work);
        if (!fits)
        {
            return Symbolic.Of(factor);
        }

        // The leading terms multiply, which gives the number that the parts lack.
        Symbolic product = Symbolic.Of(own[0]);
        foreach (ScalarPolynomial part in new NormFactoring(factor.Symbols, numbers, work).Split(polynomial))
        {
            product = Products.Of(product, Expansion.Of(factor.Symbols, part.Monic(), work), work, areCoprime: true);
        }

        return product;
    }

    private static bool FitInField(Scalar[] numbers, int degree, Work work)
    {
        Work narrow = work with { Limits = new Limits { MaxFieldDegree = degree } };
        Tower tower = Tower.Rationals;
        try
        {
            foreach (Tower other in numbers.Select(number => number.Number.Element.Tower))
            {
                tower = tower.Contains(other) ? tower : Compositum.Of(tower, other, narrow).Tower;
            }
        }
        catch (LimitExceededException)
        {
            return false;
        }

        return tower.Degree <= degree;
    }
}
