using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Univariate;

/// <summary>
/// Lifts a factorization modulo a prime to one modulo a power of it, doubling the digits at each step.
/// </summary>
internal sealed class HenselLifting(SmallPrimeRing ring, int exponent)
{
    public BigInteger Modulus { get; } = BigInteger.Pow(ring.Prime, exponent);

    private Work Work => ring.Work;

    /// <summary>The monic factors modulo <see cref="Modulus"/> that have the given coprime images.</summary>
    public IntegerPolynomial[] Lift(IntegerPolynomial polynomial, long[][] images) =>
        Split(Reduce(polynomial * Integers.InverseMod(polynomial.Leading, Modulus), Modulus), images);

    /// <summary>The product, with the coefficients of least size.</summary>
    public IntegerPolynomial Multiply(IntegerPolynomial a, IntegerPolynomial b)
    {
        BigInteger half = Modulus >> 1;
        return Reduce(a.Multiply(b, Work), Modulus).Map(value => value > half ? value - Modulus : value);
    }

    /// <summary>The quotient by a monic factor.</summary>
    public IntegerPolynomial Divide(IntegerPolynomial a, IntegerPolynomial factor) =>
        Divide(a, factor, Modulus).Quotient;

    private static IntegerPolynomial Reduce(IntegerPolynomial a, BigInteger modulus) =>
        a.Map(value => Integers.Mod(value, modulus));

    private IntegerPolynomial[] Split(IntegerPolynomial monic, long[][] images)
    {
        if (images.Length == 1)
        {
            return [monic];
        }

        long[][] first = images[..(images.Length / 2)];
        long[][] second = images[(images.Length / 2)..];
        IntegerPolynomial factor = LiftFactor(monic, first.Aggregate(ring.Multiply), second.Aggregate(ring.Multiply));
        return [.. Split(factor, first), .. Split(Divide(monic, factor), second)];
    }

    /// <summary>Newton's iteration on a factor, and on the inverse of its cofactor modulo the factor.</summary>
    private IntegerPolynomial LiftFactor(IntegerPolynomial monic, long[] image, long[] cofactorImage)
    {
        Stack<int> exponents = [];
        for (int digits = exponent; digits > 1; digits = (digits + 1) / 2)
        {
            exponents.Push(digits);
        }

        IntegerPolynomial factor = SmallPrimeRing.Lift(image);
        IntegerPolynomial inverse = SmallPrimeRing.Lift(ring.Invert(cofactorImage, image));
        BigInteger known = ring.Prime;
        foreach (int digits in exponents)
        {
            BigInteger modulus = BigInteger.Pow(ring.Prime, digits);
            (IntegerPolynomial cofactor, IntegerPolynomial error) = Divide(Reduce(monic, modulus), factor, modulus);
            IntegerPolynomial unit = Times(inverse, Reduce(cofactor, known));
            inverse = Times(inverse, new IntegerPolynomial(2) - unit);
            factor = Reduce(factor + (Times(inverse, error / known) * known), modulus);
            known = modulus;
        }

        return factor;

        IntegerPolynomial Times(IntegerPolynomial a, IntegerPolynomial b) =>
            Divide(a.Multiply(b, Work), Reduce(factor, known), known).Remainder;
    }

    private (IntegerPolynomial Quotient, IntegerPolynomial Remainder) Divide(
        IntegerPolynomial a, IntegerPolynomial monic, BigInteger modulus)
    {
        BigInteger[] rest = [.. a.Coefficients];
        var quotient = new BigInteger[Math.Max(0, a.Degree - monic.Degree + 1)];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            Work.Checkpoint();
            quotient[i] = Integers.Mod(rest[i + monic.Degree], modulus);
            for (int j = 0; j < monic.Degree && !quotient[i].IsZero; j++)
            {
                rest[i + j] -= quotient[i] * monic[j];
            }
        }

        return (new(quotient), Reduce(new([.. rest.Take(monic.Degree)]), modulus));
    }
}
