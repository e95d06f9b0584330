using System.Globalization;
using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>
/// A root of an irreducible integer polynomial, known by its place among the real or the other roots.
/// </summary>
internal sealed class RootGenerator : Generator
{
    private const int LeastDigitsShown = 4;

    private readonly Func<int, Work, ComplexBall> enclose;
    private RootGenerator? conjugate;
    private Formula? formula;

    private RootGenerator(IntegerPolynomial polynomial, char kind, int place, Func<int, Work, ComplexBall> enclose)
        : base(string.Create(CultureInfo.InvariantCulture, $"p{polynomial.Degree:D9} {polynomial} {kind}{place:D9}"))
    {
        Polynomial = polynomial;
        this.enclose = enclose;
        Value = Level.RootOf(this, ElementPolynomials.Monic(polynomial));
    }

    public IntegerPolynomial Polynomial { get; }

    /// <summary>The root as an element of its own field.</summary>
    public Element Value { get; }

    public override bool IsReal => conjugate is null;

    public static Element Real(RealRoot root, int place) =>
        new RootGenerator(root.Polynomial, 'a', place, (bits, work) => Narrow(root, bits, work)).Value;

    /// <summary>A root above the real axis, and its conjugate.</summary>
    public static Element[] Pair(IntegerPolynomial polynomial, ComplexRoots roots, int place)
    {
        var above = new RootGenerator(polynomial, 'b', place, (bits, work) => roots.Enclose(place, bits, work));
        var below = new RootGenerator(polynomial, 'c', place, (bits, work) => above.Enclose(bits, work).Conjugate());
        above.conjugate = below;
        below.conjugate = above;
        return [above.Value, below.Value];
    }

    public override AlgebraicNumber Conjugate(Work work) => new((conjugate ?? this).Value);

    /// <summary>
    /// The polynomial, with a short decimal that is proved to be nearer to this root than to any other.
    /// </summary>
    public Formula ToFormula()
    {
        Work work = Work.Default;
        for (int digits = LeastDigitsShown; formula is null; digits += (digits + 1) / 2)
        {
            GaussianRational near = new AlgebraicNumber(Value).Round(digits, work);
            if (ComplexRoots.TryIsolateNear(Polynomial, near, work) is { } radius)
            {
                int bits = (8 * digits) + 64;
                Ball distance = (Enclose(bits, work) - ComplexBall.From(near, bits)).Size;
                formula = (radius - distance).Sign > 0 ? new Formula.NearestRoot(Polynomial.Coefficients, near) : null;
            }
        }

        return formula;
    }

    protected override ComplexBall Compute(int precision, Work work) => enclose(precision, work);

    /// <summary>
    /// Newton's method on balls: the root is within center − f(center)/f′(ball). Where that stalls, it starts again
    /// from a narrower interval.
    /// </summary>
    private static ComplexBall Narrow(RealRoot root, int bits, Work work)
    {
        IntegerPolynomial slope = root.Polynomial.Derivative();
        for (int start = 32 + (2 * slope.Degree); ; start *= 2)
        {
            root = root.Refine(start, work);
            ComplexBall ball = Ball.Between(root.Lower, root.Upper, 2 * start);
            for (long sure = 0; ball.Accuracy > sure;)
            {
                work.Checkpoint();
                sure = ball.Accuracy;
                if (sure >= bits)
                {
                    return ball;
                }

                ball = ball.WithPrecision((int)Math.Min(2 * sure, bits) + (2 * start));
                ball = ball.Center - (ball.Center.Apply(root.Polynomial) / ball.Apply(slope));
            }
        }
    }
}
