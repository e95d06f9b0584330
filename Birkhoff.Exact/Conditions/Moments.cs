using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Conditions;

/// <summary>The values of a functional on many powers of x.</summary>
internal static class Moments
{
    /// <summary>
    /// For ascending exponents. Each power of a node comes from the one before, so consecutive exponents cost O(1)
    /// field operations each.
    /// </summary>
    public static IEnumerable<(int Exponent, T Value)> Ascending<T>(
        Functional<T> functional, IEnumerable<int> exponents)
    {
        IField<T> field = functional.Field;
        TermMoments<T>[] terms = [.. functional.Terms.Select(term => new TermMoments<T>(field, term))];
        foreach (int exponent in exponents)
        {
            T sum = field.Zero;
            foreach (TermMoments<T> term in terms)
            {
                if (exponent >= term.Order)
                {
                    sum = field.Add(sum, term.On(exponent));
                }
            }

            yield return (exponent, sum);
        }
    }

    /// <summary>In the order of the exponents as given.</summary>
    public static T[] On<T>(Functional<T> functional, IReadOnlyList<int> exponents)
    {
        var values = Ascending(functional, exponents.Order()).ToDictionary();
        return [.. exponents.Select(exponent => values[exponent])];
    }

    private sealed class TermMoments<T>(IField<T> arithmetic, Term<T> term)
    {
        private readonly Powers<T> start = new(arithmetic, term.Node);
        private readonly Powers<T> end = new(arithmetic, term.End);

        public int Order => term.Order;

        public T On(int exponent) =>
            arithmetic.Multiply(term.Coefficient, term.IsIntegral ? Integral(exponent) : Derivative(exponent));

        private T Integral(int exponent)
        {
            T difference = arithmetic.Subtract(end.Get(exponent + 1), start.Get(exponent + 1));
            return arithmetic.DivideByInteger(difference, exponent + 1, $"the integral of x^{exponent}");
        }

        private T Derivative(int exponent)
        {
            T power = start.Get(exponent - Order);
            if (Order == 0 || arithmetic.IsZero(power))
            {
                return power;
            }

            return arithmetic.Multiply(power, arithmetic.FromInteger(Integers.FallingFactorial(exponent, Order)));
        }
    }

    private sealed class Powers<T>(IField<T> field, T node)
    {
        private int reached;
        private T power = field.One;

        public T Get(int exponent)
        {
            power = field.Multiply(power, field.Power(node, exponent - reached));
            reached = exponent;
            return power;
        }
    }
}
