using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Lifting;

/// <summary>Dixon's p-adic lifting on a leading block of a modular factorisation. Whatever it returns is proved.</summary>
internal sealed class Lifter(AtomTable<Rational> table, ModularFactorization factors, Work work)
{
    /// <summary>The coefficients on these exponents that give the rows these values.</summary>
    public CommonFractions Solve(int[] rows, int[] exponents, BigInteger[] values)
    {
        using var circuit = new ForwardCircuit(new Wiring(table, rows, exponents, factors.Radix, work), work);
        return Lift(circuit, ProofBound.Of(table, rows, exponents[^1], transposed: false), exponents.Length, values, Goal.Coefficients)!;
    }

    /// <summary>The weights of the rows whose combination has these values on the powers of x.</summary>
    public CommonFractions SolveTransposed(int[] rows, int[] exponents, BigInteger[] moments)
    {
        var circuit = new TransposedCircuit(new Wiring(table, rows, exponents, factors.Radix, work));
        return Lift(circuit, ProofBound.Of(table, rows, exponents[^1], transposed: true), exponents.Length, moments, Goal.Weights)!;
    }

    /// <summary>
    /// The monic polynomial on these exponents on which all the rows are zero, or null if there is none.
    /// The first rows and all exponents but the last are a leading block, which leaves one candidate.
    /// </summary>
    public CommonFractions? Annihilate(int[] rows, int[] exponents)
    {
        using var circuit = new ForwardCircuit(new Wiring(table, rows, exponents, factors.Radix, work), work);
        return Lift(circuit, ProofBound.Of(table, rows, exponents[^1], transposed: false), exponents.Length, new BigInteger[rows.Length], Goal.MonicKernel);
    }

    private CommonFractions? Lift(ICircuit circuit, ProofBound bound, int unknowns, BigInteger[] right, Goal goal)
    {
        Radix radix = factors.Radix;
        int size = goal == Goal.MonicKernel ? unknowns - 1 : unknowns;
        Lanes[][] rightDigits = RadixConverter.ToBundles(right, radix, work);
        var recovery = new Recovery(radix, bound, unknowns, right.Max(Integers.Bits), work);
        var (digits, image, outlook, residual, scratch) = (factors.Buffer(), factors.Buffer(), factors.Buffer(), factors.Buffer(), factors.Buffer());
        var carries = new Lanes[rightDigits.Length];
        if (goal == Goal.MonicKernel && circuit is ForwardCircuit forward)
        {
            digits[size] = 1;
            forward.Look(digits, outlook);
        }

        for (int step = 0; ; step++)
        {
            work.Report("lifting", step, null);

            // Solve for the digits that cancel what the earlier ones leave over.
            Subtract(rightDigits, step, outlook, carries, residual, commit: false);
            factors.Solve(size, goal == Goal.Weights, residual, digits, scratch);
            digits[size] = goal == Goal.MonicKernel && step == 0 ? 1 : 0;
            circuit.Commit(digits, image, outlook);

            // This check, not the factorisation, is what proves the congruence.
            if (!Subtract(rightDigits, step, image, carries, residual, commit: true))
            {
                return goal == Goal.MonicKernel ? null : throw new InvalidOperationException("The modular factorisation does not solve its own system.");
            }

            if (recovery.Add(digits) is { } solution)
            {
                return solution;
            }
        }
    }

    /// <summary>Writes this step's digit of right − image, and says whether it is zero in every equation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Subtract(Lanes[][] right, int step, double[] image, Lanes[] carries, double[] residual, bool commit)
    {
        Radix radix = factors.Radix;
        Span<Lanes> subtrahend = image.AsLanes(), difference = residual.AsLanes();
        bool allZero = true;
        for (int v = 0; v < carries.Length; v++)
        {
            difference[v] = radix.Split((step < right[v].Length ? right[v][step] : Lanes.Zero) + carries[v] - subtrahend[v], out Lanes carry);
            allZero &= difference[v] == Lanes.Zero;
            carries[v] = commit ? carry : carries[v];
        }

        return allZero;
    }

    private enum Goal
    {
        Coefficients,
        Weights,
        MonicKernel,
    }
}
