using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birkhoff.Exact.Kernels;

/// <summary>
/// A batch is one long integer per vector lane, as a span of digit vectors with the lowest first. Arithmetic on a
/// batch is modulo base^length. A normalised batch is at most a hair over base^length / 2 in magnitude,
/// so a true value below a quarter of that modulus is represented exactly.
/// </summary>
internal static class IntegerBatch
{
    /// <summary>Brings digits below 2⁵³ − 2²⁴ back within <see cref="Radix.MaxDigit"/>.</summary>
    /// <remarks>
    /// Two lazy carries, 2⁵³ to 2³⁰ to 2²³ + 2⁶, need no chain of dependent operations along the number.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Normalize(Span<Lanes> digits, in Radix radix)
    {
        Radix local = radix;
        Lanes first = Lanes.Zero, second = Lanes.Zero;
        foreach (ref Lanes digit in digits)
        {
            Lanes once = local.Split(digit, out Lanes nextFirst) + first;
            digit = local.Split(once, out Lanes nextSecond) + second;
            first = nextFirst;
            second = nextSecond;
        }
    }

    /// <summary>target += factor · source, digit by digit as far as both reach, without carrying.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<Lanes> target, ReadOnlySpan<Lanes> source, Lanes factor)
    {
        target = target[..Math.Min(target.Length, source.Length)];
        source = source[..target.Length];
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = Radix.MultiplyAdd(source[i], factor, target[i]);
        }
    }

    /// <summary>Without the leading digits that are zero in every lane.</summary>
    public static Span<Lanes> Trim(Span<Lanes> digits)
    {
        int length = digits.Length;
        while (length > 0 && digits[length - 1] == Lanes.Zero)
        {
            length--;
        }

        return digits[..length];
    }

    /// <summary>
    /// Up to a vector's worth of integers as a normalised batch in base 2²⁴; the other lanes are zero.
    /// </summary>
    public static Lanes[] FromIntegers(ReadOnlySpan<BigInteger> values)
    {
        int length = 0;
        foreach (BigInteger value in values)
        {
            length = Math.Max(length, (value.GetByteCount() / 3) + 1);
        }

        var batch = new Lanes[length];
        Span<double> digits = batch.AsDoubles();
        byte[] bytes = ArrayPool<byte>.Shared.Rent((3 * length) + 1);
        for (int lane = 0; lane < values.Length; lane++)
        {
            values[lane].TryWriteBytes(bytes, out int written);
            bytes.AsSpan(written..(3 * length)).Fill(values[lane].Sign < 0 ? byte.MaxValue : byte.MinValue);
            for (int i = 0; i < length; i++)
            {
                int fourBytes = BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(3 * i));
                digits[(i * Lanes.Count) + lane] = fourBytes & 0xFFFFFF;
            }
        }

        // Two's complement is the value modulo base^length, and the top byte holds nothing but the sign.
        ArrayPool<byte>.Shared.Return(bytes);
        Normalize(batch, Radix.Binary);
        return batch;
    }

    /// <summary>One lane of a normalised batch in base 2²⁴.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static BigInteger ToInteger(ReadOnlySpan<Lanes> batch, int lane)
    {
        ReadOnlySpan<double> digits = MemoryMarshal.Cast<Lanes, double>(batch);
        int length = (3 * batch.Length) + 1;
        byte[]? rented = length > 512 ? ArrayPool<byte>.Shared.Rent(length) : null;
        Span<byte> bytes = rented ?? stackalloc byte[length];
        int carry = 0;
        for (int i = 0; i < batch.Length; i++, carry >>= 24)
        {
            carry += double.ConvertToIntegerNative<int>(digits[(i * Lanes.Count) + lane]);
            BinaryPrimitives.WriteInt32LittleEndian(bytes[(3 * i)..], carry);
        }

        bytes[length - 1] = (byte)carry;
        var value = new BigInteger(bytes[..length]);
        if (rented is not null)
        {
            ArrayPool<byte>.Shared.Return(rented);
        }

        return value;
    }

    /// <summary>Writes the batch with this number to its place in a longer list.</summary>
    public static void ToIntegers(ReadOnlySpan<Lanes> batch, BigInteger[] values, int number)
    {
        for (int i = number * Lanes.Count; i < Math.Min(values.Length, (number + 1) * Lanes.Count); i++)
        {
            values[i] = ToInteger(batch, i % Lanes.Count);
        }
    }

    /// <summary>A batch with the first lane of another in all its lanes.</summary>
    public static Lanes[] Broadcast(ReadOnlySpan<Lanes> batch)
    {
        var copy = new Lanes[batch.Length];
        for (int i = 0; i < copy.Length; i++)
        {
            copy[i] = new Lanes(batch[i][0]);
        }

        return copy;
    }

    /// <summary>Copies one integer between batches of the same length.</summary>
    public static void CopyLane(Lanes[] source, int sourceLane, Lanes[] target, int targetLane)
    {
        Span<double> from = source.AsDoubles();
        Span<double> to = target.AsDoubles();
        for (int at = 0; at < from.Length; at += Lanes.Count)
        {
            to[at + targetLane] = from[at + sourceLane];
        }
    }

    /// <summary>The integers that the batch with this number takes from a longer list.</summary>
    public static ReadOnlySpan<BigInteger> Slice(ReadOnlySpan<BigInteger> values, int batch) =>
        values[(batch * Lanes.Count)..Math.Min(values.Length, (batch + 1) * Lanes.Count)];
}
