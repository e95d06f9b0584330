using Birkhoff.Exact.Algebra.Multivariate;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Analysis.Bounds;

/// <summary>The signs of a piece as s runs from 0 to 1.</summary>
/// <param name="First">The sign at the start; 0 if the piece is zero throughout.</param>
/// <param name="Changes">How often it changes.</param>
/// <param name="Crossings">Where; null if that is not known exactly.</param>
internal sealed record PieceSigns(int First, int Changes, IReadOnlyList<RealRoot>? Crossings)
{
    /// <summary>False if a sliver at an end was left out, in which the sign may change once more.</summary>
    public bool IsWhole { get; init; } = true;

    public int Last => Changes % 2 == 0 ? First : -First;
}

/// <summary>Decides the signs of a piece in exact arithmetic, whatever zeros it has.</summary>
internal static class ExactSigns
{
    public static PieceSigns Of(Rational[] coefficients, Work work)
    {
        var polynomial = IntegerPolynomial.ClearDenominators(coefficients, out _);
        return Between(polynomial, polynomial.SignAt, work);
    }

    public static PieceSigns Of(AlgebraicNumber[] coefficients, Work work)
    {
        if (Array.TrueForAll(coefficients, coefficient => coefficient.AsRational is not null))
        {
            return Of(Array.ConvertAll(coefficients, coefficient => coefficient.AsRational!.Value), work);
        }

        var piece = new Polynomial<AlgebraicNumber>(new AlgebraicArithmetic(work), coefficients);
        return Between(Norm(coefficients, work), s => piece.Horner(s, 0).Sign(work), work);
    }

    /// <summary>The ascending places where a piece changes sign, given all that is known of its signs.</summary>
    public static IEnumerable<AlgebraicNumber> Crossings(AlgebraicNumber[] coefficients, PieceSigns signs, Work work)
    {
        // Radicals over the nodes' own field read far better than roots of the norm.
        if (signs.Crossings is null && TrySolve(coefficients, work) is { } roots)
        {
            return roots.Where(root => root.Sign(work) > 0 && root.CompareTo(AlgebraicNumber.One, work) < 0);
        }

        IReadOnlyList<RealRoot> crossings = signs.Crossings ?? Of(coefficients, work).Crossings!;
        return crossings.Select(root => AlgebraicNumber.From(root, work));
    }

    /// <summary>
    /// The ascending simple real roots other than 0, if at most a quadratic has them. Otherwise null.
    /// </summary>
    private static AlgebraicNumber[]? TrySolve(AlgebraicNumber[] coefficients, Work work)
    {
        var field = new AlgebraicArithmetic(work);
        int first = Array.FindIndex(coefficients, coefficient => !coefficient.IsZero);
        int last = Array.FindLastIndex(coefficients, coefficient => !coefficient.IsZero);
        if (last - first is not (1 or 2))
        {
            return null;
        }

        AlgebraicNumber constant = field.Divide(coefficients[first], coefficients[last]);
        if (last - first == 1)
        {
            return [constant.Negate()];
        }

        AlgebraicNumber middle = field.Divide(coefficients[first + 1], coefficients[last]).Transform(0, new(-1, 2));
        AlgebraicNumber square = field.Subtract(field.Multiply(middle, middle), constant);
        if (square.Sign(work) <= 0)
        {
            return [];
        }

        AlgebraicNumber distance = square.Root(2, work);
        return [field.Subtract(middle, distance), field.Add(middle, distance)];
    }

    /// <summary>The product of the polynomial's conjugates, which has all its roots, up to a constant.</summary>
    private static IntegerPolynomial Norm(AlgebraicNumber[] coefficients, Work work)
    {
        int lastPower = Array.FindLastIndex(coefficients, coefficient => !coefficient.IsZero);
        int powers = lastPower - Array.FindIndex(coefficients, coefficient => !coefficient.IsZero);
        AlgebraicArithmetic.CheckSearch((double)powers * coefficients.Max(each => each.FieldDegree), work);
        var field = PrimitiveElement.Of(coefficients, work);
        int degree = field.MinimalPolynomial.Degree;
        var integers = IntegerPolynomial.ClearDenominators([.. field.Coordinates.SelectMany(each => each)], out _);
        IEnumerable<(BigInteger, int[])> terms = integers.Coefficients
            .Select((coefficient, index) => (coefficient, new[] { index / degree, index % degree }))
            .Where(term => !term.coefficient.IsZero);
        var piece = MultiPolynomial.FromTerms(["s", "y"], terms, work);
        var minimal = MultiPolynomial.FromUnivariate("y", field.MinimalPolynomial);
        return Algebra.Multivariate.Elimination.Resultant(minimal, piece, "y", work).ToUnivariate();
    }

    /// <summary>
    /// Takes the sign between each two neighbouring roots of a polynomial that has all the piece's own.
    /// </summary>
    private static PieceSigns Between(IntegerPolynomial candidates, Func<Rational, int> signAt, Work work)
    {
        if (candidates.IsZero)
        {
            return new(0, 0, []);
        }

        RealRoot[] roots = [new(candidates, 0, 0), .. RealRoots.Isolate(candidates, 0, 1, work), new(candidates, 1, 1)];
        var signs = new int[roots.Length - 1];
        for (int i = 0; i < signs.Length; i++)
        {
            while (roots[i].Upper >= roots[i + 1].Lower)
            {
                work.Checkpoint();
                roots[i] = roots[i].Bisect();
                roots[i + 1] = roots[i + 1].Bisect();
            }

            signs[i] = signAt((roots[i].Upper + roots[i + 1].Lower) / 2);
        }

        RealRoot[] crossings = [.. roots[1..^1].Where((_, i) => signs[i] != signs[i + 1])];
        return new(signs[0], crossings.Length, crossings);
    }
}
