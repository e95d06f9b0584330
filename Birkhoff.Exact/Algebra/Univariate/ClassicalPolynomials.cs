using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Algebra.Univariate;

/// <summary>The named polynomials whose roots are the classical nodes.</summary>
internal static class ClassicalPolynomials
{
    /// <summary>The distinct prime factors of a positive number, ascending.</summary>
    public static IEnumerable<int> PrimeFactors(int n)
    {
        for (int prime = 2; (long)prime * prime <= n; prime++)
        {
            if (n % prime == 0)
            {
                yield return prime;
            }

            while (n % prime == 0)
            {
                n /= prime;
            }
        }

        if (n > 1)
        {
            yield return n;
        }
    }

    /// <summary>Euler's φ, the degree of the cyclotomic polynomial.</summary>
    public static int Totient(int n) => PrimeFactors(n).Aggregate(n, (count, prime) => count / prime * (prime - 1));

    /// <summary>The minimal polynomial of exp(2πi/n).</summary>
    public static IntegerPolynomial Cyclotomic(int n, Work work)
    {
        var polynomial = new IntegerPolynomial(-1, 1);
        int repeated = n;
        foreach (int prime in PrimeFactors(n))
        {
            polynomial = polynomial.Inflate(prime).Divide(polynomial, work);
            repeated /= prime;
        }

        return polynomial.Inflate(repeated);
    }

    /// <summary>The n of which this is the cyclotomic polynomial. Below 10¹², no n is above 7·φ(n).</summary>
    public static int? TryCyclotomicOrder(IntegerPolynomial polynomial, Work work) => Enumerable
        .Range(1, 7 * polynomial.Degree)
        .Where(n => polynomial.Leading.IsOne && Totient(n) == polynomial.Degree)
        .Cast<int?>()
        .FirstOrDefault(n => Cyclotomic(n!.Value, work).Equals(polynomial));

    /// <summary>The polynomial that takes 2·cos(t) to 2·cos(n·t).</summary>
    public static IntegerPolynomial DoubledChebyshev(int n)
    {
        var coefficients = new BigInteger[n + 1];
        coefficients[n] = n == 0 ? 2 : 1;
        for (int k = 1; 2 * k <= n; k++)
        {
            int power = n - (2 * k);
            coefficients[power] = -coefficients[power + 2] * (power + 2) * (power + 1) / ((long)k * (n - k));
        }

        return new(coefficients);
    }

    /// <summary>The minimal polynomial of 2·cos(2π/n), for n ≥ 3.</summary>
    public static IntegerPolynomial DoubledCosine(int n, Work work)
    {
        IntegerPolynomial cyclotomic = Cyclotomic(n, work);
        int half = cyclotomic.Degree / 2;
        var sum = new IntegerPolynomial(cyclotomic[half]);
        for (int k = 1; k <= half; k++)
        {
            work.Checkpoint();
            sum += cyclotomic[half + k].IsZero ? IntegerPolynomial.Zero : DoubledChebyshev(k) * cyclotomic[half + k];
        }

        return sum;
    }

    /// <summary>2ⁿ times Legendre's polynomial of degree n.</summary>
    public static IntegerPolynomial Legendre(int n)
    {
        var coefficients = new BigInteger[n + 1];
        coefficients[n] = Integers.FallingFactorial(2 * n, n) / Integers.Factorial(n);
        for (int power = n - 2; power >= 0; power -= 2)
        {
            BigInteger above = coefficients[power + 2] * (power + 2) * (power + 1);
            coefficients[power] = -above / ((long)(n - power) * (n + power + 1));
        }

        return new(coefficients);
    }
}
