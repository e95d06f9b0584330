namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>A rational matrix applied to a p-adic vector that arrives a digit at a time. Output digits are below 2⁵², but not reduced.</summary>
internal interface IDigitProduct
{
    /// <summary>Takes the next digit of each input and gives that of each output. The carriedOver is what zeros would give after that.</summary>
    void Commit(double[] input, double[] output, double[] carriedOver);
}
