using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Kernels;

/// <summary>Prints long integers a vector's worth at a time, several times faster than <see cref="BigInteger.ToString()"/>.</summary>
internal static class DecimalDigits
{
    /// <summary>Shorter integers are printed by the BCL about as fast.</summary>
    public const int LeastBits = 2048;

    private const int Places = 7, Base = 10_000_000;

    /// <summary>The decimal digits of positive integers.</summary>
    public static string[] Of(BigInteger[] values, Work work)
    {
        Lanes[][] batches = RadixConverter.ToBatches(values, new Radix(Base), work);
        var texts = new string[values.Length];
        work.For(texts.Length, batches.Sum(batch => 100.0 * batch.Length), i => texts[i] = Print(batches[i / Lanes.Count], i % Lanes.Count));
        return texts;
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization)]
    private static string Print(Lanes[] batch, int lane)
    {
        Span<double> digits = batch.AsDoubles();
        var text = new char[batch.Length * Places];
        for (int i = 0, borrow = 0, at = text.Length; i < batch.Length; i++)
        {
            int digit = (int)digits[(i * Lanes.Count) + lane] - borrow;
            borrow = digit < 0 ? 1 : 0;
            uint rest = (uint)(digit + (borrow * Base));
            for (int place = 0; place < Places; place++, rest /= 10)
            {
                text[--at] = (char)('0' + (rest % 10));
            }
        }

        return text.AsSpan().TrimStart('0').ToString();
    }
}
