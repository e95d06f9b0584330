using System.Runtime.CompilerServices;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.Registers;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding;

/// <summary>
/// Takes the p-adic coefficients of one derivative to those of a higher one, in place and a digit at a time.
/// </summary>
internal sealed class Differentiator
{
    /// <summary>A factor below 2²⁹ keeps its product with a digit, and the carry, below 2⁵³ − 2²⁴.</summary>
    private const int FactorBits = 29;

    private readonly Radix radix;

    /// <summary>The columns before this one are erased, or never read again.</summary>
    private readonly int first;
    private readonly double[] factors;
    private readonly double[][] carries;

    /// <summary>Goes from one order as far towards another as one multiplication can.</summary>
    public Differentiator(LinearSystem system, int from, int towards, Radix radix)
    {
        this.radix = radix;
        int[] exponents = system.Exponents;
        int exponentBits = BitOperations.Log2((uint)exponents[^1]) + 1;
        Order = Math.Min(towards, from + (FactorBits / exponentBits));
        int firstColumn = system.FirstColumn(Order);
        first = firstColumn / Register.Count * Register.Count;
        factors = Padded.Array(exponents.Length - first);
        for (int column = firstColumn; column < exponents.Length; column++)
        {
            double factor = 1;
            for (int order = from; order < Order; order++)
            {
                factor *= exponents[column] - order;
            }

            factors[column - first] = factor;
        }

        carries = new double[system.Parts][];
        for (int part = 0; part < carries.Length; part++)
        {
            carries[part] = new double[factors.Length];
        }
    }

    /// <summary>The order that it reaches.</summary>
    public int Order { get; }

    public void Advance(StepDigits[] coefficients)
    {
        for (int part = 0; part < coefficients.Length; part++)
        {
            if (Register.IsWide)
            {
                Advance(coefficients[part], Register.View<WideRegister>(carries[part]));
            }
            else
            {
                Advance(coefficients[part], Register.View<NativeRegister>(carries[part]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance<TRegister>(StepDigits coefficients, Span<TRegister> pending)
        where TRegister : unmanaged, IRegister<TRegister>
    {
        var prime = new RegisterRadix<TRegister>(radix.Value);
        Span<TRegister> current = Register.View<TRegister>(coefficients.Current.AsSpan(first))[..pending.Length];
        Span<TRegister> next = Register.View<TRegister>(coefficients.CarriedOver.AsSpan(first))[..pending.Length];
        ReadOnlySpan<TRegister> multipliers = Register.View<TRegister>(factors)[..pending.Length];
        for (int v = 0; v < pending.Length; v++)
        {
            TRegister factor = multipliers[v];
            current[v] = prime.Split(TRegister.MultiplyAdd(current[v], factor, pending[v]), out TRegister carry);
            next[v] = prime.Reduce(TRegister.MultiplyAdd(next[v], factor, carry));
            pending[v] = carry;
        }
    }
}
