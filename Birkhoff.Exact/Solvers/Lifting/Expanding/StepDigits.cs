using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>What some p-adic numbers are at one step of a lifting.</summary>
internal sealed class StepDigits(int length)
{
    /// <summary>The digit of each number.</summary>
    public double[] Current { get; } = Padded.Array(length);

    /// <summary>
    /// What the carries alone make of the next digit, modulo the prime: the digit that would follow if all further
    /// input were zero. The next input is chosen to make up the difference.
    /// </summary>
    public double[] CarriedOver { get; } = Padded.Array(length);
}
