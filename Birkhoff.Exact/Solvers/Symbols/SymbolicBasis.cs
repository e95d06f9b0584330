using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>The basis that <see cref="SymbolicSolver"/> gives.</summary>
/// <param name="system">The functionals as a block and a rest.</param>
/// <param name="closedForm">The same by Hermite's formulas, if they cover all and the block is another.</param>
/// <param name="newtonForm">Finds the Newton form, which nothing else here needs.</param>
internal sealed class SymbolicBasis(
    BlockSystem system, Deferred<BlockSystem>? closedForm, Func<Work, NewtonForm<Symbolic>> newtonForm)
    : IBasis<Symbolic>
{
    public IReadOnlyList<int> Exponents => system.Exponents.AsReadOnly();

    public Polynomial<Symbolic> Interpolate(IReadOnlyList<Symbolic> values, Work work) =>
        system.Interpolate(values, work);

    /// <summary>The combination is that of a sum of derivatives at 0 with these moments.</summary>
    public Symbolic[] Combine(IReadOnlyList<Symbolic> moments, Work work)
    {
        Term<Symbolic> Reader(int exponent, Symbolic moment) =>
            Term<Symbolic>.Derivative(moment / Integers.Factorial(exponent), Symbolic.Zero, exponent);

        return system.Weigh(new(Field.Symbolic, [.. Exponents.Zip(moments, Reader)]), work);
    }

    public NewtonForm<Symbolic> GetNewtonForm(Work work) => newtonForm(work);

    public Symbolic GetDeterminant(Work work) => (closedForm?.Get(work) ?? system).Determinant(work);

    public IReadOnlyList<Symbolic> GetAssumptions(Work work) => [.. system.Divisors()];

    public DerivedRule<Symbolic> TryDeriveRule(Functional<Symbolic> target, Work work)
    {
        // A target with symbols of its own would get expanded weights from the numbers, and gets them in factors here.
        bool prefersFactors = closedForm is not null && system.Block is FramedBlock block
            && block.Frame.Fit(target) is null;
        BlockSystem chosen = prefersFactors ? closedForm!.Get(work) : system;
        Symbolic[] weights = chosen.Weigh(target, work);
        return new(weights, chosen.FirstError(target, weights, work));
    }
}
