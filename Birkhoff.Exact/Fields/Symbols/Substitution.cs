using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols.Irrational;

namespace Birkhoff.Exact.Fields.Symbols;

/// <summary>Puts values in the place of symbols, one factor at a time.</summary>
internal static class Substitution
{
    /// <exception cref="DivideByZeroException">A denominator becomes zero.</exception>
    public static Symbolic Apply(Symbolic value, IReadOnlyDictionary<string, Symbolic> values, Work work)
    {
        Symbolic result = Symbolic.Of(value.Coefficient);
        foreach (var (factor, exponent) in value.Powers)
        {
            Symbolic image = factor.Symbols.Any(values.ContainsKey) ? Image(factor, values, work) : Symbolic.Of(factor);
            if (image.IsZero && exponent < 0)
            {
                throw new DivideByZeroException($"The denominator {Symbolic.Of(factor)} becomes zero.");
            }

            result *= image.Raise(exponent);
        }

        return result;
    }

    private static Symbolic Image(Factor factor, IReadOnlyDictionary<string, Symbolic> values, Work work)
    {
        Symbolic?[] images = Array.ConvertAll(factor.Symbols, name => values.GetValueOrDefault(name));
        return Image(factor.Symbols, [.. factor.Terms], images, 0, work);
    }

    /// <summary>
    /// Groups the terms by the power of the next symbol to go, so that each power is multiplied out once.
    /// </summary>
    private static Symbolic Image(string[] symbols, ScalarTerm[] terms, Symbolic?[] images, int start, Work work)
    {
        work.Checkpoint();
        Symbolic common = Symbolic.One;
        for (int v = start; v < images.Length; v++)
        {
            if (images[v] is not { } image)
            {
                continue;
            }

            IGrouping<int, ScalarTerm>[] groups = [.. terms.GroupBy(term => term.Exponents[v])];
            if (groups.Length > 1)
            {
                return common * Symbolic.Sum(
                    groups.Select(group => image.Raise(group.Key) * Image(symbols, [.. group], images, v + 1, work)));
            }

            common *= image.Raise(groups[0].Key);
        }

        ScalarTerm Kept(ScalarTerm term) =>
            term with { Exponents = [.. term.Exponents.Select((exponent, v) => images[v] is null ? exponent : 0)] };

        return common * Expansion.Of(symbols, ScalarPolynomial.Of(symbols.Length, terms.Select(Kept), work), work);
    }
}
