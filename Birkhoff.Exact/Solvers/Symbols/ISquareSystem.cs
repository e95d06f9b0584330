using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Solvers.Symbols;

/// <summary>A matrix S that takes independent columns until it is square, and then solves.</summary>
internal interface ISquareSystem
{
    Symbolic Determinant { get; }

    /// <summary>Adds the column, unless it is a combination of those before.</summary>
    bool TryAdd(Symbolic[] column, Work work);

    /// <summary>The c with S·c = right.</summary>
    Symbolic[] Solve(Symbolic[] right, Work work);

    /// <summary>The w with w·S = right.</summary>
    Symbolic[] SolveTransposed(Symbolic[] right, Work work);
}
