namespace Birkhoff.Exact.Fields;

/// <summary>A record, so that all instances for one type are the same field.</summary>
internal sealed record OperatorField<T> : IField<T>
    where T : IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>, IAdditiveIdentity<T, T>, IMultiplicativeIdentity<T, T>,
        IEqualityOperators<T, T, bool>
{
    public T Zero => T.AdditiveIdentity;

    public T One => T.MultiplicativeIdentity;

    public T FromInteger(BigInteger value)
    {
        T result = Zero;
        foreach (byte octet in BigInteger.Abs(value).ToByteArray(isUnsigned: true, isBigEndian: true))
        {
            for (int bit = 7; bit >= 0; bit--)
            {
                result = ((octet >> bit) & 1) == 1 ? result + result + One : result + result;
            }
        }

        return value.Sign < 0 ? Negate(result) : result;
    }

    public T Add(T left, T right) => left + right;

    public T Subtract(T left, T right) => left - right;

    public T Multiply(T left, T right) => left * right;

    public T Divide(T left, T right) => IsZero(right) ? throw new DivideByZeroException() : left / right;

    public T Negate(T value) => Zero - value;

    public bool IsZero(T value) => value == Zero;

    public override string ToString() => typeof(T).Name;
}
