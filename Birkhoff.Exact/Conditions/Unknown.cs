using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact;

/// <summary>Where to get the unknown polynomial, from which conditions are built in code.</summary>
/// <example>
/// <c>var p = Unknown.Rational; Condition&lt;Rational&gt; robin = (2 * p.At(0) + p.Derivative().At(0)).Is(3);</c>
/// </example>
public static class Unknown
{
    /// <summary>The unknown polynomial over the rationals.</summary>
    public static Unknown<Rational> Rational { get; } = Over(Field.Rational);

    /// <summary>The unknown polynomial over any field.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    public static Unknown<T> Over<T>(IField<T> field)
    {
        ArgumentNullException.ThrowIfNull(field);
        return new(field, 0);
    }
}

/// <summary>The unknown polynomial p, or one of its derivatives.</summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Unknown<T>
{
    private readonly IField<T> field;
    private readonly int order;

    internal Unknown(IField<T> field, int order)
    {
        this.field = field;
        this.order = order;
    }

    /// <summary>The derivative of this order.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The order is negative.</exception>
    public Unknown<T> Derivative(int order = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(order);
        return new(field, checked(this.order + order));
    }

    /// <summary>The value at a node.</summary>
    public Functional<T> At(T node) => new(field, [Term<T>.Derivative(field.One, field.Admit(node), order)]);

    /// <summary>The integral between two limits.</summary>
    public Functional<T> Integral(T from, T to)
    {
        if (order == 0)
        {
            return new(field, [Term<T>.Integral(field.One, field.Admit(from), field.Admit(to))]);
        }

        var antiderivative = new Unknown<T>(field, order - 1);
        return antiderivative.At(to) - antiderivative.At(from);
    }
}
