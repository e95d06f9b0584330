namespace Birkhoff.Exact;

/// <summary>One term of a functional: c·p⁽ᵏ⁾(x), or c times the integral of p over an interval.</summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Term<T>
{
    internal Term(T coefficient, T node, int order, T end, bool isIntegral)
    {
        Coefficient = coefficient;
        Node = node;
        Order = order;
        End = end;
        IsIntegral = isIntegral;
    }

    /// <summary>The factor c, which is never zero.</summary>
    public T Coefficient { get; }

    /// <summary>The point x, or the lower limit of an integral.</summary>
    public T Node { get; }

    /// <summary>The order k of the derivative; 0 for a value or an integral.</summary>
    public int Order { get; }

    /// <summary>The upper limit of an integral; for any other term, the same as <see cref="Node"/>.</summary>
    public T End { get; }

    /// <summary>Whether the term is an integral.</summary>
    public bool IsIntegral { get; }

    internal static Term<T> Derivative(T coefficient, T node, int order) =>
        new(coefficient, node, order, node, false);

    internal static Term<T> Integral(T coefficient, T from, T to) => new(coefficient, from, 0, to, true);

    internal Term<T> With(T coefficient) => new(coefficient, Node, Order, End, IsIntegral);

    internal Term<TOther> Map<TOther>(Func<T, TOther> convert) =>
        new(convert(Coefficient), convert(Node), Order, convert(End), IsIntegral);
}
