using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>Residues of several words in Montgomery's form, held in place. Words beyond the prime's stay zero.</summary>
/// <typeparam name="T">One of the <see cref="Words4"/> family.</typeparam>
internal sealed class LongRing<T> : ResidueRing<T>
    where T : unmanaged
{
    private readonly Montgomery montgomery;
    private readonly T one;

    /// <summary>R² and R³ as plain integers. Each Montgomery product divides by R once.</summary>
    private readonly T radixSquared;
    private readonly T radixCubed;

    public LongRing(BigInteger prime)
        : base(prime)
    {
        T words = Pack(prime);
        montgomery = new Montgomery(Read(in words)[..(int)((prime.GetBitLength() + 63) / 64)]);
        BigInteger radix = (BigInteger.One << montgomery.RadixBits) % prime;
        one = Pack(radix);
        radixSquared = Pack(radix * radix % prime);
        radixCubed = Multiply(radixSquared, radixSquared);
    }

    public override int Bytes => Unsafe.SizeOf<T>();

    public override T One => one;

    private static int Capacity => Unsafe.SizeOf<T>() / sizeof(ulong);

    public override T FromInteger(BigInteger value) =>
        value.IsOne ? one : Multiply(Pack(Canonical(value)), radixSquared);

    public override BigInteger ToInteger(T value)
    {
        T plain = default;
        montgomery.Leave(Read(in value), Write(ref plain));
        SwapIfBigEndian(ref plain);
        return new BigInteger(MemoryMarshal.AsBytes(Read(in plain)), isUnsigned: true);
    }

    public override T Add(T left, T right)
    {
        montgomery.Add(Write(ref left), Read(in right));
        return left;
    }

    public override T Subtract(T left, T right)
    {
        montgomery.Subtract(Write(ref left), Read(in right));
        return left;
    }

    public override T Multiply(T left, T right)
    {
        montgomery.Multiply(Read(in left), Read(in right), Write(ref left));
        return left;
    }

    public override T Invert(T value)
    {
        DivisionSteps.Invert(Write(ref value), montgomery.Prime);
        return Multiply(value, radixCubed);
    }

    public override bool Equals(T left, T right) => Read(in left).SequenceEqual(Read(in right));

    public override int GetHashCode(T value) => HashCode.Combine(Read(in value)[0], Read(in value)[1]);

    public override T Dot(ReadOnlySpan<T> left, ReadOnlySpan<T> right, int stride = 1)
    {
        T sum = default;
        if (!left.IsEmpty)
        {
            ReadOnlySpan<ulong> rightWords = MemoryMarshal.Cast<T, ulong>(right[..(((left.Length - 1) * stride) + 1)]);
            montgomery.Dot(MemoryMarshal.Cast<T, ulong>(left), Capacity, rightWords, Capacity * stride, Write(ref sum));
        }

        return sum;
    }

    private static T Pack(BigInteger value)
    {
        T words = default;
        value.TryWriteBytes(MemoryMarshal.AsBytes(Write(ref words)), out _, isUnsigned: true);
        SwapIfBigEndian(ref words);
        return words;
    }

    private static void SwapIfBigEndian(ref T words)
    {
        if (!BitConverter.IsLittleEndian)
        {
            System.Buffers.Binary.BinaryPrimitives.ReverseEndianness(Read(in words), Write(ref words));
        }
    }

    private static Span<ulong> Write(ref T value) => MemoryMarshal.CreateSpan(ref Unsafe.As<T, ulong>(ref value), Capacity);

    private static ReadOnlySpan<ulong> Read(in T value) => Write(ref Unsafe.AsRef(in value));
}
