using System.Globalization;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>What a double stands for, where its digits show that. Nothing is known of a user's own type.</summary>
internal static class IntendedNumbers
{
    /// <summary>A rounded number has this few significant bits once in two million times.</summary>
    private const int FewBits = 32;

    /// <summary>
    /// 14 digits. A rounded number is the nearest double to such a decimal about once in a hundred times.
    /// </summary>
    private const string ShortDecimal = "E13";

    /// <summary>Whether the number is taken to have no rounding error: it prints exactly, or has few bits.</summary>
    public static bool IsUnrounded<T>(T value) => value switch
    {
        double real => IsUnrounded(real),
        Complex complex => IsUnrounded(complex.Real) && IsUnrounded(complex.Imaginary),
        _ => false,
    };

    /// <summary>The short decimal that rounds to this value, or the value if it is unrounded; otherwise null.</summary>
    public static GaussianRational? Recover<T>(T value) => value switch
    {
        double real when Recover(real) is { } exact => (GaussianRational)exact,
        Complex complex when Recover(complex.Real) is { } real && Recover(complex.Imaginary) is { } imaginary =>
            new GaussianRational(real, imaginary),
        _ => (GaussianRational?)null,
    };

    private static bool IsUnrounded(double value)
    {
        const int MantissaBits = 53;
        if (BitOperations.TrailingZeroCount(BitConverter.DoubleToInt64Bits(value)) >= MantissaBits - FewBits)
        {
            return true;
        }

        return Rational.Parse(value.ToString("R", CultureInfo.InvariantCulture)) == (Rational)value;
    }

    private static Rational? Recover(double value)
    {
        string text = value.ToString(ShortDecimal, CultureInfo.InvariantCulture);
        if (double.Parse(text, CultureInfo.InvariantCulture) == value)
        {
            return Rational.Parse(text);
        }

        return IsUnrounded(value) ? (Rational)value : (Rational?)null;
    }
}
