using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact;

/// <summary>A functional and the value that it must have. Make one with <see cref="Functional{T}.Is"/>.</summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Condition<T>
{
    internal Condition(Functional<T> functional, T value, string? source)
    {
        Functional = functional;
        Value = value;
        Source = source;
    }

    /// <summary>The left side.</summary>
    public Functional<T> Functional { get; }

    /// <summary>The right side.</summary>
    public T Value { get; }

    /// <summary>Where the condition was read, such as <c>line 3</c>; null if it was built in code.</summary>
    public string? Source { get; }

    /// <summary>The condition as the text format writes it, such as <c>p'(2) = 6</c>.</summary>
    public override string ToString() => FunctionalText.Of(this);

    /// <summary>How a message refers to this condition, which has the given number in its problem.</summary>
    internal string Name(int number) => Source ?? $"condition {number}";

    internal Condition<T> In(IField<T> field) =>
        ReferenceEquals(field, Functional.Field) ? this : new(Functional.In(field), field.Admit(Value), Source);
}
