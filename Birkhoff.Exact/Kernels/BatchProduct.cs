using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Kernels;

/// <summary>Multiplies batches lane by lane.</summary>
internal static class BatchProduct
{
    /// <summary>The digits of the result that the kernel holds in registers.</summary>
    private const int Block = 8;

    /// <summary>Adds a · b to the result, modulo base^result.Length. All three are normalised, before and after.</summary>
    public static void AddTo(Span<Lanes> result, ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b, in Radix radix, Work work)
    {
        Accumulate(result, a, b, radix, work);
        IntegerBatch.Normalize(result, radix);
    }

    /// <summary>−1/value modulo base^length, by Newton's iteration y ← y·(2 + value·y). All lanes hold the same value, which is prime to the base.</summary>
    public static Lanes[] NegatedInverse(Lanes[] value, int length, in Radix radix, Work work)
    {
        if (length == 1)
        {
            return [new Lanes(-radix.Invert(value[0][0]))];
        }

        Lanes[] half = NegatedInverse(value, (length + 1) / 2, radix, work);
        var (correction, inverse) = (new Lanes[length], new Lanes[length]);
        correction[0] = new Lanes(2);
        AddTo(correction, value, half, radix, work);
        AddTo(inverse, correction, half, radix, work);
        return inverse;
    }

    /// <summary>The result is loose: each of its digits stays below 2³¹ plus a few carries of 2³⁰, far from the 2⁴⁸ that the kernel allows.</summary>
    private static void Accumulate(Span<Lanes> result, ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b, in Radix radix, Work work)
    {
        a = a[..Math.Min(a.Length, result.Length)];
        b = b[..Math.Min(b.Length, result.Length)];
        if (a.Length < b.Length)
        {
            Accumulate(result, b, a, radix, work);
            return;
        }

        int half = (a.Length + 1) / 2;
        if (b.Length <= Radix.MaxProducts)
        {
            Schoolbook(result, a, b, radix);
        }
        else if (b.Length <= half || result.Length < a.Length + b.Length - (half / 2))
        {
            // Unbalanced, or so much is cut off that Karatsuba's upper product would be wasted.
            Accumulate(result, a[..half], b, radix, work);
            Accumulate(result[half..], a[half..], b, radix, work);
        }
        else
        {
            Karatsuba(result, a, b, half, radix, work);
        }
    }

    /// <summary>With h = base^half: a·b = (a₀ + a₁)(b₀ + b₁)·h + a₀b₀·(1 − h) + a₁b₁·(h² − h).</summary>
    private static void Karatsuba(Span<Lanes> result, ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b, int half, in Radix radix, Work work)
    {
        work.Checkpoint();
        Lanes[] rented = ArrayPool<Lanes>.Shared.Rent((2 * half) + 2);
        Span<Lanes> scratch = rented.AsSpan(0, (2 * half) + 2);
        for (int upper = 0; upper < 2; upper++)
        {
            Range part = upper == 0 ? ..half : half..;
            scratch.Clear();
            AddTo(scratch, a[part], b[part], radix, work);
            IntegerBatch.AddScaled(result[Math.Min(result.Length, upper * 2 * half)..], scratch, Lanes.One);
            IntegerBatch.AddScaled(result[half..], scratch, -Lanes.One);
        }

        scratch.Clear();
        Span<Lanes> sumA = scratch[..(half + 1)], sumB = scratch[(half + 1)..];
        AddHalves(sumA, a, radix);
        AddHalves(sumB, b, radix);
        Accumulate(result[half..], sumA, sumB, radix, work);
        ArrayPool<Lanes>.Shared.Return(rented);
    }

    private static void AddHalves(Span<Lanes> sum, ReadOnlySpan<Lanes> value, in Radix radix)
    {
        value[..(sum.Length - 1)].CopyTo(sum);
        IntegerBatch.AddScaled(sum, value[(sum.Length - 1)..], Lanes.One);
        IntegerBatch.Normalize(sum, radix);
    }

    /// <summary>Each digit of the result gains at most shorter.Length ≤ <see cref="Radix.MaxProducts"/> products, then one lazy carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Schoolbook(Span<Lanes> result, ReadOnlySpan<Lanes> longer, ReadOnlySpan<Lanes> shorter, in Radix radix)
    {
        if (shorter.IsEmpty)
        {
            return;
        }

        // Zeros on both sides let a block read past the ends of the shorter factor.
        Span<Lanes> padded = AlignedLanes.Within(stackalloc Lanes[shorter.Length + (3 * Block) + 1]);
        shorter.CopyTo(padded[Block..]);
        Span<Lanes> sums = padded[^Block..];
        int end = Math.Min(result.Length, longer.Length + shorter.Length - 1);
        Radix local = radix;
        Lanes carry = Lanes.Zero;
        for (int start = 0; start < end; start += Block)
        {
            int first = Math.Max(0, start - shorter.Length + 1);
            Convolve(longer[first..Math.Min(longer.Length, start + Block)], ref padded[Block + start - first], sums);
            Span<Lanes> block = result[start..Math.Min(end, start + Block)];
            for (int i = 0; i < block.Length; i++)
            {
                block[i] = local.Split(block[i] + sums[i], out Lanes next) + carry;
                carry = next;
            }
        }

        if (end < result.Length)
        {
            result[end] += carry;
        }
    }

    /// <summary>sums[r] = Σⱼ digits[j] · window[r − j]. Two digits a turn share their loads of the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Convolve(ReadOnlySpan<Lanes> digits, ref Lanes window, Span<Lanes> sums)
    {
        Lanes s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default, s6 = default, s7 = default;
        ref Lanes first = ref MemoryMarshal.GetReference(digits);
        nint j = 0;
        for (nint last = digits.Length - 1; j < last; j += 2)
        {
            Lanes x = Unsafe.Add(ref first, j), y = Unsafe.Add(ref first, j + 1);
            ref Lanes at = ref Unsafe.Subtract(ref window, j);
            s0 = Radix.MultiplyAdd(y, Unsafe.Add(ref at, -1), s0);
            Feed(x, y, Unsafe.Add(ref at, 1), ref s1, ref s2);
            Feed(x, y, Unsafe.Add(ref at, 3), ref s3, ref s4);
            Feed(x, y, Unsafe.Add(ref at, 5), ref s5, ref s6);
            s7 = Radix.MultiplyAdd(x, Unsafe.Add(ref at, 7), s7);
            Feed(x, y, at, ref s0, ref s1);
            Feed(x, y, Unsafe.Add(ref at, 2), ref s2, ref s3);
            Feed(x, y, Unsafe.Add(ref at, 4), ref s4, ref s5);
            Feed(x, y, Unsafe.Add(ref at, 6), ref s6, ref s7);
        }

        (sums[7], sums[6], sums[5], sums[4], sums[3], sums[2], sums[1], sums[0]) = (s7, s6, s5, s4, s3, s2, s1, s0);
        for (int r = 0; r < Block && j < digits.Length; r++)
        {
            sums[r] = Radix.MultiplyAdd(Unsafe.Add(ref first, j), Unsafe.Add(ref window, r - j), sums[r]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Feed(Lanes x, Lanes y, Lanes factor, ref Lanes sum, ref Lanes next)
    {
        sum = Radix.MultiplyAdd(x, factor, sum);
        next = Radix.MultiplyAdd(y, factor, next);
    }
}
