using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Fields;

namespace Birkhoff.Exact;

/// <summary>
/// The left side of a condition: an immutable sum of derivatives and integrals of the unknown polynomial.
/// </summary>
/// <remarks>
/// Build one from an <see cref="Unknown{T}"/>, or parse it with <c>Functional.Parse</c>. Like terms are added up.
/// </remarks>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class Functional<T>
{
    private readonly Term<T>[] terms;

    internal Functional(IField<T> field, Term<T>[] terms)
    {
        Field = field;
        Term<T>[] unlike = terms.Length > 1 ? AddLikeTerms(field, terms) : terms;
        this.terms = Array.FindAll(unlike, Counts);
        foreach (Term<T> term in this.terms)
        {
            Order = Math.Max(Order, term.Order);
        }
    }

    /// <summary>The field of the nodes and coefficients.</summary>
    public IField<T> Field { get; }

    /// <summary>The terms, in the order in which they were first written.</summary>
    public IReadOnlyList<Term<T>> Terms => terms.AsReadOnly();

    /// <summary>The highest order of a derivative among the terms.</summary>
    public int Order { get; }

    /// <summary>
    /// What it was divided by, which must not be zero even where it has cancelled. Only symbols need this.
    /// </summary>
    internal T[] Divisors { get; private init; } = [];

    internal ReadOnlySpan<Term<T>> TermSpan => terms;

    /// <summary>Whether this is one derivative at one node, times a constant.</summary>
    internal bool IsPlain => terms is [{ IsIntegral: false }];

    /// <summary>The sum.</summary>
    public static Functional<T> operator +(Functional<T> left, Functional<T> right) => left.Add(right);

    /// <summary>The difference.</summary>
    public static Functional<T> operator -(Functional<T> left, Functional<T> right) => left.Subtract(right);

    /// <summary>The negative.</summary>
    public static Functional<T> operator -(Functional<T> value) => value.Negate();

    /// <summary>The product with a constant.</summary>
    public static Functional<T> operator *(T factor, Functional<T> functional) => functional.Multiply(factor);

    /// <summary>The product with a constant.</summary>
    public static Functional<T> operator *(Functional<T> functional, T factor) => functional.Multiply(factor);

    /// <summary>The quotient by a constant.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Functional<T> operator /(Functional<T> functional, T divisor) => functional.Divide(divisor);

    /// <summary>The sum.</summary>
    /// <exception cref="ArgumentException">The fields differ.</exception>
    public Functional<T> Add(Functional<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (!Field.Equals(other.Field))
        {
            throw Elements.Mixed(Field, other.Field);
        }

        return new(Field, [.. terms, .. other.terms]) { Divisors = [.. Divisors, .. other.Divisors] };
    }

    /// <summary>The difference.</summary>
    /// <exception cref="ArgumentException">The fields differ.</exception>
    public Functional<T> Subtract(Functional<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Add(other.Negate());
    }

    /// <summary>The negative.</summary>
    public Functional<T> Negate() => Scale(Field.Negate);

    /// <summary>The product with a constant.</summary>
    public Functional<T> Multiply(T factor) => Scale(coefficient => Field.Multiply(coefficient, factor));

    /// <summary>The quotient by a constant.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public Functional<T> Divide(T divisor)
    {
        if (Field.IsZero(divisor))
        {
            throw new DivideByZeroException();
        }

        Functional<T> quotient = Scale(coefficient => Field.Divide(coefficient, divisor));
        return divisor is Symbolic ? quotient.Assuming([divisor]) : quotient;
    }

    /// <summary>The condition that this functional has the given value.</summary>
    public Condition<T> Is(T value) => new(this, Field.Admit(value), null);

    /// <summary>The value of this functional on a polynomial.</summary>
    /// <exception cref="DivideByZeroException">An integral needs a division by the field's characteristic.</exception>
    public T Apply(Polynomial<T> polynomial)
    {
        ArgumentNullException.ThrowIfNull(polynomial);
        if (Field.Conflicts(polynomial.Field))
        {
            throw Elements.Mixed(Field, polynomial.Field);
        }

        var (multiple, scale) = polynomial.ClearDenominators();
        return Field.Divide(On(multiple), scale);
    }

    /// <summary>The functional as the text format writes it, such as <c>2*p(0) + p'(0)</c>.</summary>
    public override string ToString() => FunctionalText.Of(this);

    /// <summary>The value on a polynomial, in field operations on its coefficients as they stand.</summary>
    internal T On(Polynomial<T> polynomial)
    {
        T sum = Field.Zero;
        Polynomial<T>? antiderivative = null;
        foreach (Term<T> term in terms)
        {
            T value;
            if (term.IsIntegral)
            {
                antiderivative ??= polynomial.Integrate();
                value = Field.Subtract(antiderivative.Horner(term.End, 0), antiderivative.Horner(term.Node, 0));
            }
            else
            {
                value = polynomial.Horner(term.Node, term.Order);
            }

            sum = Field.Add(sum, Field.Multiply(term.Coefficient, value));
        }

        return sum;
    }

    /// <summary>Refuses a degree at which the powers of the nodes would not fit in memory.</summary>
    internal void CheckPowers(double degree, Limits limits)
    {
        foreach (Term<T> term in terms)
        {
            // At the default limit, four bytes a bit also keep a number below the 2³¹ bits that a BigInteger can hold.
            limits.CheckMemory(4 * Math.Max(Field.GrowthBits(term.Node), Field.GrowthBits(term.End)) * degree);
        }
    }

    /// <summary>The same functional, with more <see cref="Divisors"/>.</summary>
    internal Functional<T> Assuming(IReadOnlyList<T> divisors) =>
        divisors.Count == 0 ? this : new(Field, terms) { Divisors = [.. Divisors, .. divisors] };

    /// <summary>The value on x to a power.</summary>
    internal T Moment(int exponent) => On(Polynomial<T>.Monomial(Field, exponent));

    /// <summary>The same functional with the arithmetic of another field over the same type.</summary>
    internal Functional<T> In(IField<T> field)
    {
        if (ReferenceEquals(field, Field))
        {
            return this;
        }

        if (field.Conflicts(Field))
        {
            throw Elements.Mixed(field, Field);
        }

        return Map(field, field.Admit).Assuming(Divisors);
    }

    internal Functional<TOther> Map<TOther>(IField<TOther> field, Func<T, TOther> convert) =>
        new(field, Array.ConvertAll(terms, term => term.Map(convert)));

    private static Term<T>[] AddLikeTerms(IField<T> field, Term<T>[] terms)
    {
        var nodes = new NodeTable<T>(field);
        var places = new Dictionary<(int Node, int End, int Order), int>();
        var merged = new List<Term<T>>(terms.Length);
        foreach (Term<T> term in terms)
        {
            var key = (nodes.IndexOf(term.Node), term.IsIntegral ? nodes.IndexOf(term.End) : -1, term.Order);
            if (places.TryAdd(key, merged.Count))
            {
                merged.Add(term);
                continue;
            }

            T earlier = merged[places[key]].Coefficient;
            T sum = field.Add(earlier, term.Coefficient);
            bool cancels = field.IsNegligible(sum, field.Size(earlier) + field.Size(term.Coefficient));
            merged[places[key]] = term.With(cancels ? field.Zero : sum);
        }

        return [.. merged];
    }

    /// <summary>False for a term that is zero on every polynomial by its coefficient or its empty interval.</summary>
    private bool Counts(Term<T> term)
    {
        bool isEmptyIntegral = term.IsIntegral && Field.AreEqual(term.Node, term.End);
        return !isEmptyIntegral && !Field.IsZero(term.Coefficient);
    }

    private Functional<T> Scale(Func<T, T> change) =>
        new(Field, Array.ConvertAll(terms, term => term.With(change(term.Coefficient)))) { Divisors = Divisors };
}
