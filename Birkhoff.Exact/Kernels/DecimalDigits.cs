using System.Runtime.CompilerServices;
using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Kernels;

/// <summary>
/// Prints long integers a vector's worth at a time, several times faster than <see cref="BigInteger.ToString()"/>.
/// </summary>
internal static class DecimalDigits
{
    /// <summary>Shorter integers are printed by the BCL about as fast.</summary>
    public const int LeastBits = 2048;

    private const int Places = 7;
    private const int Base = 10_000_000;

    /// <summary>The decimal digits of positive integers.</summary>
    public static string[] Of(BigInteger[] values, Work work)
    {
        Lanes[][] batches = RadixConverter.ToBatches(values, new Radix(Base), work);
        var texts = new string[values.Length];
        double operations = batches.Sum(batch => 100.0 * batch.Length);
        work.For(texts.Length, operations, i => texts[i] = Print(batches[i / Lanes.Count], i % Lanes.Count));
        return texts;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static string Print(Lanes[] batch, int lane)
    {
        Span<double> digits = batch.AsDoubles();
        var text = new char[batch.Length * Places];
        int at = text.Length;
        int borrow = 0;
        for (int i = 0; i < batch.Length; i++)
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
