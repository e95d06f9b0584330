using System.Diagnostics.CodeAnalysis;
using Birkhoff.Exact.Algebra.Multivariate.Images;
using Birkhoff.Exact.Algebra.Multivariate.Terms;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate;

// Each operation bounds its coefficients first, and runs in the narrowest of long, Int128 and BigInteger that holds
// them. The operators spend the default budget; code that has a budget calls the named methods.
internal sealed partial class MultiPolynomial
{
    private const int LeastTermsToScreen = 24;

    public static MultiPolynomial operator +(MultiPolynomial left, MultiPolynomial right) =>
        left.Add(right, Work.Default);

    public static MultiPolynomial operator -(MultiPolynomial left, MultiPolynomial right) =>
        left.Subtract(right, Work.Default);

    public static MultiPolynomial operator *(MultiPolynomial left, MultiPolynomial right) =>
        left.Multiply(right, Work.Default);

    public static MultiPolynomial operator -(MultiPolynomial value)
    {
        Array negated = value.coefficients is long[] words
            ? Array.ConvertAll(words, word => -word)
            : Array.ConvertAll((BigInteger[])value.coefficients, BigInteger.Negate);
        return new(value.variables, value.degrees, value.packing, value.monomials, negated, value.CoefficientBits);
    }

    /// <summary>Adds in halves, so that each term is copied only log n times.</summary>
    public static MultiPolynomial Sum(ReadOnlySpan<MultiPolynomial> summands, Work work) => summands.Length switch
    {
        0 => Zero,
        1 => summands[0],
        int count => Sum(summands[..(count / 2)], work).Add(Sum(summands[(count / 2)..], work), work),
    };

    public MultiPolynomial Add(MultiPolynomial other, Work work) => IsZero ? other : Add(other, false, work);

    public MultiPolynomial Subtract(MultiPolynomial other, Work work) => IsZero ? -other : Add(other, true, work);

    public MultiPolynomial Multiply(MultiPolynomial other, Work work)
    {
        if (IsZero || other.IsOne)
        {
            return this;
        }

        if (other.IsZero || IsOne)
        {
            return other;
        }

        if (TermCount > other.TermCount)
        {
            return other.Multiply(this, work);
        }

        string[] names = VariableNames.Union(other.variables, variables);
        work.Limits.CheckSymbols(names.Length);
        int[] highest = DegreesIn(names);
        int[] others = other.DegreesIn(names);
        for (int variable = 0; variable < names.Length; variable++)
        {
            work.Limits.CheckSymbolDegree((double)highest[variable] + others[variable]);
            highest[variable] += others[variable];
        }

        if (names.Length == variables.Length + other.variables.Length)
        {
            // With no variable in common no two products meet, so the count is exact.
            work.Limits.CheckTerms((double)TermCount * other.TermCount);
        }

        long bits = CoefficientBits + other.CoefficientBits + SumBits;
        work.Limits.CheckMemory(bits / 8.0 * other.TermCount);
        return bits switch
        {
            <= WordBits => Multiply<long>(other, names, highest, work),
            <= DoubleWordBits => Multiply<Int128>(other, names, highest, work),
            _ => Multiply<BigInteger>(other, names, highest, work),
        };
    }

    /// <summary>The power, refused before anything is expanded if a bound on its size passes a limit.</summary>
    public MultiPolynomial Pow(int exponent, Work work)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        if (exponent <= 1 || IsZero)
        {
            return exponent == 0 ? One : this;
        }

        CheckPower(exponent, work.Limits);
        bool staysInWords = exponent * (CoefficientBits + SumBits) <= WordBits;
        if (TermCount > 1 && (exponent <= 3 || staysInWords))
        {
            return Pow(exponent - 1, work).Multiply(this, work);
        }

