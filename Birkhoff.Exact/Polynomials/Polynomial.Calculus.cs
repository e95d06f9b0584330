using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Fields.Symbols;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Polynomials;

namespace Birkhoff.Exact;

public sealed partial class Polynomial<T>
{
    private Tuple<Polynomial<T>, T>? cleared;

    /// <summary>The value at a point, or that of a derivative.</summary>
    /// <param name="x">The point.</param>
    /// <param name="order">The order of the derivative; 0 for the value.</param>
    /// <exception cref="ArgumentOutOfRangeException">The order is negative.</exception>
    public T Evaluate(T x, int order = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(order);
        var (multiple, scale) = ClearDenominators();
        return Field.Divide(multiple.Horner(Field.Admit(x), order), scale);
    }

    /// <summary>The derivative of this order.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The order is negative.</exception>
    public Polynomial<T> Differentiate(int order = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(order);
        return FromAscending(Field, [.. DerivativeTerms(order).Reverse()]).WithNodes(Nodes);
    }

    /// <summary>The antiderivative whose constant term is zero.</summary>
    /// <exception cref="DivideByZeroException">The field's characteristic divides an exponent plus one.</exception>
    public Polynomial<T> Integrate()
    {
        var raised = Array.ConvertAll(terms, term =>
        {
            int exponent = checked(term.Exponent + 1);
            return (exponent, Field.DivideByInteger(term.Coefficient, exponent, $"the integral of x^{term.Exponent}"));
        });
        return FromAscending(Field, raised).WithNodes(Nodes);
    }

    /// <summary>The coefficients in powers of (x − centre): the polynomial q with q(x − centre) = p(x).</summary>
    /// <remarks>In floating point each coefficient is computed exactly, and rounded once.</remarks>
    public Polynomial<T> ExpandAbout(T centre, CancellationToken cancellationToken = default)
    {
        Work work = Work.Default with { Cancellation = cancellationToken };
        using SymbolBudget.Scope scope = SymbolBudget.Enter(Field, work);
        return BasisChange.About(this, Field.Admit(centre), work);
    }

    /// <summary>The value of a derivative, in field operations on the coefficients as they stand.</summary>
    internal T Horner(T x, int order)
    {
        if (Field.IsZero(x))
        {
            T coefficient = this[order];
            bool needsFactorial = order >= 2 && !Field.IsZero(coefficient);
            return needsFactorial
                ? Field.Multiply(coefficient, Field.FromInteger(Integers.Factorial(order)))
                : coefficient;
        }

        T sum = Field.Zero;
        int pending = -1;
        foreach (var (exponent, coefficient) in DerivativeTerms(order))
        {
            sum = pending < 0
                ? coefficient
                : Field.Add(Field.Multiply(sum, Field.Power(x, pending - exponent)), coefficient);
            pending = exponent;
        }

        return pending > 0 ? Field.Multiply(sum, Field.Power(x, pending)) : sum;
    }

    /// <summary>This polynomial times its <see cref="Elements.CommonDenominator"/>, and that factor.</summary>
    internal (Polynomial<T> Multiple, T Scale) ClearDenominators()
    {
        if (cleared is null)
        {
            var (scale, times) = Field.CommonDenominator(Coefficients());
            cleared = Tuple.Create(Map(Field, times), scale);
        }

        return cleared.ToValueTuple();
    }

    /// <summary>The terms of a derivative from the highest down. The factors are integers of any size.</summary>
    private IEnumerable<(int Exponent, T Coefficient)> DerivativeTerms(int order)
    {
        BigInteger factor = BigInteger.One;
        for (int i = terms.Length - 1; i >= 0 && terms[i].Exponent >= order; i--)
        {
            var (exponent, coefficient) = terms[i];
            if (order > 0)
            {
                bool adjacent = i + 1 < terms.Length && terms[i + 1].Exponent == exponent + 1;
                factor = adjacent
                    ? factor * (exponent + 1 - order) / (exponent + 1)
                    : Integers.FallingFactorial(exponent, order);
                coefficient = Field.Multiply(coefficient, Field.FromInteger(factor));
            }

            yield return (exponent - order, coefficient);
        }
    }
}
