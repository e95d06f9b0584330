using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Conditions;

/// <summary>The values of a functional on many powers of x.</summary>
internal static class Moments
{
    /// <summary>For ascending exponents. Each power of a node comes from the one before, so consecutive exponents cost O(1) field operations each.</summary>
    public static IEnumerable<(int Exponent, T Value)> Ascending<T>(Functional<T> functional, IEnumerable<int> exponents)
    {
        IField<T> field = functional.Field;
        var terms = functional.Terms.Select(term => (Term: term, Start: new Powers<T>(field, term.Node), End: new Powers<T>(field, term.End))).ToArray();
        foreach (int exponent in exponents)
        {
            T sum = field.Zero;
            foreach (var (term, start, end) in terms)
            {
                if (exponent < term.Order)
                {
                    continue;
                }

                T value = term.IsIntegral
                    ? field.DivideByInteger(field.Subtract(end.Get(exponent + 1), start.Get(exponent + 1)), exponent + 1, $"the integral of x^{exponent}")
                    : start.Get(exponent - term.Order);
                if (term.Order > 0 && !field.IsZero(value))
                {
                    value = field.Multiply(value, field.FromInteger(Integers.FallingFactorial(exponent, term.Order)));
                }

                sum = field.Add(sum, field.Multiply(term.Coefficient, value));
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
