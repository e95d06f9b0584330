using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact;

public sealed partial class Symbolic
{
    /// <summary>The sum.</summary>
    public static Symbolic operator +(Symbolic left, Symbolic right) => NotNull(left).Add(right);

    /// <summary>The difference.</summary>
    public static Symbolic operator -(Symbolic left, Symbolic right) => NotNull(left).Subtract(right);

    /// <summary>The negative.</summary>
    public static Symbolic operator -(Symbolic value) => NotNull(value).Negate();

    /// <summary>The product.</summary>
    public static Symbolic operator *(Symbolic left, Symbolic right) => NotNull(left).Multiply(right);

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero for all values of the symbols.</exception>
    public static Symbolic operator /(Symbolic left, Symbolic right) => NotNull(left).Divide(right);

    /// <summary>An integer power. 0⁰ is 1.</summary>
    /// <exception cref="DivideByZeroException">Zero is raised to a negative power.</exception>
    /// <exception cref="LimitExceededException">Multiplied out, the power would pass a limit.</exception>
    public static Symbolic Pow(Symbolic value, int exponent)
    {
        ArgumentNullException.ThrowIfNull(value);
        SizeChecks.OfPower(value, Math.Abs((double)exponent), SymbolBudget.Current.Limits);
        return value.Raise(exponent);
    }

    /// <summary>The sum.</summary>
    public Symbolic Add(Symbolic other)
    {
        if (NotNull(other).IsZero || IsZero)
        {
            return IsZero ? other : this;
        }

        if (Powers.AsSpan().SequenceEqual(other.Powers))
        {
            return WithCoefficient(Coefficient + other.Coefficient);
        }

        return Sums.Of([this, other], SymbolBudget.Current);
    }

    /// <summary>The difference.</summary>
    public Symbolic Subtract(Symbolic other) => Add(NotNull(other).Negate());

    /// <summary>The negative.</summary>
    public Symbolic Negate() => new(-Coefficient, Powers);

    /// <summary>The product.</summary>
    public Symbolic Multiply(Symbolic other)
    {
        if (NotNull(other).Powers.Length == 0)
        {
            return Scale(other.Coefficient);
        }

        return Powers.Length == 0 ? other.Scale(Coefficient) : Products.Of(this, other, SymbolBudget.Current);
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero for all values of the symbols.</exception>
    public Symbolic Divide(Symbolic other)
    {
        if (NotNull(other).IsZero)
        {
            throw new DivideByZeroException();
        }

        return IsZero ? this : Multiply(other.Raise(-1));
    }

    /// <summary>The sum of many terms, which costs far less than adding them one at a time.</summary>
    internal static Symbolic Sum(IEnumerable<Symbolic> terms)
    {
        Symbolic[] present = [.. terms.Where(term => !term.IsZero)];
        return present.Length switch
        {
            0 => Zero,
            1 => present[0],
            2 => present[0].Add(present[1]),
            _ => Sums.Of(present, SymbolBudget.Current),
        };
    }

    internal Symbolic Scale(Scalar factor) => factor.IsOne ? this : WithCoefficient(Coefficient * factor);

    /// <summary>A power that may stay in factors for ever, and so is not held to the limit on terms.</summary>
    internal Symbolic Raise(int exponent)
    {
        if (exponent is 0 or 1)
        {
            return exponent == 0 ? One : this;
        }

        if (IsZero)
        {
            return exponent > 0 ? this : throw new DivideByZeroException();
        }

        Work work = SymbolBudget.Current;
        Symbolic basis = exponent < 0 ? Products.Split(this, work, integersOnly: true) : this;
        Power[] powers = Array.ConvertAll(basis.Powers, power => power.Times(exponent, work.Limits));
        return new(basis.Coefficient.Pow(exponent), powers);
    }

    private static Symbolic NotNull(Symbolic value) => value ?? throw new ArgumentNullException(nameof(value));

    private Symbolic WithCoefficient(Scalar coefficient) => coefficient.IsZero ? Zero : new(coefficient, Powers);
}
