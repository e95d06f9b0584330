using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>What a basis finds out about a rule.</summary>
/// <param name="Weights">The weights, by condition number.</param>
/// <param name="Error">Where the rule first fails; null if it holds for every degree.</param>
/// <param name="Accuracy">How far both can be trusted.</param>
internal sealed record DerivedRule<T>(T[] Weights, LeadingError<T>? Error, Accuracy Accuracy = default);

/// <summary>The first failure of a rule.</summary>
/// <param name="Degree">The lowest power of x on which it fails.</param>
/// <param name="Constant">Target minus rule on that power, over the factorial of the degree; or zero.</param>
/// <param name="HasConstant">False if that factorial is zero in the field.</param>
internal sealed record LeadingError<T>(int Degree, T Constant, bool HasConstant = true)
{
    /// <summary>From the value of target minus rule on x to this degree.</summary>
    public static LeadingError<T> FromValue(IField<T> field, int degree, T value)
    {
        T factorial = field.FromInteger(Integers.Factorial(degree));
        if (field.IsZero(factorial))
        {
            return new(degree, field.Zero, HasConstant: false);
        }

        return new(degree, field.Divide(value, factorial));
    }
}
