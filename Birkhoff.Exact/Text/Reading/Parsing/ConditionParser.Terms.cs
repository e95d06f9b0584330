using System.Globalization;
using System.Text.RegularExpressions;

namespace Birkhoff.Exact.Text.Reading.Parsing;

/// <summary>The name of the unknown function, and its first use as a product, should that be what was meant.</summary>
internal sealed record FunctionName(string Name, string? AsProduct);

// The terms about the unknown function: derivatives in each notation, and integrals.
internal sealed partial class ConditionParser
{
    /// <summary>No derivative in Leibniz's notation is longer.</summary>
    private const int LongestLeibniz = 80;

    private HashSet<string>? symbols;

    /// <summary>The x of dy/dx, once a derivative has named it.</summary>
    private string? leibnizVariable;

    /// <summary>The unknown function. Set it to hold several pieces of text to one name.</summary>
    public FunctionName? Function { get; set; }

    protected override Syntax ReadGroup() => ReadLeibniz(Scanner.Position) ?? base.ReadGroup();

    protected override Syntax ReadOwnName(string name, int start)
    {
        if (name is "∫" || name.Equals("integral", StringComparison.OrdinalIgnoreCase))
        {
            return Scanner.Peek() == '_' ? ReadPrintedIntegral(start) : ReadIntegral(start);
        }

        if (ReadLeibniz(start) is { } derivative)
        {
            return derivative;
        }

        int orderAt = Scanner.SkipBlanks();
        Syntax? order = ReadOrder(start);
        if (order is null && !Scanner.IsOpener(Scanner.Peek()))
        {
            return ReadFreeName(name, start);
        }

        if (!Scanner.IsOpener(Scanner.Peek()))
        {
            throw Scanner.Expected($"'(' and a node after '{SourceText.Shorten(name)}'");
        }

        UseFunction(name, start, mayBeProduct: order is null || Source.Text[orderAt] == '^');
        return new DerivativeSyntax(start, order ?? new NumberSyntax(start, 0), orderAt, ReadNode(name));
    }

    private static string NeedsNode(string name) =>
        $"'{SourceText.Shorten(name)}' names the function, so it cannot be a symbol too; it needs a node, "
        + $"as in {SourceText.Shorten(name)}(0)";

    private Syntax ReadFreeName(string name, int start)
    {
        if (name == Function?.Name)
        {
            throw Source.Error(start, NeedsNode(name));
        }

        symbols ??= [];
        symbols.Add(name);
        return ReadSymbol(name, start);
    }

    /// <summary>Holds the text to one function.</summary>
    private void UseFunction(string name, int start, bool mayBeProduct)
    {
        if (name == Function?.Name)
        {
            return;
        }

        if (name.Length > 1 && Words.IsOtherIntegral(name) && HasSeveralArguments())
        {
            throw Source.Error(start, Advice.WeightedIntegral);
        }

        // Nobody means v*(0) by v(0), and to advise it would turn the condition into another.
        string? asProduct = mayBeProduct && !IsAtBracketedDigit() ? AsProduct(start) : null;
        if (symbols is not null && symbols.Contains(name))
        {
            string advice = asProduct is null ? "" : $". For a product, write {asProduct}";
            throw Source.Error(start, NeedsNode(name) + advice);
        }

        if (Function is not null)
        {
            throw Source.Error(start, MixedNames(new(name, asProduct), Function));
        }

        Function = new(name, asProduct);
    }

    private bool IsAtBracketedDigit() => Scanner.Rest is [_, >= '0' and <= '9', ')' or ']', ..];

