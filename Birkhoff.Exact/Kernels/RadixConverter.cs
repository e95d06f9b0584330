using System.Buffers;
using System.Runtime.CompilerServices;
using Birkhoff.Exact.Control;
using Birkhoff.Exact.Numbers;

namespace Birkhoff.Exact.Kernels;

/// <summary>Rewrites batches in another base, by halves. Safe for use by several threads once made.</summary>
internal sealed class RadixConverter
{
    /// <summary>So few digits are converted against a table of powers, as one sum of products per digit.</summary>
    private const int Leaf = 32;

    private readonly Radix to;
    private readonly double ratio;
    private readonly Work work;

    /// <summary>The old base to the powers 0 to Leaf, in the new base.</summary>
    private readonly Lanes[][] table;

    /// <summary>The old base to the powers Leaf · 2ʲ.</summary>
    private readonly List<Lanes[]> squares = [];

    public RadixConverter(in Radix from, in Radix to, int longest, Work work)
    {
        this.to = to;
        this.work = work;
        ratio = from.Bits / to.Bits;
        table = new Lanes[Math.Min(longest, Leaf) + 1][];
        table[0] = [Lanes.One];
        for (int j = 1; j < table.Length; j++)
        {
            table[j] = new Lanes[LengthFor(j)];
            IntegerBatch.AddScaled(table[j], table[j - 1], new Lanes(from.Value));
            IntegerBatch.Normalize(table[j], to);
        }

        for (long covered = Leaf; covered < longest; covered *= 2)
        {
            Lanes[] power = table[Leaf];
            if (squares.Count > 0)
            {
                power = new Lanes[LengthFor((int)covered)];
                BatchProduct.AddTo(power, squares[^1], squares[^1], to, work);
            }

            squares.Add(power);
        }
    }

    /// <summary>Integers as normalised batches in the given base, a vector's worth in each.</summary>
    public static Lanes[][] ToBatches(BigInteger[] values, in Radix radix, Work work)
    {
        var batches = new Lanes[Padded.Vectors(values.Length)][];
        long bits = Integers.MostBits(values);
        if (bits <= 52)
        {
            for (int b = 0; b < batches.Length; b++)
            {
                batches[b] = new Lanes[radix.DigitsFor(bits)];
                ReadOnlySpan<BigInteger> slice = IntegerBatch.Slice(values, b);
                for (int lane = 0; lane < slice.Length; lane++)
                {
                    batches[b].AsDoubles()[lane] = (long)slice[lane];
                }

                IntegerBatch.Normalize(batches[b], radix);
            }

            return batches;
        }

        int longest = Radix.Binary.DigitsFor(bits) + 1;
        var converter = new RadixConverter(Radix.Binary, radix, longest, work);
        work.For(batches.Length, (double)batches.Length * longest * longest, b =>
        {
            Lanes[] binary = IntegerBatch.FromIntegers(IntegerBatch.Slice(values, b));
            batches[b] = converter.Convert(binary);
        });
        return batches;
    }

    /// <summary>The same values, normalised in the new base.</summary>
    public Lanes[] Convert(Span<Lanes> digits)
    {
        var result = new Lanes[LengthFor(IntegerBatch.Trim(digits).Length)];
        Convert(digits, result);
        return result;
    }

    /// <summary>
    /// The same, written to the start of the room. A base no smaller than the old needs room for one digit more.
    /// </summary>
    public Span<Lanes> Convert(Span<Lanes> digits, Span<Lanes> room)
    {
        digits = IntegerBatch.Trim(digits);
        room = room[..LengthFor(digits.Length)];
        room.Clear();
        ConvertHalves(digits, room);
        return room;
    }

    /// <summary>The old base to a power below the longest length, in every lane.</summary>
    public Lanes[] Power(int exponent)
    {
        Lanes[] power = table[exponent % Leaf];
        for (int level = 0; Leaf << level <= exponent; level++)
        {
            if ((exponent & (Leaf << level)) != 0)
            {
                var product = new Lanes[LengthFor(exponent % (2 * Leaf << level))];
                BatchProduct.AddTo(product, power, squares[level], to, work);
                power = product;
            }
        }

        return power;
    }

    /// <summary>
    /// Holds the old base to this power, and so any value of this many digits, below a quarter of its range.
    /// </summary>
    private int LengthFor(int digits) => (int)((digits * ratio) + 0.1) + 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ConvertHalves(ReadOnlySpan<Lanes> digits, Span<Lanes> zeros)
    {
        if (digits.Length <= Leaf)
        {
            for (int j = 0; j < digits.Length; j++)
            {
                IntegerBatch.AddScaled(zeros, table[j], digits[j]);
            }

            IntegerBatch.Normalize(zeros, to);
            return;
        }

        int level = BitOperations.Log2((uint)(digits.Length - 1) / Leaf);
        int split = Leaf << level;
        Lanes[] rented = ArrayPool<Lanes>.Shared.Rent(LengthFor(digits.Length - split));
        Span<Lanes> high = rented.AsSpan(0, LengthFor(digits.Length - split));
        high.Clear();
        ConvertHalves(digits[split..], high);
        ConvertHalves(digits[..split], zeros[..LengthFor(split)]);
        BatchProduct.AddTo(zeros, high, squares[level], to, work);
        ArrayPool<Lanes>.Shared.Return(rented);
    }
}
