using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Polynomials;

/// <summary>The names in one result, chosen so that none stands for two things.</summary>
internal sealed class Names
{
    private readonly string[] taken;

    /// <exception cref="ArgumentException">The variable is no name, or is one of the symbols.</exception>
    public Names(IEnumerable<string> symbols, string? variable = null)
    {
        if (variable is not null && SymbolNames.Objection(variable) is { } objection)
        {
            throw new ArgumentException($"the variable needs a name that a symbol could have: {objection}");
        }

        string[] sorted = [.. symbols.Distinct().OrderBy(SortKey, StringComparer.Ordinal)];
        if (variable is not null && sorted.Contains(variable))
        {
            throw new ArgumentException($"{variable} is a symbol of the problem, so it cannot be the variable too");
        }

        Symbols = sorted;
        Variable = variable ?? FormulaText.FreeVariable(sorted);
        Function = FormulaText.FreeName([.. sorted, Variable], "p", "f", "q", "y");
        taken = [.. sorted, Variable, Function];
    }

    /// <summary>Spares the start-up of a problem without symbols the code that sorts and searches.</summary>
    private Names()
    {
        Symbols = [];
        Variable = "x";
        Function = "p";
        taken = [Variable, Function];
    }

    public static Names Plain { get; } = new();

    /// <summary>In ordinal order, but with h2 before h10.</summary>
    public IReadOnlyList<string> Symbols { get; }

    public string Variable { get; }

    /// <summary>The name of the unknown polynomial.</summary>
    public string Function { get; }

    /// <summary>The symbols, the variable and the function.</summary>
    public IReadOnlyList<string> All => taken;

    /// <summary>The names for a text that shows these values. They are read only if the field has symbols.</summary>
    public static Names Of<T>(IField<T> field, IEnumerable<T> values, string? variable = null)
    {
        if (field is IFormulaField<T> formulas)
        {
            return new(values.SelectMany(formulas.SymbolsOf), variable);
        }

        return variable is null ? Plain : new([], variable);
    }

    /// <summary>The first of these names that means nothing yet.</summary>
    public string Free(params ReadOnlySpan<string> wishes) => FormulaText.FreeName(taken, wishes);

    /// <summary>The first of these letters that can take any index, as in c₁, without becoming a symbol.</summary>
    public string FreeFamily(params ReadOnlySpan<string> wishes)
    {
        string[] stems = [.. Symbols.Append(Variable).Select(Stem)];
        foreach (string wish in wishes)
        {
            if (!stems.Contains(wish))
            {
                return wish;
            }
        }

        string longer = wishes[0];
        while (stems.Contains(longer))
        {
            longer += wishes[0];
        }

        return longer;
    }

    private static string Stem(string name) => string.Concat(name.TakeWhile(char.IsLetter));

    private static string SortKey(string name)
    {
        const int LongestIndex = 20;
        string stem = name.TrimEnd("0123456789₀₁₂₃₄₅₆₇₈₉".ToCharArray());
        return $"{stem} {name[stem.Length..].PadLeft(LongestIndex)}";
    }
}
