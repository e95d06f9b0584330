using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels;

/// <summary>
/// Magnitudes as 64-bit words, for divisions that work from the low end and so need no trial quotients (Hensel,
/// Jebelean).
/// </summary>
internal static class Limbs
{
    /// <summary>The most words of scratch space that are taken from the stack.</summary>
    public const int MostOnStack = 512;

    /// <summary>For shorter numbers, copying into words and back costs more than the BCL's division.</summary>
    private const int LeastBits = 768;

    public static ulong[] Of(BigInteger magnitude, int length)
    {
        var limbs = new ulong[length];
        Write(magnitude, limbs);
        return limbs;
    }

    public static BigInteger ToInteger(ReadOnlySpan<ulong> limbs)
    {
        if (!BitConverter.IsLittleEndian)
        {
            var reversed = new ulong[limbs.Length];
            BinaryPrimitives.ReverseEndianness(limbs, reversed);
            limbs = reversed;
        }

        return new BigInteger(MemoryMarshal.AsBytes(limbs), isUnsigned: true);
    }

    /// <summary>
    /// The upper word of a product. On x86, <see cref="Math.BigMul(ulong, ulong, out ulong)"/> passes the lower one
    /// through memory.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong High(ulong a, ulong b) =>
        Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(a, b) : Math.BigMul(a, b, out _);

    /// <summary>1 if a − b borrows, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Borrow(ulong a, ulong b) => Unsafe.BitCast<bool, byte>(a < b);

    /// <summary>
    /// The inverse of an odd word modulo 2⁶⁴. (3·odd) xor 2 is right to 5 bits (Montgomery), and each Newton step
    /// doubles them.
    /// </summary>
    public static ulong Inverse(ulong odd)
    {
        ulong inverse = (3 * odd) ^ 2;
        for (int bits = 5; bits < 64; bits *= 2)
        {
            inverse *= 2 - (odd * inverse);
        }

        return inverse;
    }

    /// <summary>The quotient of a multiple of a positive divisor.</summary>
    public static BigInteger DivideExactly(BigInteger multiple, BigInteger divisor)
    {
        if (divisor.IsOne)
        {
            return multiple;
        }

        if (Integers.Bits(multiple) < LeastBits)
        {
            return multiple / divisor;
        }

        BigInteger quotient = DivideFromBelow(BigInteger.Abs(multiple), divisor, verify: false)!.Value;
        return multiple.Sign < 0 ? -quotient : quotient;
    }

    /// <summary>The quotient of two positive integers, or null if it is no integer.</summary>
    public static BigInteger? TryDivide(BigInteger dividend, BigInteger divisor)
    {
        if (Integers.Bits(dividend) < LeastBits)
        {
            var (quotient, remainder) = BigInteger.DivRem(dividend, divisor);
            return remainder.IsZero ? quotient : null;
        }

        bool lacksTwos = BigInteger.TrailingZeroCount(dividend) < BigInteger.TrailingZeroCount(divisor);
        return lacksTwos || dividend < divisor ? null : DivideFromBelow(dividend, divisor, verify: true);
    }

    /// <summary>
    /// The gcd of a non-zero integer and a positive one, which is quick if the second is much shorter.
    /// </summary>
    public static BigInteger Gcd(BigInteger value, BigInteger modulus, Work work)
    {
        if (modulus.IsOne)
        {
            return modulus;
        }

        if (Integers.Bits(value) < LeastBits && Integers.Bits(modulus) < 128)
        {
            return BigInteger.GreatestCommonDivisor(value, modulus);
        }

        BigInteger magnitude = BigInteger.Abs(value);
        if (Integers.Bits(magnitude) + 64 < Integers.Bits(modulus))
        {
            return Gcd(modulus, magnitude, work);
        }

        int twos = (int)BigInteger.TrailingZeroCount(modulus);
        int length = Math.Max(Count(magnitude), Count(modulus)) + 1;
        int total = length + Count(modulus);
        Span<ulong> room = total <= MostOnStack ? stackalloc ulong[total] : new ulong[total];
        Span<ulong> rest = room[..length];
        Span<ulong> odd = room[length..];
        Write(magnitude, rest);
        Write(modulus, odd);
        odd = ShiftRight(odd, twos);

        // Cancelling the lowest word and dropping it keeps the gcd with an odd number. The rest is in two's complement,
        // within a word of its room.
        ulong inverse = Inverse(odd[0]);
        for (; rest.Length > odd.Length + 1; rest = rest[1..])
        {
            SubtractMultiple(rest, odd, rest[0] * inverse);
        }

        if ((long)rest[^1] < 0)
        {
            Negate(rest);
        }

        return Euclid.Gcd(rest, odd, work) << (int)BigInteger.Min(twos, BigInteger.TrailingZeroCount(magnitude));
    }

