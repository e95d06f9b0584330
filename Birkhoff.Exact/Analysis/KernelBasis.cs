using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Analysis;

/// <summary>The polynomials on which every functional is zero.</summary>
internal static class KernelBasis
{
    /// <summary>
    /// A basis of those of degree at most the bound: for each power outside the least basis, that power minus its
    /// interpolant.
    /// </summary>
    public static Polynomial<T>[] UpTo<T>(
        int maxDegree, IField<T> field, IReadOnlyList<Functional<T>> functionals, IBasis<T> basis, Work work)
    {
        // The k-th polynomial has about N coefficients, each k times as long as a node.
        double count = maxDegree + 1.0 - basis.Exponents.Count(exponent => exponent <= maxDegree);
        if (count == 0)
        {
            return [];
        }

        IEnumerable<Term<T>> terms = functionals.SelectMany(functional => functional.Terms);
        double nodeBits = terms.Select(term => field.GrowthBits(term.End)).DefaultIfEmpty().Max();
        double termBytes = Footprint.TermBytes + (nodeBits * maxDegree / 16);
        work.Limits.CheckMemory(count * (basis.Exponents.Count + 1) * termBytes);

        int[] degrees = [.. Enumerable.Range(0, maxDegree + 1).Except(basis.Exponents)];
        var kernel = new Polynomial<T>[degrees.Length];
        double bytes = 0;
        for (int i = 0; i < kernel.Length; i++)
        {
            work.Report("kernel", i, kernel.Length);
            kernel[i] = basis.TryGetKernelPolynomial(degrees[i], work.Quiet)
                ?? Reduce(Polynomial<T>.Monomial(field, degrees[i]), functionals, basis, work.Quiet);
            bytes += Footprint.Of(kernel[i]);
            work.Limits.CheckMemory(bytes);
        }

        return kernel;
    }

    private static Polynomial<T> Reduce<T>(
        Polynomial<T> power, IReadOnlyList<Functional<T>> functionals, IBasis<T> basis, Work work) =>
        power - basis.Interpolate([.. functionals.Select(functional => functional.On(power))], work);
}
