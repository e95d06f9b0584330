using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact;

/// <summary>Makes problems from text, conditions or arrays.</summary>
public static class Problem
{
    /// <summary>Reads conditions over the rationals, such as <c>p(1) = 5; p'(2) = 6</c>.</summary>
    /// <exception cref="ParseException">The text is not a list of conditions.</exception>
    public static Problem<Rational> Parse(string text) => Parse(Field.Rational, text);

    /// <summary>Reads conditions over any field. Numbers are read exactly, and then mapped into the field.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <exception cref="ParseException">
    /// The text is not a list of conditions, or has a number that the field lacks.
    /// </exception>
    /// <exception cref="LimitExceededException">The text passes a limit.</exception>
    public static Problem<T> Parse<T>(
        IField<T> field, string text, Limits? limits = null, CancellationToken cancellationToken = default) =>
        new(field, new Reader<T>(field, limits, cancellationToken).ReadConditions(text, valuesOptional: false));

    /// <summary>The problem of these conditions, over their field.</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <exception cref="ArgumentException">There is no condition.</exception>
    public static Problem<T> Of<T>(params Condition<T>[] conditions)
    {
        if (conditions is not [var first, ..])
        {
            throw new ArgumentException("At least one condition is needed, to tell the field.", nameof(conditions));
        }

        return new(first.Functional.Field, conditions);
    }

    /// <inheritdoc cref="Of{T}(Condition{T}[])"/>
    public static Problem<T> Of<T>(IEnumerable<Condition<T>> conditions) => Of(conditions.ToArray());

    /// <summary>The problem in which the derivative of order orders[i] at nodes[i] is values[i].</summary>
    /// <typeparam name="T">The type of the field's elements.</typeparam>
    /// <param name="field">The field.</param>
    /// <param name="nodes">The node of each condition.</param>
    /// <param name="values">The value of each condition.</param>
    /// <param name="orders">The order of each condition; without it, all are plain values.</param>
    /// <exception cref="ArgumentException">The lists differ in length, or an order is negative.</exception>
    public static Problem<T> FromArrays<T>(
        IField<T> field, IReadOnlyList<T> nodes, IReadOnlyList<T> values, IReadOnlyList<int>? orders = null)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        ArgumentNullException.ThrowIfNull(values);
        if (values.Count != nodes.Count)
        {
            throw new ArgumentException($"There are {nodes.Count} nodes, but {values.Count} values.");
        }

        if (orders is not null && orders.Count != nodes.Count)
        {
            throw new ArgumentException($"There are {nodes.Count} nodes, but {orders.Count} orders.");
        }

        Unknown<T> p = Unknown.Over(field);
        return new(field, nodes.Select((node, i) => p.Derivative(orders?[i] ?? 0).At(node).Is(values[i])));
    }
}
