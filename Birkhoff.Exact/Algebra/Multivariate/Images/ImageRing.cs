using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Multivariate.Images;

/// <summary>
/// Polynomials in one variable modulo a word prime, as arrays with the constant first and no zero last.
/// </summary>
internal sealed class ImageRing(ImagePrime prime, Work work)
{
    public ImagePrime Prime => prime;

    public Work Work => work;

    public static ulong[] Trim(ulong[] a)
    {
        int length = a.AsSpan().LastIndexOfAnyExcept(0UL) + 1;
        return length == a.Length ? a : a[..length];
    }

    /// <summary>The value of each term of a polynomial at a point.</summary>
    public ulong[] TermValues(MultiPolynomial polynomial, Func<string, ulong> valueOf)
    {
        ulong[] values = new ulong[polynomial.TermCount];
        for (int term = 0; term < values.Length; term++)
        {
            values[term] = prime.Reduce(polynomial.Coefficient(term));
        }

        for (int variable = 0; variable < polynomial.Variables.Count; variable++)
        {
            work.Checkpoint();
            ulong value = valueOf(polynomial.Variables[variable]);
            prime.MultiplyByPowers(values, value, polynomial.ExponentsOf(variable), polynomial.Degrees[variable]);
        }

        return values;
    }

    /// <summary>The sum of values[i]·x^exponents[i], for exponents up to the degree.</summary>
    public ulong[] Collect(ulong[] values, int[] exponents, int degree)
    {
        ulong[] sums = new ulong[degree + 1];
        for (int term = 0; term < values.Length; term++)
        {
            sums[exponents[term]] = prime.Add(sums[exponents[term]], values[term]);
        }

        return Trim(sums);
    }

    public ulong Evaluate(ReadOnlySpan<ulong> a, ulong x)
    {
        ulong value = 0;
        for (int k = a.Length - 1; k >= 0; k--)
        {
            value = prime.Add(prime.Multiply(value, x), a[k]);
        }

        return value;
    }

    public ulong[] Scale(ulong[] a, ulong factor) => Array.ConvertAll(a, value => prime.Multiply(value, factor));

    public ulong[] Monic(ulong[] a) => a.Length == 0 || a[^1] == 1 ? a : Scale(a, prime.Invert(a[^1]));

    public void SubtractMultiple(Span<ulong> target, ulong factor, ulong[] b)
    {
        if (factor == 0)
        {
            return;
        }

        work.Checkpoint();
        ImagePrime modulus = prime;
        int length = Math.Min(b.Length, target.Length);
        for (int k = 0; k < length; k++)
        {
            target[k] = modulus.Subtract(target[k], modulus.Multiply(factor, b[k]));
        }
    }

    /// <summary>Subtracts a·b in place. Powers that the target does not hold are dropped.</summary>
    public void SubtractProduct(Span<ulong> target, ulong[] a, ulong[] b)
    {
        for (int i = 0; i < Math.Min(a.Length, target.Length); i++)
        {
            SubtractMultiple(target[i..], a[i], b);
        }
    }

    public ulong[] Multiply(ulong[] a, ulong[] b) => Multiply(a, b, Math.Max(0, a.Length + b.Length - 1));

    /// <summary>The product modulo x^length.</summary>
    public ulong[] Multiply(ulong[] a, ulong[] b, int length)
    {
        ulong[] product = new ulong[length];
        for (int i = 0; i < Math.Min(a.Length, length); i++)
        {
            SubtractMultiple(product.AsSpan(i), prime.Subtract(0, a[i]), b);
        }

        return Trim(product);
    }

    public (ulong[] Quotient, ulong[] Remainder) Divide(ulong[] a, ulong[] divisor)
    {
        ulong inverse = divisor[^1] == 1 ? 1 : prime.Invert(divisor[^1]);
        ulong[] remainder = [.. a];
        ulong[] quotient = new ulong[Math.Max(0, a.Length - divisor.Length + 1)];
        for (int k = quotient.Length - 1; k >= 0; k--)
        {
            quotient[k] = prime.Multiply(remainder[k + divisor.Length - 1], inverse);
            SubtractMultiple(remainder.AsSpan(k), quotient[k], divisor);
        }

        return (Trim(quotient), Trim(remainder));
    }

    public bool Divides(ulong[] divisor, ulong[] a) =>
        divisor.Length == 0 ? a.Length == 0 : ScaledRemainder(a, divisor).Length == 0;

    /// <summary>The monic gcd.</summary>
    public ulong[] Gcd(ulong[] a, ulong[] b)
    {
        while (b.Length > 1)
        {
            (a, b) = (b, ScaledRemainder(a, b));
        }

        return b.Length == 1 ? [1] : Monic(a);
    }

    /// <summary>The inverse of a polynomial modulo another; null if they have a common factor.</summary>
    public ulong[]? Invert(ulong[] a, ulong[] modulus)
    {
        // Throughout, each remainder is its multiplier times a.
        (ulong[] Remainder, ulong[] Multiplier) earlier = (modulus, []);
        (ulong[] Remainder, ulong[] Multiplier) later = (Divide(a, modulus).Remainder, [1]);
        while (later.Remainder.Length > 1)
        {
            (ulong[] quotient, ulong[] remainder) = Divide(earlier.Remainder, later.Remainder);
            ulong[] multiplier = new ulong[modulus.Length];
            earlier.Multiplier.CopyTo(multiplier, 0);
            SubtractProduct(multiplier, quotient, later.Multiplier);
            (earlier, later) = (later, (remainder, Trim(multiplier)));
        }

        return later.Remainder.Length == 0 ? null : Scale(later.Multiplier, prime.Invert(later.Remainder[0]));
    }

    /// <summary>Replaces a(x) by a(x + 1), or by a(x − 1), in place.</summary>
    public void Shift(ulong[] a, bool up)
    {
        int degree = a.AsSpan().LastIndexOfAnyExcept(0UL);
        for (int start = 0; start < degree; start++)
        {
            work.Checkpoint();
            for (int k = degree - 1; k >= start; k--)
            {
                a[k] = up ? prime.Add(a[k], a[k + 1]) : prime.Subtract(a[k], a[k + 1]);
            }
        }
    }

    /// <summary>The remainder times some unit. For short operands, scaling costs less than one inverse.</summary>
    private ulong[] ScaledRemainder(ulong[] a, ulong[] divisor)
    {
        if (a.Length > 24)
        {
            return Divide(a, divisor).Remainder;
        }

        ulong[] remainder = [.. a];
        for (int top = a.Length - 1; top >= divisor.Length - 1; top--)
        {
            ulong leading = remainder[top];
            for (int k = 0; k <= top; k++)
            {
                remainder[k] = prime.Multiply(remainder[k], divisor[^1]);
            }

            SubtractMultiple(remainder.AsSpan(top - divisor.Length + 1), leading, divisor);
        }

        return Trim(remainder);
    }
}
