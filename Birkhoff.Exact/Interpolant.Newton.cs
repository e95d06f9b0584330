using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields.Symbols;

namespace Birkhoff.Exact;

public sealed partial class Interpolant<T>
{
    private IReadOnlyList<T>? newtonCoefficients;

    /// <summary>The factor of each polynomial of <see cref="NewtonBasis"/> in the answer.</summary>
    /// <remarks>
    /// For plain values these are the divided differences. They are computed when first asked for, in O(N²) field
    /// operations once the basis is known.
    /// </remarks>
    public IReadOnlyList<T> NewtonCoefficients => GetNewtonCoefficients(CancellationToken.None);

    /// <summary><see cref="NewtonCoefficients"/>, with a way to cancel their computation.</summary>
    public IReadOnlyList<T> GetNewtonCoefficients(CancellationToken cancellationToken) =>
        newtonCoefficients ??= ForwardSubstitution(options.Budget(cancellationToken)).AsReadOnly();

    /// <summary>Each condition fixes its own coefficient, since all later polynomials are zero under it.</summary>
    private T[] ForwardSubstitution(Work work)
    {
        IField<T> field = Polynomial.Field;
        IReadOnlyList<Polynomial<T>> polynomials = GetNewtonBasis(work.Cancellation);
        using SymbolBudget.Scope scope = SymbolBudget.Enter(field, work);
        var coefficients = new T[polynomials.Count];
        var sum = Polynomial<T>.Zero(field);
        for (int k = 0; k < coefficients.Length; k++)
        {
            work.Report("Newton coefficients", k, coefficients.Length);
            Condition<T> condition = conditions[Order[k]];
            T defect = field.Subtract(condition.Value, condition.Functional.Apply(sum));
            coefficients[k] = field.Divide(defect, Pivots[k]);
            sum = sum.AddMultiple(coefficients[k], polynomials[k]);
        }

        return coefficients;
    }
}
