using System.Globalization;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Fields;

/// <summary>What can be done with the elements of any field, given only its interfaces.</summary>
internal static class Elements
{
    public static bool AreEqual<T>(this IField<T> field, T left, T right) => field is IBuiltInField<T> known
        ? EqualityComparer<T>.Default.Equals(known.Canonical(left), known.Canonical(right))
        : field.IsZero(field.Subtract(left, right));

    /// <summary>
    /// Takes in a caller's value: refused if it is no element, and made canonical where the field has such a form.
    /// </summary>
    public static T Admit<T>(this IField<T> field, T value) => field switch
    {
        _ when value is null => throw new ArgumentNullException(nameof(value)),
        IBuiltInField<T> known => known.Canonical(value),
        IRationalField<T> fractions when fractions.Split(value).Denominator.IsZero =>
            throw new ArgumentException("A fraction has the denominator 0."),
        _ => value,
    };

    public static T Power<T>(this IField<T> field, T value, int exponent)
    {
        if (exponent <= 1)
        {
            return exponent == 0 ? field.One : value;
        }

        if (field is Fields.RationalField && value is Rational fraction)
        {
            // Squaring through the field would take a gcd of parts that are known to be coprime.
            return (T)(object)Rational.Pow(fraction, exponent);
        }

        T root = field.Power(value, exponent / 2);
        T square = field.Multiply(root, root);
        return exponent % 2 == 0 ? square : field.Multiply(square, value);
    }

    /// <summary>The judgment on a sum, given the summed magnitudes of its terms.</summary>
    public static bool IsNegligible<T>(this IField<T> field, T sum, double termSize) =>
        field.IsZero(sum)
        || (field is IApproximateField<T> approximate && approximate.Magnitude(sum) <= approximate.Tolerance * termSize);

    /// <summary>The magnitude in an approximate field; an exact field needs none, and gets 0.</summary>
    public static double Size<T>(this IField<T> field, T value) =>
        field is IApproximateField<T> approximate ? approximate.Magnitude(value) : 0;

    /// <summary>
    /// About how many bits each factor of this value adds to a product; 0 where elements do not grow.
    /// </summary>
    public static double GrowthBits<T>(this IField<T> field, T value)
    {
        if (field is not IApproximateField<T> && field.ToExact(value) is { } exact)
        {
            return exact.Bits;
        }

        return value is Symbolic formula ? formula.SumBits : 0;
    }

    /// <summary>
    /// A constant that makes these values integers, and the multiplication by it; 1 outside the rationals and the
    /// Gaussian rationals.
    /// Sums of the scaled values need no gcd of large numbers at each step.
    /// </summary>
    public static (T Scale, Func<T, T> Times) CommonDenominator<T>(this IField<T> field, IEnumerable<T> values)
    {
        if (field is GaussianField && values is IEnumerable<GaussianRational> complex)
        {
            BigInteger both = GaussianField.CommonDenominator(complex);
            T Cleared(T value) => field.FromExact(GaussianField.Clear(field.ToExact(value)!.Value, both));
            return (field.FromInteger(both), Cleared);
        }

        if (field is not IRationalField<T> fractions)
        {
            return (field.One, value => value);
        }

        BigInteger common = BigInteger.One;
        foreach (T value in values)
        {
            common = Integers.Lcm(common, fractions.ToRational(value).Denominator);
        }

        T Scaled(Rational value) => field.FromInteger(value.Numerator * (common / value.Denominator));
        return (field.FromInteger(common), value => Scaled(fractions.ToRational(value)));
    }

    public static Rational ToRational<T>(this IRationalField<T> field, T value)
    {
        if (value is Rational same)
        {
            return same;
        }

        var (numerator, denominator) = field.Split(value);
        return new Rational(numerator, denominator);
    }

    public static T FromRational<T>(this IRationalField<T> field, Rational value) =>
        value is T same && typeof(T) == typeof(Rational) ? same : field.Join(value.Numerator, value.Denominator);

    public static GaussianRational? ToExact<T>(this IField<T> field, T value) => field switch
    {
        IBuiltInField<T> known => known.ToExact(value),
        IRationalField<T> fractions => fractions.ToRational(value),
        _ => (GaussianRational?)null,
    };

    /// <exception cref="ArithmeticException">The field has no such element.</exception>
    public static T FromExact<T>(this IField<T> field, GaussianRational value)
    {
        if (field is IBuiltInField<T> known)
        {
            return known.FromExact(value);
        }

        T numerator = field.FromInteger(RealPart(value).Numerator);
        return value.Real.IsInteger
            ? numerator
            : field.DivideByInteger(numerator, value.Real.Denominator, "a fraction");
    }

    /// <exception cref="DivideByZeroException">The integer is zero in this field.</exception>
    public static T DivideByInteger<T>(this IField<T> field, T value, BigInteger integer, string purpose)
    {
        T divisor = field.FromInteger(integer);
        if (field.IsZero(divisor))
        {
            string reason = $"{purpose} needs a division by {integer}, which is zero in the field {field}";
            throw new DivideByZeroException(reason);
        }

        return field.Divide(value, divisor);
    }

    public static string Format<T>(this IField<T> field, T value) => value switch
    {
        double real => Format(real),
        Complex complex => GaussianRational.Join(Format(complex.Real), Format(complex.Imaginary)),
        _ when field is IRationalField<T> fractions => fractions.ToRational(value).ToString(),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>
    /// Whether elements of one field are known to mean something else in the other, as with two moduli.
    /// </summary>
    public static bool Conflicts<T>(this IField<T> field, IField<T> other) =>
        field is IBuiltInField<T> && other is IBuiltInField<T> && !field.Equals(other);

    public static ArgumentException Mixed<T>(IField<T> field, IField<T> other) =>
        new($"Elements of the field {field} cannot be mixed with elements of the field {other}.");

    public static Rational RealPart(GaussianRational value) =>
        value.Imaginary.IsZero
            ? value.Real
            : throw new ArithmeticException("a complex number needs the field gaussian or complex");

    public static OverflowException OutOfRange() =>
        new("a number is beyond the range of floating point; the fields rational and gaussian have no such limit");

    private static string Format(double value)
    {
        // Adding zero turns −0 into 0.
        string shortest = (value + 0.0).ToString("R", CultureInfo.InvariantCulture);
        return shortest.Replace("E+", "e", StringComparison.Ordinal).Replace('E', 'e');
    }
}
