using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>An immutable complex algebraic number, with exact arithmetic and exact comparison.</summary>
/// <remarks>
/// Each number lies in the tower of just the generators that it uses. Arithmetic on two builds their joint field,
/// and throws <see cref="LimitExceededException"/> if that is too large. Comparison never needs it.
/// </remarks>
internal sealed partial class AlgebraicNumber : IEquatable<AlgebraicNumber>
{
    private readonly Wording? wording;
    private IntegerPolynomial? minimalPolynomial;

    public AlgebraicNumber(Element element)
        : this(element, null)
    {
    }

    private AlgebraicNumber(Element element, Wording? wording)
    {
        Element = element;
        this.wording = element.IsRational ? null : wording;
    }

    public static AlgebraicNumber Zero { get; } = new(Element.Zero);

    public static AlgebraicNumber One { get; } = new(Element.One);

    public static AlgebraicNumber I => new(RadicalGenerator.I);

    public Element Element { get; }

    public bool IsZero => Element.IsZero;

    /// <summary>The value if it is rational, whatever the spelling.</summary>
    public Rational? AsRational => Element.IsRational ? Element.Value : null;

    /// <summary>The degree of the field in which this is held, which is a multiple of its own.</summary>
    public int FieldDegree => Element.Tower.Degree;

    public static implicit operator AlgebraicNumber(Rational value) => new(value);

    public static implicit operator AlgebraicNumber(int value) => new((Rational)value);

    public static AlgebraicNumber operator -(AlgebraicNumber value) => value.Negate();

    public static AlgebraicNumber operator +(AlgebraicNumber left, AlgebraicNumber right) =>
        left.Add(right, Work.Default);

    public static AlgebraicNumber operator -(AlgebraicNumber left, AlgebraicNumber right) =>
        left.Subtract(right, Work.Default);

    public static AlgebraicNumber operator *(AlgebraicNumber left, AlgebraicNumber right) =>
        left.Multiply(right, Work.Default);

    public static AlgebraicNumber operator /(AlgebraicNumber left, AlgebraicNumber right) =>
        left.Divide(right, Work.Default);

    public static AlgebraicNumber From(GaussianRational value) =>
        value.Imaginary.IsZero ? value.Real : I.Transform(value.Real, value.Imaginary);

    /// <summary>offset + scale·this.</summary>
    public AlgebraicNumber Transform(Rational offset, Rational scale) => offset.IsZero && scale == Rational.One
        ? this
        : new(Element.Scale(scale).Add(offset), wording?.Transform(offset, scale));

    public AlgebraicNumber Negate() => Transform(0, -1);

    public AlgebraicNumber Add(AlgebraicNumber other, Work work)
    {
        if (Element.IsRational || other.Element.IsRational)
        {
            return Element.IsRational ? other.Transform(Element.Value, 1) : Transform(other.Element.Value, 1);
        }

        (Element left, Element right) = Compositum.Unite(Element, other.Element, work);
        return new(left.Add(right));
    }

    public AlgebraicNumber Subtract(AlgebraicNumber other, Work work) => Add(other.Negate(), work);

    public AlgebraicNumber Multiply(AlgebraicNumber other, Work work)
    {
        if (Element.IsRational || other.Element.IsRational)
        {
            return Element.IsRational ? other.Transform(0, Element.Value) : Transform(0, other.Element.Value);
        }

        (Element left, Element right) = Compositum.Unite(Element, other.Element, work);
        return new(left.Multiply(right, work));
    }

    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public AlgebraicNumber Divide(AlgebraicNumber other, Work work) => Multiply(other.Inverse(work), work);

    /// <exception cref="DivideByZeroException">This is zero.</exception>
    public AlgebraicNumber Inverse(Work work) => new(Element.Inverse(work));

    /// <summary>An integer power. It is refused once its integers pass the limit on digits.</summary>
    public AlgebraicNumber Pow(int exponent, Work work)
    {
        Element factor = exponent < 0 ? Element.Inverse(work) : Element;
        Element power = Element.One;
        ulong size = (ulong)Math.Abs((long)exponent);
        for (int bit = BitOperations.Log2(size); bit >= 0; bit--)
        {
            work.Limits.CheckDigits(2 * (power.Bits - 1) * Math.Log10(2));
            power = power.Multiply(power, work);
            if (((size >> bit) & 1) != 0)
            {
                power = power.Multiply(factor, work);
            }
        }

        return exponent == 1 ? this : new(power);
    }

