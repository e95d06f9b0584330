using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Univariate;

internal sealed partial class IntegerPolynomial
{
    /// <summary>The gcd over the integers, content included, with a positive leading coefficient.</summary>
    public static IntegerPolynomial Gcd(IntegerPolynomial a, IntegerPolynomial b, Work work)
    {
        if (a.IsZero || b.IsZero)
        {
            IntegerPolynomial other = a.IsZero ? b : a;
            return other * other.Leading.Sign;
        }

        BigInteger content = BigInteger.GreatestCommonDivisor(a.Content(), b.Content());
        return PrimitiveGcd(a.PrimitivePart(), b.PrimitivePart(), work) * content;
    }

    /// <summary>The primitive polynomial with the same roots, each once. This must not be zero.</summary>
    public IntegerPolynomial SquareFreePart(Work work) => Divide(Gcd(this, Derivative(), work), work).PrimitivePart();

    /// <summary>
    /// Yun's decomposition: coprime, primitive, square-free factors of rising multiplicity. With the
    /// <see cref="Content"/> they multiply to this polynomial.
    /// </summary>
    public List<(IntegerPolynomial Factor, int Multiplicity)> SquareFreeFactors(Work work)
    {
        List<(IntegerPolynomial, int)> factors = [];
        IntegerPolynomial rest = PrimitivePart();
        IntegerPolynomial slope = rest.Derivative();
        for (int multiplicity = 0; rest.Degree > 0; multiplicity++)
        {
            IntegerPolynomial common = Gcd(rest, slope, work);
            if (multiplicity > 0 && common.Degree > 0)
            {
                factors.Add((common, multiplicity));
            }

            rest = rest.Divide(common, work);
            slope = slope.Divide(common, work) - rest.Derivative();
        }

        return factors;
    }

    /// <summary>
    /// The irreducible factors, primitive and with positive leading coefficients, by rising degree. With the
    /// <see cref="Content"/> they multiply to this polynomial.
    /// </summary>
    public List<(IntegerPolynomial Factor, int Multiplicity)> Factor(Work work)
    {
        List<(IntegerPolynomial Factor, int Multiplicity)> factors = [];
        foreach ((IntegerPolynomial part, int multiplicity) in SquareFreeFactors(work))
        {
            factors.AddRange(Factoring.Split(part, work).Select(factor => (factor, multiplicity)));
        }

        factors.Sort((left, right) => Compare(left.Factor, right.Factor));
        return factors;
    }

    private static int Compare(IntegerPolynomial left, IntegerPolynomial right)
    {
        int order = left.Degree.CompareTo(right.Degree);
        for (int i = left.Degree; i >= 0 && order == 0; i--)
        {
            order = left[i].CompareTo(right[i]);
        }

        return order;
    }

    /// <summary>
    /// Brown's modular gcd. No image has a lower degree than the gcd, so a common divisor of an image's degree is it.
    /// </summary>
    private static IntegerPolynomial PrimitiveGcd(IntegerPolynomial a, IntegerPolynomial b, Work work)
    {
        if (a.Degree == 0 || b.Degree == 0)
        {
            return One;
        }

        BigInteger leading = BigInteger.GreatestCommonDivisor(a.Leading, b.Leading);
        IntegerPolynomial shorter = a.Degree <= b.Degree ? a : b;
        IntegerPolynomial longer = a.Degree <= b.Degree ? b : a;
        IntegerPolynomial known = Zero;
        BigInteger modulus = BigInteger.One;
        foreach (int prime in SmallPrimeRing.PrimesFrom(1 << 22))
        {
            var ring = new SmallPrimeRing(prime, work);
            long scale = ring.Reduce(leading);
            if (scale == 0)
            {
                continue;
            }

            long[] image = ring.Scale(ring.Gcd(ring.Reduce(a), ring.Reduce(b)), scale);
            int degree = image.Length - 1;
            if (degree == 0)
            {
                return One;
            }

            if (known.IsZero && degree == shorter.Degree && longer.TryDivide(shorter, work) is not null)
            {
                return shorter;
            }

            if (degree < known.Degree)
            {
                known = Zero;
                modulus = BigInteger.One;
            }

            if (!known.IsZero && degree > known.Degree)
            {
                continue;
            }

            long[] step = ring.Scale(ring.Subtract(image, ring.Reduce(known)), ring.Invert(ring.Reduce(modulus)));
            if (step.Length == 0 && known.PrimitivePart() is var candidate && Divides(candidate))
            {
                return candidate;
            }

            known += SmallPrimeRing.Lift(step).Map(digit => digit > prime / 2 ? digit - prime : digit) * modulus;
            modulus *= prime;
        }

        throw new ArithmeticException("the coefficients of a gcd have millions of digits");

        bool Divides(IntegerPolynomial divisor) =>
            shorter.TryDivide(divisor, work) is not null && longer.TryDivide(divisor, work) is not null;
    }
}
