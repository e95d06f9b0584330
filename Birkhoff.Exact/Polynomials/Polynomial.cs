using System.Diagnostics.CodeAnalysis;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact;

/// <summary>An immutable polynomial in x that stores only its non-zero terms.</summary>
/// <remarks>
/// Polynomials are equal if their coefficients are. Arithmetic on polynomials over different fields throws
/// <see cref="ArgumentException"/>. The static class <c>Polynomial</c> parses and builds them.
/// </remarks>
/// <typeparam name="T">The type of the coefficients.</typeparam>
public sealed partial class Polynomial<T> : IEquatable<Polynomial<T>>
{
    // Exponents ascend, and no coefficient is zero.
    private readonly (int Exponent, T Coefficient)[] terms;

    /// <summary>Creates a polynomial from its coefficients, the constant first.</summary>
    public Polynomial(IField<T> field, params IEnumerable<T> coefficients)
        : this(
            field ?? throw new ArgumentNullException(nameof(field)),
            [.. coefficients.Select((coefficient, exponent) => (exponent, field.Admit(coefficient)))],
            int.MaxValue)
    {
    }

    /// <summary>The one place that drops zeros. It takes over the array, and reads at most this many terms.</summary>
    private Polynomial(IField<T> field, (int Exponent, T Coefficient)[] ascending, int count)
    {
        int kept = 0;
        foreach (var term in ascending.AsSpan(0, Math.Min(count, ascending.Length)))
        {
            if (!field.IsZero(term.Coefficient))
            {
                ascending[kept++] = term;
            }
        }

        Array.Resize(ref ascending, kept);
        Field = field;
        terms = ascending;
    }

    /// <summary>Shares the terms of another polynomial.</summary>
    private Polynomial(IField<T> field, (int Exponent, T Coefficient)[] shared)
    {
        Field = field;
        terms = shared;
    }

    /// <summary>The field of the coefficients.</summary>
    public IField<T> Field { get; }

    /// <summary>The highest exponent, or −1 for the zero polynomial.</summary>
    public int Degree => terms.Length == 0 ? -1 : terms[^1].Exponent;

    /// <summary>Whether this is the zero polynomial.</summary>
    public bool IsZero => terms.Length == 0;

    /// <summary>The non-zero terms, by ascending exponent.</summary>
    public IReadOnlyList<(int Exponent, T Coefficient)> Terms => terms.AsReadOnly();

    internal ReadOnlySpan<(int Exponent, T Coefficient)> TermSpan => terms;

    /// <summary>
    /// The nodes of the problem that this polynomial solves, or null. They are no part of its value: they only tell
    /// generated code where it must be accurate.
    /// </summary>
    internal IEnumerable<T>? Nodes { get; private init; }

    /// <summary>The coefficient of x to this power, which is zero beyond the degree.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The exponent is negative.</exception>
    public T this[int exponent]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(exponent);
            int index = TermSpan.BinarySearch(new ExponentSearch(exponent));
            return index >= 0 ? terms[index].Coefficient : Field.Zero;
        }
    }

    /// <summary>Whether the polynomials are equal.</summary>
    public static bool operator ==(Polynomial<T>? left, Polynomial<T>? right) => Equals(left, right);

    /// <summary>Whether the polynomials differ.</summary>
    public static bool operator !=(Polynomial<T>? left, Polynomial<T>? right) => !Equals(left, right);

    /// <summary>A new array of all <see cref="Degree"/> + 1 coefficients, zeros included, the constant first.</summary>
    public T[] ToArray() => ToArray(Degree + 1);

    /// <summary>A new array of this many coefficients, the constant first, and zeros beyond the degree.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The length would cut off a term.</exception>
    public T[] ToArray(int length)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(length, Degree + 1);
        var coefficients = new T[length];
        Array.Fill(coefficients, Field.Zero);
        foreach (var (exponent, coefficient) in terms)
        {
            coefficients[exponent] = coefficient;
        }

        return coefficients;
    }

    /// <inheritdoc/>
    public bool Equals([NotNullWhen(true)] Polynomial<T>? other)
    {
        if (other is null || terms.Length != other.terms.Length || Field.Conflicts(other.Field))
        {
            return false;
        }

        return terms.Zip(other.terms).All(pair =>
            pair.First.Exponent == pair.Second.Exponent
            && Field.AreEqual(pair.First.Coefficient, pair.Second.Coefficient));
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial<T>);

    /// <summary>A hash of the exponents alone, since equal elements of a user's field may hash differently.</summary>
    public override int GetHashCode() => terms.Aggregate(0, (hash, term) => HashCode.Combine(hash, term.Exponent));

    /// <summary>The polynomial as <c>1/2*x^3 - x^2 + 4*x + 3/2</c>, which <c>Polynomial.Parse</c> reads.</summary>
    /// <remarks>
    /// If x is a symbol in a coefficient, the variable is the first of X, t and z that is none, and a left side names
    /// it, as in <c>p(X) = x*X + 1</c>.
    /// </remarks>
    public override string ToString()
    {
        Scribe<T> scribe = Scribe<T>.Plain(Field, Coefficients());
        Names names = scribe.Dialect.Names;
        string sum = scribe.Sum(this);
        return names.Variable == "x" ? sum : $"{names.Function}({names.Variable}) = {sum}";
    }

    internal Polynomial<T> WithNodes(IEnumerable<T>? nodes) =>
        nodes is null ? this : new(Field, terms) { Nodes = nodes };

    /// <summary>Those that are not zero.</summary>
    internal T[] Coefficients() => Array.ConvertAll(terms, term => term.Coefficient);

    /// <summary>Takes over an array of terms with distinct, ascending exponents.</summary>
    internal static Polynomial<T> FromAscending(IField<T> field, (int Exponent, T Coefficient)[] terms) =>
        new(field, terms, terms.Length);

    /// <summary>Adds up terms that come in any order.</summary>
    internal static Polynomial<T> FromTerms(IField<T> field, IEnumerable<(int Exponent, T Coefficient)> terms)
    {
        var sums = new Dictionary<int, T>();
        foreach (var (exponent, coefficient) in terms)
        {
            sums[exponent] = sums.TryGetValue(exponent, out T? sum) ? field.Add(sum, coefficient) : coefficient;
        }

        return FromAscending(field, [.. sums.Keys.Order().Select(exponent => (exponent, sums[exponent]))]);
    }

    internal static Polynomial<T> Zero(IField<T> field) => FromAscending(field, []);

    internal static Polynomial<T> Monomial(IField<T> field, int exponent) =>
        FromAscending(field, [(exponent, field.One)]);

    /// <summary>The same exponents with other coefficients, in any field.</summary>
    internal Polynomial<TOther> Map<TOther>(IField<TOther> field, Func<T, TOther> convert) =>
        Polynomial<TOther>.FromAscending(
            field, Array.ConvertAll(terms, term => (term.Exponent, convert(term.Coefficient))));

    private readonly struct ExponentSearch(int exponent) : IComparable<(int Exponent, T Coefficient)>
    {
        public int CompareTo((int Exponent, T Coefficient) other) => exponent.CompareTo(other.Exponent);
    }
}
