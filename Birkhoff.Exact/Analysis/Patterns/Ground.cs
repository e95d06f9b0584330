namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>
/// What a verdict rests on. Of the grounds for "always", each later one needs more than those before it.
/// </summary>
internal enum Ground
{
    NoOddRun,
    NoOddRunInBlocks,
    CoefficientsOfOneSign,
    NoPositiveZero,
    Lorentz,
    SignChange,
    PositiveZero,
    BeyondBudget,
}
