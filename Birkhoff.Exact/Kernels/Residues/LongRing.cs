using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>
/// Residues of several words in Montgomery's form, held in place. Words that are not in use stay zero.
/// </summary>
/// <remarks>A product costs far more than a test for zero here, and Taylor series hold many zeros.</remarks>
/// <typeparam name="T">One of the <see cref="Words4"/> family.</typeparam>
internal class LongRing<T> : ResidueRing<T>
    where T : unmanaged
{
    /// <summary>From this many terms on, a sum is quicker in vectors.</summary>
    private const int LeastVectorTerms = 4;

    /// <summary>
    /// The residues whose sums are formed together: a whole number of vectors, and at most 132 KB of digits.
    /// </summary>
    private const int Block = 8;

    private readonly Montgomery montgomery;
    private readonly T one;

    /// <summary>1, R² and R³ as plain integers. Each Montgomery product divides by R once.</summary>
    private readonly T plainOne = Pack(BigInteger.One);
    private readonly T radixSquared;
    private readonly T radixCubed;

    public LongRing(BigInteger prime, int words)
        : base(prime)
    {
        T packed = Pack(prime);
        montgomery = new Montgomery(Read(in packed)[..words]);
        BigInteger radix = (BigInteger.One << montgomery.RadixBits) % prime;
        one = Pack(radix);
        radixSquared = Pack(radix * radix % prime);
        radixCubed = Pack(radix * radix * radix % prime);
    }

    public sealed override int Bytes => Unsafe.SizeOf<T>();

    public sealed override T One => one;

    protected static int Capacity => Unsafe.SizeOf<T>() / sizeof(ulong);

    public sealed override T FromInteger(BigInteger value) =>
        value.IsOne ? one : Multiply(Pack(Canonical(value)), radixSquared);

    public sealed override BigInteger ToInteger(T value)
    {
        MultiplyInto(in value, in plainOne, ref value);
        SwapIfBigEndian(ref value);
        return new BigInteger(MemoryMarshal.AsBytes(Read(in value)), isUnsigned: true);
    }

    public sealed override T Add(T left, T right)
    {
        AddTo(ref left, in right);
        return left;
    }

    public sealed override T Subtract(T left, T right)
    {
        SubtractFrom(ref left, in right);
        return left;
    }

    public sealed override T Multiply(T left, T right)
    {
        MultiplyInto(in left, in right, ref left);
        return left;
    }

    public sealed override T Invert(T value)
    {
        DivisionSteps.Invert(Write(ref value), montgomery.Prime);
        return Multiply(value, radixCubed);
    }

    public sealed override bool Equals(T left, T right) => Read(in left).SequenceEqual(Read(in right));

    public sealed override int GetHashCode(T value)
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(Read(in value)));
        return hash.ToHashCode();
    }

    public sealed override T Dot(ReadOnlySpan<T> left, ReadOnlySpan<T> right, int stride = 1)
    {
        T sum = default;
        if (left.Length == 1)
        {
            MultiplyInto(in left[0], in right[0], ref sum);
        }
        else if (left.Length > 1)
        {
            right = right[..(((left.Length - 1) * stride) + 1)];
            montgomery.Dot(Flat(left), Capacity, Flat(right), Capacity * stride, Write(ref sum));
        }

        return sum;
    }

    public sealed override void SubtractMultiple(Span<T> target, T factor, ReadOnlySpan<T> source)
    {
        T product = default;
        for (int i = 0; i < target.Length; i++)
        {
            if (TryMultiply(in factor, in source[i], ref product))
            {
                SubtractFrom(ref target[i], in product);
            }
        }
    }

    public sealed override void MultiplySeries(Span<T> series, ReadOnlySpan<T> points, ReadOnlySpan<long> links, T root)
    {
        for (int i = series.Length - 1; i > 0; i--)
        {
            T difference = points[i];
            SubtractFrom(ref difference, in root);
            if (!TryMultiply(in difference, in series[i], ref series[i]))
            {
                series[i] = default;
            }

            if (links[i] != 0)
            {
                AddTo(ref series[i], in series[i - 1]);
            }
        }
    }

    public sealed override void SubtractCombination(
        Span<T> target, ReadOnlySpan<T> factors, ReadOnlySpan<T> rows, int stride)
    {
        if (factors.Length >= LeastVectorTerms && Vector512.IsHardwareAccelerated)
        {
            SubtractCombination<WideWords>(target, factors, rows, stride);
        }
        else if (factors.Length >= LeastVectorTerms && Vector.IsHardwareAccelerated)
        {
            SubtractCombination<NarrowWords>(target, factors, rows, stride);
        }
        else
        {
            base.SubtractCombination(target, factors, rows, stride);
        }
    }

    protected static T Pack(BigInteger value)
    {
        T words = default;
        value.TryWriteBytes(MemoryMarshal.AsBytes(Write(ref words)), out _, isUnsigned: true);
        SwapIfBigEndian(ref words);
        return words;
    }

    /// <summary>The result may be one of the operands.</summary>
    protected virtual void MultiplyInto(in T left, in T right, ref T result) =>
        montgomery.Multiply(Read(in left), Read(in right), Write(ref result));

    protected virtual void AddTo(ref T target, in T other) => montgomery.Add(Write(ref target), Read(in other));

    protected virtual void SubtractFrom(ref T target, in T other) =>
        montgomery.Subtract(Write(ref target), Read(in other));

    /// <summary>
    /// False, and no result, if an operand is zero. The lowest words nearly always tell that none is 0 or 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryMultiply(in T left, in T right, ref T result)
    {
        ulong lowest = Read(in right)[0];
        if ((Read(in left)[0] == 0 && IsZero(left)) || (lowest == 0 && IsZero(right)))
        {
            return false;
        }

        if (lowest == Read(in one)[0] && Equals(right, one))
        {
            result = left;
            return true;
        }

        MultiplyInto(in left, in right, ref result);
        return true;
    }

    private void SubtractCombination<TVector>(Span<T> target, ReadOnlySpan<T> factors, ReadOnlySpan<T> rows, int stride)
        where TVector : struct, IWordVector<TVector>
    {
        int places = (2 * montgomery.Prime.Length) + 2;
        ulong[] room = ArrayPool<ulong>.Shared.Rent(places * Block * Capacity);
        T sum = default;
        for (int first = 0; first < target.Length; first += Block)
        {
            Span<T> block = target[first..Math.Min(target.Length, first + Block)];
            int width = block.Length * Capacity;
            if (width < TVector.Count)
            {
                base.SubtractCombination(block, factors, rows[first..], stride);
                break;
            }

            Span<ulong> digits = room.AsSpan(0, places * width);
            ReadOnlySpan<ulong> entries = Flat(rows[first..]);
            LongCombination<TVector>.Sum(digits, width, Flat(factors), Capacity, entries, Capacity * stride);
            for (int i = 0; i < block.Length; i++)
            {
                montgomery.ReduceDigits(digits[(i * Capacity)..], width, Write(ref sum));
                SubtractFrom(ref block[i], in sum);
            }
        }

        ArrayPool<ulong>.Shared.Return(room);
    }

    private static void SwapIfBigEndian(ref T words)
    {
        if (!BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(Read(in words), Write(ref words));
        }
    }

    private static ReadOnlySpan<ulong> Flat(ReadOnlySpan<T> values) => MemoryMarshal.Cast<T, ulong>(values);

    private static Span<ulong> Write(ref T value) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<T, ulong>(ref value), Capacity);

    private static ReadOnlySpan<ulong> Read(in T value) => Write(ref Unsafe.AsRef(in value));
}
