using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Birkhoff.Exact.Kernels.Registers;

namespace Birkhoff.Exact.Kernels;

/// <summary>The quadratic product of two batches, one of which is short.</summary>
internal static class SchoolbookProduct
{
    /// <summary>The registers of sums that the kernel holds. A wide register holds two consecutive digits.</summary>
    private const int Sums = 8;

    /// <summary>The zeros on either side of the shorter factor, which let a block read past its ends.</summary>
    private const int Margin = 2 * (Sums + 2);

    /// <summary>The shorter factor between its margins, and then the sums of one block.</summary>
    [ThreadStatic]
    private static AlignedArray<Lanes> scratch;

    /// <summary>
    /// Each digit of the result gains at most shorter.Length ≤ <see cref="Radix.MaxProducts"/> products, then one lazy
    /// carry.
    /// </summary>
    public static void AddTo(Span<Lanes> result, ReadOnlySpan<Lanes> longer, ReadOnlySpan<Lanes> shorter, Radix radix)
    {
        if (shorter.IsEmpty)
        {
            return;
        }

        if (scratch.Length == 0)
        {
            scratch = new(Radix.MaxProducts + (3 * Margin), pinned: true);
        }

        Span<Lanes> room = scratch.Span;
        shorter.CopyTo(room[Margin..]);
        room.Slice(Margin + shorter.Length, Margin).Clear();
        if (Register.IsWide)
        {
            AddBlocks<WideRegister>(result, longer, room, shorter.Length, radix);
        }
        else
        {
            AddBlocks<NativeRegister>(result, longer, room, shorter.Length, radix);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddBlocks<TRegister>(
        Span<Lanes> result, ReadOnlySpan<Lanes> longer, Span<Lanes> room, int shorterLength, Radix radix)
        where TRegister : unmanaged, IRegister<TRegister>
    {
        int blockLength = Sums * TRegister.Count / Lanes.Count;
        Span<Lanes> sums = room.Slice(room.Length - Margin, blockLength);
        int end = Math.Min(result.Length, longer.Length + shorterLength - 1);
        Lanes carry = Lanes.Zero;
        for (int start = 0; start < end; start += blockLength)
        {
            int first = Math.Max(0, start - shorterLength + 1);
            ReadOnlySpan<Lanes> digits = longer[first..Math.Min(longer.Length, start + blockLength)];
            Convolve(digits, ref room[Margin + start - first], MemoryMarshal.Cast<Lanes, TRegister>(sums));
            Span<Lanes> block = result[start..Math.Min(end, start + blockLength)];
            for (int i = 0; i < block.Length; i++)
            {
                block[i] = radix.Split(block[i] + sums[i], out Lanes next) + carry;
                carry = next;
            }
        }

        if (end < result.Length)
        {
            result[end] += carry;
        }
    }

    /// <summary>
    /// Digit r of the sums is Σⱼ digits[j] · window[r − j]. Two digits that lie a register apart share their loads of
    /// the window.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Convolve<TRegister>(ReadOnlySpan<Lanes> digits, ref Lanes window, Span<TRegister> sums)
        where TRegister : unmanaged, IRegister<TRegister>
    {
        TRegister s0 = default, s1 = default, s2 = default, s3 = default;
        TRegister s4 = default, s5 = default, s6 = default, s7 = default;
        ref Lanes first = ref MemoryMarshal.GetReference(digits);
        nint apart = TRegister.Count / Lanes.Count;
        for (nint phase = 0; phase < apart; phase++)
        {
            for (nint j = phase; j < digits.Length; j += 2 * apart)
            {
                TRegister x = TRegister.Repeat(ref Unsafe.Add(ref first, j));
                nint partner = j + apart;
                TRegister y = partner < digits.Length ? TRegister.Repeat(ref Unsafe.Add(ref first, partner)) : default;
                ref TRegister at = ref Unsafe.As<Lanes, TRegister>(ref Unsafe.Subtract(ref window, j));
                s0 = TRegister.MultiplyAdd(y, Unsafe.Add(ref at, -1), s0);
                Feed(x, y, Unsafe.Add(ref at, 1), ref s1, ref s2);
                Feed(x, y, Unsafe.Add(ref at, 3), ref s3, ref s4);
                Feed(x, y, Unsafe.Add(ref at, 5), ref s5, ref s6);
                s7 = TRegister.MultiplyAdd(x, Unsafe.Add(ref at, 7), s7);
                Feed(x, y, at, ref s0, ref s1);
                Feed(x, y, Unsafe.Add(ref at, 2), ref s2, ref s3);
                Feed(x, y, Unsafe.Add(ref at, 4), ref s4, ref s5);
                Feed(x, y, Unsafe.Add(ref at, 6), ref s6, ref s7);
            }
        }

        sums[7] = s7;
        sums[6] = s6;
        sums[5] = s5;
        sums[4] = s4;
        sums[3] = s3;
        sums[2] = s2;
        sums[1] = s1;
        sums[0] = s0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Feed<TRegister>(
        TRegister x, TRegister y, TRegister factor, ref TRegister sum, ref TRegister next)
        where TRegister : unmanaged, IRegister<TRegister>
    {
        sum = TRegister.MultiplyAdd(x, factor, sum);
        next = TRegister.MultiplyAdd(y, factor, next);
    }
}
