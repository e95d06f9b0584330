using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>The scales against which floating-point values are judged. Scaling the nodes or the values changes no judgment.</summary>
internal static class RoundingErrors
{
    /// <summary>The size against which to judge the value of a functional on a polynomial that the basis has reduced.</summary>
    /// <remarks>
    /// With weights wᵢ that make L = Σ wᵢLᵢ on the basis, the value is L(g) − Σ wᵢLᵢ(g). The terms of that double
    /// sum also bound, to first order, how far rounding the nodes and the earlier steps can move it.
    /// </remarks>
    public static double JudgmentSize<T>(T value, Functional<T> functional, Polynomial<T> g, NewtonForm<T> form, Work work)
    {
        double size = TermSize(functional, g);
        if (form.Field.IsNegligible(value, size))
        {
            return size;
        }

        T[] weights = form.Combine(Moments.On(functional, form.Degrees), work);
        return size + form.Order.Sum(row => form.Field.Size(weights[row]) * TermSize(form.Functionals[row], g));
    }

    /// <summary>Whether a sum of terms of this size has kept under about half of the field's digits.</summary>
    public static bool IsWeak<T>(IField<T> field, T value, double size) =>
        field is IApproximateField<T> approximate && approximate.Magnitude(value) <= Math.Pow(approximate.Tolerance, 2.0 / 3) * size;

    /// <summary>The summed magnitudes of the terms of a functional's value on a polynomial.</summary>
    public static double TermSize<T>(Functional<T> functional, Polynomial<T> polynomial)
    {
        IField<T> field = functional.Field;
        Polynomial<double> sizes = polynomial.Map(Field.Double, field.Size);
        return functional.Terms.Sum(term => field.Size(term.Coefficient) * (term.IsIntegral
            ? sizes.Integrate().Horner(field.Size(term.Node), 0) + sizes.Integrate().Horner(field.Size(term.End), 0)
            : sizes.Horner(field.Size(term.Node), term.Order)));
    }

    /// <summary>
    /// The logarithm of each functional's natural size on a polynomial of size 1 across the nodes: with h their
    /// spread, k!/hᵏ for a k-th derivative, and its length for an integral. It makes conditions of unlike orders comparable.
    /// </summary>
    public static double[] LogUnits<T>(IField<T> field, IReadOnlyList<Functional<T>> functionals)
    {
        T[] nodes = [.. functionals.SelectMany(functional => functional.Terms).SelectMany(term => new[] { term.Node, term.End })];
        double spread = nodes.Select(node => field.Size(field.Subtract(node, nodes[0]))).DefaultIfEmpty().Max();
        double logSpread = Math.Log(spread > 0 ? spread : nodes.Select(field.Size).FirstOrDefault(size => size > 0, 1));
        double LogUnit(Term<T> term) => Math.Log(field.Size(term.Coefficient)) + (term.IsIntegral
            ? Math.Log(field.Size(field.Subtract(term.End, term.Node)))
            : BigInteger.Log(Integers.Factorial(term.Order)) - (term.Order * logSpread));
        return [.. functionals.Select(functional => functional.Terms.Select(LogUnit).DefaultIfEmpty().Max())];
    }

    /// <summary>The largest residual over the largest value, each in its functional's unit.</summary>
    public static double RelativeResidual<T>(IField<T> field, IReadOnlyList<Condition<T>> conditions, IEnumerable<T> residuals)
    {
        double[] logUnits = LogUnits(field, [.. conditions.Select(condition => condition.Functional)]);
        double Largest(IEnumerable<T> amounts) => amounts.Select((amount, row) => Math.Log(field.Size(amount)) - logUnits[row]).Append(double.NegativeInfinity).Max();
        double worst = Largest(residuals);
        return double.IsNegativeInfinity(worst) ? 0 : Math.Min(double.MaxValue, Math.Exp(worst - Largest(conditions.Select(condition => condition.Value))));
    }

    /// <summary>Whether a relative residual shows that over half of the field's digits are gone.</summary>
    public static bool IsLoss<T>(IField<T> field, double relativeResidual) =>
        field is IApproximateField<T> approximate && relativeResidual > Math.Sqrt(approximate.Tolerance);
}
