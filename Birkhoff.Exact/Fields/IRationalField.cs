namespace Birkhoff.Exact;

/// <summary>The rational numbers in some type. Problems over such a field run on the fast path.</summary>
/// <typeparam name="T">The type of the elements.</typeparam>
public interface IRationalField<T> : IField<T>
{
    /// <summary>The parts of a value. They need not be in lowest terms, and either may carry the sign.</summary>
    (BigInteger Numerator, BigInteger Denominator) Split(T value);

    /// <summary>The value with these parts. The library passes lowest terms and a positive denominator.</summary>
    T Join(BigInteger numerator, BigInteger denominator);
}
