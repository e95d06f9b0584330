using System.Runtime.CompilerServices;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels;

/// <summary>A base between 2²³ and 2²⁴, for integers that are held exactly in doubles.</summary>
/// <remarks>
/// Digits are balanced: at most <see cref="MaxDigit"/> in magnitude. Every product and sum that the kernels form is
/// an integer below 2⁵³, so nothing is rounded, and it does not matter whether multiply-add is fused. The one
/// inexact step is the quotient in <see cref="Split(Lanes, out Lanes)"/>; any quotient gives an exact remainder.
/// </remarks>
internal readonly struct Radix(int value)
{
    /// <summary>
    /// Half the largest base, with room for a quotient that is off near a tie and for one lazy carry.
    /// </summary>
    public const double MaxDigit = (1 << 23) + 128;

    /// <summary>
    /// 120 · MaxDigit² is below 0.94 · 2⁵³, which leaves 2⁴⁸ for the value that the products are added to.
    /// </summary>
    public const int MaxProducts = 120;

    /// <summary>Adding 1.5 · 2⁵² to a value below 2⁵¹ rounds it to an integer.</summary>
    public const double Rounder = 6755399441055744.0;

    private readonly Lanes inverse = new(1.0 / value);
    private readonly Lanes negated = new(-(double)value);

    public static Radix Binary => new(1 << 24);

    public int Value { get; } = value;

    public double Bits => Math.Log2(Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes addend) => Vector.MultiplyAddEstimate(a, b, addend);

    /// <summary>Enough digits for any magnitude up to 2^bits.</summary>
    public int DigitsFor(double bits) => checked((int)((bits + 2) / Bits) + 1);

    /// <summary>
    /// The last digit of an integer below 2⁵³ − 2²⁴: at most half the base plus 2, and zero only for a multiple of the
    /// base.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Split(Lanes t, out Lanes quotient)
    {
        quotient = MultiplyAdd(t, inverse, new Lanes(Rounder)) - new Lanes(Rounder);
        return MultiplyAdd(quotient, negated, t);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Reduce(Lanes t) => Split(t, out _);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Reduce(double t)
    {
        double quotient = double.MultiplyAddEstimate(t, inverse[0], Rounder) - Rounder;
        return double.MultiplyAddEstimate(quotient, negated[0], t);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reduce(Span<Lanes> sums)
    {
        Radix local = this;
        foreach (ref Lanes sum in sums)
        {
            sum = local.Reduce(sum);
        }
    }

    /// <summary>The inverse of a digit that is not zero, for a prime base.</summary>
    public double Invert(double digit) => Reduce(Integers.InverseMod((int)digit, Value));

    public double Power(double digit, int exponent)
    {
        double result = 1;
        for (; exponent > 0; exponent >>= 1)
        {
            if ((exponent & 1) == 1)
            {
                result = Reduce(result * digit);
            }

            digit = Reduce(digit * digit);
        }

        return result;
    }

    /// <summary>A fraction modulo a prime base, or null if the base divides its denominator.</summary>
    public double? Residue(Rational fraction)
    {
        double numerator = Reduce((int)(fraction.Numerator % Value));
        if (fraction.IsInteger)
        {
            return numerator;
        }

        int denominator = (int)(fraction.Denominator % Value);
        return denominator == 0 ? null : Reduce(numerator * Invert(denominator));
    }
}
