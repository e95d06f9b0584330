namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>A matrix applied to a p-adic vector that arrives a digit at a time.</summary>
internal interface IDigitProduct
{
    /// <summary>
    /// Takes the next digit of each input, and gives that of each output: below 2⁵², but not reduced.
    /// </summary>
    void Advance(double[] input, StepDigits output);
}
