using Birkhoff.Exact.Algebra.Intervals;
using Birkhoff.Exact.Algebra.Univariate;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.NumberFields;

/// <summary>Polynomials over a tower, as arrays with the constant first and no zero last.</summary>
internal static class ElementPolynomials
{
    public static Element[] Trim(Element[] a)
    {
        int length = Array.FindLastIndex(a, coefficient => !coefficient.IsZero) + 1;
        return length == a.Length ? a : a[..length];
    }

    public static Element[] Monic(IntegerPolynomial polynomial) =>
        [.. polynomial.Coefficients.Select(value => (Element)new Rational(value, polynomial.Leading))];

    public static Element[] Add(Element[] a, Element[] b)
    {
        Element[] sum = [.. a.Length >= b.Length ? a : b];
        for (int i = 0; i < Math.Min(a.Length, b.Length); i++)
        {
            sum[i] = a[i].Add(b[i]);
        }

        return Trim(sum);
    }

    public static Element[] Multiply(Element[] a, Element[] b, Work work)
    {
        var product = new Element[Math.Max(0, a.Length + b.Length - 1)];
        Array.Fill(product, Element.Zero);
        for (int i = 0; i < a.Length; i++)
        {
            AddMultiple(product.AsSpan(i), b, a[i], work);
        }

        return Trim(product);
    }

    public static (Element[] Quotient, Element[] Remainder) Divide(Element[] a, Element[] monic, Work work)
    {
        if (a.Length < monic.Length)
        {
            return ([], a);
        }

        int degree = monic.Length - 1;
        Element[] rest = [.. a];
        for (int top = a.Length - 1; top >= degree; top--)
        {
            AddMultiple(rest.AsSpan(top - degree), monic.AsSpan(..^1), rest[top].Negate(), work);
        }

        return (rest[degree..], Trim(rest[..degree]));
    }

    /// <summary>The monic gcd of a monic polynomial and another.</summary>
    public static Element[] Gcd(Element[] monic, Element[] other, Work work)
    {
        while (other.Length > 0)
        {
            Element[] divisor = Multiply([other[^1].Inverse(work)], other, work);
            other = Divide(monic, divisor, work).Remainder;
            monic = divisor;
        }

        return monic;
    }

    /// <summary>The inverse of a non-zero polynomial modulo a monic irreducible one of higher degree.</summary>
    public static Element[] Invert(Element[] a, Element[] modulus, Work work)
    {
        Element[] previous = modulus;
        Element[] previousFactor = [];
        Element[] factor = [Element.One];
        while (true)
        {
            Element[] unit = [a[^1].Inverse(work)];
            factor = Multiply(unit, factor, work);
            if (a.Length == 1)
            {
                return factor;
            }

            Element[] monic = Multiply(unit, a, work);
            (Element[] quotient, a) = Divide(previous, monic, work);
            Element[] step = Multiply(Array.ConvertAll(quotient, each => each.Negate()), factor, work);
            (previousFactor, factor) = (factor, Add(previousFactor, step));
            previous = monic;
        }
    }

    public static Element Evaluate(IEnumerable<Element> a, Element x, Work work) =>
        a.Reverse().Aggregate(Element.Zero, (sum, coefficient) => sum.Multiply(x, work).Add(coefficient));

    public static ComplexBall Enclose(Element[] a, ComplexBall x, Work work)
    {
        work.Checkpoint();
        ComplexBall sum = default;
        for (int i = a.Length - 1; i >= 0; i--)
        {
            sum = a[i].IsZero ? sum * x : (sum * x) + a[i].Enclose(x.Precision, work);
        }

        return sum;
    }

    private static void AddMultiple(Span<Element> sum, ReadOnlySpan<Element> terms, Element factor, Work work)
    {
        work.Checkpoint();
        for (int i = 0; i < terms.Length && !factor.IsZero; i++)
        {
            sum[i] = sum[i].Add(terms[i].Multiply(factor, work));
        }
    }
}
