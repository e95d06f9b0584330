using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Kernels.Words;

[InlineArray(3)]
internal struct ThreeLimbs
{
    private ulong first;
}

[InlineArray(4)]
internal struct FourLimbs
{
    private ulong first;
}

[InlineArray(5)]
internal struct FiveLimbs
{
    private ulong first;
}

[InlineArray(6)]
internal struct SixLimbs
{
    private ulong first;
}

/// <summary>An integer modulo a power of 2⁶⁴.</summary>
/// <typeparam name="TLimbs">An inline array of three to six words, which fixes the length.</typeparam>
internal struct ManyWords<TLimbs>() : IWrappingInteger<ManyWords<TLimbs>>
    where TLimbs : unmanaged
{
    private TLimbs limbs = default;

    public static int Bits => 64 * Length;

    public readonly ulong LowestWord => Word(in this, 0);

    public readonly int TrailingZeros
    {
        get
        {
            for (int i = 0; i < Length; i++)
            {
                if (Word(in this, i) != 0)
                {
                    return (64 * i) + BitOperations.TrailingZeroCount(Word(in this, i));
                }
            }

            return Bits;
        }
    }

    private static int Length
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.SizeOf<TLimbs>() / sizeof(ulong);
    }

    public static ManyWords<TLimbs> operator -(ManyWords<TLimbs> left, ManyWords<TLimbs> right)
    {
        ulong borrow = 0;
        for (int i = 0; i < Length; i++)
        {
            ulong before = Word(in left, i);
            ulong partial = before - Word(in right, i);
            Word(in left, i) = partial - borrow;
            borrow = Limbs.Borrow(before, Word(in right, i)) | Limbs.Borrow(partial, borrow);
        }

        return left;
    }

    public static ManyWords<TLimbs> operator *(ManyWords<TLimbs> left, ManyWords<TLimbs> right)
    {
        ManyWords<TLimbs> product = default;
        AddProduct(ref product, in left, in right);
        return product;
    }

    public static ManyWords<TLimbs> operator >>(ManyWords<TLimbs> value, int shift)
    {
        ManyWords<TLimbs> shifted = default;
        var (words, bits) = Math.DivRem(shift, 64);
        for (int i = words; i < Length; i++)
        {
            ulong above = i + 1 < Length ? Word(in value, i + 1) : 0;
            Word(in shifted, i - words) = (Word(in value, i) >> bits) | (above << 1 << (63 - bits));
        }

        return shifted;
    }

    public static ManyWords<TLimbs> From(long word)
    {
        ManyWords<TLimbs> value = default;
        for (int i = 0; i < Length; i++)
        {
            Word(in value, i) = (ulong)(i == 0 ? word : word >> 63);
        }

        return value;
    }

    /// <summary>With a negative word, x · word = ~x · |word| + |word|.</summary>
    public static void Scale(ref ManyWords<TLimbs> target, long word)
    {
        ulong sign = (ulong)(word >> 63);
        ulong factor = (ulong)Math.Abs(word);
        ulong carry = factor & sign;
        for (int i = 0; i < Length; i++)
        {
            ulong limb = Word(in target, i) ^ sign;
            ulong sum = (limb * factor) + carry;
            Word(in target, i) = sum;
            carry = Limbs.High(limb, factor) + Limbs.Borrow(sum, carry);
        }
    }

    /// <summary>
    /// A row for each word of a. Written out, the rows have fixed lengths, and are compiled without loops.
    /// </summary>
    public static void AddProduct(ref ManyWords<TLimbs> target, in ManyWords<TLimbs> a, in ManyWords<TLimbs> b)
    {
        AddRow(ref target, 0, in b, Word(in a, 0));
        AddRow(ref target, 1, in b, Word(in a, 1));
        AddRow(ref target, 2, in b, Word(in a, 2));
        AddRow(ref target, 3, in b, Length > 3 ? Word(in a, 3) : 0);
        AddRow(ref target, 4, in b, Length > 4 ? Word(in a, 4) : 0);
        AddRow(ref target, 5, in b, Length > 5 ? Word(in a, 5) : 0);
    }

    public static void AddProduct(ref ManyWords<TLimbs> target, in ManyWords<TLimbs> a, ulong word) =>
        AddRow(ref target, 0, in a, word);

    /// <summary>Adds source · factor from this word of the target on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddRow(ref ManyWords<TLimbs> target, int first, in ManyWords<TLimbs> source, ulong factor)
    {
        if (first >= Length)
        {
            return;
        }

        ref ulong to = ref Word(in target, first);
        ref ulong from = ref Word(in source, 0);
        ulong carry = 0;
        carry = first + 1 < Length ? Step(ref to, ref from, 0, factor, carry) : carry;
        carry = first + 2 < Length ? Step(ref to, ref from, 1, factor, carry) : carry;
        carry = first + 3 < Length ? Step(ref to, ref from, 2, factor, carry) : carry;
        carry = first + 4 < Length ? Step(ref to, ref from, 3, factor, carry) : carry;
        carry = first + 5 < Length ? Step(ref to, ref from, 4, factor, carry) : carry;
        Word(in target, Length - 1) += (Word(in source, Length - 1 - first) * factor) + carry;
    }

    /// <summary>Gives the next carry. A product of two words plus two more fits in two words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Step(ref ulong target, ref ulong source, int index, ulong factor, ulong carry)
    {
        ulong word = Unsafe.Add(ref source, index);
        ulong low = word * factor;
        ulong partial = low + Unsafe.Add(ref target, index);
        ulong sum = partial + carry;
        Unsafe.Add(ref target, index) = sum;
        return Limbs.High(word, factor) + Limbs.Borrow(partial, low) + Limbs.Borrow(sum, partial);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref ulong Word(ref readonly ManyWords<TLimbs> value, int index) =>
        ref Unsafe.Add(ref Unsafe.As<TLimbs, ulong>(ref Unsafe.AsRef(in value.limbs)), index);
}
