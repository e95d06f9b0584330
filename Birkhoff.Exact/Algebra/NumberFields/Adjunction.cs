using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>
/// Finds the minimal polynomial of a generator over a tower, among the factors of one that it satisfies.
/// </summary>
internal static class Adjunction
{
    /// <summary>A search may factor a polynomial of this many times the limit on a field's degree.</summary>
    private const int SearchAllowance = 2;

    /// <summary>Refuses a degree so high that the search for a field within the limit is not begun.</summary>
    public static void CheckSearchDegree(double degree, Work work) =>
        work.Limits.CheckFieldDegree(degree / SearchAllowance);

    /// <param name="tower">The field so far.</param>
    /// <param name="polynomial">Monic and square-free, over that field, and zero at the generator.</param>
    /// <param name="generator">It follows all generators of the tower.</param>
    /// <param name="work">The budget.</param>
    public static Element[] MinimalPolynomial(Tower tower, Element[] polynomial, Generator generator, Work work)
    {
        foreach (Element root in PlainRoots(tower, generator, work))
        {
            Element[] linear = [root.Negate(), Element.One];
            if (ElementPolynomials.Divide(polynomial, linear, work) is (var rest, []))
            {
                polynomial = Choose([linear, rest], bits => generator.Enclose(bits, work), work);
            }
        }

        int degree = polynomial.Length - 1;
        int least = degree == 1 ? 1 : LocalDegrees.LeastFactorDegree(tower, polynomial, work);
        work.Limits.CheckFieldDegree((double)tower.Degree * least);
        if (least == degree)
        {
            return polynomial;
        }

        CheckSearchDegree((double)tower.Degree * degree, work);
        Element[] factor = FactorByNorm(tower, new Level(generator, polynomial), work);
        work.Limits.CheckFieldDegree((double)tower.Degree * (factor.Length - 1));
        return factor;
    }

    /// <summary>Elements that may well be conjugates of the generator.</summary>
    private static IEnumerable<Element> PlainRoots(Tower tower, Generator generator, Work work)
    {
        IEnumerable<Element> roots = generator switch
        {
            RootGenerator root => tower.Levels
                .Where(level => level.Generator is RootGenerator other && other.Polynomial.Equals(root.Polynomial))
                .Select(level => level.Value),
            RadicalGenerator { Square: { } square } => ProductsOfSquareRoots(tower, square, work).Take(1),
            _ => [],
        };
        return roots.SelectMany(root => new[] { root, root.Negate() });
    }

    /// <summary>The square roots of an integer that are rational multiples of a product of the tower's own.</summary>
    private static IEnumerable<Element> ProductsOfSquareRoots(Tower tower, BigInteger square, Work work)
    {
        List<(Element Root, BigInteger Square)> products = [(Element.One, 1)];
        foreach (Level level in tower.Levels)
        {
            if (level.Generator is RadicalGenerator { Square: { } own })
            {
                products.AddRange(
                    products.ConvertAll(each => (each.Root.Multiply(level.Value, work), each.Square * own)));
            }
        }

        foreach ((Element root, BigInteger product) in products.Where(each => each.Square.Sign == square.Sign))
        {
            if (RadicalGenerator.TryRoot(product * square, 2, work) is { } whole)
            {
                yield return root.Scale(new(whole, product));
            }
        }
    }

    /// <summary>
    /// Trager's method. If generator + shift has a square-free characteristic polynomial in the algebra that the
    /// trial level makes, then that polynomial's factors over the rationals match the level's over the tower.
    /// </summary>
    private static Element[] FactorByNorm(Tower tower, Level trial, Work work)
    {
        var algebra = new Tower([.. tower.Levels, trial]);
        for (int weight = 1; ; weight++)
        {
            Element shifted = trial.Value.Add(tower.Mix(weight).Scale(weight));
            IntegerPolynomial norm = algebra.CharacteristicPolynomial(shifted, work);
            if (norm.SquareFreePart(work).Degree < norm.Degree)
            {
                continue;
            }

            Element[][] factors = [.. norm.Factor(work).Select(each => ElementPolynomials.Monic(each.Factor))];
            if (factors.Length == 1)
            {
                return trial.Polynomial;
            }

            Element[] chosen = Choose(factors, bits => shifted.Enclose(bits, work), work);
            Element remainder = ElementPolynomials.Evaluate(chosen, shifted, work);
            return ElementPolynomials.Gcd(trial.Polynomial, remainder.Coefficients, work);
        }
    }

    /// <summary>Of polynomials of which exactly one is zero at a number, that one.</summary>
    private static Element[] Choose(Element[][] candidates, Func<int, ComplexBall> enclose, Work work)
    {
        for (int bits = 64; candidates.Length > 1; bits *= 2)
        {
            ComplexBall point = enclose(bits);
            candidates = Array.FindAll(candidates, each => ElementPolynomials.Enclose(each, point, work).HoldsZero);
        }

        return candidates[0];
    }
}
