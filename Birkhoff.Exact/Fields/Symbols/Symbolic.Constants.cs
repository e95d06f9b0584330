using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.NumberFields;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact;

public sealed partial class Symbolic
{
    /// <summary>The number π. Its value is known, so it is not among the <see cref="Symbols"/>.</summary>
    public static Symbolic Pi => Of(Factor.OfSymbol(SymbolNames.Pi));

    /// <summary>The imaginary unit.</summary>
    public static Symbolic I => GaussianRational.I;

    /// <summary>Whether this is a real number, and so has no symbol. The test is exact.</summary>
    public bool IsRealConstant => IsConstant && Constants.IsReal(this, SymbolBudget.Current);

    /// <summary>The principal square root of an algebraic number.</summary>
    /// <exception cref="ArgumentException">The value has a symbol or π.</exception>
    public static Symbolic Sqrt(Symbolic value) => Root(value, 2);

    /// <summary>The principal root of an algebraic number. Its argument is in (−π/index, π/index].</summary>
    /// <exception cref="ArgumentException">The value has a symbol or π, or the index is not positive.</exception>
    public static Symbolic Root(Symbolic value, int index)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(index, 1);
        AlgebraicNumber number = NotNull(value).ToAlgebraic()
            ?? throw new ArgumentException(
                $"Only an algebraic number has an exact root, and {value} is none.", nameof(value));
        return Of(number.Root(index, SymbolBudget.Current));
    }

    /// <summary>The root of a polynomial that is nearest to a number.</summary>
    /// <param name="coefficients">The coefficients, the constant first.</param>
    /// <param name="near">The number.</param>
    /// <exception cref="ArithmeticException">The polynomial is constant, or two roots are equally near.</exception>
    public static Symbolic RootOf(IReadOnlyList<Rational> coefficients, GaussianRational near)
    {
        ArgumentNullException.ThrowIfNull(coefficients);
        IntegerPolynomial polynomial = IntegerPolynomial.ClearDenominators([.. coefficients], out _);
        return Of(AlgebraicNumber.NearestRoot(polynomial, near, SymbolBudget.Current));
    }

    /// <summary>The cosine of a rational multiple of π.</summary>
    /// <exception cref="ArgumentException">The angle is none.</exception>
    public static Symbolic Cos(Symbolic angle) => Of(AlgebraicNumber.CosPi(MultipleOfPi(angle), SymbolBudget.Current));

    /// <summary>The sine of a rational multiple of π.</summary>
    /// <exception cref="ArgumentException">The angle is none.</exception>
    public static Symbolic Sin(Symbolic angle) => Of(AlgebraicNumber.SinPi(MultipleOfPi(angle), SymbolBudget.Current));

    /// <summary>The tangent of a rational multiple of π.</summary>
    /// <exception cref="ArgumentException">The angle is none.</exception>
    /// <exception cref="DivideByZeroException">The angle is a pole.</exception>
    public static Symbolic Tan(Symbolic angle) => Of(AlgebraicNumber.TanPi(MultipleOfPi(angle), SymbolBudget.Current));

    /// <summary>The exponential of a rational multiple of πi: a root of unity.</summary>
    /// <exception cref="ArgumentException">The exponent is none.</exception>
    public static Symbolic Exp(Symbolic exponent)
    {
        if ((NotNull(exponent) / Pi).ToGaussian() is not { Real.IsZero: true } multiple)
        {
            throw new ArgumentException($"The exponent {exponent} is no rational multiple of pi*i.", nameof(exponent));
        }

        return Of(AlgebraicNumber.ExpPiI(multiple.Imaginary, SymbolBudget.Current));
    }

    /// <summary>The exact sign of a real number: −1, 0 or 1.</summary>
    /// <exception cref="InvalidOperationException">The value has a symbol, or is not real.</exception>
    public static int Sign(Symbolic value) => Compare(value, Zero);

    /// <summary>The exact sign of the first real number minus the second. It can serve to sort.</summary>
    /// <exception cref="InvalidOperationException">A value has a symbol, or is not real.</exception>
    public static int Compare(Symbolic left, Symbolic right) =>
        Constants.Compare(NotNull(left).RequireReal(), NotNull(right).RequireReal(), SymbolBudget.Current);

    /// <summary>
    /// The number correctly rounded to so many significant digits, ties to even; each part if it is complex.
    /// </summary>
    /// <exception cref="InvalidOperationException">The value has a symbol.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The count is below 1.</exception>
    public string ToDecimalString(int digits)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        Work work = SymbolBudget.Current;
        work.Limits.CheckDigits(digits);
        GaussianRational rounded = Constants.Round(RequireConstant(), digits, work);
        return GaussianRational.Join(rounded.Real.ToDecimalString(digits), rounded.Imaginary.ToDecimalString(digits));
    }

    /// <summary>The nearest double.</summary>
    /// <exception cref="InvalidOperationException">The value has a symbol, or is not real.</exception>
    public double ToDouble() => Constants.ToDouble(RequireReal(), SymbolBudget.Current);

    /// <summary>The value in floating point, each part within one unit in the last place.</summary>
    /// <exception cref="InvalidOperationException">The value has a symbol.</exception>
    public Complex ToComplex() =>
        (ToGaussian() ?? Constants.Round(RequireConstant(), 40, SymbolBudget.Current)).ToComplex();

    internal static Symbolic Of(AlgebraicNumber number) => Of(Scalar.Of(number));

    /// <summary>The value, if it has neither a symbol nor π.</summary>
    internal AlgebraicNumber? ToAlgebraic() => Powers.Length == 0 ? Coefficient.Number : null;

    /// <summary>A ball in which at least so many bits are sure, counted from the top of the larger part.</summary>
    internal ComplexBall Enclose(int bits, Work work) => Constants.Enclose(RequireConstant(), bits, work);

    private static Rational MultipleOfPi(Symbolic angle) => (NotNull(angle) / Pi).TryGetRational(out Rational multiple)
        ? multiple
        : throw new ArgumentException($"The angle {angle} is no rational multiple of pi.", nameof(angle));

    private Symbolic RequireConstant() => IsConstant ? this : throw Unfit("a number");

    private Symbolic RequireReal() => IsRealConstant ? this : throw Unfit("a real number");
}
