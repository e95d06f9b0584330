namespace Birkhoff.Exact.Text.Reading.Parsing;

/// <summary>Words that people write, and that must not pass for a symbol or a product.</summary>
internal static class Words
{
    /// <summary>Whether the text is one name, and not one with a meaning of its own.</summary>
    public static bool CanBeSymbol(string name)
    {
        bool isOneName = name.Length > 0 && Scanner.IsLetter(name[0]) && new Scanner(new(name)).TakeName() == name;
        bool isOurs = name is "i" or "π" or "∫" || name.ToLowerInvariant()
            is "pi" or "sqrt" or "cos" or "sin" or "tan" or "exp" or "log" or "ln" or "sinh" or "cosh" or "tanh"
            or "abs" or "integral";
        return isOneName && !isOurs && !IsNoNumber(name);
    }

    /// <summary>The words by which programs mark a value that is missing or not finite.</summary>
    public static bool IsNoNumber(string name) => name.ToLowerInvariant()
        is "nan" or "inf" or "infinity" or "infty" or "oo" or "null" or "none" or "nil" or "undefined" or "missing"
        or "indeterminate" or "complexinfinity" or "automatic" or "true" or "false" || name == "NA";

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
