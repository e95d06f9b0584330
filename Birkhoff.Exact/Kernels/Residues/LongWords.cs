using System.Runtime.CompilerServices;
using static Birkhoff.Exact.Kernels.Residues.WordMath;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>Sums of numbers in words, the lowest first. Each runs over the target's length, and returns what is left over.</summary>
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
            ulong sum = target[i] + (other[i] & mask);
            ulong overflow = Below(sum, target[i]);
            target[i] = sum += carry;
            carry = overflow + Below(sum, carry);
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
            ulong difference = target[i] - other[i];
            ulong underflow = Below(target[i], other[i]);
            target[i] = difference - borrow;
            borrow = underflow + Below(difference, borrow);
        }

        return borrow;
    }

    /// <summary>A product of two words plus two more words is at most 2¹²⁸ − 1, so the carry fits in one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AddMultiple(Span<ulong> target, ReadOnlySpan<ulong> other, ulong factor)
    {
        other = other[..target.Length];
        ulong carry = 0;
        for (int i = 0; i < target.Length; i++)
        {
            ulong sum = (other[i] * factor) + target[i];
            ulong high = High(factor, other[i]) + Below(sum, target[i]);
            target[i] = sum += carry;
            carry = high + Below(sum, carry);
        }

        return carry;
    }
}
