using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Analysis.Bounds;

/// <summary>Algebraic numbers within a budget, as a field for <see cref="KernelPieces{T}"/>.</summary>
internal sealed class AlgebraicArithmetic(Work work) : IField<AlgebraicNumber>
{
    private const int SearchShare = 2;

    public AlgebraicNumber Zero => AlgebraicNumber.Zero;

    public AlgebraicNumber One => AlgebraicNumber.One;

    public AlgebraicNumber FromInteger(BigInteger value) => (Rational)value;

    public AlgebraicNumber Add(AlgebraicNumber left, AlgebraicNumber right) => left.Add(Afford(left, right), work);

    public AlgebraicNumber Subtract(AlgebraicNumber left, AlgebraicNumber right) => Add(left, right.Negate());

    public AlgebraicNumber Multiply(AlgebraicNumber left, AlgebraicNumber right) =>
        left.Multiply(Afford(left, right), work);

    public AlgebraicNumber Divide(AlgebraicNumber left, AlgebraicNumber right) => Multiply(left, right.Inverse(work));

    public AlgebraicNumber Negate(AlgebraicNumber value) => value.Negate();

    public bool IsZero(AlgebraicNumber value) => value.IsZero;

    /// <summary>
    /// Refuses to factor a polynomial whose degree is far above the limit on fields, which would take long.
    /// </summary>
    public static void CheckSearch(double degree, Work work) => work.Limits.CheckFieldDegree(degree / SearchShare);

    /// <summary>The right number, unless finding its joint field with the left one is out of reach.</summary>
    private AlgebraicNumber Afford(AlgebraicNumber left, AlgebraicNumber right)
    {
        if (!left.Element.Tower.Contains(right.Element.Tower) && !right.Element.Tower.Contains(left.Element.Tower))
        {
            CheckSearch((double)left.FieldDegree * right.FieldDegree, work);
        }

        return right;
    }
}

/// <summary>Balls of one precision, likewise. Only an exact zero counts as zero.</summary>
internal sealed class BallArithmetic(int bits) : IField<Ball>
{
    public Ball Zero => 0;

    public Ball One => FromInteger(1);

    public Ball FromInteger(BigInteger value) => Ball.From(value, bits);

    public Ball Add(Ball left, Ball right) => left + right;

    public Ball Subtract(Ball left, Ball right) => left - right;

    public Ball Multiply(Ball left, Ball right) => left * right;

    public Ball Divide(Ball left, Ball right) => left / right;

    public Ball Negate(Ball value) => -value;

    public bool IsZero(Ball value) => value.IsZero;
}
