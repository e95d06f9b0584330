using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.Registers;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding.Nodes;

/// <summary>
/// Horner's rule at fractions a/b of one digit, the case of measured data. Carries and bounds are those of
/// <see cref="LaneMultiplier"/>.
/// </summary>
internal sealed class FractionNodeEvaluator<TRegister> : NodeEvaluator
    where TRegister : unmanaged, IRegister<TRegister>
{
    private readonly AlignedArray<State> states;

    /// <summary>By power from the highest, and then by register.</summary>
    private readonly AlignedArray<TRegister> carries;

    public FractionNodeEvaluator(LaneGroup group, MatrixStages stages)
        : base(group, stages)
    {
        var negatedDenominators = new double[group.Width];
        var inverses = new double[group.Width];
        for (int i = 0; i < group.Numbers.Length; i++)
        {
            negatedDenominators[i] = -(int)group.Numbers[i].Real.Denominator;
            inverses[i] = -Radix.Invert(negatedDenominators[i]);
        }

        ReadOnlySpan<TRegister> numerators = Register.View<TRegister>(Numerators(group, 0));
        states = new(numerators.Length);
        carries = new(checked((Degree + 1) * numerators.Length));
        for (int v = 0; v < numerators.Length; v++)
        {
            ref State state = ref states.Span[v];
            state.Numerator = numerators[v];
            state.NegatedDenominator = Register.View<TRegister>(negatedDenominators)[v];
            state.Inverse = Register.View<TRegister>(inverses)[v];
            state.Ratio = new RegisterRadix<TRegister>(Radix.Value).Reduce(state.Numerator * state.Inverse);
        }
    }

    public override void Advance(StepDigits[] coefficients, int constantTerm, StepDigits slots)
    {
        Horner(coefficients[0].Current.AsSpan(constantTerm), coefficients[0].CarriedOver.AsSpan(constantTerm));
        Span<State> all = states.Span;
        for (int v = 0; v < all.Length; v++)
        {
            MoveToSlots(ref all[v].Sum, ref all[v].CarriedOver, slots, v);
        }
    }

    /// <summary>Multiplying by a/b modulo the prime at once halves the chain of dependent operations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Horner(ReadOnlySpan<double> current, ReadOnlySpan<double> next)
    {
        var prime = new RegisterRadix<TRegister>(Radix.Value);
        Span<State> all = states.Span;
        ref TRegister carry = ref MemoryMarshal.GetReference(carries.Span);
        for (int power = Degree; power >= 0; power--)
        {
            TRegister coefficient = TRegister.Broadcast(current[power]);
            TRegister nextCoefficient = TRegister.Broadcast(next[power]);
            foreach (ref State state in all)
            {
                TRegister x = state.Sum;
                TRegister y = prime.Reduce(TRegister.MultiplyAdd(x, state.Ratio, carry * state.Inverse));
                TRegister owed = TRegister.MultiplyAdd(state.Numerator, x, carry);
                TRegister added = prime.Quotient(TRegister.MultiplyAdd(state.NegatedDenominator, y, owed));
                state.Sum = y + coefficient;
                carry = added;
                carry = ref Unsafe.Add(ref carry, 1);
                TRegister nextY = TRegister.MultiplyAdd(state.CarriedOver, state.Ratio, added * state.Inverse);
                state.CarriedOver = prime.Reduce(nextY) + nextCoefficient;
            }
        }
    }

    /// <summary>One register of nodes, with 1/b and a/b modulo the prime, and its running sums.</summary>
    private struct State
    {
        public TRegister Numerator;
        public TRegister NegatedDenominator;
        public TRegister Inverse;
        public TRegister Ratio;
        public TRegister Sum;
        public TRegister CarriedOver;
    }
}
