using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact;

/// <summary>The ready-made fields, and two ways to make a field of another type.</summary>
public static class Field
{
    /// <summary>The rational numbers, exact and on the fast path.</summary>
    public static IRationalField<Rational> Rational => RationalField.Instance;

    /// <summary>The complex numbers with rational parts, exact.</summary>
    public static IField<GaussianRational> Gaussian => GaussianField.Instance;

    /// <summary>The rational functions of named symbols, with algebraic numbers and π as coefficients; exact.</summary>
    public static IField<Symbolic> Symbolic => SymbolicField.Instance;

    /// <summary>
    /// Floating-point reals. NaN and infinity are refused, and an operation that would give one throws.
    /// </summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage(
        "Naming", "CA1720", Justification = "Each field is named after its element type.")]
    public static IApproximateField<double> Double => DoubleField.Instance;

    /// <summary>
    /// Floating-point complex numbers. NaN and infinity are refused, and an operation that would give one throws.
    /// </summary>
    public static IApproximateField<Complex> Complex => ComplexField.Instance;

    /// <summary>
    /// The integers modulo a prime of any size. Results lie in [0, prime). The arithmetic is not constant-time.
    /// </summary>
    /// <remarks>Two such fields are equal if their moduli are.</remarks>
    /// <exception cref="ArgumentException">The modulus fails the Baillie–PSW primality test.</exception>
    public static IField<BigInteger> Modulo(BigInteger prime, CancellationToken cancellationToken = default) =>
        Primality.IsPrime(prime, cancellationToken)
            ? new PrimeField(prime)
            : throw new ArgumentException(
                "The modulus is not a prime, so its residues do not form a field.", nameof(prime));

    /// <summary>The field of a type with the generic-math operators. Its arithmetic is taken to be exact.</summary>
    /// <typeparam name="T">The type of the elements.</typeparam>
    /// <exception cref="ArgumentException">
    /// The type's division rounds to whole numbers, as that of <see cref="int"/> does.
    /// </exception>
    public static IField<T> FromOperators<T>()
        where T : IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>,
            IDivisionOperators<T, T, T>, IAdditiveIdentity<T, T>, IMultiplicativeIdentity<T, T>,
            IEqualityOperators<T, T, bool>
    {
        var field = new OperatorField<T>();
        T two = field.FromInteger(2);
        return field.IsZero(two) || !field.IsZero(field.Divide(field.One, two))
            ? field
            : throw new ArgumentException($"{typeof(T).Name} is not a field: its 1/2 is 0.");
    }

    /// <summary>The field of any rational type, on the fast path.</summary>
    /// <typeparam name="T">The type of the elements.</typeparam>
    /// <param name="split">Gives the numerator and the denominator, which need not be in lowest terms.</param>
    /// <param name="join">Makes a value from a numerator and a denominator.</param>
    public static IRationalField<T> FromFractions<T>(
        Func<T, (BigInteger Numerator, BigInteger Denominator)> split, Func<BigInteger, BigInteger, T> join)
    {
        ArgumentNullException.ThrowIfNull(split);
        ArgumentNullException.ThrowIfNull(join);
        return new FractionField<T>(split, join);
    }
}
