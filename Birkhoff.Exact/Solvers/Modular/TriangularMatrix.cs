using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Modular;

/// <summary>A lower triangular matrix of digits modulo a prime, which grows a row at a time.</summary>
internal sealed class TriangularMatrix(Radix radix)
{
    /// <summary>Rows are stored in blocks, interleaved vector by vector, so that a kernel reads one stream for four rows.</summary>
    private const int BlockRows = 4;

    private readonly List<AlignedLanes> blocks = [];
    private int rows;

    /// <summary>An array that can serve as an argument of the kernels for this many rows.</summary>
    public static double[] Buffer(int size) => Padded.Array((size + BlockRows - 1) / BlockRows * BlockRows);

    /// <summary>Appends the row scale · (−entries, 1). The entries beyond the present size must be zero.</summary>
    public void Append(double[] entries, double scale)
    {
        if (rows % BlockRows == 0)
        {
            blocks.Add(new AlignedLanes(BlockRows * Padded.Vectors(rows + BlockRows)));
        }

        Span<Lanes> block = blocks[^1].Span;
        Span<Lanes> source = entries.AsLanes();
        for (int v = 0; v < Padded.Vectors(rows); v++)
        {
            block[(v * BlockRows) + (rows % BlockRows)] = radix.Reduce(source[v] * -scale);
        }

        MemoryMarshal.Cast<Lanes, double>(block)[((((rows / Lanes.Count) * BlockRows) + (rows % BlockRows)) * Lanes.Count) + (rows % Lanes.Count)] = scale;
        rows++;
    }

    /// <summary>output = the leading block of this size · input; the rest of the output becomes zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Multiply(int size, double[] input, double[] output)
    {
        Radix local = radix;
        for (int row = 0; row < size; row += BlockRows)
        {
            Span<Lanes> block = blocks[row / BlockRows].Span;
            ReadOnlySpan<Lanes> factors = input.AsLanes()[..(block.Length / BlockRows)];
            Lanes s0 = default, s1 = default, s2 = default, s3 = default;
            for (int start = 0; start < factors.Length; start += Radix.MaxProducts)
            {
                ref Lanes first = ref block[start * BlockRows];
                ReadOnlySpan<Lanes> run = factors[start..Math.Min(factors.Length, start + Radix.MaxProducts)];
                for (int v = 0; v < run.Length; v++)
                {
                    Lanes factor = run[v];
                    ref Lanes entry = ref Unsafe.Add(ref first, v * BlockRows);
                    s0 = Radix.MultiplyAdd(entry, factor, s0);
                    s1 = Radix.MultiplyAdd(Unsafe.Add(ref entry, 1), factor, s1);
                    s2 = Radix.MultiplyAdd(Unsafe.Add(ref entry, 2), factor, s2);
                    s3 = Radix.MultiplyAdd(Unsafe.Add(ref entry, 3), factor, s3);
                }

                (s0, s1, s2, s3) = (local.Reduce(s0), local.Reduce(s1), local.Reduce(s2), local.Reduce(s3));
            }

            (output[row + 3], output[row + 2], output[row + 1], output[row]) = (Vector.Sum(s3), Vector.Sum(s2), Vector.Sum(s1), Vector.Sum(s0));
        }

        output.AsSpan(size).Clear();
        Reduce(output.AsLanes()[..Padded.Vectors(size)]);
    }

    /// <summary>output = the transposed leading block · input. The input beyond the size must be zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MultiplyTransposed(int size, double[] input, double[] output)
    {
        Array.Clear(output);
        for (int row = 0; row < size; row += BlockRows)
        {
            Span<Lanes> block = blocks[row / BlockRows].Span;
            Span<Lanes> sums = output.AsLanes()[..(block.Length / BlockRows)];
            Lanes c3 = new(input[row + 3]), c2 = new(input[row + 2]), c1 = new(input[row + 1]), c0 = new(input[row]);
            ref Lanes first = ref MemoryMarshal.GetReference(block);
            for (int v = 0; v < sums.Length; v++)
            {
                ref Lanes entry = ref Unsafe.Add(ref first, v * BlockRows);
                Lanes sum = Radix.MultiplyAdd(Unsafe.Add(ref entry, 1), c1, Radix.MultiplyAdd(entry, c0, sums[v]));
                sums[v] = Radix.MultiplyAdd(Unsafe.Add(ref entry, 3), c3, Radix.MultiplyAdd(Unsafe.Add(ref entry, 2), c2, sum));
            }

            if ((row + BlockRows) % Radix.MaxProducts == 0 || row + BlockRows >= size)
            {
                Reduce(sums);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reduce(Span<Lanes> sums)
    {
        Radix local = radix;
        foreach (ref Lanes sum in sums)
        {
            sum = local.Reduce(sum);
        }
    }
}
