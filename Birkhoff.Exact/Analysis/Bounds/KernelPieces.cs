using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Analysis.Bounds;

/// <summary>
/// The kernel between two neighbouring nodes, as a polynomial in s, which runs from 0 to 1 between them.
/// </summary>
/// <param name="Coefficients">The constant first.</param>
/// <param name="Length">The distance of the nodes.</param>
internal sealed record KernelPiece<T>(T[] Coefficients, T Length);

/// <summary>
/// The pieces of a Peano kernel in some arithmetic, numbered from the left and made as they are asked for.
/// </summary>
/// <remarks>
/// With n = m − 1 − k, a term c·f⁽ᵏ⁾(x) adds c·(x − t)ⁿ/n! to the left of x. All terms together add up to zero, so
/// the kernel is also minus the sum over the nodes left of t. Each half is built from its own end, with s running
/// inwards. That halves the nodes that meet in one number, and makes the zeros at both ends exact.
/// </remarks>
internal sealed class KernelPieces<T>(RealRule rule, int order, IField<T> field, Func<AlgebraicNumber, T> convert)
{
    private readonly List<KernelPiece<T>> fromLeft = [];
    private readonly List<KernelPiece<T>> fromRight = [];

    public KernelPiece<T> Get(int index, Work work)
    {
        bool isMirrored = KernelPieces.IsMirrored(rule, index);
        List<KernelPiece<T>> side = isMirrored ? fromRight : fromLeft;
        int depth = isMirrored ? rule.Knots.Count - 2 - index : index;
        while (side.Count <= depth)
        {
            Knot outer = isMirrored ? rule.Knots[^(side.Count + 1)] : rule.Knots[side.Count];
            Knot inner = isMirrored ? rule.Knots[^(side.Count + 2)] : rule.Knots[side.Count + 1];
            T difference = field.Subtract(convert(inner.Place), convert(outer.Place));
            T length = isMirrored ? field.Negate(difference) : difference;
            T[] coefficients = side.Count == 0
                ? [.. Enumerable.Repeat(field.Zero, order + 1)]
                : Continue(side[^1], length, work);
            foreach (var (k, weight) in outer.Derivatives)
            {
                int n = order - 1 - k;
                T size = field.Divide(field.Power(length, n), field.FromInteger(Integers.Factorial(n)));
                T term = field.Multiply(convert(weight), size);
                bool isNegated = !isMirrored && n % 2 == 0;
                coefficients[n] = isNegated ? field.Subtract(coefficients[n], term) : field.Add(coefficients[n], term);
            }

            side.Add(new(coefficients, length));
        }

        return side[depth];
    }

    /// <summary>The same polynomial in the s of the next piece, which has this length.</summary>
    private T[] Continue(KernelPiece<T> piece, T length, Work work)
    {
        // Taylor's shift by 1 needs only sums, and over a common denominator those need no gcd.
        var (scale, times) = field.CommonDenominator(piece.Coefficients);
        T[] shifted = [.. piece.Coefficients.Select(times)];
        for (int done = 0; done < order; done++)
        {
            work.Checkpoint();
            for (int n = order - 1; n >= done; n--)
            {
                shifted[n] = field.Add(shifted[n], shifted[n + 1]);
            }
        }

        T ratio = field.Divide(length, piece.Length);
        T factor = field.Divide(field.One, scale);
        for (int n = 0; n <= order; n++)
        {
            work.Checkpoint();
            shifted[n] = field.Multiply(shifted[n], factor);
            factor = field.Multiply(factor, ratio);
        }

        return shifted;
    }
}

/// <summary>The pieces in each arithmetic that is used.</summary>
internal static class KernelPieces
{
    /// <summary>Whether s runs from right to left in this piece.</summary>
    public static bool IsMirrored(RealRule rule, int index) => 2 * index >= rule.Knots.Count - 1;

    public static KernelPieces<Rational> InRationals(RealRule rule, int order) =>
        new(rule, order, Field.Rational, number => number.AsRational!.Value);

    public static KernelPieces<AlgebraicNumber> InAlgebraicNumbers(RealRule rule, int order, Work work) =>
        new(rule, order, new AlgebraicArithmetic(work), number => number);

    public static KernelPieces<Ball> InBalls(RealRule rule, int order, int bits, Work work) =>
        new(rule, order, new BallArithmetic(bits), number => number.Enclose(bits, work).Real.WithPrecision(bits));
}
