namespace Birkhoff.Exact.Text.Reading.Parsing;

/// <summary>Words that people write, and that must not pass for a symbol or a product.</summary>
internal static class Words
{
    /// <summary>Calls on a list of points that mean the points themselves, or the polynomial through them.</summary>
    public static readonly string[] CallsOnPoints = ["InterpolatingPolynomial[", "np.array(", "numpy.array(", "array("];

    /// <summary>Functions of numbers that we do not evaluate.</summary>
    public static bool IsOtherFunction(string name) => name.ToLowerInvariant()
        is "asin" or "acos" or "atan" or "arcsin" or "arccos" or "arctan" or "cot" or "sec" or "csc" or "cbrt"
        or "log2" or "log10" or "pow" or "erf" or "floor" or "ceil" or "round" or "min" or "max" or "factorial"
        or "rational" or "fraction" or "root";

    /// <summary>What other programs call an integral.</summary>
    public static bool IsOtherIntegral(string name) =>
        name.ToLowerInvariant() is "int" or "integrate" or "nintegrate" or "quad";

    /// <summary>Words that stand between the conditions in a sentence.</summary>
    public static bool IsProse(string name) => name.ToLowerInvariant()
        is "and" or "or" or "given" or "let" or "where" or "with" or "when" or "if" or "for" or "then" or "such"
        or "that" or "also" or "but" or "find" or "the" or "is" or "about" or "approx" or "suppose" or "assume"
        or "plus" or "minus" or "times" or "thousand" or "million" or "billion" or "percent";

    /// <summary>Common units, but for h and g, which are more often a step and gravity.</summary>
    public static bool IsUnit(string name) => name
        is "m" or "mm" or "cm" or "km" or "ft" or "in" or "s" or "ms" or "sec" or "min" or "hr" or "kg" or "mg"
        or "rad" or "deg" or "degrees" or "Hz" or "kHz" or "Pa" or "kPa" or "V" or "mV" or "mA" or "K" or "mph";

    /// <summary>The letters that a polynomial over numbers may have as its variable.</summary>
    public static bool IsUsualVariable(string name) => name is "x" or "X" or "t" or "z";
}
