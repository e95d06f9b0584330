using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Solvers.Floating;

/// <summary>The scales that make conditions of unlike orders comparable, as logarithms to the base 2.</summary>
internal static class Units
{
    /// <summary>How far the nodes lie apart. A single node counts with its own size, and the node 0 with 1.</summary>
    public static double LogSpread<T>(IField<T> field, IEnumerable<Functional<T>> functionals)
    {
        T[] nodes = [.. functionals.SelectMany(each => each.Terms).SelectMany(term => new[] { term.Node, term.End })];
        double spread = nodes.Select(node => field.Size(field.Subtract(node, nodes[0]))).DefaultIfEmpty().Max();
        return Math.Log2(spread > 0 ? spread : nodes.Select(field.Size).FirstOrDefault(size => size > 0, 1));
    }

    /// <summary>
    /// A functional's natural size on a polynomial of size 1 across the nodes: with h their spread, k!/hᵏ for a k-th
    /// derivative, and its length for an integral.
    /// </summary>
    public static double LogUnit<T>(Functional<T> functional, double logSpread)
    {
        IField<T> field = functional.Field;
        double OfOperand(Term<T> term) => term.IsIntegral
            ? Math.Log2(field.Size(field.Subtract(term.End, term.Node)))
            : BigInteger.Log(Integers.Factorial(term.Order), 2) - (term.Order * logSpread);

        return functional.Terms
            .Select(term => Math.Log2(field.Size(term.Coefficient)) + OfOperand(term))
            .DefaultIfEmpty()
            .Max();
    }
}
