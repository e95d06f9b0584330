using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>Steps of arithmetic on 64-bit words, without branches.</summary>
internal static class WordMath
{
    /// <summary>
    /// The high word of a product. Asking for both words at once would send the low one through memory.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong High(ulong left, ulong right) =>
        Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(left, right) : Math.BigMul(left, right, out _);

    /// <summary>1 if left is below right, and 0 otherwise: the carry of a sum, or the borrow of a difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Below(ulong left, ulong right) => Unsafe.BitCast<bool, byte>(left < right);

    /// <summary>All ones if the word is negative as a signed number, and 0 otherwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong SignMask(ulong word) => (ulong)((long)word >> 63);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AddWithCarry(ulong left, ulong right, ref ulong carry)
    {
        ulong sum = left + right;
        ulong total = sum + carry;
        carry = Below(sum, left) + Below(total, sum);
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong SubtractWithBorrow(ulong left, ulong right, ref ulong borrow)
    {
        ulong difference = left - right;
        ulong total = difference - borrow;
        borrow = Below(left, right) + Below(difference, borrow);
        return total;
    }

    /// <summary>
    /// The low word of left · right + addend + carry. That is below 2¹²⁸, so the next carry fits in a word.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong MultiplyAdd(ulong left, ulong right, ulong addend, ref ulong carry)
    {
        ulong sum = (left * right) + addend;
        ulong high = High(right, left) + Below(sum, addend);
        sum += carry;
        carry = high + Below(sum, carry);
        return sum;
    }

    /// <summary>
    /// The inverse of an odd word modulo 2⁶⁴. It is its own modulo 8, and each Newton step doubles the bits.
    /// </summary>
    public static ulong InvertOdd(ulong word)
    {
        ulong inverse = word;
        for (int bits = 3; bits < 64; bits *= 2)
        {
            inverse *= 2 - (word * inverse);
        }

        return inverse;
    }
}
