using System.Runtime.InteropServices;

namespace Birkhoff.Exact;

// The members that only generic code calls.
public readonly partial struct Rational
{
    static int INumberBase<Rational>.Radix => 2;

    static Rational IAdditiveIdentity<Rational, Rational>.AdditiveIdentity => Zero;

    static Rational IMultiplicativeIdentity<Rational, Rational>.MultiplicativeIdentity => One;

    static Rational ISignedNumber<Rational>.NegativeOne => -1;

    static bool INumberBase<Rational>.IsCanonical(Rational value) => true;

    static bool INumberBase<Rational>.IsComplexNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsEvenInteger(Rational value) => value.IsInteger && value.Numerator.IsEven;

    static bool INumberBase<Rational>.IsFinite(Rational value) => true;

    static bool INumberBase<Rational>.IsImaginaryNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsInteger(Rational value) => value.IsInteger;

    static bool INumberBase<Rational>.IsNaN(Rational value) => false;

    static bool INumberBase<Rational>.IsNegative(Rational value) => value.Sign < 0;

    static bool INumberBase<Rational>.IsNegativeInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsNormal(Rational value) => !value.IsZero;

    static bool INumberBase<Rational>.IsOddInteger(Rational value) => value.IsInteger && !value.Numerator.IsEven;

    static bool INumberBase<Rational>.IsPositive(Rational value) => value.Sign >= 0;

    static bool INumberBase<Rational>.IsPositiveInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsRealNumber(Rational value) => true;

    static bool INumberBase<Rational>.IsSubnormal(Rational value) => false;

    static bool INumberBase<Rational>.IsZero(Rational value) => value.IsZero;

    static Rational INumberBase<Rational>.MaxMagnitude(Rational x, Rational y) => HasLessMagnitude(x, y) ? y : x;

    static Rational INumberBase<Rational>.MaxMagnitudeNumber(Rational x, Rational y) => HasLessMagnitude(x, y) ? y : x;

    static Rational INumberBase<Rational>.MinMagnitude(Rational x, Rational y) => HasLessMagnitude(x, y) ? x : y;

    static Rational INumberBase<Rational>.MinMagnitudeNumber(Rational x, Rational y) => HasLessMagnitude(x, y) ? x : y;

    static bool INumberBase<Rational>.TryConvertFromChecked<TOther>(TOther value, out Rational result)
    {
        if (value is Complex { Imaginary: not 0 })
        {
            throw new OverflowException("A number with an imaginary part is not rational.");
        }

        return TryConvertFrom(value, out result);
    }

    static bool INumberBase<Rational>.TryConvertFromSaturating<TOther>(TOther value, out Rational result) =>
        TryConvertLeniently(value, out result);

    static bool INumberBase<Rational>.TryConvertFromTruncating<TOther>(TOther value, out Rational result) =>
        TryConvertLeniently(value, out result);

    static bool INumberBase<Rational>.TryConvertToChecked<TOther>(Rational value, out TOther result) =>
        TryConvertTo(value, TOther.CreateChecked, out result);

    static bool INumberBase<Rational>.TryConvertToSaturating<TOther>(Rational value, out TOther result) =>
        TryConvertTo(value, TOther.CreateSaturating, out result);

    static bool INumberBase<Rational>.TryConvertToTruncating<TOther>(Rational value, out TOther result) =>
        TryConvertTo(value, TOther.CreateTruncating, out result);

    // As in the BCL, a tie counts the negative value as the lesser.
    private static bool HasLessMagnitude(Rational x, Rational y) => Abs(x) < Abs(y) || (Abs(x) == Abs(y) && x.Sign < 0);

    /// <summary>As for the BCL's types, NaN becomes zero and an imaginary part is dropped.</summary>
    private static bool TryConvertLeniently<TOther>(TOther value, out Rational result)
        where TOther : INumberBase<TOther>
    {
        if (value is Complex complex)
        {
            return TryConvertLeniently(complex.Real, out result);
        }

        return TryConvertFrom(TOther.IsNaN(value) ? TOther.Zero : value, out result);
    }

    private static bool TryConvertFrom<TOther>(TOther value, out Rational result)
        where TOther : INumberBase<TOther>
    {
        Rational? converted = value switch
        {
            decimal exact => exact,
            Complex complex => (Rational)complex.Real,
            double or float or Half or NFloat => (Rational)double.CreateChecked(value),
            _ when TOther.IsInteger(value) => BigInteger.CreateChecked(value),
            _ => (Rational?)null,
        };
        result = converted.GetValueOrDefault();
        return converted.HasValue;
    }

    private static bool TryConvertTo<TOther>(Rational value, Func<BigInteger, TOther> fromInteger, out TOther result)
        where TOther : INumberBase<TOther>
    {
        bool dividesWhole = TOther.IsZero(TOther.One / (TOther.One + TOther.One));
        result = TOther.Zero switch
        {
            double or Complex or NFloat => TOther.CreateChecked(value.ToDouble()),
            float => TOther.CreateChecked((float)value),
            Half => TOther.CreateChecked((Half)value),
            decimal when Abs(value) <= decimal.MaxValue => TOther.CreateChecked((decimal)value),
            _ when dividesWhole || TOther.Zero is decimal => fromInteger((BigInteger)value),
            _ => fromInteger(value.Numerator) / fromInteger(value.Denominator),
        };
        return true;
    }
}