    public static int Count(BigInteger magnitude) => (int)((Integers.Bits(magnitude) + 63) / 64);

    public static void Write(BigInteger magnitude, Span<ulong> zeros)
    {
        magnitude.TryWriteBytes(MemoryMarshal.AsBytes(zeros), out _, isUnsigned: true);
        if (!BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(zeros, zeros);
        }
    }

    /// <summary>Shifts a non-zero number in place, and trims it.</summary>
    public static Span<ulong> ShiftRight(Span<ulong> limbs, int bits)
    {
        limbs = limbs[(bits / 64)..];
        for (int i = 0; i < limbs.Length && bits % 64 > 0; i++)
        {
            limbs[i] = (limbs[i] >> bits) | (i + 1 < limbs.Length ? limbs[i + 1] << -bits : 0);
        }

        return limbs.TrimEnd(0UL);
    }

    /// <summary>Negates in two's complement.</summary>
    public static void Negate(Span<ulong> limbs)
    {
        bool carry = true;
        foreach (ref ulong limb in limbs)
        {
            limb = ~limb + (carry ? 1UL : 0UL);
            carry &= limb == 0;
        }
    }

    /// <summary>
    /// For positive integers, the first no smaller and with no fewer twos. Null if the check finds a remainder.
    /// </summary>
    private static BigInteger? DivideFromBelow(BigInteger dividend, BigInteger divisor, bool verify)
    {
        int length = Count(dividend);
        int total = (2 * length) + Count(divisor) + 1;
        Span<ulong> room = total <= MostOnStack ? stackalloc ulong[total] : new ulong[total];
        Span<ulong> rest = room[..(length + 1)];
        Span<ulong> odd = room[((2 * length) + 1)..];
        Write(dividend, rest);
        Write(divisor, odd);
        int twos = (int)BigInteger.TrailingZeroCount(divisor);
        odd = ShiftRight(odd, twos);
        int restLength = ShiftRight(rest, twos).Length;
        if (!verify && odd.Length == 1)
        {
            return ToInteger(new WordDivisor(odd[0]).DivideExactly(rest.Slice(twos / 64, restLength)));
        }

        Span<ulong> quotient = room.Slice(length + 1, restLength - odd.Length + 1);

        // Words above the quotient's matter only to the check, which needs one more to hold quotient · divisor.
        rest = rest.Slice(twos / 64, verify ? restLength + 1 : quotient.Length);
        ulong inverse = Inverse(odd[0]);
        for (int i = 0; i < quotient.Length; i++)
        {
            quotient[i] = rest[i] * inverse;
            SubtractMultiple(rest[i..], odd, quotient[i]);
        }

        return verify && rest.ContainsAnyExcept(0UL) ? null : ToInteger(quotient);
    }

    /// <summary>target ← target − factor · source, modulo the size of the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractMultiple(Span<ulong> target, ReadOnlySpan<ulong> source, ulong factor)
    {
        ulong borrow = 0;
        int i = 0;
        for (; i < source.Length && i < target.Length; i++)
        {
            ulong high = High(factor, source[i]);
            ulong low = factor * source[i];
            ulong before = target[i];
            ulong partial = before - low;
            target[i] = partial - borrow;
            borrow = high + Borrow(before, low) + Borrow(partial, borrow);
        }

        for (; borrow != 0 && i < target.Length; i++)
        {
            ulong before = target[i];
            target[i] = before - borrow;
            borrow = Borrow(before, borrow);
        }
    }
}
