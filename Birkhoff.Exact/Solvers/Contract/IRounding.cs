namespace Birkhoff.Exact.Solvers.Contract;

/// <summary>What a basis knows of its own rounding errors.</summary>
internal interface IRounding<T>
{
    /// <summary>Whether rounding errors may have decided a judgment, and so the exponents.</summary>
    bool HasDoubtfulExponents { get; }

    /// <summary>The accuracy of an interpolant on this basis that leaves these residuals.</summary>
    Accuracy Assess(IReadOnlyList<Condition<T>> conditions, IReadOnlyList<T> residuals);
}

/// <summary>How far a result can be trusted. The default is that of an exact one.</summary>
internal readonly record struct Accuracy(double RelativeResidual, bool IsLost);
