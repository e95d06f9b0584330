using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact.Conditions;

/// <summary>Writes functionals, conditions and weighted sums of functionals.</summary>
internal static class FunctionalText
{
    public static string Of<T>(Functional<T> functional) =>
        Scribe<T>.Plain(functional.Field, functional.Numbers()).Sum(functional);

    public static string Of<T>(Condition<T> condition) =>
        Scribe<T>.Plain(condition.Functional.Field, condition.Numbers()).Equation(condition);

    /// <summary>One to a line, all with the same name for the polynomial.</summary>
    public static string Of<T>(IField<T> field, IEnumerable<Functional<T>> functionals)
    {
        var scribe = Scribe<T>.Plain(field, functionals.SelectMany(Numbers));
        return string.Join('\n', functionals.Select(functional => scribe.Sum(functional)));
    }

    /// <summary>One to a line, all with the same name for the polynomial.</summary>
    public static string Of<T>(IField<T> field, IEnumerable<Condition<T>> conditions) =>
        string.Join('\n', conditions.Select(Scribe<T>.Plain(field, conditions.SelectMany(Numbers)).Equation));

    /// <summary>The nodes and the limits of the integrals.</summary>
    public static IEnumerable<T> Nodes<T>(this Functional<T> functional)
    {
        foreach (Term<T> term in functional.Terms)
        {
            yield return term.Node;
            if (term.IsIntegral)
            {
                yield return term.End;
            }
        }
    }

    /// <summary>The nodes of all these conditions, found only when they are read.</summary>
    public static IEnumerable<T> Nodes<T>(IEnumerable<Condition<T>> conditions)
    {
        // Every solve calls this, and LINQ over a value type would be compiled at run time.
        foreach (Condition<T> condition in conditions)
        {
            foreach (T node in condition.Functional.Nodes())
            {
                yield return node;
            }
        }
    }

    /// <summary>Every element that the functional's text shows.</summary>
    public static IEnumerable<T> Numbers<T>(this Functional<T> functional) =>
        functional.Nodes().Concat(functional.Terms.Select(term => term.Coefficient));

    /// <summary>Every element that the condition's text shows.</summary>
    public static IEnumerable<T> Numbers<T>(this Condition<T> condition) =>
        condition.Functional.Numbers().Append(condition.Value);

    public static string Equation<T>(this Scribe<T> scribe, Condition<T> condition) =>
        $"{scribe.Sum(condition.Functional)} = {scribe.Number(condition.Value, null)}";

    /// <summary>Without terms it is written as 0·p(0), which reads back as a functional.</summary>
    public static string Sum<T>(this Scribe<T> scribe, Functional<T> functional) => scribe.Sum(functional, null);

    /// <summary>The same with irrational nodes rounded to some digits, unless that is null.</summary>
    public static string Sum<T>(this Scribe<T> scribe, Functional<T> functional, int? nodeDigits)
    {
        Dialect dialect = scribe.Dialect;
        T zero = scribe.Field.Zero;
        var phrases = new List<Phrase>();
        foreach (Term<T> term in functional.Terms.Count > 0 ? functional.Terms : [Term<T>.Derivative(zero, zero, 0)])
        {
            string node = scribe.Node(term.Node, nodeDigits);
            string applied = term.IsIntegral
                ? dialect.Integral(node, scribe.Node(term.End, nodeDigits))
                : dialect.Derivative(term.Order, node);
            phrases.Add(dialect.Term(scribe.Coefficient(term.Coefficient, null), applied));
        }

        return dialect.Sum(phrases).ToString();
    }

    /// <summary>A weighted sum of functionals, in which the weights are rounded as results.</summary>
    public static string Sum<T>(
        this Scribe<T> scribe, IEnumerable<(T Weight, Functional<T> Functional)> terms, int? nodeDigits = null)
    {
        var phrases = new List<Phrase>();
        foreach (var (weight, functional) in terms)
        {
            bool isBare = functional.Terms is [var only] && scribe.Field.AreEqual(only.Coefficient, scribe.Field.One);
            string text = scribe.Sum(functional, nodeDigits);
            phrases.Add(scribe.Dialect.Term(scribe.Coefficient(weight, scribe.Digits), isBare ? text : $"({text})"));
        }

        return scribe.Dialect.Sum(phrases).ToString();
    }
}
