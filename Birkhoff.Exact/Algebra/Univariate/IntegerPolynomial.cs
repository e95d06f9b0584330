using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Univariate;

/// <summary>An immutable dense polynomial in one variable with integer coefficients.</summary>
internal sealed partial class IntegerPolynomial : IEquatable<IntegerPolynomial>
{
    private readonly BigInteger[] coefficients;

    /// <param name="coefficients">The constant first. The array is kept, so the caller must not change it.</param>
    public IntegerPolynomial(params BigInteger[] coefficients)
    {
        int length = coefficients.Length;
        while (length > 0 && coefficients[length - 1].IsZero)
        {
            length--;
        }

        this.coefficients = length == coefficients.Length ? coefficients : coefficients[..length];
    }

    public static IntegerPolynomial Zero { get; } = new();

    public static IntegerPolynomial One { get; } = new(1);

    public static IntegerPolynomial X { get; } = new(0, 1);

    /// <summary>The constant first, and no zero last.</summary>
    public IReadOnlyList<BigInteger> Coefficients => coefficients;

    /// <summary>The degree, which is −1 for zero.</summary>
    public int Degree => coefficients.Length - 1;

    public bool IsZero => coefficients.Length == 0;

    public BigInteger Leading => IsZero ? BigInteger.Zero : coefficients[^1];

    /// <summary>The bits of the largest coefficient.</summary>
    public long Bits => IsZero ? 0 : coefficients.Max(Integers.Bits);

    /// <summary>Whether only even powers occur.</summary>
    public bool IsEven => Enumerable.Range(0, coefficients.Length / 2).All(i => coefficients[(2 * i) + 1].IsZero);

    /// <summary>The coefficient of a power, which may be above the degree.</summary>
    public BigInteger this[int power] => power < coefficients.Length ? coefficients[power] : BigInteger.Zero;

    /// <summary>The polynomial that, over the least positive denominator, has these coefficients.</summary>
    public static IntegerPolynomial ClearDenominators(IReadOnlyList<Rational> fractions, out BigInteger denominator)
    {
        BigInteger common = BigInteger.One;
        foreach (Rational fraction in fractions)
        {
            common = Integers.Lcm(common, fraction.Denominator);
        }

        denominator = common;
        return new([.. fractions.Select(fraction => fraction.Numerator * (common / fraction.Denominator))]);
    }

    /// <summary>The primitive polynomial with the same roots as the one with these coefficients.</summary>
    public static IntegerPolynomial WithRootsOf(IReadOnlyList<Rational> fractions) =>
        ClearDenominators(fractions, out _).PrimitivePart();

    /// <summary>The gcd of the coefficients, with the sign of the leading one.</summary>
    public BigInteger Content()
    {
        BigInteger content = BigInteger.Zero;
        for (int i = Degree; i >= 0 && !content.IsOne; i--)
        {
            content = BigInteger.GreatestCommonDivisor(content, coefficients[i]);
        }

        return content * Leading.Sign;
    }

    /// <summary>This over its content, so that the leading coefficient is positive.</summary>
    public IntegerPolynomial PrimitivePart() => IsZero ? this : this / Content();

    public IntegerPolynomial Derivative() => new([.. coefficients.Skip(1).Select((value, i) => value * (i + 1))]);

    /// <summary>xⁿ·p(1/x), where n is the degree.</summary>
    public IntegerPolynomial Reverse() => new([.. Enumerable.Reverse(coefficients)]);

    /// <summary>p(−x).</summary>
    public IntegerPolynomial Reflect() => new([.. coefficients.Select((value, i) => i % 2 == 0 ? value : -value)]);

    /// <summary>p(xᵏ).</summary>
    public IntegerPolynomial Inflate(int k)
    {
        var result = new BigInteger[Math.Max(0, (Degree * k) + 1)];
        for (int i = 0; i <= Degree; i++)
        {
            result[i * k] = coefficients[i];
        }

        return new(result);
    }

    /// <summary>The q with q(xᵏ) = p(x), for a polynomial in xᵏ.</summary>
    public IntegerPolynomial Deflate(int k) => new([.. coefficients.Where((_, i) => i % k == 0)]);

    /// <summary>bⁿ·p(a·x/b) for the factor a/b, where n is the degree.</summary>
    public IntegerPolynomial ScaleVariable(Rational factor)
    {
        BigInteger[] result = [.. coefficients];
        BigInteger rising = BigInteger.One;
        BigInteger falling = BigInteger.One;
        for (int i = 1; i <= Degree; i++)
        {
            rising *= factor.Numerator;
            falling *= factor.Denominator;
            result[i] *= rising;
            result[Degree - i] *= falling;
        }

        return new(result);
    }

    public BigInteger Evaluate(BigInteger x) => EvaluateHomogeneous(x, BigInteger.One);

    public Rational Evaluate(Rational x) => IsZero
        ? Rational.Zero
        : new(EvaluateHomogeneous(x.Numerator, x.Denominator), BigInteger.Pow(x.Denominator, Degree));

    public int SignAt(Rational x) => EvaluateHomogeneous(x.Numerator, x.Denominator).Sign;

    /// <summary>bⁿ·p(a/b) for a positive b, where n is the degree.</summary>
    public BigInteger EvaluateHomogeneous(BigInteger a, BigInteger b)
    {
        BigInteger sum = Leading;
        if (b.IsPowerOfTwo)
        {
            int shift = (int)BigInteger.Log2(b);
            for (int i = Degree - 1; i >= 0; i--)
            {
                sum = (sum * a) + (coefficients[i] << checked(shift * (Degree - i)));
            }

            return sum;
        }

        BigInteger power = BigInteger.One;
        for (int i = Degree - 1; i >= 0; i--)
        {
            power *= b;
            sum = (sum * a) + (coefficients[i] * power);
        }

        return sum;
    }

    public bool Equals(IntegerPolynomial? other) =>
        other is not null && coefficients.AsSpan().SequenceEqual(other.coefficients);

    public override bool Equals(object? obj) => Equals(obj as IntegerPolynomial);

    public override int GetHashCode() => coefficients.Aggregate(0, HashCode.Combine);

    /// <summary>The coefficients, the constant first.</summary>
    public override string ToString() => $"[{string.Join(", ", coefficients.Select(value => (Rational)value))}]";
}
