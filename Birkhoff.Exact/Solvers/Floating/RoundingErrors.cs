using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>How well a polynomial with rounded coefficients meets its conditions.</summary>
internal static class RoundingErrors
{
    /// <summary>A claim holds up to this many times the tolerance, about 10⁻¹⁰ for doubles.</summary>
    private const double ClaimTolerance = 1e4;

    /// <summary>
    /// Whether the residuals are zero: exactly, or in an approximate field as nearly as can be asked.
    /// </summary>
    public static bool AreMet<T>(IField<T> field, IReadOnlyList<Condition<T>> conditions, IReadOnlyList<T> residuals)
    {
        if (field is not IApproximateField<T> approximate)
        {
            return residuals.All(field.IsZero);
        }

        return RelativeResidual(field, conditions, residuals) <= ClaimTolerance * approximate.Tolerance;
    }

    /// <summary>The largest residual over the largest value, each in its functional's unit.</summary>
    public static double RelativeResidual<T>(
        IField<T> field, IReadOnlyList<Condition<T>> conditions, IReadOnlyList<T> residuals)
    {
        double logSpread = Units.LogSpread(field, conditions.Select(condition => condition.Functional));
        double worst = double.NegativeInfinity;
        double largest = double.NegativeInfinity;
        for (int row = 0; row < conditions.Count; row++)
        {
            double logUnit = Units.LogUnit(conditions[row].Functional, logSpread);
            worst = Math.Max(worst, Math.Log2(field.Size(residuals[row])) - logUnit);
            largest = Math.Max(largest, Math.Log2(field.Size(conditions[row].Value)) - logUnit);
        }

        return double.IsNegativeInfinity(worst) ? 0 : Math.Min(double.MaxValue, double.Exp2(worst - largest));
    }

    /// <summary>
    /// The recursion for p, without a step whose defect is pure rounding error and would raise the degree.
    /// </summary>
    public static Polynomial<T> Update<T>(NewtonForm<T> form, Polynomial<T> p, int k, T value)
    {
        Functional<T> functional = form.Functionals[form.Order[k]];
        T defect = form.Field.Subtract(value, functional.On(p));
        return form.Field.IsNegligible(defect, TermSize(functional, p) / 8) ? p : form.Update(p, k, value);
    }

    /// <summary>The summed magnitudes of the terms of a functional's value on a polynomial.</summary>
    private static double TermSize<T>(Functional<T> functional, Polynomial<T> polynomial)
    {
        IField<T> field = functional.Field;
        Polynomial<double> sizes = polynomial.Map(Field.Double, field.Size);
        double Size(Term<T> term)
        {
            if (!term.IsIntegral)
            {
                return sizes.Horner(field.Size(term.Node), term.Order);
            }

            Polynomial<double> antiderivative = sizes.Integrate();
            return antiderivative.Horner(field.Size(term.Node), 0) + antiderivative.Horner(field.Size(term.End), 0);
        }

        return functional.Terms.Sum(term => field.Size(term.Coefficient) * Size(term));
    }
}
