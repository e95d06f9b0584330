using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.Residues;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>The least basis of independent functionals, with the Hermite part divided out.</summary>
/// <remarks>
/// The answer is H + ω·q. H meets the h Hermite rows, and is found in Newton's form in quadratic time and linear memory.
/// They are all zero on ω, so q is left to an elimination of the gap rows alone.
/// </remarks>
internal sealed class SplitBasis<T> : IBasis<BigInteger>
    where T : struct
{
    private readonly ResidueProblem<T> problem;
    private readonly ResidueRing<T> ring;
    private readonly HermiteSplit<T> split;
    private readonly int h;

    /// <summary>The inverses of the h pivots of Newton's form, and then of the Hermite rows' weights.</summary>
    private readonly T[] inverses;
    private readonly Triangles<T> gaps;

    /// <summary>See <see cref="GapColumns{T}.Constants"/>.</summary>
    private readonly T[]? quotientConstants;
    private readonly int[] exponents;

    public SplitBasis(ResidueProblem<T> problem, HermiteSplit<T> split, Work work)
    {
        this.problem = problem;
        this.split = split;
        ring = problem.Ring;
        h = split.HermiteRows.Length;
        T[] slots = split.SlotsOfOne();
        for (int k = 0; k < h; k++)
        {
            work.Report("products of the nodes", k, h);
            split.Advance(slots, k);
        }

        inverses = [.. slots.AsSpan(0, h), .. split.HermiteWeights];
        ring.InvertAll(inverses);

        Triangles<T>? triangles = Elimination<T>.Run(ring, new GapColumns<T>(ring, split, slots.AsMemory(h), null), work);
        if (triangles is null)
        {
            var columns = new GapColumns<T>(ring, split, slots.AsMemory(h), Omega(work));
            triangles = Elimination<T>.Run(ring, columns, work)!;
            quotientConstants = [.. columns.Constants!];
        }

        gaps = triangles;
        exponents = new int[h + gaps.Columns.Length];
        for (int i = 0; i < exponents.Length; i++)
        {
            exponents[i] = i < h ? i : h + gaps.Columns[i - h];
        }
    }

    public IReadOnlyList<int> Exponents => exponents.AsReadOnly();

    /// <summary>The number of powers up to the highest in the basis.</summary>
    private int Length => exponents.Length == 0 ? 0 : exponents[^1] + 1;

    public Polynomial<BigInteger> Interpolate(IReadOnlyList<BigInteger> values, Work work)
    {
        T[] rest = SolveHermitePart(values, work);
        var defects = new T[split.GapRows.Length];
        ring.Apply(split.GapMatrix, rest.AsSpan(h), defects);
        for (int row = 0; row < defects.Length; row++)
        {
            defects[row] = ring.Add(defects[row], ring.FromInteger(values[split.GapRows[row]]));
        }

        var coefficients = new T[Length];
        rest.AsSpan(0, h).CopyTo(coefficients);
        WriteQuotient(gaps.Solve(defects, work), coefficients.AsSpan(h), work);
        Expand(coefficients, work);
        for (int i = h; i < exponents.Length; i++)
        {
            coefficients[i] = coefficients[exponents[i]];
        }

        return problem.ToPolynomial(coefficients.AsSpan(0, exponents.Length), exponents);
    }

    /// <summary>The steps of <see cref="Interpolate"/>, each transposed, from the last to the first.</summary>
    public BigInteger[] Combine(IReadOnlyList<BigInteger> moments, Work work)
    {
        T[] targets = OnNewtonPolynomials(moments, work);
        T[] gapWeights = gaps.SolveTransposed(OnGapColumns(targets.AsSpan(h), work), work);
        var weights = new BigInteger[problem.Functionals.Length];
        var slotWeights = new T[split.Points.Length];
        var (starts, columns, entries) = split.GapMatrix;
        for (int row = 0; row < gapWeights.Length; row++)
        {
            weights[split.GapRows[row]] = ring.ToInteger(gapWeights[row]);
            for (int i = starts[row]; i < starts[row + 1]; i++)
            {
                ref T weight = ref slotWeights[h + columns[i]];
                weight = ring.Add(weight, ring.Multiply(gapWeights[row], entries[i]));
            }
        }

        WeighHermiteSlots(targets, slotWeights, work);
        for (int k = 0; k < h; k++)
        {
            weights[split.HermiteRows[k]] = ring.ToInteger(ring.Multiply(slotWeights[k], inverses[h + k]));
        }

        return weights;
    }

    public NewtonForm<BigInteger> GetNewtonForm(Work work) => problem.GetNewtonForm(split.GapRows.Length == 0, work);

    /// <summary>The h coefficients of H in Newton's form, and then the other slots of −H.</summary>
    private T[] SolveHermitePart(IReadOnlyList<BigInteger> values, Work work)
    {
        var rest = new T[split.Points.Length];
        for (int k = 0; k < h; k++)
        {
            rest[k] = ring.FromInteger(values[split.HermiteRows[k]]);
        }

        ring.MultiplyEach(rest.AsSpan(0, h), inverses.AsSpan(h));
        T[] slots = split.SlotsOfOne();
        for (int k = 0; k < h; k++)
        {
            work.Report("divided differences", k, h);
            rest[k] = ring.Multiply(rest[k], inverses[k]);
            ring.SubtractMultiple(rest.AsSpan(k + 1), rest[k], slots.AsSpan(k + 1));
            split.Advance(slots, k);
        }

        return rest;
    }

    /// <summary>Writes the coefficients of q, given those of the chosen qⱼ.</summary>
    private void WriteQuotient(T[] onColumns, Span<T> q, Work work)
    {
        for (int i = 0; i < onColumns.Length; i++)
        {
            q[gaps.Columns[i]] = onColumns[i];
        }

        for (int power = 0; quotientConstants is not null && power < q.Length; power++)
        {
            work.Checkpoint();
            q[power] = ring.Dot(q[power..], quotientConstants);
        }
    }

    /// <summary>Horner's rule, from the coefficients of ω₀, …, ωₕ₋₁, ω, x·ω, … to those of the powers.</summary>
    private void Expand(Span<T> coefficients, Work work)
    {
        for (int k = h - 1; k >= 0; k--)
        {
            work.Report("expanding", h - 1 - k, h);
            ring.SubtractMultiple(coefficients[k..^1], split.Points[k], coefficients[(k + 1)..]);
        }
    }

    /// <summary>The coefficients of ω below the leading one.</summary>
    private T[] Omega(Work work)
    {
        var omega = new T[h + 1];
        omega[h] = ring.One;
        Expand(omega, work);
        return omega[..h];
    }

    /// <summary>The target's values on ω₀, …, ωₕ₋₁, ω, x·ω, …. Skipped powers count as 0, as they cancel in the end.</summary>
    private T[] OnNewtonPolynomials(IReadOnlyList<BigInteger> moments, Work work)
    {
        // From the highest power down, so that each entry is changed by the one after it, as the kernel asks.
        var targets = new T[Length];
        for (int i = 0; i < exponents.Length; i++)
        {
            targets[^(exponents[i] + 1)] = ring.FromInteger(moments[i]);
        }

        for (int k = 0; k < h; k++)
        {
            work.Checkpoint();
            ring.SubtractMultiple(targets.AsSpan(0, targets.Length - k - 1), split.Points[k], targets.AsSpan(1));
        }

        Array.Reverse(targets);
        return targets;
    }

    /// <summary>The target's values on the chosen ω·qⱼ, from those on ω, x·ω, ….</summary>
    private T[] OnGapColumns(ReadOnlySpan<T> onMultiples, Work work)
    {
        T[]? reversed = quotientConstants?[..];
        reversed.AsSpan().Reverse();
        var values = new T[gaps.Columns.Length];
        for (int i = 0; i < values.Length; i++)
        {
            work.Checkpoint();
            int j = gaps.Columns[i];
            values[i] = reversed is null ? onMultiples[j] : ring.Dot(reversed.AsSpan(^(j + 1)), onMultiples);
        }

        return values;
    }

    /// <summary>Back substitution: the k-th slot is the first that sees ωₖ, so the later weights fix its own.</summary>
    /// <remarks>
    /// That needs the slots of each ωₖ from the last to the first, but they can only be made forwards. So those at every
    /// √h-th step are kept, and one stretch at a time is made again.
    /// </remarks>
    private void WeighHermiteSlots(T[] targets, T[] slotWeights, Work work)
    {
        int stretch = (int)Math.Sqrt(h) + 1;
        work.Limits.CheckMemory(2.0 * stretch * slotWeights.Length * ring.Bytes);
        var kept = new Stack<T[]>();
        T[] slots = split.SlotsOfOne();
        for (int k = 0; k < h; k++)
        {
            work.Checkpoint();
            if (k % stretch == 0)
            {
                kept.Push(slots[..]);
            }

            split.Advance(slots, k);
        }

        var made = new T[stretch][];
        while (kept.TryPop(out T[]? start))
        {
            int first = kept.Count * stretch;
            int count = Math.Min(stretch, h - first);
            made[0] = start;
            for (int i = 1; i < count; i++)
            {
                work.Checkpoint();
                made[i - 1].AsSpan().CopyTo(made[i] ??= new T[start.Length]);
                split.Advance(made[i], first + i - 1);
            }

            for (int k = first + count - 1; k >= first; k--)
            {
                work.Report("weights", h - 1 - k, h);
                T known = ring.Dot(slotWeights.AsSpan(k + 1), made[k - first].AsSpan(k + 1));
                slotWeights[k] = ring.Multiply(ring.Subtract(targets[k], known), inverses[k]);
            }
        }
    }
}
