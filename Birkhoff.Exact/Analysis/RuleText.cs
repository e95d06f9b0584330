using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Analysis;

/// <summary>Writes a rule as an equation.</summary>
internal static class RuleText
{
    public static string Of<T>(Rule<T> rule) => Scribe<T>.Plain(rule.Target.Field, rule.Numbers()).Equation(rule);

    /// <summary>Every element that the rule can show. Those in the weights come from these.</summary>
    public static IEnumerable<T> Numbers<T>(this Rule<T> rule) =>
        rule.Functionals.Append(rule.Target).SelectMany(FunctionalText.Numbers).Concat(rule.Assumptions);

    public static string Equation<T>(this Scribe<T> scribe, Rule<T> rule, int? nodeDigits = null)
    {
        var used = rule.Weights.Zip(rule.Functionals).Where(term => !scribe.Field.IsZero(term.First));
        string sum = scribe.Sum(used, nodeDigits);
        return scribe.Dialect.Equation(scribe.Sum(rule.Target), sum, rule.ExactDegree is null);
    }
}
