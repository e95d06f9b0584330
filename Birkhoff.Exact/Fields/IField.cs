namespace Birkhoff.Exact;

/// <summary>The arithmetic of a field whose elements have the type <typeparamref name="T"/>.</summary>
/// <remarks>
/// A field is an object passed beside its elements, so a modulus can be chosen at run time. The library compares
/// elements only through <see cref="Subtract"/> and <see cref="IsZero"/>: it never hashes them or calls their
/// <c>Equals</c>. Elements must be immutable. <see cref="Field"/> has the ready-made instances.
/// </remarks>
/// <typeparam name="T">The type of the elements.</typeparam>
public interface IField<T>
{
    /// <summary>The additive identity.</summary>
    T Zero { get; }

    /// <summary>The multiplicative identity.</summary>
    T One { get; }

    /// <summary>The image of an integer in the field.</summary>
    T FromInteger(BigInteger value);

    /// <summary>The sum.</summary>
    T Add(T left, T right);

    /// <summary>The difference.</summary>
    T Subtract(T left, T right);

    /// <summary>The product.</summary>
    T Multiply(T left, T right);

    /// <summary>The quotient. The library never passes a zero divisor.</summary>
    T Divide(T left, T right);

    /// <summary>The additive inverse.</summary>
    T Negate(T value);

    /// <summary>Whether the value is exactly zero.</summary>
    bool IsZero(T value);
}
