using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Text.Writing.Rounding;

namespace Birkhoff.Exact.Text.Writing.Code;

/// <summary>Writes a rule as a function of the symbols and of the values of its functionals.</summary>
internal sealed class RuleCode<T>(Formatter<T> formatter, Rule<T> rule, IReadOnlyList<string> remarks)
{
    /// <summary>A rule that magnifies rounding errors by more than this many digits misses 1e-12 by far.</summary>
    private const int MostDigitsLost = 5;

    private readonly NumericView<T> view = new(formatter);

    /// <exception cref="NotSupportedException">The language has no type for the field.</exception>
    /// <exception cref="OverflowException">A weight is beyond the range of double.</exception>
    public Listing Write()
    {
        if (formatter.Field is PrimeField prime)
        {
            Language language = formatter.Speak(new(IsComplex: false, prime.Modulus));
            string[] residues = [.. rule.Weights.Select(weight => language.Residue((BigInteger)(object)weight!))];
            return Listing.Of(language, Head(), [], Sum(language, [], residues));
        }

        formatter.RequireNumbers();
        return formatter.Dialect.Names.Symbols.Count > 0 ? WithSymbols() : WithDoubles();
    }

    private string[] Head() => [$"Estimates {formatter.Write(rule.Target)}.", .. remarks];

    private Listing WithDoubles()
    {
        GaussianRational[] weights = [.. rule.Weights.Select(weight => view.Value(weight))];
        if (weights.Any(weight => !weight.IsZero && weight.ToComplex() == Complex.Zero))
        {
            throw Language.OutOfRange();
        }

        bool isComplex = formatter.Field is GaussianField or ComplexField
            || weights.Concat(Nodes().Select(node => view.Value(node))).Any(each => !each.Imaginary.IsZero);
        Language language = formatter.Speak(new(isComplex));
        string[] literals = [.. weights.Select(weight => language.Literal(weight, formatter.Digits).ToString())];
        string?[] warnings = [Cancellation(), RoundedRule<T>.Warning(formatter, rule)];
        return Listing.Of(language, Head(), [.. warnings.OfType<string>()], Sum(language, [], literals));
    }

    /// <summary>The values arrive rounded, so no order of the operations could win these digits back.</summary>
    private string? Cancellation()
    {
        double lost = new RoundedRule<T>(formatter, rule).Magnification;
        return lost <= MostDigitsLost
            ? null
            : $"no form in doubles can apply this rule accurately: it magnifies the rounding errors of its values "
                + $"{Wide.Describe(lost)} times";
    }

    private Listing WithSymbols()
    {
        var code = new SymbolicCode<T>(formatter);
        var (values, relative) = code.InDistances([.. rule.Weights], Nodes());
        Formula[] weights = Array.ConvertAll(values, code.Of);
        Language language = formatter.Speak(code.KindOf(weights, Nodes()));

        string w = language.Local("w");
        List<string> statements = SymbolicCode<T>.DeclareDistances(language, relative, weights);
        statements.AddRange(language.ReturnAll(w, [.. weights.Select(weight => language.Write(weight).ToString())]));
        var compute = new Routine("weights", language.Symbols, statements) { Results = w };
        string[] computed = [.. weights.Select((_, place) => $"{w}[{place}]")];
        Routine apply = Sum(language, language.CallWeights(w, weights.Length), computed);
        string[] head = formatter.Digits is null ? Head() : [.. Head(), SymbolicCode<T>.DigitsIgnored];
        return Listing.Of(language, head, code.Cancellation(weights) is { } warning ? [warning] : [], compute, apply);
    }

    private IEnumerable<T> Nodes() => rule.Functionals.Prepend(rule.Target).SelectMany(FunctionalText.Nodes);

    private Routine Sum(Language language, IEnumerable<string> preparation, string[] weights)
    {
        bool isResidue = language.Kind.Modulus is not null;
        string values = language.Local("values");
        string sum = language.Local(language is PythonLanguage ? "total" : "sum");
        int? nodeDigits = formatter.NodeDigits(rule);
        List<string> body = [.. preparation, language.Declare(sum, "0")];
        foreach (var (place, weight) in weights.Index())
        {
            string value = $"{values}[{place}]";
            string statement = isResidue
                ? $"{sum} = ({sum} + {weight} * {language.Factor(value)}) % modulus"
                : $"{sum} += {weight} * {value}";
            string meaning = formatter.Sum(rule.Functionals[place], nodeDigits);
            body.Add($"{language.Statement(statement)} {language.Comment(meaning)}");
        }

        body.Add(language.Statement($"return {(isResidue ? language.Canonical(sum) : sum)}"));
        return new("rule", language.Symbols, body) { Values = values };
    }
}
