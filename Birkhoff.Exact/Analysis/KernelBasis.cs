using Birkhoff.Exact.Control;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Polynomials;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Analysis;

/// <summary>The polynomials on which every functional is zero.</summary>
internal static class KernelBasis
{
    /// <summary>A basis of those of degree at most the bound: for each power outside the least basis, that power minus its interpolant.</summary>
    public static Polynomial<T>[] UpTo<T>(int maxDegree, IField<T> field, IReadOnlyList<Functional<T>> functionals, IBasis<T> basis, Work work)
    {
        // The k-th polynomial has about N coefficients, each k times as long as a node.
        double count = maxDegree + 1.0 - basis.Exponents.Count(exponent => exponent <= maxDegree);
        double nodeBits = functionals.SelectMany(functional => functional.Terms).Select(term => field.GrowthBits(term.End)).DefaultIfEmpty().Max();
        work.Limits.CheckMemory(count * (basis.Exponents.Count + 1) * (Footprint.TermBytes + (nodeBits * maxDegree / 16)));

        int[] degrees = [.. Enumerable.Range(0, maxDegree + 1).Except(basis.Exponents)];
        var kernel = new Polynomial<T>[degrees.Length];
        double bytes = 0;
        for (int i = 0; i < kernel.Length; i++)
        {
            work.Report("kernel", i, kernel.Length);
            var power = Polynomial<T>.Monomial(field, degrees[i]);
            Polynomial<T> interpolant = basis.Interpolate([.. functionals.Select(functional => functional.On(power))], work.Quiet);

            // A skipped power depends on the lower ones, so anything above it is rounding error.
            kernel[i] = power - Polynomial<T>.FromAscending(field, [.. interpolant.Terms.Where(term => term.Exponent < degrees[i])]);
            work.Limits.CheckMemory(bytes += Footprint.Of(kernel[i]));
        }

        return kernel;
    }
}
