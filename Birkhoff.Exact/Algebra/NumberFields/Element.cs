using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>
/// A fraction, or a polynomial in one level's generator whose coefficients lie on earlier levels. It is reduced by the
/// level's polynomial and is not constant, so within one tower each number has one form.
/// </summary>
/// <remarks>The operands of an operation must lie in one tower. <see cref="Compositum"/> sees to that.</remarks>
internal sealed partial class Element
{
    private Tower? tower;

    private Element(Rational value, Level? level, Element[] coefficients)
    {
        Value = value;
        Level = level;
        Coefficients = coefficients;
    }

    public static Element Zero { get; } = new(0, null, []);

    public static Element One { get; } = new(1, null, []);

    /// <summary>The value of a rational element.</summary>
    public Rational Value { get; }

    public Level? Level { get; }

    public Element[] Coefficients { get; }

    public bool IsRational => Level is null;

    public bool IsZero => Level is null && Value.IsZero;

    /// <summary>Whether this lies in the field of a single generator.</summary>
    public bool HasRationalCoefficients =>
        Level?.OverIntegers is not null && Array.TrueForAll(Coefficients, coefficient => coefficient.IsRational);

    /// <summary>The least tower in which this form has its meaning.</summary>
    public Tower Tower => Level is null ? Tower.Rationals : tower ??= Level.Tower.Union(Tower.Union(Coefficients));

    /// <summary>The bits of the largest integer in this form.</summary>
    public long Bits => Level is null ? Value.Bits : Coefficients.Max(coefficient => coefficient.Bits);

    public static implicit operator Element(Rational value) => value.IsZero ? Zero : new(value, null, []);

    /// <summary>The element with these coefficients, which are fewer than the level's degree or as many.</summary>
    public static Element Of(Level level, Element[] coefficients) => ElementPolynomials.Trim(coefficients) switch
    {
        [] => Zero,
        [var constant] => constant,
        var trimmed => new(default, level, trimmed),
    };

    public static Element Of(Level level, IntegerPolynomial numerator, BigInteger denominator) =>
        Of(level, [.. numerator.Coefficients.Select(value => value.IsZero ? Zero : new Rational(value, denominator))]);

    /// <summary>The coefficients, which must be rational, over their common denominator.</summary>
    public IntegerPolynomial ToPolynomial(out BigInteger denominator) =>
        IntegerPolynomial.ClearDenominators(Array.ConvertAll(Coefficients, each => each.Value), out denominator);

    public bool HasSameForm(Element other) =>
        Level.Compare(Level, other.Level) == 0
        && Value == other.Value
        && Coefficients.Length == other.Coefficients.Length
        && Coefficients.Zip(other.Coefficients).All(pair => pair.First.HasSameForm(pair.Second));

    /// <summary>A ball computed at this precision. Cancellation may leave few of its bits sure.</summary>
    public ComplexBall Enclose(int precision, Work work) => Level is null
        ? Ball.From(Value, precision)
        : ElementPolynomials.Enclose(Coefficients, Level.Generator.Enclose(precision, work), work);

    /// <summary>The mean of the conjugates: the trace over the degree, which is the same in every tower.</summary>
    public Rational Mean(Work work)
    {
        if (Level is null)
        {
            return Value;
        }

        Element[] means = Level.MeanPowers(work);
        Element sum = Zero;
        for (int i = 0; i < Coefficients.Length; i++)
        {
            sum = sum.Add(Coefficients[i].Multiply(means[i], work));
        }

        return sum.Mean(work);
    }

    /// <summary>Text that is equal for equal forms, and for no others.</summary>
    public string Describe() => Tower.Key + Describe(Tower);

    private string Describe(Tower within)
    {
        if (Level is null)
        {
            return Value.ToString();
        }

        Rational place = Array.IndexOf(within.Levels, within.Find(Level.Generator));
        return $"{place}({string.Join(',', Coefficients.Select(coefficient => coefficient.Describe(within)))})";
    }
}
