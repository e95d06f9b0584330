using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>Writes a vector as Σ shapeₖ·columnₖ, with few columns, all of them rational.</summary>
internal static class LinearParts
{
    public static (Symbolic[] Shapes, Rational[][] Columns) Of(IReadOnlyList<Symbolic> vector)
    {
        // Values such as a + 1, a + 2, … have few shapes only once they are taken apart.
        var parts = Gather(vector, value => [value], int.MaxValue)!;
        if (vector.Any(HasTerms))
        {
            parts = Gather(vector, Terms, parts.Count) ?? parts;
        }

        return ([.. parts.Keys], [.. parts.Values]);
    }

    private static bool HasTerms(Symbolic value) => value.Powers is [{ Exponent: 1, Base.IsSymbol: false }]
        || value.ToGaussian() is { Imaginary.IsZero: false };

    private static IEnumerable<Symbolic> Terms(Symbolic value)
    {
        if (!HasTerms(value))
        {
            return [value];
        }

        if (value.ToGaussian() is { } number)
        {
            return [number.Real, new GaussianRational(0, number.Imaginary)];
        }

        Factor sum = value.Powers[0].Base;
        return sum.Terms.Select(term => Expansion.Monomial(sum.Symbols, term).Scale(value.Coefficient));
    }

    /// <summary>Null if it takes too many shapes.</summary>
    private static OrderedDictionary<Symbolic, Rational[]>? Gather(
        IReadOnlyList<Symbolic> vector, Func<Symbolic, IEnumerable<Symbolic>> termsOf, int tooMany)
    {
        var parts = new OrderedDictionary<Symbolic, Rational[]>();
        for (int i = 0; i < vector.Count; i++)
        {
            foreach (Symbolic term in termsOf(vector[i]).Where(term => !term.IsZero))
            {
                Rational number = RationalPart(term.Coefficient);
                Symbolic shape = term.Scale(Rational.One / number);
                if (!parts.TryGetValue(shape, out Rational[]? column))
                {
                    parts[shape] = column = new Rational[vector.Count];
                }

                column[i] += number;
                if (parts.Count >= tooMany)
                {
                    return null;
                }
            }
        }

        return parts;
    }

    private static Rational RationalPart(Scalar number) => number.ToGaussian() switch
    {
        { Imaginary.IsZero: true } real => real.Real,
        { Real.IsZero: true } imaginary => imaginary.Imaginary,
        _ => Rational.One,
    };
}
