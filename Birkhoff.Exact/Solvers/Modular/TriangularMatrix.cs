using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Kernels.Registers;

namespace Birkhoff.Exact.Solvers.Modular;

/// <summary>A lower triangular matrix of digits modulo a prime, which grows a row at a time.</summary>
/// <remarks>A digit is below 2²⁴, so a float holds it exactly, and the kernels wait half as long for memory.</remarks>
internal sealed class TriangularMatrix(Radix radix)
{
    /// <summary>
    /// Rows are stored in blocks, interleaved register by register, so that a kernel reads one stream for four rows.
    /// </summary>
    private const int BlockRows = 4;

    private readonly List<AlignedArray<float>> blocks = [];
    private int rows;

    /// <summary>The length that an argument of the kernels needs for this many rows.</summary>
    public static int Room(int size) => Padded.Length((size + BlockRows - 1) / BlockRows * BlockRows);

    /// <summary>Appends the row scale · (−entries, 1). The entries beyond the present size must be zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Append(Span<double> entries, double scale)
    {
        if (rows % BlockRows == 0)
        {
            // Widening may read one register past the end.
            blocks.Add(new((BlockRows * Padded.Length(rows + BlockRows)) + Register.Count));
        }

        Radix local = radix;
        Span<float> row = blocks[^1].Span[(rows % BlockRows * Register.Count)..];
        ReadOnlySpan<Lanes> source = entries.AsLanes()[..Padded.Vectors(rows)];
        for (int v = 0; v < source.Length; v++)
        {
            Lanes scaled = local.Reduce(source[v] * -scale);
            Vector<float> narrowed = Vector.Narrow(scaled, scaled);
            Span<float> floats = MemoryMarshal.Cast<Vector<float>, float>(new Span<Vector<float>>(ref narrowed));
            floats[..Lanes.Count].CopyTo(row[Place(v * Lanes.Count)..]);
        }

        row[Place(rows)] = (float)scale;
        rows++;
    }

    /// <summary>output = the leading block of this size · input; the rest of the output becomes zero.</summary>
    public void Multiply(int size, Span<double> input, Span<double> output)
    {
        if (Register.IsWide)
        {
            Multiply(size, Register.View<WideRegister>(input), output);
        }
        else
        {
            Multiply(size, Register.View<NativeRegister>(input), output);
        }

        output[size..].Clear();
        radix.Reduce(output.AsLanes()[..Padded.Vectors(size)]);
    }

    /// <summary>output = the transposed leading block · input. The input beyond the size must be zero.</summary>
    public void MultiplyTransposed(int size, Span<double> input, Span<double> output)
    {
        output.Clear();
        if (Register.IsWide)
        {
            MultiplyTransposed(size, input, Register.View<WideRegister>(output));
        }
        else
        {
            MultiplyTransposed(size, input, Register.View<NativeRegister>(output));
        }
    }

    /// <summary>Where a column lies in its block, from the start of its row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Place(int column) => ((column & -Register.Count) * BlockRows) + (column & (Register.Count - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TRegister Entries<TRegister>(ref float first, int row)
        where TRegister : unmanaged, IRegister<TRegister> =>
        TRegister.Widen(ref Unsafe.Add(ref first, row * TRegister.Count));

    /// <summary>
    /// Each lane is reduced after <see cref="Radix.MaxProducts"/> products, and before the lanes are added.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Multiply<TRegister>(int size, Span<TRegister> input, Span<double> output)
        where TRegister : unmanaged, IRegister<TRegister>
    {
        var prime = new RegisterRadix<TRegister>(radix.Value);
        ReadOnlySpan<AlignedArray<float>> all = CollectionsMarshal.AsSpan(blocks);
        for (int row = 0; row < size; row += BlockRows)
        {
            ref float entry = ref MemoryMarshal.GetReference(all[row / BlockRows].Span);
            ReadOnlySpan<TRegister> factors = input[..((row + BlockRows + TRegister.Count - 1) / TRegister.Count)];
            TRegister s0 = default, s1 = default, s2 = default, s3 = default;
            for (int start = 0; start < factors.Length; start += Radix.MaxProducts)
            {
                foreach (TRegister factor in factors[start..Math.Min(factors.Length, start + Radix.MaxProducts)])
                {
                    s0 = TRegister.MultiplyAdd(Entries<TRegister>(ref entry, 0), factor, s0);
                    s1 = TRegister.MultiplyAdd(Entries<TRegister>(ref entry, 1), factor, s1);
                    s2 = TRegister.MultiplyAdd(Entries<TRegister>(ref entry, 2), factor, s2);
                    s3 = TRegister.MultiplyAdd(Entries<TRegister>(ref entry, 3), factor, s3);
                    entry = ref Unsafe.Add(ref entry, BlockRows * TRegister.Count);
                }

                // A row this short has no more products in all its lanes together.
                if (row + BlockRows > Radix.MaxProducts)
                {
                    s0 = prime.Reduce(s0);
                    s1 = prime.Reduce(s1);
                    s2 = prime.Reduce(s2);
                    s3 = prime.Reduce(s3);
                }
            }

            output[row + 3] = s3.Sum();
            output[row + 2] = s2.Sum();
            output[row + 1] = s1.Sum();
            output[row] = s0.Sum();
        }
    }

    /// <summary>Each sum is reduced after <see cref="Radix.MaxProducts"/> rows, and at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyTransposed<TRegister>(int size, ReadOnlySpan<double> input, Span<TRegister> output)
        where TRegister : unmanaged, IRegister<TRegister>
    {
        var prime = new RegisterRadix<TRegister>(radix.Value);
        ReadOnlySpan<AlignedArray<float>> all = CollectionsMarshal.AsSpan(blocks);
        for (int row = 0; row < size; row += BlockRows)
        {
            ref float entry = ref MemoryMarshal.GetReference(all[row / BlockRows].Span);
            Span<TRegister> sums = output[..((row + BlockRows + TRegister.Count - 1) / TRegister.Count)];
            TRegister c3 = TRegister.Broadcast(input[row + 3]), c2 = TRegister.Broadcast(input[row + 2]);
            TRegister c1 = TRegister.Broadcast(input[row + 1]), c0 = TRegister.Broadcast(input[row]);
            bool reduces = (row + BlockRows) % Radix.MaxProducts == 0 || row + BlockRows >= size;
            foreach (ref TRegister sum in sums)
            {
                TRegister added = Entries<TRegister>(ref entry, 0) * c0;
                added = TRegister.MultiplyAdd(Entries<TRegister>(ref entry, 1), c1, added);
                added = TRegister.MultiplyAdd(Entries<TRegister>(ref entry, 2), c2, added);
                added = TRegister.MultiplyAdd(Entries<TRegister>(ref entry, 3), c3, added) + sum;
                sum = reduces ? prime.Reduce(added) : added;
                entry = ref Unsafe.Add(ref entry, BlockRows * TRegister.Count);
            }
        }
    }
}
