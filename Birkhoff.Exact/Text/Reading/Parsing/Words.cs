namespace Birkhoff.Exact.Text.Reading.Parsing;

/// <summary>Words that people write, and that must not pass for a symbol or a product.</summary>
internal static class Words
{
    /// <summary>Functions of numbers that we do not evaluate.</summary>
    public static bool IsOtherFunction(string name) => name.ToLowerInvariant()
        is "asin" or "acos" or "atan" or "arcsin" or "arccos" or "arctan" or "cot" or "sec" or "csc" or "cbrt"
        or "log2" or "log10" or "pow" or "erf" or "floor" or "ceil" or "round" or "min" or "max" or "factorial"
        or "rational" or "fraction" or "root";

    /// <summary>What other programs call an integral.</summary>
    public static bool IsOtherIntegral(string name) =>
        name.ToLowerInvariant() is "int" or "integrate" or "nintegrate" or "quad";

    /// <summary>The letters that a polynomial over numbers may have as its variable.</summary>
    public static bool IsUsualVariable(string name) => name is "x" or "X" or "t" or "z";
}
