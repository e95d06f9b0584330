using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Univariate;

internal sealed partial class IntegerPolynomial
{
    /// <summary>
    /// The inverse over the rationals modulo a coprime polynomial of higher degree, times
    /// <paramref name="denominator"/>.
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
                previous.Remainder = Eliminate(previous.Remainder, current.Remainder);
                previous.Factor = Eliminate(previous.Factor, current.Factor);
            }

            BigInteger common =
                BigInteger.GreatestCommonDivisor(previous.Remainder.Content(), previous.Factor.Content());
            (previous, current) = (current, (previous.Remainder / common, previous.Factor / common));
        }

        denominator = current.Remainder[0];
        return current.Factor;
    }

    /// <summary>The product of the squared differences of the roots, for a square-free polynomial.</summary>
    public Rational MonicDiscriminant(Work work)
    {
        // Euclid's algorithm on the resultant with the derivative.
        Rational product = Rational.Pow(Leading, 1 - (2 * Degree)) * (Degree % 4 < 2 ? 1 : -1);
        IntegerPolynomial dividend = this;
        IntegerPolynomial divisor = Derivative();
        while (divisor.Degree > 0)
        {
            IntegerPolynomial remainder = dividend.PseudoRemainder(divisor, out BigInteger scale, work);
            BigInteger content = remainder.Content();
            int sign = dividend.Degree % 2 == 1 && divisor.Degree % 2 == 1 ? -1 : 1;
            product *= Rational.Pow(divisor.Leading, dividend.Degree - remainder.Degree) * sign;
            product *= Rational.Pow(new(content, scale), divisor.Degree);
            (dividend, divisor) = (divisor, remainder / content);
        }

        return product * Rational.Pow(divisor[0], dividend.Degree);
    }
}
