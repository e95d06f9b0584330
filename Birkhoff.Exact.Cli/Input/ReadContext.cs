using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Text.Reading;

namespace Birkhoff.Exact.Cli.Input;

/// <summary>What the readers of tables and JSON share: the way from cells to a condition.</summary>
internal sealed record ReadContext<T>(
    Reader<T> Reader,
    Limits Limits,
    bool ValuesOptional,
    CancellationToken Cancellation)
{
    private double bytesOfNumbers;

    public IField<T> Field => Reader.Field;

    /// <summary>The value of a cell or a JSON string, once its reader has admitted the text.</summary>
    public T Number(string text)
    {
        Cancellation.ThrowIfCancellationRequested();
        T value = Reader.ReadNumber(text);
        bytesOfNumbers += Field.GrowthBits(value) / 4;
        Limits.CheckMemory(bytesOfNumbers);
        return value;
    }

    public int Order(string text)
    {
        bool isReal = NumberSyntax.IsPlain(text) && !text.AsSpan().ContainsAny("ijJ");
        Rational order = isReal ? Exact.Field.Rational.Parse(text, Limits) : -1;
        if (order is not { IsInteger: true, Sign: >= 0 })
        {
            throw new UsageException($"an order must be a whole number from 0, not {UsageException.Quote(text)}");
        }

        Limits.CheckOrder(order.ToDouble());
        return (int)order.Numerator;
    }

    /// <summary>Adds a condition whose order has been held to its limit.</summary>
    public void Add(List<Condition<T>> conditions, T node, int order, T value, string source)
    {
        Limits.CheckConditions(conditions.Count + 1);
        conditions.Add(new(Unknown.Over(Field).Derivative(order).At(node), value, source));
    }
}
