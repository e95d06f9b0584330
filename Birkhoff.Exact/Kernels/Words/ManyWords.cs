using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels.Words;

[InlineArray(4)]
internal struct FourLimbs
{
    private ulong first;
}

[InlineArray(6)]
internal struct SixLimbs
{
    private ulong first;
}

[InlineArray(8)]
internal struct EightLimbs
{
    private ulong first;
}

/// <summary>An integer modulo a power of 2⁶⁴.</summary>
/// <typeparam name="TLimbs">An inline array of words, which fixes the length.</typeparam>
internal struct ManyWords<TLimbs> : IWrappingInteger<ManyWords<TLimbs>>
    where TLimbs : unmanaged
{
    private TLimbs limbs;

    public static int Bits => 64 * Length;

    public ulong LowestWord => Word(ref this, 0);

    public int TrailingZeros
    {
        get
        {
            for (int i = 0; i < Length; i++)
            {
                if (Word(ref this, i) != 0)
                {
                    return (64 * i) + BitOperations.TrailingZeroCount(Word(ref this, i));
                }
            }

            return Bits;
        }
    }

    private static int Length => Unsafe.SizeOf<TLimbs>() / sizeof(ulong);

    public static ManyWords<TLimbs> operator +(ManyWords<TLimbs> left, ManyWords<TLimbs> right)
    {
        ulong carry = 0;
        for (int i = 0; i < Length; i++)
        {
            ulong partial = Word(ref left, i) + Word(ref right, i);
            Word(ref left, i) = partial + carry;
            carry = Limbs.Borrow(partial, Word(ref right, i)) | Limbs.Borrow(partial + carry, carry);
        }

        return left;
    }

    public static ManyWords<TLimbs> operator -(ManyWords<TLimbs> left, ManyWords<TLimbs> right)
    {
        ulong borrow = 0;
        for (int i = 0; i < Length; i++)
        {
            ulong before = Word(ref left, i);
            ulong partial = before - Word(ref right, i);
            Word(ref left, i) = partial - borrow;
            borrow = Limbs.Borrow(before, Word(ref right, i)) | Limbs.Borrow(partial, borrow);
        }

        return left;
    }

    public static ManyWords<TLimbs> operator *(ManyWords<TLimbs> left, ManyWords<TLimbs> right)
    {
        ManyWords<TLimbs> product = default;
        for (int i = 0; i < Length; i++)
        {
            AddMultiple(ref product, i, ref right, Word(ref left, i));
        }

        return product;
    }

    public static ManyWords<TLimbs> operator *(ManyWords<TLimbs> left, long right)
    {
        ManyWords<TLimbs> product = default;
        AddMultiple(ref product, 0, ref left, (ulong)Math.Abs(right));
        return right < 0 ? default(ManyWords<TLimbs>) - product : product;
    }

    public static ManyWords<TLimbs> operator >>(ManyWords<TLimbs> value, int shift)
    {
        ManyWords<TLimbs> shifted = default;
        var (words, bits) = Math.DivRem(shift, 64);
        for (int i = words; i < Length; i++)
        {
            ulong above = i + 1 < Length ? Word(ref value, i + 1) : 0;
            Word(ref shifted, i - words) = (Word(ref value, i) >> bits) | (above << 1 << (63 - bits));
        }

        return shifted;
    }

    public static ManyWords<TLimbs> From(long word)
    {
        ManyWords<TLimbs> value = default;
        for (int i = 0; i < Length; i++)
        {
            Word(ref value, i) = (ulong)(i == 0 ? word : word >> 63);
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref ulong Word(ref ManyWords<TLimbs> value, int index) =>
        ref Unsafe.Add(ref Unsafe.As<TLimbs, ulong>(ref value.limbs), index);

    /// <summary>
    /// Adds source · factor from this word of the target on. A product of words plus two more fits in two.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddMultiple(ref ManyWords<TLimbs> target, int first, ref ManyWords<TLimbs> source, ulong factor)
    {
        ulong carry = 0;
        for (int i = first; i < Length; i++)
        {
            ulong word = Word(ref source, i - first);
            ulong low = word * factor;
            ulong partial = low + Word(ref target, i);
            ulong sum = partial + carry;
            Word(ref target, i) = sum;
            carry = Limbs.High(word, factor) + Limbs.Borrow(partial, low) + Limbs.Borrow(sum, partial);
        }
    }
}
