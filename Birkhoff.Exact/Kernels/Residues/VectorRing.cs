using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>The bulk operations on word-sized residues, in vectors.</summary>
/// <remarks>
/// A length that is no multiple of the vector's gets one vector that overlaps its neighbour. That one is computed first
/// and stored last, so both see the old entries. The kernels are optimised from their first call, as they are many
/// times slower before; spans shorter than a vector never reach them, so tiny problems do not wait for the compiler.
/// </remarks>
internal sealed class VectorRing<TVector>(ulong prime) : WordRing(prime)
    where TVector : struct, IWordVector<TVector>
{
    private const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    private readonly double inverse = 1.0 / prime;
    private readonly ulong halfWord = (1UL << 32) % prime;
    private readonly bool isShort = prime < VectorModulus<TVector>.ShortBound;

    public override void Scale(Span<ulong> target, ulong factor)
    {
        if (target.Length < TVector.Count)
        {
            foreach (ref ulong value in target)
            {
                value = Multiply(value, factor);
            }

            return;
        }

        // Subtracting 1 − factor times itself leaves factor times itself.
        SubtractMultipleInVectors(target, Subtract(1, factor), target);
    }

    public override void MultiplyEach(Span<ulong> target, ReadOnlySpan<ulong> factors)
    {
        if (target.Length >= TVector.Count)
        {
            MultiplyEachInVectors(target, factors[..target.Length]);
            return;
        }

        for (int i = 0; i < target.Length; i++)
        {
            target[i] = Multiply(target[i], factors[i]);
        }
    }

    public override void SubtractMultiple(Span<ulong> target, ulong factor, ReadOnlySpan<ulong> source)
    {
        if (target.Length >= TVector.Count)
        {
            SubtractMultipleInVectors(target, factor, source[..target.Length]);
            return;
        }

        for (int i = 0; i < target.Length; i++)
        {
            target[i] = Subtract(target[i], Multiply(factor, source[i]));
        }
    }

    public override void MultiplySeries(
        Span<ulong> series, ReadOnlySpan<ulong> points, ReadOnlySpan<long> links, ulong root)
    {
        ReadOnlySpan<ulong> masks = MemoryMarshal.Cast<long, ulong>(links[..series.Length]);
        if (series.Length > TVector.Count)
        {
            MultiplySeriesInVectors(series, points[..series.Length], masks, root);
            return;
        }

        for (int i = series.Length - 1; i > 0; i--)
        {
            series[i] = Add(Multiply(Subtract(points[i], root), series[i]), series[i - 1] & masks[i]);
        }
    }

    public override void SubtractCombination(
        Span<ulong> target, ReadOnlySpan<ulong> factors, ReadOnlySpan<ulong> rows, int stride)
    {
        if (target.Length < TVector.Count)
        {
            base.SubtractCombination(target, factors, rows, stride);
            return;
        }

        const int MostTerms = WordCombination<TVector>.MostTerms;
        for (int first = 0; first < factors.Length; first += MostTerms)
        {
            int terms = Math.Min(MostTerms, factors.Length - first);
            ReadOnlySpan<ulong> block = rows.Slice(first * stride, ((terms - 1) * stride) + target.Length);
            SubtractCombinationInVectors(target, factors.Slice(first, terms), block, stride);
        }
    }

    public override void Apply(SparseMatrix<ulong> matrix, ReadOnlySpan<ulong> source, Span<ulong> target)
    {
        if (matrix.Entries.Length < TVector.Count)
        {
            base.Apply(matrix, source, target);
            return;
        }

        ulong[] room = ArrayPool<ulong>.Shared.Rent(matrix.Entries.Length);
        Span<ulong> products = room.AsSpan(0, matrix.Entries.Length);
        Gather(source, matrix.Columns, products);
        MultiplyEachInVectors(products, matrix.Entries);
        SumRuns(products, matrix.Starts, target);
        ArrayPool<ulong>.Shared.Return(room);
    }

    [MethodImpl(Kernel)]
    private static void Gather(ReadOnlySpan<ulong> source, ReadOnlySpan<int> places, Span<ulong> target)
    {
        places = places[..target.Length];
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = source[places[i]];
        }
    }

    [MethodImpl(Kernel)]
    private void SumRuns(ReadOnlySpan<ulong> terms, ReadOnlySpan<int> starts, Span<ulong> sums)
    {
        ReadOnlySpan<int> ends = starts.Slice(1, sums.Length);
        for (int run = 0, i = 0; run < sums.Length; run++)
        {
            int end = ends[run];
            ulong sum = i < end ? terms[i++] : 0;
            for (; i < end; i++)
            {
                sum = Add(sum, terms[i]);
            }

            sums[run] = sum;
        }
    }

    [MethodImpl(Kernel)]
    private void MultiplyEachInVectors(Span<ulong> target, ReadOnlySpan<ulong> factors)
    {
        var modulus = new VectorModulus<TVector>(Prime, inverse);
        ref ulong to = ref target[0];
        ref readonly ulong by = ref factors[0];
        nint last = target.Length - TVector.Count;
        TVector oldTail = TVector.Load(in to, last);
        for (nint i = 0; i < last; i += TVector.Count)
        {
            TVector.Store(Product(modulus, TVector.Load(in to, i), TVector.Load(in by, i)), ref to, i);
        }

        TVector.Store(Product(modulus, oldTail, TVector.Load(in by, last)), ref to, last);
    }

    [MethodImpl(Kernel)]
    private void SubtractMultipleInVectors(Span<ulong> target, ulong factor, ReadOnlySpan<ulong> source)
    {
        var modulus = new VectorModulus<TVector>(Prime, inverse);
        var by = new VectorModulus<TVector>.Factor(factor, isShort ? 0 : Multiply(factor, halfWord));
        ref ulong to = ref target[0];
        ref readonly ulong from = ref source[0];
        nint last = target.Length - TVector.Count;
        TVector oldTail = TVector.Load(in to, last);
        TVector sourceTail = TVector.Load(in from, last);
        for (nint i = 0; i < last; i += TVector.Count)
        {
            TVector value = TVector.Load(in from, i);
            TVector product = isShort ? modulus.MultiplyShort(by.Words, value) : modulus.Multiply(value, by);
            TVector.Store(modulus.Lift(TVector.Load(in to, i) - product), ref to, i);
        }

        TVector tail = isShort ? modulus.MultiplyShort(by.Words, sourceTail) : modulus.Multiply(sourceTail, by);
        TVector.Store(modulus.Lift(oldTail - tail), ref to, last);
    }

    [MethodImpl(Kernel)]
    private void MultiplySeriesInVectors(
        Span<ulong> series, ReadOnlySpan<ulong> points, ReadOnlySpan<ulong> links, ulong root)
    {
        var modulus = new VectorModulus<TVector>(Prime, inverse);
        TVector roots = TVector.Broadcast(root);
        ref ulong to = ref series[0];
        ref readonly ulong at = ref points[0];
        ref readonly ulong linked = ref links[0];
        TVector oldHead = TVector.Load(in to, 1);
        TVector belowHead = TVector.Load(in to, 0) & TVector.Load(in linked, 1);
        for (nint i = series.Length - TVector.Count; i > 1; i -= TVector.Count)
        {
            TVector product = Product(modulus, TVector.Load(in at, i) - roots, TVector.Load(in to, i));
            TVector.Store(modulus.Add(product, TVector.Load(in to, i - 1) & TVector.Load(in linked, i)), ref to, i);
        }

        TVector.Store(modulus.Add(Product(modulus, TVector.Load(in at, 1) - roots, oldHead), belowHead), ref to, 1);
    }

    [MethodImpl(Kernel)]
    private void SubtractCombinationInVectors(
        Span<ulong> target, ReadOnlySpan<ulong> factors, ReadOnlySpan<ulong> rows, int stride)
    {
        var modulus = new VectorModulus<TVector>(Prime, inverse);
        ref ulong to = ref target[0];
        int last = target.Length - TVector.Count;
        TVector oldTail = TVector.Load(in to, last);
        for (int next = 0; next < target.Length; next += TVector.Count)
        {
            int i = Math.Min(next, last);
            TVector sum = Prime <= uint.MaxValue
                ? WordCombination<TVector>.SumHalfWords(modulus, factors, in rows[i], stride)
                : WordCombination<TVector>.SumWords(modulus, factors, in rows[i], stride);
            TVector old = i == last ? oldTail : TVector.Load(in to, i);
            TVector.Store(modulus.Lift(old - sum), ref to, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TVector Product(VectorModulus<TVector> modulus, TVector left, TVector right) =>
        isShort ? modulus.MultiplyShort(left, right) : modulus.Multiply(left, right);
}
