using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>What the readers of tables and JSON share: the way from cells to a condition.</summary>
internal sealed record ReadContext<T>(Reader<T> Reader, Limits Limits, bool ValuesOptional, CancellationToken Cancellation)
{
    private double bytesOfNumbers;

    public IField<T> Field => Reader.Field;

    /// <summary>A number whose decimal mark is a point.</summary>
    public TElement Number<TElement>(IField<TElement> field, string text)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (!CellNumbers.IsPlain(text))
        {
            throw new UsageException($"expected a number such as 0.5, 1/2 or 5e-1, but found {UsageException.Quote(text)}");
        }

        TElement value = field.Parse(text, Limits);
        Limits.CheckMemory(bytesOfNumbers += field.GrowthBits(value) / 4);
        return value;
    }

    public int Order(string text)
    {
        Rational order = Number(Exact.Field.Rational, text);
        Limits.CheckOrder(order.ToDouble());
        return order is { IsInteger: true, Sign: >= 0 } ? (int)order.Numerator : throw new UsageException($"an order must be a whole number from 0, not {UsageException.Quote(text)}");
    }

    public void Add(List<Condition<T>> conditions, T node, int order, T value, string source)
    {
        Limits.CheckConditions(conditions.Count + 1);
        Limits.CheckOrder(order);
        conditions.Add(new(Unknown.Over(Field).Derivative(order).At(node), value, source));
    }
}
