using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact;

public sealed partial class Polynomial<T>
{
    /// <summary>The sum.</summary>
    public static Polynomial<T> operator +(Polynomial<T> left, Polynomial<T> right) => left.Add(right);

    /// <summary>The difference.</summary>
    public static Polynomial<T> operator -(Polynomial<T> left, Polynomial<T> right) => left.Subtract(right);

    /// <summary>The negative.</summary>
    public static Polynomial<T> operator -(Polynomial<T> value) => value.Negate();

    /// <summary>The product.</summary>
    public static Polynomial<T> operator *(Polynomial<T> left, Polynomial<T> right) => left.Multiply(right);

    /// <summary>The product with a constant.</summary>
    public static Polynomial<T> operator *(T factor, Polynomial<T> polynomial) => polynomial.Multiply(factor);

    /// <summary>The product with a constant.</summary>
    public static Polynomial<T> operator *(Polynomial<T> polynomial, T factor) => polynomial.Multiply(factor);

    /// <summary>The quotient by a constant.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Polynomial<T> operator /(Polynomial<T> polynomial, T divisor) => polynomial.Divide(divisor);

    /// <summary>The sum.</summary>
    public Polynomial<T> Add(Polynomial<T> other) =>
        Merge(InSameField(other), coefficient => coefficient).WithNodes(Nodes ?? other.Nodes);

    /// <summary>The difference.</summary>
    public Polynomial<T> Subtract(Polynomial<T> other) =>
        Merge(InSameField(other), Field.Negate).WithNodes(Nodes ?? other.Nodes);

    /// <summary>The negative.</summary>
    public Polynomial<T> Negate() => Map(Field, Field.Negate).WithNodes(Nodes);

    /// <summary>The product.</summary>
    /// <exception cref="OverflowException">The degree would pass <see cref="int.MaxValue"/>.</exception>
    public Polynomial<T> Multiply(Polynomial<T> other)
    {
        var products = InSameField(other).terms.SelectMany(
            _ => terms,
            (a, b) => (checked(a.Exponent + b.Exponent), Field.Multiply(a.Coefficient, b.Coefficient)));
        return FromTerms(Field, products).WithNodes(Nodes ?? other.Nodes);
    }

    /// <summary>The product with a constant.</summary>
    public Polynomial<T> Multiply(T factor) =>
        Map(Field, coefficient => Field.Multiply(coefficient, factor)).WithNodes(Nodes);

    /// <summary>The quotient by a constant.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public Polynomial<T> Divide(T divisor)
    {
        if (Field.IsZero(divisor))
        {
            throw new DivideByZeroException();
        }

        return Map(Field, coefficient => Field.Divide(coefficient, divisor)).WithNodes(Nodes);
    }

    /// <summary>Long division: this is quotient · divisor + remainder, of lower degree than the divisor.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public (Polynomial<T> Quotient, Polynomial<T> Remainder) DivRem(Polynomial<T> divisor)
    {
        if (InSameField(divisor).IsZero)
        {
            throw new DivideByZeroException();
        }

        // The leading terms are dropped, not subtracted, so that the degree falls in floating point too.
        var quotient = new List<(int, T)>();
        Polynomial<T> tail = divisor.WithoutLeadingTerm();
        Polynomial<T> remainder = this;
        while (remainder.Degree >= divisor.Degree)
        {
            int shift = remainder.Degree - divisor.Degree;
            T factor = Field.Divide(remainder.terms[^1].Coefficient, divisor.terms[^1].Coefficient);
            quotient.Add((shift, factor));
            remainder = remainder.WithoutLeadingTerm().AddMultiple(Field.Negate(factor), tail.Shift(shift));
        }

        return (FromTerms(Field, quotient), remainder);
    }

    /// <summary>This plus factor · other.</summary>
    internal Polynomial<T> AddMultiple(T factor, Polynomial<T> other) =>
        Field.IsZero(factor) ? this : Merge(other, coefficient => Field.Multiply(factor, coefficient));

    /// <summary>This times x to a power.</summary>
    internal Polynomial<T> Shift(int power) =>
        FromAscending(Field, Array.ConvertAll(terms, term => (term.Exponent + power, term.Coefficient)));

    private Polynomial<T> WithoutLeadingTerm() => FromAscending(Field, terms[..^1]);

    private Polynomial<T> InSameField(Polynomial<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (!Field.Equals(other.Field))
        {
            throw Elements.Mixed(Field, other.Field);
        }

        return other;
    }

    private Polynomial<T> Merge(Polynomial<T> other, Func<T, T> scale)
    {
        var sum = new (int Exponent, T Coefficient)[terms.Length + other.terms.Length];
        int count = 0;
        int next = 0;
        foreach (var (exponent, coefficient) in other.terms)
        {
            while (next < terms.Length && terms[next].Exponent < exponent)
            {
                sum[count++] = terms[next++];
            }

            bool shared = next < terms.Length && terms[next].Exponent == exponent;
            T addend = scale(coefficient);
            sum[count++] = (exponent, shared ? Field.Add(terms[next++].Coefficient, addend) : addend);
        }

        terms.AsSpan(next).CopyTo(sum.AsSpan(count));
        return new Polynomial<T>(Field, sum, count + terms.Length - next);
    }
}
