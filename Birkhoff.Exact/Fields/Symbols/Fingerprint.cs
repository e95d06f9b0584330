using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>
/// A hash of a function, whatever factors it is stored in: that of its value at one fixed point. A rational value
/// is taken modulo a prime, which usually spares computing it.
/// </summary>
internal static class Fingerprint
{
    private const ulong Prime = (1UL << 31) - 1;

    public static int Of(Symbolic value)
    {
        if (value.IsOverRationals && Residue(value) is { } residue)
        {
            return (int)residue;
        }

        Scalar exact = value.Coefficient;
        foreach (var (factor, exponent) in value.Powers)
        {
            Scalar image = ExactValue(factor);
            if (image.IsZero)
            {
                return 0;
            }

            exact *= image.Pow(exponent);
        }

        return exact.IsRational ? (int)(Residue(Symbolic.Of(exact)) ?? 0) : exact.GetHashCode();
    }

    /// <summary>Null if the prime divides a denominator.</summary>
    private static ulong? Residue(Symbolic value)
    {
        ulong above = Reduce(value.Coefficient.Rational.Numerator);
        ulong below = Reduce(value.Coefficient.Rational.Denominator);
        foreach (var (factor, exponent) in value.Powers)
        {
            ref ulong side = ref exponent > 0 ? ref above : ref below;
            side = side * Pow(Residue(factor), (ulong)Math.Abs(exponent)) % Prime;
        }

        return below == 0 ? null : above * Pow(below, Prime - 2) % Prime;
    }

    private static ulong Residue(Factor factor)
    {
        ulong[] point = Array.ConvertAll(factor.Symbols, Point);
        ulong sum = 0;
        foreach (var (exponents, coefficient) in factor.Terms)
        {
            ulong term = Reduce(coefficient.Rational.Numerator);
            for (int v = 0; v < point.Length; v++)
            {
                term = term * Pow(point[v], (ulong)exponents[v]) % Prime;
            }

            sum = (sum + term) % Prime;
        }

        return sum;
    }

    private static Scalar ExactValue(Factor factor)
    {
        ulong[] point = Array.ConvertAll(factor.Symbols, Point);
        Scalar sum = default;
        foreach (var (exponents, coefficient) in factor.Terms)
        {
            SymbolBudget.Current.Checkpoint();
            BigInteger monomial = BigInteger.One;
            for (int v = 0; v < point.Length; v++)
            {
                monomial *= BigInteger.Pow(point[v], exponents[v]);
            }

            sum += coefficient * (Rational)monomial;
        }

        return sum;
    }

    private static ulong Point(string name) => SymbolNames.Hash(name) % Prime;

    private static ulong Reduce(BigInteger value) => (ulong)Integers.Mod(value, Prime);

    private static ulong Pow(ulong value, ulong exponent)
    {
        ulong power = 1;
        for (; exponent > 0; exponent >>= 1)
        {
            power = (exponent & 1) == 1 ? power * value % Prime : power;
            value = value * value % Prime;
        }

        return power;
    }
}
