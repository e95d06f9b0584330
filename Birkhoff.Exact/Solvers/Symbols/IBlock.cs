using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>
/// Some of a problem's functionals, whose own problem has a structure that spares us elimination with symbols.
/// </summary>
/// <remarks>
/// The cardinal polynomials ℓⱼ have the value 1 under one of the block's functionals, and 0 under the others. Each
/// degree outside its exponents has a monic kernel polynomial κ, on which all of them are zero.
/// </remarks>
internal interface IBlock
{
    /// <summary>The condition numbers, in the order of all vectors here.</summary>
    int[] Rows { get; }

    /// <summary>The least basis of these functionals alone.</summary>
    IReadOnlyList<int> Exponents { get; }

    /// <summary>Whether each ℓ and κ holds no power of x but the block's exponents, and κ's own degree.</summary>
    bool IsReduced { get; }

    /// <summary>The value of a functional on each ℓⱼ.</summary>
    Symbolic[] Weigh(Functional<Symbolic> functional, Work work);

    Symbolic OnKernel(Functional<Symbolic> functional, int degree, Work work);

    /// <summary>The coefficients of κ, the constant first.</summary>
    Symbolic[] Kernel(int degree, Work work);

    /// <summary>The coefficients of Σ valuesⱼ·ℓⱼ, the constant first.</summary>
    Symbolic[] Interpolate(Symbolic[] values, Work work);

    Symbolic Determinant(Work work);

    /// <summary>Values whose numerators have, apart from the input's denominators, the determinant's factors.</summary>
    IEnumerable<Symbolic> Divisors();
}
