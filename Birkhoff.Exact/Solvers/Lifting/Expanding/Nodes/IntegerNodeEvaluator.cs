using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.Registers;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding.Nodes;

/// <summary>
/// Horner's rule at integers of one digit. The smaller they are, the longer the run of steps between two carries.
/// </summary>
internal sealed class IntegerNodeEvaluator<TRegister> : NodeEvaluator
    where TRegister : unmanaged, IRegister<TRegister>
{
    private readonly AlignedArray<State> states;

    /// <summary>By run from the highest, and then by register.</summary>
    private readonly AlignedArray<TRegister> carries;
    private readonly int steps;

    public IntegerNodeEvaluator(LaneGroup group, MatrixStages stages, int largest)
        : base(group, stages)
    {
        steps = largest switch
        {
            <= MostForFourSteps => 4,
            <= MostForThreeSteps => 3,
            <= MostForTwoSteps => 2,
            _ => 1,
        };
        ReadOnlySpan<TRegister> nodes = Register.View<TRegister>(Numerators(group, 0));
        states = new(nodes.Length);
        carries = new(checked(((Degree / steps) + 1) * nodes.Length));
        for (int v = 0; v < nodes.Length; v++)
        {
            ref State state = ref states.Span[v];
            state.Node = nodes[v];
            state.NodeToSteps = nodes[v];
            for (int step = 1; step < steps; step++)
            {
                state.NodeToSteps *= nodes[v];
            }
        }
    }

    public override void Advance(StepDigits[] coefficients, int constantTerm, StepDigits slots)
    {
        int length = Degree + TrailingZeros;
        StepDigits digits = coefficients[0];
        Horner(digits.Current.AsSpan(constantTerm, length), digits.CarriedOver.AsSpan(constantTerm, length));
        Span<State> all = states.Span;
        for (int v = 0; v < all.Length; v++)
        {
            MoveToSlots(ref all[v].Sum, ref all[v].CarriedOver, slots, v);
        }
    }

    /// <summary>The running sum enters last, so that the rest of a run need not wait for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Horner(ReadOnlySpan<double> current, ReadOnlySpan<double> next)
    {
        var prime = new RegisterRadix<TRegister>(Radix.Value);
        Span<State> all = states.Span;
        ref TRegister carry = ref MemoryMarshal.GetReference(carries.Span);

        // The polynomial itself has no carries in its coefficients.
        bool coefficientsCarry = Order != 0;
        int length = steps;
        for (int power = Degree / length * length; power >= 0; power -= length)
        {
            var run = new Run(ref Unsafe.Add(ref MemoryMarshal.GetReference(current), power), length);
            var nextRun = new Run(ref Unsafe.Add(ref MemoryMarshal.GetReference(next), power), length);
            foreach (ref State state in all)
            {
                TRegister node = state.Node;
                TRegister span = state.NodeToSteps;
                TRegister sum = TRegister.MultiplyAdd(state.Sum, span, run.At(node, carry));
                state.Sum = prime.Split(sum, out TRegister added);
                carry = added;
                carry = ref Unsafe.Add(ref carry, 1);
                if (coefficientsCarry)
                {
                    added = nextRun.At(node, added);
                }

                state.CarriedOver = prime.Reduce(TRegister.MultiplyAdd(state.CarriedOver, span, added));
            }
        }
    }

    /// <summary>One register of nodes, and its running sums.</summary>
    private struct State
    {
        public TRegister Node;
        public TRegister NodeToSteps;
        public TRegister Sum;
        public TRegister CarriedOver;
    }

    /// <summary>
    /// Four coefficients in every lane. A shorter run has zeros for those that belong to the next one.
    /// </summary>
    private readonly struct Run
    {
        private readonly TRegister c0, c1, c2, c3;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Run(ref double first, int length)
        {
            c0 = TRegister.Broadcast(first);
            c1 = length > 1 ? TRegister.Broadcast(Unsafe.Add(ref first, 1)) : default;
            c2 = length > 2 ? TRegister.Broadcast(Unsafe.Add(ref first, 2)) : default;
            c3 = length > 3 ? TRegister.Broadcast(Unsafe.Add(ref first, 3)) : default;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TRegister At(TRegister node, TRegister addend)
        {
            TRegister upper = TRegister.MultiplyAdd(TRegister.MultiplyAdd(c3, node, c2), node, c1);
            return TRegister.MultiplyAdd(upper, node, c0 + addend);
        }
    }
}
