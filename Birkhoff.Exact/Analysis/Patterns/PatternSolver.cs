using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>Asks the library's own solvers about a pattern at distinct nodes.</summary>
internal static class PatternSolver
{
    public static bool IsPoised<T>(Pattern pattern, IField<T> field, IReadOnlyList<T> nodes, Work work) =>
        LeastBasis(field, pattern.At(field, nodes), work).Exponents[^1] < pattern.Ones;

    public static Rational Determinant(Pattern pattern, Rational[] nodes, Work work)
    {
        IBasis<Rational> basis = LeastBasis(Field.Rational, pattern.At(Field.Rational, nodes), work);
        return basis.Exponents[^1] < pattern.Ones ? basis.GetDeterminant(work) : Rational.Zero;
    }

    /// <summary>The polynomials of degree below the pattern's size on which all rows but one are zero.</summary>
    public static Polynomial<Rational>[] KernelWithout(Pattern pattern, int row, Rational[] nodes, Work work)
    {
        var others = new Pattern([.. pattern.Rows[..row], .. pattern.Rows[(row + 1)..]]);
        Functional<Rational>[] functionals = others.At(Field.Rational, [.. nodes[..row], .. nodes[(row + 1)..]]);
        IBasis<Rational> basis = LeastBasis(Field.Rational, functionals, work);
        return KernelBasis.UpTo(pattern.Ones - 1, Field.Rational, functionals, basis, work);
    }

    private static IBasis<T> LeastBasis<T>(IField<T> field, Functional<T>[] functionals, Work work) =>
        Dispatcher<T>.Instance.TryFactor(new(field, functionals, Method.Minimal), work).Basis.Get(work)!;
}
