using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.Registers;

namespace Birkhoff.Exact.Solvers.Lifting.Expanding.Nodes;

/// <summary>Horner's rule at small Gaussian integers, two steps between carries.</summary>
/// <remarks>With |Re u| + |Im u| for the size of a node, the bound for real nodes holds for each part.</remarks>
internal sealed class GaussianNodeEvaluator<TRegister> : NodeEvaluator
    where TRegister : unmanaged, IRegister<TRegister>
{
    private readonly int slotStride;
    private readonly AlignedArray<State> states;

    /// <summary>By pair of powers from the highest, and then by register.</summary>
    private readonly AlignedArray<Number> carries;

    public GaussianNodeEvaluator(LaneGroup group, MatrixStages stages)
        : base(group, stages)
    {
        slotStride = stages.SlotStride;
        ReadOnlySpan<TRegister> real = Register.View<TRegister>(Numerators(group, 0));
        ReadOnlySpan<TRegister> imaginary = Register.View<TRegister>(Numerators(group, 1));
        states = new(real.Length);
        carries = new(checked(((Degree / 2) + 1) * real.Length));
        for (int v = 0; v < real.Length; v++)
        {
            ref State state = ref states.Span[v];
            var node = new Number(real[v], imaginary[v]);
            state.Node = new Factor(node);
            state.Square = new Factor(state.Node.MultiplyAdd(node, default));
        }
    }

    public override void Advance(StepDigits[] coefficients, int constantTerm, StepDigits slots)
    {
        Horner(coefficients[0], coefficients[1], constantTerm);
        Span<State> all = states.Span;
        for (int v = 0; v < all.Length; v++)
        {
            Store(all[v].Sum, slots.Current, v);
            Store(all[v].CarriedOver, slots.CarriedOver, v);
            all[v].Sum = default;
            all[v].CarriedOver = default;
        }
    }

    private void Store(in Number value, double[] slots, int register)
    {
        Register.View<TRegister>(slots.AsSpan(Offset))[register] = value.Real;
        Register.View<TRegister>(slots.AsSpan(Offset + slotStride))[register] = value.Imaginary;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Horner(StepDigits real, StepDigits imaginary, int constantTerm)
    {
        var prime = new RegisterRadix<TRegister>(Radix.Value);
        Span<State> all = states.Span;
        ref Number carry = ref MemoryMarshal.GetReference(carries.Span);
        for (int at = constantTerm + (Degree / 2 * 2); at >= constantTerm; at -= 2)
        {
            var low = new Number(real.Current[at], imaginary.Current[at]);
            var high = new Number(real.Current[at + 1], imaginary.Current[at + 1]);
            var nextLow = new Number(real.CarriedOver[at], imaginary.CarriedOver[at]);
            var nextHigh = new Number(real.CarriedOver[at + 1], imaginary.CarriedOver[at + 1]);
            foreach (ref State state in all)
            {
                Number sum = state.Square.MultiplyAdd(state.Sum, state.Node.MultiplyAdd(high, low + carry));
                TRegister realDigit = prime.Split(sum.Real, out TRegister realCarry);
                TRegister imaginaryDigit = prime.Split(sum.Imaginary, out TRegister imaginaryCarry);
                var added = new Number(realCarry, imaginaryCarry);
                state.Sum = new(realDigit, imaginaryDigit);
                carry = added;
                carry = ref Unsafe.Add(ref carry, 1);
                sum = state.Square.MultiplyAdd(state.CarriedOver, state.Node.MultiplyAdd(nextHigh, nextLow + added));
                state.CarriedOver = new(prime.Reduce(sum.Real), prime.Reduce(sum.Imaginary));
            }
        }
    }

    /// <summary>One register of nodes, and its running sums.</summary>
    private struct State
    {
        public Factor Node;
        public Factor Square;
        public Number Sum;
        public Number CarriedOver;
    }

    /// <summary>A complex number in each lane.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Number(TRegister real, TRegister imaginary)
    {
        public readonly TRegister Real = real;
        public readonly TRegister Imaginary = imaginary;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Number(double real, double imaginary)
            : this(TRegister.Broadcast(real), TRegister.Broadcast(imaginary))
        {
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Number operator +(Number left, Number right) =>
            new(left.Real + right.Real, left.Imaginary + right.Imaginary);
    }

    /// <summary>
    /// A number that also keeps its imaginary part negated, so that a product takes four multiply-adds.
    /// </summary>
    private readonly struct Factor(Number value)
    {
        private readonly TRegister real = value.Real;
        private readonly TRegister imaginary = value.Imaginary;
        private readonly TRegister negated = default(TRegister) - value.Imaginary;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Number MultiplyAdd(Number other, Number addend)
        {
            TRegister realPart = TRegister.MultiplyAdd(real, other.Real, addend.Real);
            TRegister imaginaryPart = TRegister.MultiplyAdd(imaginary, other.Real, addend.Imaginary);
            return new(
                TRegister.MultiplyAdd(negated, other.Imaginary, realPart),
                TRegister.MultiplyAdd(real, other.Imaginary, imaginaryPart));
        }
    }
}
