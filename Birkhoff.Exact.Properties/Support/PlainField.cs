namespace Birkhoff.Exact.Properties;

/// <summary>A field that the library does not know, which keeps a problem on the plain recursion.</summary>
internal sealed class PlainField<T>(IField<T> inner) : IField<T>
{
    public T Zero => inner.Zero;

    public T One => inner.One;

    public T FromInteger(BigInteger value) => inner.FromInteger(value);

    public T Add(T left, T right) => inner.Add(left, right);

    public T Subtract(T left, T right) => inner.Subtract(left, right);

    public T Multiply(T left, T right) => inner.Multiply(left, right);

    public T Divide(T left, T right) => inner.Divide(left, right);

    public T Negate(T value) => inner.Negate(value);

    public bool IsZero(T value) => inner.IsZero(value);
}
