namespace Birkhoff.Exact.Text.Writing.Rounding;

/// <summary>Judges whether a rounded result is still right to about its digits.</summary>
internal static class DigitsAdvice
{
    /// <summary>Null if the digits do; otherwise a count that was tried, and leaves that many right.</summary>
    /// <param name="digits">The digits that were asked for.</param>
    /// <param name="error">The decimal logarithm of the relative error at a number of digits.</param>
    public static int? Needed(int digits, Func<int, double> error)
    {
        // One rounded number alone can be off by 5·10^−digits. Four times that is still "about", but never over half.
        double tolerated = Math.Min(Math.Log10(20) - digits, Math.Log10(0.5));
        double found = error(digits);
        if (found <= tolerated)
        {
            return null;
        }

        int needed = digits;
        while (found > -digits)
        {
            needed += (int)Math.Ceiling(found + digits);
            found = error(needed);
        }

        return needed;
    }

    /// <summary>The end of a warning.</summary>
    public static string Remedy(int needed) => $"{needed} digits would do (--digits {needed})";

    public static string Count(int digits) => digits == 1 ? "1 digit" : $"{digits} digits";
}
