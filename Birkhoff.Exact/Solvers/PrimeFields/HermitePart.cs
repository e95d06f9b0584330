using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.Residues;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>
/// The h Hermite rows, factored in Newton's form. The polynomial ωₖ has the nodes of the first k slots as its roots, so
/// it is zero on those slots and not on the next; ω is the last, of degree h. All takes quadratic time.
/// </summary>
internal sealed class HermitePart<T>
    where T : struct
{
    /// <summary>
    /// Up to this size the slots of every ωₖ are kept. Beyond, they are made again, which keeps memory linear.
    /// </summary>
    private const int MostHistoryBytes = 4096;

    /// <summary>The same for long residues, whose products cost far more than their memory.</summary>
    private const int MostLongHistoryBytes = 8 << 20;

    private readonly ResidueRing<T> ring;
    private readonly HermiteSplit<T> split;
    private readonly int h;

    /// <summary>The inverses of the h pivots, and then of the rows' weights.</summary>
    private readonly T[] inverses;

    /// <summary>The slots of ω₀, …, ωₕ₋₁, one after the other, each valid from its pivot on.</summary>
    private readonly T[]? history;

    public HermitePart(ResidueRing<T> ring, HermiteSplit<T> split, Work work)
    {
        this.ring = ring;
        this.split = split;
        h = split.HermiteRows.Length;
        T[] slots = split.SlotsOfOne();
        long worthKeeping = ring is WordRing ? MostHistoryBytes : MostLongHistoryBytes;
        long room = Math.Min(worthKeeping, work.Limits.MaxMemoryBytes / 4);
        history = (double)h * slots.Length * ring.Bytes <= room ? new T[h * slots.Length] : null;
        for (int k = 0; k < h; k++)
        {
            work.Report("products of the nodes", k, h);
            if (history is not null)
            {
                slots.AsSpan().CopyTo(history.AsSpan(k * slots.Length));
            }

            Advance(slots, k);
        }

        GapSlotsOfOmega = slots.AsMemory(h);
        inverses = [.. slots.AsSpan(0, h), .. split.HermiteWeights];
        ring.InvertAll(inverses);
    }

    public ReadOnlyMemory<T> GapSlotsOfOmega { get; }

    /// <summary>The determinant of the rows on the powers below h.</summary>
    public T Determinant => ring.Invert(inverses.Aggregate(ring.One, ring.Multiply));

    /// <summary>
    /// For the H of degree below h that takes these values: its coefficients of the ωₖ, then the gap slots of −H.
    /// </summary>
    public T[] Solve(IReadOnlyList<BigInteger> values, Work work)
    {
        var rest = new T[split.Points.Length];
        for (int k = 0; k < h; k++)
        {
            rest[k] = ring.FromInteger(values[split.HermiteRows[k]]);
        }

        ring.MultiplyEach(rest.AsSpan(0, h), inverses.AsSpan(h));
        if (history is not null)
        {
            SubstituteFromHistory(rest, work);
            return rest;
        }

        T[] slots = split.SlotsOfOne();
        for (int k = 0; k < h; k++)
        {
            work.Report("divided differences", k, h);
            rest[k] = ring.Multiply(rest[k], inverses[k]);
            ring.SubtractMultiple(rest.AsSpan(k + 1), rest[k], slots.AsSpan(k + 1));
            Advance(slots, k);
        }

        return rest;
    }

    /// <summary>Horner's rule, from the coefficients of ω₀, …, ωₕ₋₁, ω, x·ω, … to those of the powers.</summary>
    public void Expand(Span<T> coefficients, Work work)
    {
        for (int k = h - 1; k >= 0; k--)
        {
            work.Report("expanding", h - 1 - k, h);
            ring.SubtractMultiple(coefficients[k..^1], split.Points[k], coefficients[(k + 1)..]);
        }
    }

    /// <summary>
    /// The transpose of <see cref="Expand"/>: from a functional's values on the powers to those on ω₀, ….
    /// </summary>
    public void ExpandTransposed(Span<T> moments, Work work)
    {
        // From the highest power down, so that each entry is changed by the one after it, as the kernel asks.
        moments.Reverse();
        for (int k = 0; k < h; k++)
        {
            work.Checkpoint();
            ring.SubtractMultiple(moments[..^(k + 1)], split.Points[k], moments[1..]);
        }

        moments.Reverse();
    }

    /// <summary>The coefficients of ω below the leading one.</summary>
    public T[] Omega(Work work)
    {
        var omega = new T[h + 1];
        omega[h] = ring.One;
        Expand(omega, work);
        return omega[..h];
    }

    /// <summary>
    /// Given the weights of the gap slots, writes before them the weights of the rows under which the sum has these
    /// values on the ωₖ. The k-th slot is the first that sees ωₖ, so the later weights fix its own.
    /// </summary>
    /// <remarks>
    /// That needs the ωₖ from the last to the first, but they can only be made forwards. So every √h-th is kept, and
    /// one stretch at a time is made again.
    /// </remarks>
    public void SolveTransposed(ReadOnlySpan<T> targets, Span<T> weights, Work work)
    {
        int stretch = (int)Math.Sqrt(h) + 1;
        work.Limits.CheckMemory(2.0 * stretch * weights.Length * ring.Bytes);
        Stack<T[]> starts = KeepEvery(stretch, work);
        var made = new T[stretch][];
        while (starts.TryPop(out T[]? start))
        {
            int first = starts.Count * stretch;
            int count = Math.Min(stretch, h - first);
            made[0] = start;
            for (int i = 1; i < count; i++)
            {
                work.Checkpoint();
                made[i - 1].AsSpan().CopyTo(made[i] ??= new T[start.Length]);
                Advance(made[i], first + i - 1);
            }

            for (int k = first + count - 1; k >= first; k--)
            {
                work.Report("weights", h - 1 - k, h);
                T known = ring.Dot(weights[(k + 1)..], made[k - first].AsSpan(k + 1));
                weights[k] = ring.Multiply(ring.Subtract(targets[k], known), inverses[k]);
            }
        }

        ring.MultiplyEach(weights[..h], inverses.AsSpan(h));
    }

    /// <summary>
    /// Takes the slots after the k-th from ωₖ to the next. The others stay, so in the end each holds its pivot.
    /// </summary>
    private void Advance(Span<T> slots, int k) =>
        ring.MultiplySeries(slots[k..], split.Points.AsSpan(k), split.Links.AsSpan(k), split.Points[k]);

    /// <summary>Forward substitution in blocks, so that most products fall in sums that are reduced once.</summary>
    private void SubstituteFromHistory(Span<T> rest, Work work)
    {
        const int Block = 8;
        int stride = rest.Length;
        for (int first = 0; first < h; first += Block)
        {
            work.Report("divided differences", first, h);
            int end = Math.Min(h, first + Block);
            ring.SubtractCombination(rest[first..end], rest[..first], history.AsSpan(first), stride);
            for (int k = first; k < end; k++)
            {
                T known = ring.Dot(rest[first..k], history.AsSpan((first * stride) + k), stride);
                rest[k] = ring.Multiply(ring.Subtract(rest[k], known), inverses[k]);
            }
        }

        if (h > 0)
        {
            ring.SubtractCombination(rest[(h + 1)..], rest[..h], history.AsSpan(h + 1), stride);
        }
    }

    private Stack<T[]> KeepEvery(int stretch, Work work)
    {
        var kept = new Stack<T[]>();
        T[] slots = split.SlotsOfOne();
        for (int k = 0; k < h; k++)
        {
            work.Checkpoint();
            if (k % stretch == 0)
            {
                kept.Push(slots[..]);
            }

            Advance(slots, k);
        }

        return kept;
    }
}