    /// <summary>The value of a polynomial at this number.</summary>
    public AlgebraicNumber Apply(IntegerPolynomial polynomial, Work work)
    {
        if (Element.IsRational || polynomial.Degree < 1)
        {
            return polynomial.Evaluate(Element.Value);
        }

        if (TryAsMovedGenerator() is not (var offset, var scale, var multiple))
        {
            IEnumerable<Element> coefficients = polynomial.Coefficients.Select(value => (Element)(Rational)value);
            return new(ElementPolynomials.Evaluate(coefficients, Element, work));
        }

        Level level = Element.Level!;
        IntegerPolynomial moved = polynomial.Substitute(offset, scale, work);
        Rational factor = Rational.Pow(scale, moved.Degree) * new Rational(polynomial.Leading, moved.Leading);
        if (level.Generator is CircleGenerator circle)
        {
            return new(circle.Evaluate(moved, multiple, work).Scale(factor));
        }

        IntegerPolynomial remainder = moved.PseudoRemainder(level.OverIntegers!, out BigInteger excess, work);
        return new(Element.Of(level, remainder * factor.Numerator, excess * factor.Denominator));
    }

    /// <summary>The primitive irreducible polynomial of which this is a root.</summary>
    public IntegerPolynomial MinimalPolynomial(Work work) => minimalPolynomial ??= FindMinimalPolynomial(work);

    /// <summary>The complex conjugate.</summary>
    public AlgebraicNumber Conjugate(Work work) => HasRealGenerators
        ? this
        : Substitute(
            Element, level => level.Generator.IsReal ? new(level.Value) : level.Generator.Conjugate(work), work);

    /// <summary>The shorter of the user's own spelling and the sum of products of generators.</summary>
    public Formula ToFormula()
    {
        Formula plain = Formulation.Of(Element);
        return wording?.ToFormula() is { } own && own.ToText().Length <= plain.ToText().Length ? own : plain;
    }

    public override string ToString() => ToFormula().ToText();

    /// <summary>An element with a number put for each level's generator.</summary>
    internal static AlgebraicNumber Substitute(Element element, Func<Level, AlgebraicNumber> image, Work work)
    {
        if (element.Level is null)
        {
            return new(element);
        }

        AlgebraicNumber point = image(element.Level);
        return Enumerable.Reverse(element.Coefficients).Aggregate(
            Zero, (sum, coefficient) => sum.Multiply(point, work).Add(Substitute(coefficient, image, work), work));
    }

    private IntegerPolynomial FindMinimalPolynomial(Work work)
    {
        if (TryAsMovedGenerator() is not (var offset, var scale, var multiple))
        {
            return Element.Tower.CharacteristicPolynomial(Element, work).SquareFreePart(work);
        }

        Level level = Element.Level!;
        IntegerPolynomial unmoved = level.Generator is CircleGenerator circle
            ? circle.MinimalPolynomial(multiple, work)
            : level.OverIntegers!;
        return unmoved.Substitute(-offset / scale, 1 / scale, work).PrimitivePart();
    }

    /// <summary>This as offset + scale·g, where g is a generator over the rationals or one of its waves.</summary>
    private (Rational Offset, Rational Scale, int Multiple)? TryAsMovedGenerator()
    {
        if (Element.Level?.Generator is CircleGenerator circle)
        {
            return circle.TryMatchWave(Element);
        }

        return Element is { HasRationalCoefficients: true, Coefficients: [var offset, var scale] }
            ? (offset.Value, scale.Value, 1)
            : null;
    }

    /// <summary>How the user wrote a number: offset + scale·core.</summary>
    private sealed record Wording(Rational Offset, Rational Scale, Formula Core)
    {
        public Wording Transform(Rational offset, Rational scale) =>
            new(offset + (scale * Offset), scale * Scale, Core);

        public Formula ToFormula() => Formulation.Sum([new(Offset, []), new(Scale, [new(Core, 1)])]);
    }
}
