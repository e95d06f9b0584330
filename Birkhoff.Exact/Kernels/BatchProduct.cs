using System.Buffers;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Kernels;

/// <summary>Multiplies batches lane by lane.</summary>
internal static class BatchProduct
{
    /// <summary>
    /// Adds a · b to the result, modulo base^result.Length. All three are normalised, before and after.
    /// </summary>
    public static void AddTo(
        Span<Lanes> result, ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b, in Radix radix, Work work)
    {
        Accumulate(result, a, b, radix, work);
        IntegerBatch.Normalize(result, radix);
    }

    /// <summary>
    /// −1/value modulo base^length, by Newton's iteration y ← y·(2 + value·y). All lanes hold the same value, which is
    /// prime to the base.
    /// </summary>
    public static Lanes[] NegatedInverse(Lanes[] value, int length, in Radix radix, Work work)
    {
        if (length == 1)
        {
            return [new Lanes(-radix.Invert(value[0][0]))];
        }

        Lanes[] half = NegatedInverse(value, (length + 1) / 2, radix, work);
        var correction = new Lanes[length];
        var inverse = new Lanes[length];
        correction[0] = new Lanes(2);
        AddTo(correction, value, half, radix, work);
        AddTo(inverse, correction, half, radix, work);
        return inverse;
    }

    /// <summary>
    /// The result is loose: each of its digits stays below 2³¹ plus a few carries of 2³⁰, far from the 2⁴⁸ that the
    /// kernel allows.
    /// </summary>
    private static void Accumulate(
        Span<Lanes> result, ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b, in Radix radix, Work work)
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
            SchoolbookProduct.AddTo(result, a, b, radix);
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
    private static void Karatsuba(
        Span<Lanes> result, ReadOnlySpan<Lanes> a, ReadOnlySpan<Lanes> b, int half, in Radix radix, Work work)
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
        Span<Lanes> sumA = scratch[..(half + 1)];
        Span<Lanes> sumB = scratch[(half + 1)..];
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
}
