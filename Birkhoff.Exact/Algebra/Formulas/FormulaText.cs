namespace Birkhoff.Exact.Algebra.Formulas;

/// <summary>The plain text of formulas, and the names in them.</summary>
internal static class FormulaText
{
    /// <summary>Text that stands alone, and that the parser reads back.</summary>
    public static string ToText(this Formula formula)
    {
        var symbols = new HashSet<string>();
        formula.AddSymbolsTo(symbols);
        return new Spelling(FreeVariable(symbols)).Write(formula).ToString();
    }

    /// <summary>The name of a polynomial's variable among these symbols: x, unless that is one of them.</summary>
    public static string FreeVariable(IEnumerable<string> symbols) => FreeName(symbols, "x", "X", "t", "z");

    /// <summary>The first of the wishes that is not taken, or else the first wish with a number.</summary>
    public static string FreeName(IEnumerable<string> taken, params ReadOnlySpan<string> wishes)
    {
        foreach (string wish in wishes)
        {
            if (!taken.Contains(wish))
            {
                return wish;
            }
        }

        int number = 1;
        while (taken.Contains($"{wishes[0]}{number}"))
        {
            number++;
        }

        return $"{wishes[0]}{number}";
    }

    public static void AddSymbolsTo(this Formula formula, ISet<string> symbols)
    {
        if (formula is Formula.Symbol symbol)
        {
            symbols.Add(symbol.Name);
        }

        foreach (Formula part in formula.Parts())
        {
            part.AddSymbolsTo(symbols);
        }
    }

    /// <summary>The formulas directly inside this one.</summary>
    public static IEnumerable<Formula> Parts(this Formula formula) => formula switch
    {
        Formula.Sum sum => sum.Terms,
        Formula.Product product => product.Factors.Select(factor => factor.Base),
        Formula.Radical radical => [radical.Radicand],
        Formula.Application application => [application.Argument],
        _ => [],
    };

    /// <summary>The formula with each outermost part replaced for which the function gives another.</summary>
    public static Formula Replace(this Formula formula, Func<Formula, Formula?> replacement) =>
        replacement(formula) ?? formula switch
        {
            Formula.Sum sum => new Formula.Sum([.. sum.Terms.Select(term => term.Replace(replacement))]),
            Formula.Product product => new Formula.Product(
                product.Coefficient,
                [.. product.Factors.Select(factor => factor with { Base = factor.Base.Replace(replacement) })]),
            _ => formula,
        };

    public static bool HasSymbols(this Formula formula) => formula is Formula.Symbol || formula.Parts().Any(HasSymbols);

    public static bool HasIrrationals(this Formula formula) =>
        formula is Formula.Radical or Formula.Application or Formula.NearestRoot or Formula.Pi
        || formula.Parts().Any(HasIrrationals);

    /// <summary>The polynomial of a root, from its highest power down.</summary>
    public static Formula PolynomialIn(this Formula.NearestRoot root, string variable)
    {
        var terms = new List<Formula>();
        for (int power = root.Coefficients.Count - 1; power >= 0; power--)
        {
            Formula.Factor[] factors = power == 0 ? [] : [new(new Formula.Symbol(variable), power)];
            if (!root.Coefficients[power].IsZero)
            {
                terms.Add(new Formula.Product(root.Coefficients[power], factors));
            }
        }

        return new Formula.Sum(terms);
    }
}
