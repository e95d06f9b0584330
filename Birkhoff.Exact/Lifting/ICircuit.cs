namespace Birkhoff.Exact.Lifting;

/// <summary>A rational matrix applied to a p-adic vector that arrives a digit at a time.</summary>
internal interface ICircuit
{
    /// <summary>Takes the next digit of each input, and gives that of each output, below 2⁵² but not reduced.</summary>
    /// <param name="input">The digits going in.</param>
    /// <param name="output">The digits coming out.</param>
    /// <param name="commit">False only looks: the carries stay as they were.</param>
    void Step(double[] input, double[] output, bool commit);
}
