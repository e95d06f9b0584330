using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

internal sealed partial class Element
{
    /// <summary>Below this degree, clearing denominators costs more than the gcds that it saves.</summary>
    private const int DegreeWorthIntegers = 3;

    public Element Negate() => Level is null ? -Value : Map(coefficient => coefficient.Negate());

    public Element Scale(Rational factor)
    {
        if (IsZero || factor.IsZero)
        {
            return Zero;
        }

        return Level is null ? Value * factor : Map(coefficient => coefficient.Scale(factor));
    }

    public Element Add(Element other)
    {
        if (IsZero || other.IsZero)
        {
            return IsZero ? other : this;
        }

        int order = Level.Compare(Level, other.Level);
        if (order < 0)
        {
            return other.Add(this);
        }

        if (Level is null)
        {
            return Value + other.Value;
        }

        return Of(Level, ElementPolynomials.Add(Coefficients, order == 0 ? other.Coefficients : [other]));
    }

    public Element Subtract(Element other) => Add(other.Negate());

    public Element Multiply(Element other, Work work)
    {
        if (Level is null || other.Level is null)
        {
            return Level is null ? other.Scale(Value) : Scale(other.Value);
        }

        int order = Level.Compare(Level, other.Level);
        if (order != 0)
        {
            return order < 0 ? other.Multiply(this, work) : Map(coefficient => coefficient.Multiply(other, work));
        }

        if (Level.Degree >= DegreeWorthIntegers && HasRationalCoefficients && other.HasRationalCoefficients)
        {
            IntegerPolynomial product = ToPolynomial(out BigInteger left)
                .Multiply(other.ToPolynomial(out BigInteger right), work)
                .PseudoRemainder(Level.OverIntegers!, out BigInteger scale, work);
            return Of(Level, product, left * right * scale);
        }

        Element[] unreduced = ElementPolynomials.Multiply(Coefficients, other.Coefficients, work);
        return Of(Level, ElementPolynomials.Divide(unreduced, Level.Polynomial, work).Remainder);
    }

    /// <exception cref="DivideByZeroException">This is zero.</exception>
    public Element Inverse(Work work)
    {
        if (Level is null)
        {
            return 1 / Value;
        }

        if (Level.Degree == 2)
        {
            Element shift = Coefficients[1].Multiply(Level.Polynomial[1], work);
            Element conjugate = Of(Level, [Coefficients[0].Subtract(shift), Coefficients[1].Negate()]);
            return conjugate.Multiply(Multiply(conjugate, work).Inverse(work), work);
        }

        if (HasRationalCoefficients)
        {
            IntegerPolynomial inverse = ToPolynomial(out BigInteger denominator)
                .InvertModulo(Level.OverIntegers!, out BigInteger divisor, work);
            return Of(Level, inverse * denominator, divisor);
        }

        return Of(Level, ElementPolynomials.Invert(Coefficients, Level.Polynomial, work));
    }

    /// <summary>Applies a map that takes only zero to zero.</summary>
    private Element Map(Converter<Element, Element> map) => new(default, Level, Array.ConvertAll(Coefficients, map));
}
