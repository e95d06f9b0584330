using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>An element times a power of two, for products whose factors or partial results are out of range.</summary>
internal readonly record struct Scaled<T>(IApproximateField<T> Field, T Mantissa, long Exponent = 0)
{
    public Scaled<T> Times(T factor)
    {
        Scaled<T> left = Normalize();
        Scaled<T> right = new Scaled<T>(Field, factor).Normalize();
        return new(Field, Field.Multiply(left.Mantissa, right.Mantissa), left.Exponent + right.Exponent);
    }

    public Scaled<T> OverFactorial(int n)
    {
        Scaled<T> quotient = this;
        for (int k = 2; k <= n; k++)
        {
            quotient = quotient.Normalize();
            quotient = quotient with { Mantissa = Field.Divide(quotient.Mantissa, Field.FromInteger(k)) };
        }

        return quotient;
    }

    public Scaled<T> Shift(long exponent) => this with { Exponent = Exponent + exponent };

    /// <summary>The element; false if it is so small that it has lost digits or become zero.</summary>
    /// <exception cref="OverflowException">It is too large.</exception>
    public bool TryGetValue(out T value)
    {
        value = Field.ScaleB(Mantissa, Exponent);
        T lost = Field.Subtract(Field.ScaleB(value, -Exponent), Mantissa);
        return Field.IsNegligible(lost, Field.Magnitude(Mantissa));
    }

    /// <exception cref="OverflowException">It is too large or too small.</exception>
    public T GetValue() => TryGetValue(out T value) ? value : throw Elements.OutOfRange();

    private Scaled<T> Normalize()
    {
        double magnitude = Field.Magnitude(Mantissa);
        int exponent = magnitude == 0 ? 0 : Math.ILogB(magnitude);
        return new(Field, Field.ScaleB(Mantissa, -exponent), Exponent + exponent);
    }
}

/// <summary>Multiplication by powers of two, which is exact in binary floating point.</summary>
internal static class PowersOfTwo
{
    /// <summary>Small enough for the range of any floating-point type.</summary>
    private const int LargestStep = 14;

    public static T ScaleB<T>(this IApproximateField<T> field, T value, long exponent)
    {
        while (exponent != 0 && !field.IsZero(value))
        {
            int step = (int)Math.Clamp(exponent, -LargestStep, LargestStep);
            T power = field.FromInteger(1 << Math.Abs(step));
            value = step > 0 ? field.Multiply(value, power) : field.Divide(value, power);
            exponent -= step;
        }

        return value;
    }
}