    private static string MixedNames(FunctionName second, FunctionName first)
    {
        foreach (string name in new[] { second.Name, first.Name })
        {
            if (Words.IsOtherFunction(name))
            {
                return Advice.UnknownFunction(name);
            }
        }

        if (second.Name == "O")
        {
            return "leave out the term O(...); the error is found from the other terms";
        }

        string reason = $"mixed function names: '{SourceText.Shorten(second.Name)}' after "
            + $"'{SourceText.Shorten(first.Name)}'; all conditions must be about one function";
        var (shorter, longer) = first.Name.Length <= second.Name.Length ? (first, second) : (second, first);
        bool isDerived = longer.Name.TrimStart('d', 'D', '2') == shorter.Name
            || longer.Name.StartsWith($"{shorter.Name}_", StringComparison.Ordinal);
        if (isDerived || (first.AsProduct ?? second.AsProduct) is null)
        {
            return $"{reason}. A derivative is written {(isDerived ? SourceText.Shorten(shorter.Name) : "p")}'(0)";
        }

        // Of two names, the one that functions seldom have is the likelier factor.
        bool isFirstTheFactor = second.AsProduct is null
            || (IsUsualFunction(second.Name) && !IsUsualFunction(first.Name));
        FunctionName factor = isFirstTheFactor ? first : second;
        return factor.AsProduct is null || IsUsualFunction(factor.Name)
            ? reason
            : $"{reason}. For a product, write {factor.AsProduct}";
    }

    private static bool IsUsualFunction(string name) => name is "p" or "f" or "u" or "y" or "P" or "F";

    /// <summary>The order after a name; null if there is none, or if what follows is the power of a symbol.</summary>
    private Syntax? ReadOrder(int nameStart)
    {
        int start = Scanner.Position;
        if (Scanner.Take('⁽'))
        {
            string digits = Scanner.TakeSuperscript();
            bool isClosed = digits.Length > 0 && Scanner.Take('⁾');
            return isClosed ? WholeNumber(start, digits) : throw Scanner.Expected("an order such as ⁽⁴⁾");
        }

        if (Scanner.Take('^'))
        {
            return ReadRaisedOrder(nameStart, start);
        }

        int primes = 0;
        for (; Scanner.Primes(Scanner.Peek()) is > 0 and int count; Scanner.Position++)
        {
            primes += count;
        }

        return primes == 0 ? null : Ended(new NumberSyntax(start, primes));
    }

    /// <summary>After ^: an order if a node follows it, and otherwise an exponent, which is left unread.</summary>
    private Syntax? ReadRaisedOrder(int nameStart, int caret)
    {
        int raised = Scanner.SkipBlanks();
        bool isBracketed = Scanner.IsOpener(Scanner.Peek());
        if (isBracketed)
        {
            Scanner.SkipBrackets();
        }

        while (!isBracketed && Scanner.Rest is [>= '0' and <= '9', ..])
        {
            Scanner.Position++;
        }

        if (!Scanner.IsOpener(Scanner.Peek()))
        {
            Scanner.Position = caret;
            return null;
        }

        if (!isBracketed)
        {
            throw Source.Error(
                raised, $"expected an order in brackets, as in p^(4)(0); for a product, write {AsProduct(nameStart)}");
        }

        Scanner.Position = raised;
        return ReadBracketed();
    }

    /// <summary>The node in its brackets, which may name the variable, as in y(x = 0).</summary>
    private Syntax ReadNode(string function)
    {
        char closer = Open();
        int start = Scanner.SkipBlanks();
        if (!(Scanner.IsLetter(Scanner.Peek()) && Scanner.TakeName() is "x" or "t" && Scanner.Take('=')))
        {
            Scanner.Position = start;
        }

        Syntax node = ReadSum();
        if (Scanner.Peek() == ',')
        {
            string advice = Source.IsCommaInNumber(Scanner.Position)
                ? $". If it is one number, {SourceText.DecimalPointAdvice}"
                : "";
            throw Source.Error(
                Scanner.Position,
                $"'{SourceText.Shorten(function)}' has two arguments, but {Advice.OneVariable}{advice}");
        }

        Close(closer);
        return node;
    }

