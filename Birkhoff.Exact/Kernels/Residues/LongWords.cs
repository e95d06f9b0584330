using System.Runtime.CompilerServices;
using static Birkhoff.Exact.Kernels.Residues.WordMath;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>
/// Sums of numbers in words, the lowest first. Each runs over the target's length, and returns what is left over.
/// </summary>
internal static class LongWords
{
    /// <summary>Adds the other number if the mask is all ones, and nothing if it is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Add(Span<ulong> target, ReadOnlySpan<ulong> other, ulong mask = ulong.MaxValue)
    {
        other = other[..target.Length];
        ulong carry = 0;
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = AddWithCarry(target[i], other[i] & mask, ref carry);
        }

        return carry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Subtract(Span<ulong> target, ReadOnlySpan<ulong> other)
    {
        other = other[..target.Length];
        ulong borrow = 0;
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = SubtractWithBorrow(target[i], other[i], ref borrow);
        }

        return borrow;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AddMultiple(Span<ulong> target, ReadOnlySpan<ulong> other, ulong factor)
    {
        other = other[..target.Length];
        ulong carry = 0;
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = MultiplyAdd(other[i], factor, target[i], ref carry);
        }

        return carry;
    }
}
