using System.Runtime.CompilerServices;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Solvers.Modular;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>Finds the solution of a system in the base of one prime, a digit at a time.</summary>
internal sealed class DigitLifter
{
    private readonly LinearSystem system;
    private readonly ModularFactorization factors;
    private readonly IDigitProduct product;

    /// <summary>The right sides, as batches in the prime's base.</summary>
    private readonly Lanes[][] right;
    private readonly Lanes[] carries;
    private readonly double[] digits;
    private readonly StepDigits image;
    private readonly double[] residual;
    private readonly double[] scratch;

    public DigitLifter(LinearSystem system, ModularFactorization factors, Work work)
    {
        this.system = system;
        this.factors = factors;
        var stages = new MatrixStages(system, factors.Radix, work);
        Bytes = stages.Bytes + ModularElimination.Bytes(system.Rows.Length, system.Parts);
        product = system.Goal == Goal.Weights ? new TransposedProduct(stages) : new ForwardProduct(stages);
        right = RadixConverter.ToBatches(SpreadRightSides(system), factors.Radix, work);
        carries = new Lanes[right.Length];
        int length = system.Parts * system.Stride;
        digits = new double[length];
        image = new StepDigits(length);
        residual = new double[length];
        scratch = new double[system.Stride];
        Expansion = new PadicExpansion(factors.Radix, system.Exponents.Length, system.Parts);
        if (system.Goal == Goal.MonicKernel)
        {
            EnterLeadingCoefficient();
        }
    }

    public PadicExpansion Expansion { get; }

    /// <summary>The memory for the prime's factorisation and product.</summary>
    public double Bytes { get; }

    /// <summary>Appends a digit to the expansion, or finds that no digit meets every equation.</summary>
    public bool Step()
    {
        // Solve for the digits that cancel what the earlier ones leave over.
        Subtract(image.CarriedOver, commit: false);
        factors.Solve(system.BlockSize, system.Goal == Goal.Weights, residual, digits, scratch);
        product.Advance(digits, image);

        // This check, not the factorisation, is what proves the congruence.
        if (!Subtract(image.Current, commit: true))
        {
            return false;
        }

        if (system.Goal == Goal.MonicKernel && Expansion.Count == 0)
        {
            digits[system.BlockSize] = 1;
        }

        Expansion.Add(digits, system.Stride);
        return true;
    }

    private static BigInteger[] SpreadRightSides(LinearSystem system)
    {
        if (system.Parts == 1)
        {
            return system.Right;
        }

        int equations = system.Right.Length / 2;
        var spread = new BigInteger[system.Stride + equations];
        Array.Copy(system.Right, spread, equations);
        Array.Copy(system.Right, equations, spread, system.Stride, equations);
        return spread;
    }

    /// <summary>
    /// The known coefficient 1 enters as the digit p in the place of 1/p, and so has become carries by the first step.
    /// Alone among zeros, a digit of twice the usual size is far within every bound. The right sides are all zero.
    /// </summary>
    private void EnterLeadingCoefficient()
    {
        digits[system.BlockSize] = factors.Radix.Value;
        product.Advance(digits, image);
        if (!Subtract(image.Current, commit: true))
        {
            throw new InvalidOperationException("A multiple of the prime has left a remainder.");
        }
    }

    /// <summary>
    /// Makes the residual this step's digit of right − values, and says whether it is zero in every equation.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Subtract(double[] values, bool commit)
    {
        Radix radix = factors.Radix;
        int step = Expansion.Count;
        Span<Lanes> subtrahend = values.AsLanes(), difference = residual.AsLanes();
        bool allZero = true;
        for (int v = 0; v < carries.Length; v++)
        {
            Lanes wanted = step < right[v].Length ? right[v][step] : Lanes.Zero;
            difference[v] = radix.Split(wanted + carries[v] - subtrahend[v], out Lanes carry);
            allZero &= difference[v] == Lanes.Zero;
            if (commit)
            {
                carries[v] = carry;
            }
        }

        return allZero;
    }
}