    /// <summary>dy/dx(0), d²y/dx²(0), (dy/dx)(0), d/dx y(0) or dy(0)/dx, if one starts here; else null.</summary>
    private DerivativeSyntax? ReadLeibniz(int start)
    {
        ReadOnlySpan<char> ahead = Source.Text.AsSpan(start, Math.Min(LongestLeibniz, Source.Text.Length - start));
        if (ahead is not (['d' or '∂', ..] or ['(', 'd' or '∂', ..]))
        {
            return null;
        }

        string plain =
            string.Concat(ahead.ToArray().Select(c => c == '∂' ? 'd' : Scanner.PlainDigit(Scanner.Plain(c))));
        Match match = Leibniz().Match(plain) is { Success: true } usual ? usual : LeibnizAroundNode().Match(plain);
        if (!match.Success)
        {
            return null;
        }

        int Order(string group) =>
            match.Groups[group] is { Success: true } digits ? int.Parse(digits.Value, CultureInfo.InvariantCulture) : 1;
        if (Order("above") != Order("below"))
        {
            throw Source.Error(start, $"the order is {Order("above")} above the line and {Order("below")} below it; "
                + $"write d^2y/dx^2(0) or y''(0)");
        }

        string variable = match.Groups["variable"].Value;
        string name = match.Groups["function"].Value;
        Scanner.Position = start + match.Length;
        UseFunction(name, start, mayBeProduct: false);
        leibnizVariable ??= variable;
        if (variable != leibnizVariable)
        {
            throw Source.Error(
                start, $"there are derivatives by {leibnizVariable} and by {variable}, but {Advice.OneVariable}");
        }

        Syntax order = Ended(new NumberSyntax(start, Order("above")));
        Syntax node = ReadNode(name);
        Scanner.Position += match.Groups["after"].Length;
        return new(start, order, start, node);
    }

    /// <summary>The match ends before the node, and "after" is what follows that.</summary>
    [GeneratedRegex(
        @"^d(?:\^?\{?(?<above>[0-9]{1,9})\}?)? ?(?<function>\p{L})(?=\((?>[^()#\n]|\([^()#\n]*\))*\)"
        + @"(?<after> ?/ ?d(?<variable>\p{L})(?:\^?\{?(?<below>[0-9]{1,9})\}?)?)(?![\w(]))")]
    private static partial Regex LeibnizAroundNode();

    [GeneratedRegex(
        @"^(?<open>\()?d(?:\^?\{?(?<above>[0-9]{1,9})\}?)? ?"
        + @"(?:(?<function>\p{L}\w*) ?/ ?d(?<variable>\p{L})(?:\^?\{?(?<below>[0-9]{1,9})\}?)?(?(open)\))"
        + @"|/ ?d(?<variable>\p{L})(?:\^?\{?(?<below>[0-9]{1,9})\}?)?(?(open)\)) +(?<function>\p{L}\w*))"
        + @"(?: ?\|_?)? *(?=[(\[{])")]
    private static partial Regex Leibniz();

    private IntegralSyntax ReadIntegral(int start)
    {
        char closer = Open();
        if (HasIntegrand())
        {
            throw Source.Error(start, Advice.WeightedIntegral);
        }

        Syntax from = ReadSum();
        if (!Scanner.Take(',') && !Scanner.Take(';'))
        {
            throw Scanner.Expected("',' and the upper limit");
        }

        Syntax to = ReadSum();
        Close(closer);
        bool hasIntegrand = from.HasUnknown || to.HasUnknown;
        return hasIntegrand ? throw Source.Error(start, Advice.WeightedIntegral) : new(start, from, to);
    }

    /// <summary>Whether there are more than two arguments, and not because a limit has a decimal comma.</summary>
    private bool HasIntegrand()
    {
        int before = Scanner.Position;
        int commas = 0;
        bool hasLetters = false;
        while (Scanner.Peek() is not (Scanner.End or '\n') and var next && !Scanner.IsCloser(next))
        {
            commas += next == ',' ? 1 : 0;
            hasLetters |= Scanner.IsLetter(next);
            Scanner.SkipBrackets();
        }

        Scanner.Position = before;
        return commas > 1 && hasLetters;
    }

    /// <summary>∫_a^b f(x) dx.</summary>
    private IntegralSyntax ReadPrintedIntegral(int start)
    {
        Scanner.Position++;
        Syntax from = ReadSignedPrimary();
        Syntax to = Scanner.Take('^') ? ReadSignedPrimary() : throw Scanner.Expected("'^' and the upper limit");
        Match integrand = Integrand().Match(Source.Text, Scanner.SkipBlanks());
        if (!integrand.Success)
        {
            throw Source.Error(Scanner.Position, Advice.WeightedIntegral);
        }

        UseFunction(integrand.Groups["function"].Value, Scanner.Position, mayBeProduct: false);
        Scanner.Position += integrand.Length;
        return new(start, from, to);
    }

    [GeneratedRegex(@"\G(?<function>\p{L}\w*)\((?<variable>\p{L})\) *d\k<variable>\b")]
    private static partial Regex Integrand();
}
