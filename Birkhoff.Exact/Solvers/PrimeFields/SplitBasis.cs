using Birkhoff.Exact.Control;
using Birkhoff.Exact.Kernels.Residues;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>The least basis of independent functionals, with the Hermite part divided out.</summary>
/// <remarks>
/// The answer is H + ω·q. H meets the h Hermite rows, and is found in Newton's form in quadratic time and linear
/// memory. They are all zero on ω, so q is left to an elimination of the gap rows alone.
/// </remarks>
internal sealed class SplitBasis<T> : IBasis<BigInteger>
    where T : struct
{
    private readonly ResidueRing<T> ring;
    private readonly HermiteSplit<T> split;
    private readonly int h;
    private readonly HermitePart<T> hermite;
    private readonly Triangles<T> gaps;

    /// <summary>See <see cref="GapColumns{T}.Constants"/>.</summary>
    private readonly T[]? quotientConstants;
    private readonly int[] exponents;
    private volatile bool gaveNewtonForm;

    public SplitBasis(ResidueProblem<T> problem, HermiteSplit<T> split, Work work)
    {
        Problem = problem;
        this.split = split;
        ring = problem.Ring;
        h = split.HermiteRows.Length;
        hermite = new(ring, split, work);
        var columns = new GapColumns<T>(ring, split, hermite.GapSlotsOfOmega, omega: null);
        Triangles<T>? triangles = Elimination<T>.Run(ring, columns, work);
        if (triangles is null)
        {
            columns = new(ring, split, hermite.GapSlotsOfOmega, hermite.Omega(work));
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

    public ResidueProblem<T> Problem { get; }

    public IReadOnlyList<int> Exponents => exponents.AsReadOnly();

    /// <summary>The number of powers up to the highest in the basis.</summary>
    private int Length => exponents.Length == 0 ? 0 : exponents[^1] + 1;

    public Polynomial<BigInteger> Interpolate(IReadOnlyList<BigInteger> values, Work work)
    {
        T[] rest = hermite.Solve(values, work);
        var defects = new T[split.GapRows.Length];
        ring.Apply(split.GapMatrix, rest.AsSpan(h), defects);
        for (int row = 0; row < defects.Length; row++)
        {
            defects[row] = ring.Add(defects[row], ring.FromInteger(values[split.GapRows[row]]));
        }

        var coefficients = new T[Length];
        rest.AsSpan(0, h).CopyTo(coefficients);
        WriteQuotient(gaps.Solve(defects, work), coefficients.AsSpan(h), work);
        hermite.Expand(coefficients, work);
        for (int i = h; i < exponents.Length; i++)
        {
            coefficients[i] = coefficients[exponents[i]];
        }

        return Problem.ToPolynomial(coefficients.AsSpan(0, exponents.Length), exponents);
    }

    /// <summary>The steps of <see cref="Interpolate"/>, each transposed, from the last to the first.</summary>
    public BigInteger[] Combine(IReadOnlyList<BigInteger> moments, Work work)
    {
        // A skipped power may count as 0, since it cancels in each polynomial that the target is applied to.
        var targets = new T[Length];
        for (int i = 0; i < exponents.Length; i++)
        {
            targets[exponents[i]] = ring.FromInteger(moments[i]);
        }

        hermite.ExpandTransposed(targets, work);
        T[] gapWeights = gaps.SolveTransposed(OnGapColumns(targets.AsSpan(h), work), work);
        var weights = new BigInteger[Problem.Functionals.Length];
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

        hermite.SolveTransposed(targets, slotWeights, work);
        for (int k = 0; k < h; k++)
        {
            weights[split.HermiteRows[k]] = ring.ToInteger(slotWeights[k]);
        }

        return weights;
    }

    public NewtonForm<BigInteger> GetNewtonForm(Work work)
    {
        NewtonForm<BigInteger> form = Problem.GetNewtonForm(isHermite: split.GapRows.Length == 0, work);
        gaveNewtonForm = true;
        return form;
    }

    /// <summary>The ωₖ and the gap columns are monic, and on them the matrix is triangular in blocks.</summary>
    public BigInteger GetDeterminant(Work work)
    {
        T product = ring.Multiply(hermite.Determinant, gaps.ProductOfPivots);
        bool isOdd = Permutations.IsOdd([.. split.HermiteRows, .. gaps.Order.Select(row => split.GapRows[row])]);
        return ring.ToInteger(isOdd ? ring.Negate(product) : product);
    }

    public Factorization<BigInteger>? TryExtend(Functional<BigInteger>[] functionals, Work work) =>
        gaveNewtonForm ? null : new ExtendedBasis<T>(this, [], this).TryExtend(functionals, work);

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
}
