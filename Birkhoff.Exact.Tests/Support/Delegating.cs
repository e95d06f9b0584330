namespace Birkhoff.Exact.Tests.Support;

/// <summary>A user's field with nothing but the required members, for tests that change one of them.</summary>
internal class Delegating<T>(IField<T> inner) : IField<T>
{
    public T Zero => inner.Zero;

    public T One => inner.One;

    public virtual T FromInteger(BigInteger value) => inner.FromInteger(value);

    public T Add(T left, T right) => inner.Add(left, right);

    public T Subtract(T left, T right) => inner.Subtract(left, right);

    public virtual T Multiply(T left, T right) => inner.Multiply(left, right);

    public virtual T Divide(T left, T right) => inner.Divide(left, right);

    public T Negate(T value) => inner.Negate(value);

    public virtual bool IsZero(T value) => inner.IsZero(value);
}
