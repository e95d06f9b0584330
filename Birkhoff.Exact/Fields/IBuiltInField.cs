namespace Birkhoff.Exact.Fields;

/// <summary>What the library knows of its own fields, and cannot assume of a user's.</summary>
internal interface IBuiltInField<T> : IField<T>
{
    /// <summary>The one representation of the value, which can be hashed.</summary>
    /// <exception cref="ArgumentException">The value is not an element, as NaN is not.</exception>
    T Canonical(T value);

    /// <summary>The element nearest to a number that was read.</summary>
    /// <exception cref="ArithmeticException">The field has no such element.</exception>
    T FromExact(GaussianRational value);

    /// <summary>The value as a complex number, or null where the field is no part of the complex numbers.</summary>
    GaussianRational? ToExact(T value);
}
