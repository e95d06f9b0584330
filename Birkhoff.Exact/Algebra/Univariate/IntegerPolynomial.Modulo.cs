using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Univariate;

internal sealed partial class IntegerPolynomial
{
    /// <summary>
    /// The inverse over the rationals modulo a coprime polynomial of higher degree, times <paramref name="denominator"/>.
    /// </summary>
    public IntegerPolynomial InvertModulo(IntegerPolynomial modulus, out BigInteger denominator, Work work)
    {
        // Euclid's algorithm without fractions. Each remainder is its factor times this, modulo the modulus.
        (IntegerPolynomial Remainder, IntegerPolynomial Factor) previous = (modulus, Zero);
        (IntegerPolynomial Remainder, IntegerPolynomial Factor) current = (this, One);
        while (current.Remainder.Degree > 0)
        {
            while (previous.Remainder.Degree >= current.Remainder.Degree)
            {
                work.Checkpoint();
                int shift = previous.Remainder.Degree - current.Remainder.Degree;
                var ratio = new Rational(previous.Remainder.Leading, current.Remainder.Leading);
                IntegerPolynomial Eliminate(IntegerPolynomial a, IntegerPolynomial b) =>
                    (a * ratio.Denominator) - (b * ratio.Numerator).TimesPowerOfX(shift);
                previous = (Eliminate(previous.Remainder, current.Remainder), Eliminate(previous.Factor, current.Factor));
            }

            BigInteger common = BigInteger.GreatestCommonDivisor(previous.Remainder.Content(), previous.Factor.Content());
            (previous, current) = (current, (previous.Remainder / common, previous.Factor / common));
        }

        denominator = current.Remainder[0];
        return current.Factor;
    }
}
