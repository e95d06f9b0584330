using System.Diagnostics.CodeAnalysis;
using Birkhoff.Exact.Algebra.Formulas;
using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact;

/// <summary>
/// An exact rational function of named symbols, whose coefficients may be algebraic numbers and π. It is
/// immutable, and always in lowest terms. <see cref="Field.Symbolic"/> is its field.
/// </summary>
/// <remarks>
/// Values are equal if they are the same function, however they were built. Arithmetic that would pass one of the
/// <see cref="Limits"/> throws <see cref="LimitExceededException"/>.
/// </remarks>
/// <example><c>Symbolic h = Symbolic.Symbol("h"); Symbolic weight = 1 / (2 * h);</c></example>
public sealed partial class Symbolic : IEquatable<Symbolic>, IFormattable
{
    private string[]? names;
    private int hash;

    /// <param name="coefficient">The constant factor.</param>
    /// <param name="powers">As <see cref="Powers"/> describes them; none if the coefficient is zero.</param>
    internal Symbolic(Scalar coefficient, Power[] powers)
    {
        Coefficient = coefficient;
        Powers = powers;
    }

    /// <summary>The number 0.</summary>
    public static Symbolic Zero { get; } = new(default, []);

    /// <summary>The number 1.</summary>
    public static Symbolic One { get; } = new(Scalar.One, []);

    /// <summary>Whether this is zero for all values of the symbols. The test is exact.</summary>
    public bool IsZero => Coefficient.IsZero;

    /// <summary>The names of the symbols that the value depends on, in alphabetical order. π is not one.</summary>
    public IReadOnlyList<string> Symbols => (Names is [.. var others, SymbolNames.Pi] ? others : Names).AsReadOnly();

    /// <summary>Whether the value depends on no symbol.</summary>
    public bool IsConstant => Names is [] or [SymbolNames.Pi];

    internal Scalar Coefficient { get; }

    /// <summary>
    /// The other factors, distinct and by ascending key. None above the line has a divisor in common with one
    /// below, and those below that have integer coefficients are irreducible. So nearly all cancelling is trial
    /// division, and a product is multiplied out only when it is added to another.
    /// </summary>
    internal Power[] Powers { get; }

    /// <summary>The symbols in order, π included.</summary>
    internal string[] Names => names ??= Factor.SymbolsOf(Powers);

    /// <summary>Whether no irrational algebraic number occurs, as the value is stored.</summary>
    internal bool IsOverRationals => Coefficient.IsRational && Array.TrueForAll(Powers, power => power.Base.IsInteger);

    /// <summary>About how many bits the sums among its factors take.</summary>
    internal double SumBits => Powers.Sum(power => power.Base.IsSymbol ? 0 : power.Base.Bits);

    /// <summary>Whether the values are the same function.</summary>
    public static bool operator ==(Symbolic? left, Symbolic? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether the values are different functions.</summary>
    public static bool operator !=(Symbolic? left, Symbolic? right) => !(left == right);

    /// <summary>The symbol of this name, such as <c>h</c>, <c>dt_old</c>, <c>Θ</c> or <c>x₁</c>.</summary>
    /// <exception cref="ArgumentException">
    /// The name is not a letter followed by letters, digits, subscripts and underscores; or it is <c>i</c>,
    /// <c>pi</c>, or a word for a missing number, such as <c>NaN</c>.
    /// </exception>
    public static Symbolic Symbol(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (SymbolNames.Objection(name) is { } objection)
        {
            throw new ArgumentException(objection + ".", nameof(name));
        }

        return Of(Factor.OfSymbol(name));
    }

    /// <summary>The value with another in the place of a symbol.</summary>
    /// <exception cref="ArgumentException">The first argument is not a symbol.</exception>
    /// <exception cref="DivideByZeroException">A denominator becomes zero.</exception>
    public Symbolic Substitute(Symbolic symbol, Symbolic value)
    {
        ArgumentNullException.ThrowIfNull(symbol);
        if (symbol.IsConstant || symbol != Of(Factor.OfSymbol(symbol.Names[0])))
        {
            throw new ArgumentException($"Only a symbol can be replaced, and {symbol} is not one.", nameof(symbol));
        }

        return Substitute(new Dictionary<string, Symbolic> { [symbol.Names[0]] = value });
    }

    /// <summary>The value with several symbols replaced at once. Names that do not occur are ignored.</summary>
    /// <exception cref="ArgumentException">A name cannot be a symbol.</exception>
    /// <exception cref="DivideByZeroException">A denominator becomes zero.</exception>
    public Symbolic Substitute(IReadOnlyDictionary<string, Symbolic> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        foreach (var (name, value) in values)
        {
            ArgumentNullException.ThrowIfNull(value);
            if (SymbolNames.Objection(name) is { } objection)
            {
                throw new ArgumentException(objection + ".", nameof(values));
            }
        }

        return Substitution.Apply(this, values, SymbolBudget.Current);
    }

    /// <inheritdoc/>
    public bool Equals([NotNullWhen(true)] Symbolic? other)
    {
        if (other is null)
        {
            return false;
        }

        if (Powers.AsSpan().SequenceEqual(other.Powers))
        {
            return Coefficient.Equals(other.Coefficient);
        }

        // Factors above the line need not be irreducible, so one value can be stored in several ways.
        return Names.AsSpan().SequenceEqual(other.Names)
            && GetHashCode() == other.GetHashCode()
            && (this - other).IsZero;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Symbolic);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        if (hash == 0)
        {
            hash = Powers.Length == 0 ? Coefficient.GetHashCode() : Fingerprint.Of(this);
        }

        return hash;
    }

    /// <summary>The value in factors, such as <c>(2*h + k)/(h*(h + k))</c>, which the parser reads back.</summary>
    public override string ToString() => ToFormula().ToText();

    /// <summary>
    /// As <see cref="ToString()"/>. A rational value also takes the formats of <see cref="Rational"/>.
    /// </summary>
    /// <exception cref="FormatException">Any other value is given a format.</exception>
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider)
    {
        if (string.IsNullOrEmpty(format) || format is "G" or "g")
        {
            return ToString();
        }

        return TryGetRational(out Rational value)
            ? value.ToString(format, formatProvider)
            : throw new FormatException($"Only a rational value takes the format '{format}'; see ToDecimalString.");
    }

    internal static Symbolic Of(Scalar number) => new(number, []);

    internal static Symbolic Of(Factor factor) => new(Scalar.One, [new(factor, 1)]);

    /// <summary>The value as a textbook prints it: in irreducible factors, with tidy signs.</summary>
    internal Formula ToFormula() => Typesetter.Arrange(Factored());

    /// <summary>The same value with every factor irreducible over the field of its own coefficients.</summary>
    internal Symbolic Factored() => Products.Split(this, SymbolBudget.Current);
}
