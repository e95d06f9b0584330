using Birkhoff.Exact.Control;

namespace Birkhoff.Exact.Algebra.Univariate;

/// <summary>
/// A lattice that holds every wanted subset of some items as a short vector, and shrinks towards them.
/// </summary>
/// <remarks>
/// A row has an entry for each item, and one for each congruence. Entries are integers held exactly in doubles.
/// Rounded arithmetic only steers the reduction: a row is dropped after an exact proof that no short vector needs it.
/// </remarks>
internal sealed class KnapsackLattice
{
    /// <summary>A congruence is fed in so many bits at a time, which keeps all entries far below 2⁵³.</summary>
    private const int BitsPerStep = 10;

    private const double LargestEntry = 1L << 50;

    private readonly int items;
    private readonly Work work;
    private readonly List<double[]> rows = [];

    /// <summary>The entry of a chosen item, which balances the items against the rounding of the congruences.</summary>
    private readonly int unit;

    /// <summary>No wanted vector has a larger squared length.</summary>
    private long bound;

    public KnapsackLattice(int items, Work work)
    {
        this.items = items;
        this.work = work;
        unit = (int)Math.Sqrt(items) + 1;
        bound = (long)unit * unit * items;
        for (int i = 0; i < items; i++)
        {
            rows.Add(new double[items]);
            rows[i][i] = unit;
        }
    }

    public int Rank => rows.Count;

    /// <summary>The classes of items that no vector of the lattice tells apart.</summary>
    public List<int[]> Groups() =>
    [
        .. Enumerable.Range(0, items)
            .GroupBy(item => new IntegerPolynomial([.. rows.Select(row => (BigInteger)row[item])]))
            .Select(group => group.ToArray()),
    ];

    /// <summary>Uses that a wanted subset's residues sum to at most modulus/2^bits, modulo the modulus.</summary>
    public void Require(BigInteger[] residues, BigInteger modulus, long bits)
    {
        if (bits < 2 * BitsPerStep || residues.All(residue => residue.IsZero))
        {
            return;
        }

        // The new entry is Σ round(2^fed·residue/modulus) modulo 2^fed: at most 1, and 1/2 for each rounding.
        long largest = (items / 2) + 2;
        bound += largest * largest;
        for (int i = 0; i < rows.Count; i++)
        {
            rows[i] = [.. rows[i], 0];
        }

        rows.Insert(0, [.. new double[rows[0].Length - 1], 1]);
        BigInteger[] rests = [.. residues];
        for (long fed = BitsPerStep; fed <= bits; fed += BitsPerStep)
        {
            Feed(rests, modulus);
            if (fed > 2 * BitsPerStep && rows.All(row => Math.Abs(row[^1]) <= RoundingOf(row)))
            {
                return;
            }

            DropLongRows(Reduce());
        }
    }

    private static double Dot(double[] a, double[] b)
    {
        Lanes sums = Lanes.Zero;
        int i = 0;
        for (; i + Lanes.Count <= a.Length; i += Lanes.Count)
        {
            sums += new Lanes(a, i) * new Lanes(b, i);
        }

        double sum = Vector.Sum(sums);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    private static void SubtractMultiple(double[] a, double[] b, double factor)
    {
        int i = 0;
        for (; i + Lanes.Count <= a.Length; i += Lanes.Count)
        {
            (new Lanes(a, i) - (new Lanes(b, i) * factor)).CopyTo(a, i);
        }

        for (; i < a.Length; i++)
        {
            a[i] -= b[i] * factor;
        }
    }

    private static void RequireExact(double size)
    {
        if (!(size < LargestEntry))
        {
            throw new ArithmeticException("a polynomial has too many factors modulo every prime to be factored");
        }
    }

    private double RoundingOf(double[] row) => row.Take(items).Sum(Math.Abs) / unit;

    /// <summary>Appends the next signed digit of each residue's fraction to the last entries.</summary>
    private void Feed(BigInteger[] rests, BigInteger modulus)
    {
        double[] digits = new double[rows[0].Length];
        for (int i = 0; i < items; i++)
        {
            BigInteger scaled = rests[i] << BitsPerStep;
            BigInteger digit = (scaled + (scaled.Sign * (modulus >> 1))) / modulus;
            rests[i] = scaled - (digit * modulus);
            digits[i] = (double)digit;
        }

        foreach (double[] row in rows)
        {
            RequireExact(row.Sum(Math.Abs) * (2 << BitsPerStep));
            row[^1] = (row[^1] * (1 << BitsPerStep)) + (Dot(row, digits) / unit);
        }
    }

    /// <summary>The reduction of Lenstra, Lenstra and Lovász. It gives the Gram–Schmidt data of the new rows.</summary>
    private Orthogonal Reduce()
    {
        var basis = new Orthogonal(new double[Rank][], new double[Rank], new double[Rank][]);
        int k = 0;
        while (k < Rank)
        {
            work.Checkpoint();
            do
            {
                Orthogonalize(basis, k);
            }
            while (Shorten(basis, k));

            // Moves the row up past every row for which Lovász's condition fails.
            int place = k;
            double square = basis.Squares[k];
            for (; place > 0; place--)
            {
                square += Math.Pow(basis.Ratios[k][place - 1], 2) * basis.Squares[place - 1];
                if (square >= 0.9 * basis.Squares[place - 1])
                {
                    break;
                }
            }

            if (place < k)
            {
                rows.Insert(place, rows[k]);
                rows.RemoveAt(k + 1);
                Orthogonalize(basis, place);
            }

            k = place + 1;
        }

        return basis;
    }

    private void Orthogonalize(Orthogonal basis, int k)
    {
        double[] vector = basis.Vectors[k] ??= new double[rows[k].Length];
        double[] ratios = basis.Ratios[k] ??= new double[Rank];
        rows[k].CopyTo(vector, 0);
        for (int j = 0; j < k; j++)
        {
            ratios[j] = Dot(vector, basis.Vectors[j]) / basis.Squares[j];
            SubtractMultiple(vector, basis.Vectors[j], ratios[j]);
        }

        basis.Squares[k] = Dot(vector, vector);
    }

    /// <summary>
    /// Subtracts earlier rows from a row, and says if they were so large that its data must be renewed.
    /// </summary>
    private bool Shorten(Orthogonal basis, int k)
    {
        double largest = 0;
        for (int j = k - 1; j >= 0; j--)
        {
            double ratio = basis.Ratios[k][j];
            if (Math.Abs(ratio) <= 0.51)
            {
                continue;
            }

            double factor = Math.Round(ratio);
            RequireExact(Math.Sqrt(Dot(rows[k], rows[k])) + (Math.Abs(factor) * Math.Sqrt(Dot(rows[j], rows[j]))));
            SubtractMultiple(rows[k], rows[j], factor);
            SubtractMultiple(basis.Ratios[k], basis.Ratios[j], factor);
            basis.Ratios[k][j] = ratio - factor;
            largest = Math.Max(largest, Math.Abs(factor));
        }

        return largest > 1 << 16;
    }

    private void DropLongRows(Orthogonal basis)
    {
        for (double margin = 2; margin < 1e4; margin *= 8)
        {
            int kept = Array.FindLastIndex(basis.Squares, square => square <= margin * bound) + 1;
            if (kept == Rank || ShortVectorProof.Holds(rows, kept, bound, work))
            {
                rows.RemoveRange(kept, Rank - kept);
                return;
            }
        }
    }

    /// <summary>
    /// The orthogonal vectors, their squared lengths, and each row's components along the earlier ones.
    /// </summary>
    private sealed record Orthogonal(double[][] Vectors, double[] Squares, double[][] Ratios);
}
