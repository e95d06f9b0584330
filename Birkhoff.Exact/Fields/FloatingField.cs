namespace Birkhoff.Exact.Fields;

/// <summary>IEEE arithmetic that throws where it would give NaN or infinity.</summary>
internal abstract class FloatingField<T> : IApproximateField<T>, IBuiltInField<T>
    where T : INumberBase<T>
{
    /// <summary>
    /// 2⁻⁴⁶, or 64 units in the last place: room for the rounding of inputs and of a few dozen operations.
    /// </summary>
    public double Tolerance => 1.0 / (1L << 46);

    public T Zero => T.Zero;

    public T One => T.One;

    public T FromInteger(BigInteger value) => FromExact((Rational)value);

    public T Add(T left, T right) => Finite(left + right);

    public T Subtract(T left, T right) => Finite(left - right);

    public T Multiply(T left, T right) => Finite(left * right);

    public T Divide(T left, T right) => T.IsZero(right) ? throw new DivideByZeroException() : Finite(left / right);

    public T Negate(T value) => Finite(T.Zero - value);

    public bool IsZero(T value) => T.IsZero(value);

    // Adding zero turns −0 into 0.
    public T Canonical(T value) =>
        T.IsFinite(value)
            ? value + T.Zero
            : throw new ArgumentException("NaN and infinity are not elements of a field.");

    public abstract double Magnitude(T value);

    public abstract T FromExact(GaussianRational value);

    public abstract GaussianRational? ToExact(T value);

    /// <summary>The nearest double; a number that would become infinite or zero is refused.</summary>
    protected static double Round(Rational value)
    {
        double rounded = value.ToDouble();
        if (!double.IsFinite(rounded) || (rounded == 0 && !value.IsZero))
        {
            throw Elements.OutOfRange();
        }

        return rounded;
    }

    private static T Finite(T value) => T.IsFinite(value) ? value : throw Elements.OutOfRange();
}

internal sealed class DoubleField : FloatingField<double>
{
    public static readonly DoubleField Instance = new();

    public override double Magnitude(double value) => Math.Abs(value);

    public override double FromExact(GaussianRational value) => Round(Elements.RealPart(value));

    public override GaussianRational? ToExact(double value) => (Rational)value;

    public override string ToString() => "double";
}

internal sealed class ComplexField : FloatingField<Complex>
{
    public static readonly ComplexField Instance = new();

    public override double Magnitude(Complex value) => value.Magnitude;

    public override Complex FromExact(GaussianRational value) => new(Round(value.Real), Round(value.Imaginary));

    public override GaussianRational? ToExact(Complex value) =>
        new GaussianRational((Rational)value.Real, (Rational)value.Imaginary);

    public override string ToString() => "complex";
}
