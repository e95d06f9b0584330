using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.NumberFields;

internal sealed partial class AlgebraicNumber
{
    /// <summary>cos(π·multiple).</summary>
    public static AlgebraicNumber CosPi(Rational multiple, Work work) =>
        new(Cosine(multiple, work), Spell("cos", multiple));

    /// <summary>sin(π·multiple).</summary>
    public static AlgebraicNumber SinPi(Rational multiple, Work work) =>
        new(Cosine(new Rational(1, 2) - multiple, work), Spell("sin", multiple));

    /// <summary>tan(π·multiple).</summary>
    /// <exception cref="DivideByZeroException">That is a pole.</exception>
    public static AlgebraicNumber TanPi(Rational multiple, Work work)
    {
        if (multiple.Denominator == 2)
        {
            throw new DivideByZeroException();
        }

        // The doubled angle keeps the sine and the cosine in the smallest field.
        AlgebraicNumber below = CosPi(2 * multiple, work).Transform(1, 1);
        return new(SinPi(2 * multiple, work).Divide(below, work).Element, Spell("tan", multiple));
    }

    /// <summary>exp(iπ·multiple).</summary>
    public static AlgebraicNumber ExpPiI(Rational multiple, Work work)
    {
        Rational turn = multiple / 2;
        if (4 % turn.Denominator == 0)
        {
            return I.Pow((int)Integers.Mod((4 * turn).Numerator, 4), work);
        }

        return new(CircleGenerator.Of(turn.Denominator, false, work).TryWave(turn, false)!, Spell("exp", multiple));
    }

    /// <summary>The distinct real roots of a non-zero polynomial, ascending.</summary>
    public static List<AlgebraicNumber> RealRootsOf(IntegerPolynomial polynomial, Work work) =>
        PolynomialRoots.Real(polynomial, work);

    public static AlgebraicNumber From(RealRoot root, Work work) => PolynomialRoots.Identify(root, work);

    /// <summary>The root of a polynomial that is nearer to a point than any other.</summary>
    /// <exception cref="ArithmeticException">There is no such root.</exception>
    public static AlgebraicNumber NearestRoot(IntegerPolynomial polynomial, GaussianRational near, Work work) =>
        PolynomialRoots.Nearest(polynomial, near, work);

    /// <summary>The principal root, whose argument is in (−π/index, π/index].</summary>
    public AlgebraicNumber Root(int index, Work work)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(index);
        if (index == 1 || IsZero)
        {
            return this;
        }

        bool isReal = IsReal(work);
        if (isReal && Sign(work) < 0)
        {
            return ExpPiI(new(1, index), work).Multiply(Negate().Root(index, work), work);
        }

        Element root = Element.IsRational
            ? RadicalGenerator.RootOf(Element.Value, index, work)
            : RadicalGenerator.RootOf(Element, index, isReal, work);

        // With no root left below the line, as in √8 or √(3/4), the plain form reads best.
        bool isPlain = AsRational is { } value && RadicalGenerator.TryRoot(value.Denominator, index, work) is not null;
        bool keepsWording = !root.IsRational && !isPlain;
        return new(root, keepsWording ? new(0, 1, new Formula.Radical(ToFormula(), index)) : null);
    }

    private static Wording Spell(string function, Rational multiple) =>
        new(0, 1, Formulation.Apply(function, multiple));

    private static Element Cosine(Rational multiple, Work work)
    {
        if (12 % multiple.Denominator != 0 || multiple.Denominator == 12)
        {
            Rational turn = multiple / 2;
            return CircleGenerator.Of(turn.Denominator, true, work).TryWave(turn, true)!.Scale(new(1, 2));
        }

        int twelfths = Math.Abs((int)Integers.Mod((12 * multiple).Numerator + 12, 24) - 12);
        int fourSquares = Math.Min(twelfths, 12 - twelfths) switch
        {
            0 => 4,
            2 => 3,
            3 => 2,
            4 => 1,
            _ => 0,
        };
        return RadicalGenerator.RootOf(fourSquares, 2, work).Scale(new(twelfths < 6 ? 1 : -1, 2));
    }
}
