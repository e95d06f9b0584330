using System.Runtime.CompilerServices;
using static Birkhoff.Exact.Kernels.Residues.WordMath;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>Residues of two or four words, whose sums and products stay in registers. That halves their time.</summary>
/// <typeparam name="T"><see cref="Words2"/> or <see cref="Words4"/>.</typeparam>
internal sealed class UnrolledRing<T>(BigInteger modulus) : LongRing<T>(modulus, Capacity)
    where T : unmanaged
{
    private readonly T prime = Pack(modulus);
    private readonly ulong negatedInverse = 0 - InvertOdd((ulong)(modulus & ulong.MaxValue));

    /// <summary>A constant to the compiler, which drops the steps of the upper words where there are none.</summary>
    private static bool HasFour => Unsafe.SizeOf<T>() == 4 * sizeof(ulong);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void MultiplyInto(in T left, in T right, ref T result)
    {
        // Each round adds one word's partial product and divides by 2⁶⁴, which keeps the sum below 2p.
        Sum sum = default;
        for (int i = 0; i < Capacity; i++)
        {
            ulong overflow = sum.AddMultiple(in left, Word(in right, i));
            overflow += sum.AddMultiple(in prime, sum.W0 * negatedInverse);
            sum.ShiftDown(overflow);
        }

        sum.ShiftDown(sum.AddMultiple(in prime, sum.W0 * negatedInverse));

        // The product is below p · (1 + 2⁻⁶⁴) now, so the branch is next to never taken unless the top word is empty.
        if (sum.Top != 0 || (HasFour ? sum.W3 : sum.W1) >= Word(in prime, Capacity - 1))
        {
            sum.Subtract(in prime);
            sum.AddIfNegative(in prime);
        }

        sum.Store(ref result);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void AddTo(ref T target, in T other)
    {
        var sum = new Sum(in target);
        sum.Add(in other, ulong.MaxValue);
        sum.Subtract(in prime);
        sum.AddIfNegative(in prime);
        sum.Store(ref target);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void SubtractFrom(ref T target, in T other)
    {
        var sum = new Sum(in target);
        sum.Subtract(in other);
        sum.AddIfNegative(in prime);
        sum.Store(ref target);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref ulong Word(in T value, int index) =>
        ref Unsafe.Add(ref Unsafe.As<T, ulong>(ref Unsafe.AsRef(in value)), index);

    /// <summary>The words of a residue, and one more above them.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private struct Sum(in T value)
    {
        public ulong W0 = Word(in value, 0);
        public ulong W1 = Word(in value, 1);
        public ulong W2 = HasFour ? Word(in value, 2) : 0;
        public ulong W3 = HasFour ? Word(in value, 3) : 0;
        public ulong Top;

        /// <summary>Returns the carry out of the top word.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong AddMultiple(in T value, ulong factor)
        {
            ulong product = Word(in value, 0) * factor;
            W0 += product;
            ulong carry = High(factor, Word(in value, 0)) + Below(W0, product);
            W1 = MultiplyAdd(Word(in value, 1), factor, W1, ref carry);
            if (HasFour)
            {
                W2 = MultiplyAdd(Word(in value, 2), factor, W2, ref carry);
                W3 = MultiplyAdd(Word(in value, 3), factor, W3, ref carry);
            }

            Top += carry;
            return Below(Top, carry);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void ShiftDown(ulong above)
        {
            W0 = W1;
            W1 = HasFour ? W2 : Top;
            W2 = W3;
            W3 = HasFour ? Top : 0;
            Top = above;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(in T value, ulong mask)
        {
            ulong carry = 0;
            W0 = AddWithCarry(W0, Word(in value, 0) & mask, ref carry);
            W1 = AddWithCarry(W1, Word(in value, 1) & mask, ref carry);
            if (HasFour)
            {
                W2 = AddWithCarry(W2, Word(in value, 2) & mask, ref carry);
                W3 = AddWithCarry(W3, Word(in value, 3) & mask, ref carry);
            }

            Top += carry;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Subtract(in T value)
        {
            ulong borrow = 0;
            W0 = SubtractWithBorrow(W0, Word(in value, 0), ref borrow);
            W1 = SubtractWithBorrow(W1, Word(in value, 1), ref borrow);
            if (HasFour)
            {
                W2 = SubtractWithBorrow(W2, Word(in value, 2), ref borrow);
                W3 = SubtractWithBorrow(W3, Word(in value, 3), ref borrow);
            }

            Top -= borrow;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddIfNegative(in T value) => Add(in value, SignMask(Top));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(ref T target)
        {
            Word(in target, 0) = W0;
            Word(in target, 1) = W1;
            if (HasFour)
            {
                Word(in target, 2) = W2;
                Word(in target, 3) = W3;
            }
        }
    }
}
