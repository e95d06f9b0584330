using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Univariate;

internal sealed partial class IntegerPolynomial
{
    /// <summary>From this many terms in each factor, one long product beats the many short ones.</summary>
    private const int TermsWorthPacking = 16;

    /// <summary>A packed product cannot be cancelled, so it is kept to what takes a fraction of a second.</summary>
    private const long MostPackedBits = 1 << 22;

    public static IntegerPolynomial operator +(IntegerPolynomial left, IntegerPolynomial right)
    {
        var sum = new BigInteger[Math.Max(left.Degree, right.Degree) + 1];
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = left[i] + right[i];
        }

        return new(sum);
    }

    public static IntegerPolynomial operator -(IntegerPolynomial left, IntegerPolynomial right) => left + -right;

    public static IntegerPolynomial operator -(IntegerPolynomial value) => value.Map(BigInteger.Negate);

    public static IntegerPolynomial operator *(IntegerPolynomial left, BigInteger right) =>
        right.IsOne ? left : left.Map(value => value * right);

    /// <summary>The quotient by a divisor of the content.</summary>
    public static IntegerPolynomial operator /(IntegerPolynomial left, BigInteger right) =>
        right.IsOne ? left : left.Map(value => value / right);

    public static IntegerPolynomial operator *(IntegerPolynomial left, IntegerPolynomial right) =>
        left.Multiply(right, Work.Default);

    public IntegerPolynomial Map(Converter<BigInteger, BigInteger> map) => new(Array.ConvertAll(coefficients, map));

    /// <summary>xᵏ·p(x).</summary>
    public IntegerPolynomial TimesPowerOfX(int k) => new([.. new BigInteger[k], .. coefficients]);

    public IntegerPolynomial Multiply(IntegerPolynomial other, Work work)
    {
        if (IsZero || other.IsZero)
        {
            return Zero;
        }

        work.Checkpoint();
        var product = new BigInteger[Degree + other.Degree + 1];
        int terms = Math.Min(CountTerms(), other.CountTerms());
        if (terms >= TermsWorthPacking)
        {
            long width = Bits + other.Bits + BitOperations.Log2((uint)terms) + 3;
            if (width * product.Length <= MostPackedBits)
            {
                Unpack(Pack(coefficients, (int)width) * Pack(other.coefficients, (int)width), (int)width, product);
                return new(product);
            }
        }

        for (int i = 0; i <= Degree; i++)
        {
            work.Checkpoint();
            AddMultiple(product.AsSpan(i), other.coefficients, coefficients[i]);
        }

        return new(product);
    }

    public IntegerPolynomial Pow(int exponent, Work work)
    {
        if (exponent == 0)
        {
            return One;
        }

        IntegerPolynomial half = Pow(exponent / 2, work);
        IntegerPolynomial square = half.Multiply(half, work);
        return exponent % 2 == 0 ? square : square.Multiply(this, work);
    }

    /// <summary>The quotient over the integers, or null if there is none.</summary>
    public IntegerPolynomial? TryDivide(IntegerPolynomial divisor, Work work)
    {
        if (IsZero)
        {
            return this;
        }

        if (divisor.Degree > Degree || (!divisor[0].IsZero && !(this[0] % divisor[0]).IsZero))
        {
            return null;
        }

        // Mignotte's bound on a factor stops a failing division before its numbers grow.
        long mostBits = Bits + Degree + BitOperations.Log2((uint)Degree + 1) + 2;
        BigInteger[] rest = [.. coefficients];
        var quotient = new BigInteger[Degree - divisor.Degree + 1];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            work.Checkpoint();
            quotient[i] = BigInteger.DivRem(rest[i + divisor.Degree], divisor.Leading, out BigInteger remainder);
            if (!remainder.IsZero || quotient[i].GetBitLength() > mostBits)
            {
                return null;
            }

            AddMultiple(rest.AsSpan(i), divisor.coefficients.AsSpan(..^1), -quotient[i]);
        }

        return rest.Take(divisor.Degree).All(value => value.IsZero) ? new(quotient) : null;
    }

    /// <summary>The quotient by a polynomial that is known to divide this one over the integers.</summary>
    public IntegerPolynomial Divide(IntegerPolynomial divisor, Work work) =>
        TryDivide(divisor, work) ?? throw new ArgumentException("The division is not exact.", nameof(divisor));

    /// <summary>The remainder over the rationals, times the positive <paramref name="scale"/>.</summary>
    public IntegerPolynomial PseudoRemainder(IntegerPolynomial divisor, out BigInteger scale, Work work)
    {
        scale = BigInteger.One;
        if (Degree < divisor.Degree)
        {
            return this;
        }

        BigInteger[] rest = [.. coefficients];
        for (int top = Degree; top >= divisor.Degree; top--)
        {
            work.Checkpoint();
            BigInteger common = BigInteger.GreatestCommonDivisor(rest[top], divisor.Leading) * divisor.Leading.Sign;
            BigInteger missing = divisor.Leading / common;
            if (!missing.IsOne)
            {
                scale *= missing;
                for (int i = 0; i < top; i++)
                {
                    rest[i] *= missing;
                }
            }

            AddMultiple(rest.AsSpan(top - divisor.Degree), divisor.coefficients.AsSpan(..^1), -rest[top] / common);
        }

        return new(rest[..divisor.Degree]);
    }

    /// <summary>p(x + offset).</summary>
    public IntegerPolynomial Shift(BigInteger offset, Work work)
    {
        BigInteger[] result = [.. coefficients];
        for (int done = 0; done < Degree && !offset.IsZero; done++)
        {
            work.Checkpoint();
            for (int i = Degree - 1; i >= done; i--)
            {
                result[i] += offset.IsOne ? result[i + 1] : result[i + 1] * offset;
            }
        }

        return new(result);
    }

    /// <summary>A positive multiple of p(offset + factor·x), for a factor that is not zero.</summary>
    public IntegerPolynomial Substitute(Rational offset, Rational factor, Work work) =>
        ScaleVariable(new Rational(1, offset.Denominator))
            .Shift(offset.Numerator, work)
            .ScaleVariable(factor * offset.Denominator);

    private static void AddMultiple(Span<BigInteger> sum, ReadOnlySpan<BigInteger> terms, BigInteger factor)
    {
        for (int i = 0; i < terms.Length && !factor.IsZero; i++)
        {
            if (!terms[i].IsZero)
            {
                sum[i] += terms[i] * factor;
            }
        }
    }

    /// <summary>The value at 2^width (Kronecker's substitution).</summary>
    private static BigInteger Pack(ReadOnlySpan<BigInteger> digits, int width)
    {
        int half = digits.Length / 2;
        return half == 0 ? digits[0] : Pack(digits[..half], width) + (Pack(digits[half..], width) << (half * width));
    }

    /// <summary>The signed digits of a packed value, each below 2^(width − 2) in size.</summary>
    private static void Unpack(BigInteger value, int width, Span<BigInteger> digits)
    {
        int half = digits.Length / 2;
        if (half == 0)
        {
            digits[0] = value;
            return;
        }

        int shift = half * width;
        BigInteger high = ((value >> (shift - 1)) + 1) >> 1;
        Unpack(value - (high << shift), width, digits[..half]);
        Unpack(high, width, digits[half..]);
    }

    private int CountTerms() => coefficients.Count(value => !value.IsZero);
}
