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
    private readonly Lanes[][] right;
    private readonly Lanes[] carries;
    private readonly double[] digits;
    private readonly double[] image;
    private readonly double[] carriedOver;
    private readonly double[] residual;
    private readonly double[] scratch;

    public DigitLifter(LinearSystem system, ModularFactorization factors, Work work)
    {
        (this.system, this.factors) = (system, factors);
        var stages = new MatrixStages(system.Table, system.Rows, system.Exponents, factors.Radix, work);
        Bytes = stages.Bytes + ModularElimination.Bytes(system.Rows.Length);
        product = system.Goal == Goal.Weights ? new TransposedProduct(stages) : new ForwardProduct(stages);
        right = RadixConverter.ToBatches(system.Right, factors.Radix, work);
        carries = new Lanes[right.Length];
        (digits, image, carriedOver, residual, scratch) = (factors.Buffer(), factors.Buffer(), factors.Buffer(), factors.Buffer(), factors.Buffer());
        Expansion = new Expansion(factors.Radix, system.Exponents.Length);
        if (system.Goal == Goal.MonicKernel)
        {
            digits[system.BlockSize] = 1;
            ((ForwardProduct)product).Look(digits, carriedOver);
        }
    }

    public Expansion Expansion { get; }

    /// <summary>The memory for the prime's factorisation and product.</summary>
    public double Bytes { get; }

    /// <summary>A step's cost in rough cycles.</summary>
    public static double StepCost(int unknowns) => ((unknowns + 150.0) * unknowns) + 1000;

    /// <summary>Appends a digit to the expansion, or finds that no digit meets every equation.</summary>
    public bool Step()
    {
        // Solve for the digits that cancel what the earlier ones leave over.
        Subtract(carriedOver, commit: false);
        factors.Solve(system.BlockSize, system.Goal == Goal.Weights, residual, digits, scratch);
        digits[system.BlockSize] = system.Goal == Goal.MonicKernel && Expansion.Count == 0 ? 1 : 0;
        product.Commit(digits, image, carriedOver);

        // This check, not the factorisation, is what proves the congruence.
        if (!Subtract(image, commit: true))
        {
            return false;
        }

        Expansion.Add(digits);
        return true;
    }

    /// <summary>Makes the residual this step's digit of right − values, and says whether it is zero in every equation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Subtract(double[] values, bool commit)
    {
        (Radix radix, int step) = (factors.Radix, Expansion.Count);
        Span<Lanes> subtrahend = values.AsLanes(), difference = residual.AsLanes();
        bool allZero = true;
        for (int v = 0; v < carries.Length; v++)
        {
            difference[v] = radix.Split((step < right[v].Length ? right[v][step] : Lanes.Zero) + carries[v] - subtrahend[v], out Lanes carry);
            allZero &= difference[v] == Lanes.Zero;
            carries[v] = commit ? carry : carries[v];
        }

        return allZero;
    }
}
