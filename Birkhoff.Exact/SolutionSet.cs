namespace Birkhoff.Exact;

/// <summary>Every solution up to some degree: one polynomial plus any combination of the kernel.</summary>
/// <typeparam name="T">The type of the field's elements.</typeparam>
public sealed class SolutionSet<T>
{
    internal SolutionSet(Interpolant<T> particular, Polynomial<T>[] kernel)
    {
        Particular = particular;
        Kernel = kernel.AsReadOnly();
    }

    /// <summary>The solution that <see cref="Method.Minimal"/> gives.</summary>
    public Interpolant<T> Particular { get; }

    /// <summary>
    /// A basis of what may be added: monic, by ascending degree. It is empty if the solution is unique.
    /// </summary>
    public IReadOnlyList<Polynomial<T>> Kernel { get; }

    /// <summary>
    /// The irreducible polynomials in the symbols that must not be zero for these to be the solutions.
    /// Empty unless the field is <see cref="Field.Symbolic"/>.
    /// </summary>
    public IReadOnlyList<T> Assumptions => Particular.Assumptions;
}
