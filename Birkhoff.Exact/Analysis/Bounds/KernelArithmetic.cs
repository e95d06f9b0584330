using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Analysis.Bounds;

/// <summary>Algebraic numbers within a budget, as a field for <see cref="KernelPieces{T}"/>.</summary>
internal sealed class AlgebraicArithmetic(Work work) : IField<AlgebraicNumber>
{
    public AlgebraicNumber Zero => AlgebraicNumber.Zero;

    public AlgebraicNumber One => AlgebraicNumber.One;

    public AlgebraicNumber FromInteger(BigInteger value) => (Rational)value;

    public AlgebraicNumber Add(AlgebraicNumber left, AlgebraicNumber right) => left.Add(right, work);

    public AlgebraicNumber Subtract(AlgebraicNumber left, AlgebraicNumber right) => left.Subtract(right, work);

    public AlgebraicNumber Multiply(AlgebraicNumber left, AlgebraicNumber right) => left.Multiply(right, work);

    public AlgebraicNumber Divide(AlgebraicNumber left, AlgebraicNumber right) => left.Divide(right, work);

    public AlgebraicNumber Negate(AlgebraicNumber value) => value.Negate();

    public bool IsZero(AlgebraicNumber value) => value.IsZero;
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
