using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels;

/// <summary>Magnitudes as 64-bit words, for divisions that work from the low end and so need no trial quotients (Hensel, Jebelean).</summary>
internal static class Limbs
{
    private const int MostOnStack = 256;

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

    /// <summary>The upper word of a product. On x86, <see cref="Math.BigMul(ulong, ulong, out ulong)"/> passes the lower one through memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong High(ulong a, ulong b) => Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(a, b) : Math.BigMul(a, b, out _);

    /// <summary>1 if a − b borrows, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Borrow(ulong a, ulong b) => Unsafe.BitCast<bool, byte>(a < b);

    /// <summary>The inverse of an odd word modulo 2⁶⁴. It is its own inverse modulo 8, and each Newton step doubles the bits.</summary>
    public static ulong Inverse(ulong odd)
    {
        ulong inverse = odd;
        for (int bits = 3; bits < 64; bits *= 2)
        {
            inverse *= 2 - (odd * inverse);
        }

        return inverse;
    }

    /// <summary>The quotient of a multiple of a positive divisor.</summary>
    public static BigInteger DivideExactly(BigInteger multiple, BigInteger divisor)
    {
        if (divisor.IsOne || Integers.Bits(multiple) < LeastBits)
        {
            return divisor.IsOne ? multiple : multiple / divisor;
        }

        int twos = (int)BigInteger.TrailingZeroCount(divisor);
        BigInteger magnitude = BigInteger.Abs(multiple);
        (int length, int divisorLength) = (Count(magnitude), Count(divisor));
        Span<ulong> room = length <= MostOnStack ? stackalloc ulong[length + divisorLength] : new ulong[length + divisorLength];
        Span<ulong> rest = room[..length], odd = room[length..];
        Write(magnitude, rest);
        Write(divisor, odd);
        odd = ShiftRight(odd, twos);
        rest = ShiftRight(rest, twos);

        // The quotient fits in these words, so the higher ones need never be updated.
        rest = rest[..(rest.Length - odd.Length + 1)];
        ulong inverse = Inverse(odd[0]);
        for (int i = 0; i < rest.Length; i++)
        {
            ulong digit = rest[i] * inverse;
            SubtractMultiple(rest[i..], odd, digit);
            rest[i] = digit;
        }

        return multiple.Sign < 0 ? -ToInteger(rest) : ToInteger(rest);
    }

    /// <summary>The gcd of a non-zero integer and a positive one, which is quick if the second is much shorter.</summary>
    public static BigInteger Gcd(BigInteger value, BigInteger modulus, Work work)
    {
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
        (int length, int modulusLength) = (Count(magnitude), Count(modulus));
        length = Math.Max(length, modulusLength) + 1;
        Span<ulong> room = length <= MostOnStack ? stackalloc ulong[length + modulusLength] : new ulong[length + modulusLength];
        Span<ulong> rest = room[..length], odd = room[length..];
        Write(magnitude, rest);
        Write(modulus, odd);
        odd = ShiftRight(odd, twos);

        // Cancelling the lowest word and dropping it keeps the gcd with an odd number. The rest is in two's complement, within a word of its room.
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

    private static int Count(BigInteger magnitude) => (int)((Integers.Bits(magnitude) + 63) / 64);

    private static void Write(BigInteger magnitude, Span<ulong> zeros)
    {
        magnitude.TryWriteBytes(MemoryMarshal.AsBytes(zeros), out _, isUnsigned: true);
        if (!BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(zeros, zeros);
        }
    }

    /// <summary>Shifts a non-zero number in place, and trims it.</summary>
    private static Span<ulong> ShiftRight(Span<ulong> limbs, int bits)
    {
        limbs = limbs[(bits / 64)..];
        for (int i = 0; i < limbs.Length && bits % 64 > 0; i++)
        {
            limbs[i] = (limbs[i] >> bits) | (i + 1 < limbs.Length ? limbs[i + 1] << -bits : 0);
        }

        return limbs.TrimEnd(0UL);
    }

    private static void Negate(Span<ulong> limbs)
    {
        bool carry = true;
        foreach (ref ulong limb in limbs)
        {
            limb = ~limb + (carry ? 1UL : 0UL);
            carry &= limb == 0;
        }
    }

    /// <summary>target ← target − factor · source, modulo the size of the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractMultiple(Span<ulong> target, ReadOnlySpan<ulong> source, ulong factor)
    {
        ulong borrow = 0;
        int i = 0;
        for (; i < source.Length && i < target.Length; i++)
        {
            (ulong high, ulong low) = (High(factor, source[i]), factor * source[i]);
            ulong before = target[i], partial = before - low;
            target[i] = partial - borrow;
            borrow = high + Borrow(before, low) + Borrow(partial, borrow);
        }

        for (; borrow != 0 && i < target.Length; i++)
        {
            (target[i], borrow) = (target[i] - borrow, Borrow(target[i], borrow));
        }
    }
}