        var wide = new Packing(Array.ConvertAll(degrees, degree => checked(degree * (exponent + 1))));
        TermList<BigInteger> terms = TermsIn<BigInteger>(variables, wide);
        return Finish(variables, wide, TermArithmetic.Power(terms, exponent, wide, work), work);
    }

    /// <summary>Throws if this power could pass a limit once it is expanded. It expands nothing.</summary>
    public void CheckPower(int exponent, Limits limits)
    {
        if (IsZero)
        {
            return;
        }

        double cells = 1;
        foreach (int degree in degrees)
        {
            limits.CheckSymbolDegree((double)degree * exponent);
            cells *= ((double)degree * exponent) + 1;
        }

        (int lowest, int highest) = TotalDegrees();
        double layers = ((double)(highest - lowest) * exponent) + 1;
        double inLayers = layers * Compositions((double)highest * exponent, variables.Length);
        double terms = Math.Min(Compositions(exponent, TermCount), Math.Min(cells, inLayers));
        limits.CheckTerms(terms);
        double bitsOfBase = TermCount == 1 ? CoefficientBits - 1 : CoefficientBits + SumBits;
        limits.CheckMemory(terms * ((exponent * bitsOfBase / 8) + (8 * packing.Words)));
    }

    /// <summary>The quotient by a known divisor.</summary>
    /// <exception cref="ArithmeticException">The division leaves a remainder.</exception>
    public MultiPolynomial Divide(MultiPolynomial divisor, Work work) => Quotient(divisor, screen: false, work)
        ?? throw new ArithmeticException("a division of polynomials that must be exact left a remainder");

    /// <summary>Whether the divisor divides this polynomial over the integers.</summary>
    /// <remarks>After the first trial on a long dividend, one that fails costs almost nothing.</remarks>
    public bool TryDivide(MultiPolynomial divisor, Work work, [NotNullWhen(true)] out MultiPolynomial? quotient)
    {
        quotient = Quotient(divisor, screen: TermCount >= LeastTermsToScreen, work);
        return quotient is not null;
    }

    /// <summary>The bits that a sum of as many numbers as there are terms can gain.</summary>
    private int SumBits => TermCount <= 1 ? 0 : BitOperations.Log2((uint)TermCount - 1) + 1;

    /// <summary>The ways to write a total as an ordered sum of this many parts that may be 0; or infinity.</summary>
    private static double Compositions(double total, int parts)
    {
        double ways = 1;
        for (int part = 1; part < parts && double.IsFinite(ways); part++)
        {
            ways = ways * (total + part) / part;
        }

        return ways;
    }

    private static MultiPolynomial Finish<T>(string[] names, Packing packing, TermList<T> terms, Work work)
        where T : struct, IBinaryInteger<T>
    {
        work.Checkpoint();
        work.Limits.CheckTerms(terms.Count);
        return Normalise(names, packing, terms);
    }

    private MultiPolynomial Add(MultiPolynomial other, bool subtract, Work work)
    {
        if (other.IsZero)
        {
            return this;
        }

        string[] names = VariableNames.Union(variables, other.variables);
        work.Limits.CheckSymbols(names.Length);
        int[] highest = DegreesIn(names);
        int[] others = other.DegreesIn(names);
        for (int variable = 0; variable < names.Length; variable++)
        {
            highest[variable] = Math.Max(highest[variable], others[variable]);
        }

        var shared = new Packing(highest);
        return Math.Max(CoefficientBits, other.CoefficientBits) <= WordBits ? AddIn<long>() : AddIn<BigInteger>();

        MultiPolynomial AddIn<T>()
            where T : struct, IBinaryInteger<T>
        {
            var sum = TermArithmetic.Add(TermsIn<T>(names, shared), other.TermsIn<T>(names, shared), subtract, work);
            return Finish(names, shared, sum, work);
        }
    }

    private MultiPolynomial Multiply<T>(MultiPolynomial other, string[] names, int[] highest, Work work)
        where T : struct, IBinaryInteger<T>
    {
        var shared = new Packing(highest);
        var product =
            TermArithmetic.Multiply(TermsIn<T>(names, shared), other.TermsIn<T>(names, shared), highest, work);
        return Finish(names, shared, product, work);
    }

    private MultiPolynomial? Quotient(MultiPolynomial divisor, bool screen, Work work)
    {
        if (divisor.IsZero)
        {
            throw new DivideByZeroException();
        }

        if (IsZero || divisor.IsOne)
        {
            return this;
        }

        if (HighestOfQuotient(divisor) is not { } highest)
        {
            return null;
        }

        // The screen is dense in the divisor's first variable, so it pays only while that degree is modest.
        bool screenPays = screen && divisor.TermCount > 1 && Degree(divisor.variables[0]) <= TermCount;
        if (screenPays && AxisImages.Refute(this, divisor, work))
        {
            return null;
        }

        // A remainder is a coefficient of the dividend, less one product for each term of the divisor.
        long productBits = divisor.CoefficientBits + divisor.SumBits;
        MultiPolynomial? quotient;
        if (Math.Max(CoefficientBits, productBits) < WordBits && Decides<long>(WordBits - productBits))
        {
            return quotient;
        }

        if (Math.Max(CoefficientBits, productBits) < DoubleWordBits && Decides<Int128>(DoubleWordBits - productBits))
        {
            return quotient;
        }

        // Mahler's measure bounds the coefficients of every factor, so one that passes this proves a remainder.
        Decides<BigInteger>(CoefficientBits + SumBits + degrees.Sum(degree => (long)degree) + 2);
        return quotient;

        bool Decides<T>(long quotientBits)
            where T : struct, IBinaryInteger<T>
        {
            var division =
                new TermDivision<T>(divisor.TermsIn<T>(variables, packing), packing, highest, quotientBits, work);
            bool exact = division.Divides(TermsIn<T>(variables, packing), degrees);
            quotient = exact ? Finish(variables, packing, division.Quotient, work) : null;
            return !division.Overflowed;
        }
    }

    /// <summary>
    /// The quotient's degrees as a monomial; null if degrees or the lowest terms rule a quotient out.
    /// </summary>
    private ulong[]? HighestOfQuotient(MultiPolynomial divisor)
    {
        if (VariableNames.Places(divisor.variables, variables) is not { } places)
        {
            return null;
        }

        int[] highest = [.. degrees];
        int[] last = Exponents(TermCount - 1);
        int[] divisorLast = divisor.Exponents(divisor.TermCount - 1);
        for (int variable = 0; variable < places.Length; variable++)
        {
            int place = places[variable];
            highest[place] -= divisor.degrees[variable];
            int lastOfQuotient = last[place] - divisorLast[variable];
            if (lastOfQuotient < 0 || lastOfQuotient > highest[place])
            {
                return null;
            }
        }

        bool lastDivides = (Coefficient(TermCount - 1) % divisor.Coefficient(divisor.TermCount - 1)).IsZero;
        if (!lastDivides || (TermCount == 1 && divisor.TermCount > 1))
        {
            return null;
        }

        ulong[] monomial = new ulong[packing.Words];
        packing.Pack(highest, monomial);
        return monomial;
    }
}
