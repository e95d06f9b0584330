using Birkhoff.Exact.Kernels;

namespace Birkhoff.Exact.Solvers.Modular;

/// <summary>What a row's value on a candidate is modulo the prime.</summary>
internal enum Verdict
{
    /// <summary>Zero, which proves nothing about the exact value.</summary>
    Zero,

    /// <summary>A pivot.</summary>
    Invertible,

    /// <summary>
    /// A complex value that is zero in one image only. It is not zero, but this prime cannot divide by it.
    /// </summary>
    ZeroDivisor,
}

/// <summary>
/// Grows a <see cref="ModularFactorization"/> by one column at a time. Its caller chooses the columns, and may
/// rearrange the rows that are still to come.
/// </summary>
internal sealed class ModularElimination
{
    private readonly Image[] images;

    private ModularElimination(ModularFactorization factors, Image[] images)
    {
        Factors = factors;
        this.images = images;
    }

    public ModularFactorization Factors { get; }

    /// <summary>
    /// The memory for each image of the matrix, in doubles, and for its two triangular factors, in floats.
    /// </summary>
    public static double Bytes(int rows, int parts) => 12.0 * rows * rows * parts;

    /// <summary>For one of the table's primes. Null if it divides a denominator.</summary>
    public static ModularElimination? Create(ExactTable table, int[] rows, int prime)
    {
        var factors = new ModularFactorization(new Radix(prime), table.Parts);
        var images = new Image[table.Parts];
        for (int i = 0; i < images.Length; i++)
        {
            double imaginaryUnit = i == 0 ? factors.ImaginaryUnit : -factors.ImaginaryUnit;
            if (ModularColumns.Create(table, factors.Radix, imaginaryUnit) is not { } columns)
            {
                return null;
            }

            images[i] = new(columns, factors.Images[i], table.Rows.Length, rows, factors.Radix);
        }

        return new(factors, images);
    }

    /// <summary>Makes x to this power the candidate, and reduces it by the accepted columns.</summary>
    public void Offer(int exponent)
    {
        foreach (Image image in images)
        {
            image.Offer(exponent);
        }
    }

    public Verdict Judge(int row)
    {
        bool isZero = images[0].Value(row) == 0;
        if (images.Length == 2 && isZero != (images[1].Value(row) == 0))
        {
            return Verdict.ZeroDivisor;
        }

        return isZero ? Verdict.Zero : Verdict.Invertible;
    }

    /// <summary>Accepts the candidate with the next row, whose value on it is invertible.</summary>
    public void Accept()
    {
        foreach (Image image in images)
        {
            image.Accept();
        }
    }

    /// <summary>The elimination of one matrix of residues.</summary>
    private sealed class Image
    {
        private readonly ModularColumns columns;
        private readonly TriangularFactors factors;
        private readonly int[] rows;
        private readonly Radix radix;

        /// <summary>By condition number, the entries in the accepted columns.</summary>
        private readonly double[][] matrix;
        private readonly double[] column;
        private readonly double[] reduced;
        private readonly double[] scratch;

        public Image(ModularColumns columns, TriangularFactors factors, int conditions, int[] rows, Radix radix)
        {
            this.columns = columns;
            this.factors = factors;
            this.rows = rows;
            this.radix = radix;
            int room = TriangularMatrix.Room(rows.Length);
            column = Padded.Array(conditions);
            reduced = new double[room];
            scratch = new double[room];
            matrix = new double[conditions][];
            foreach (int row in rows)
            {
                matrix[row] = new double[room];
            }
        }

        public void Offer(int exponent)
        {
            columns.Fill(exponent, column);
            for (int j = 0; j < factors.Size; j++)
            {
                reduced[j] = column[rows[j]];
            }

            factors.Solve(factors.Size, transposed: false, reduced, reduced, scratch);
        }

        /// <summary>The row's value on the reduced candidate. A sum of fewer than 2²⁹ digits is exact.</summary>
        public double Value(int row)
        {
            Radix local = radix;
            ReadOnlySpan<Lanes> entries = matrix[row].AsLanes()[..Padded.Vectors(factors.Size)];
            ReadOnlySpan<Lanes> solution = reduced.AsLanes();
            Lanes sum = Lanes.Zero;
            for (int v = 0; v < entries.Length; v++)
            {
                sum += local.Reduce(entries[v] * solution[v]);
            }

            return local.Reduce(column[row] - Vector.Sum(sum));
        }

        public void Accept()
        {
            int k = factors.Size;
            double pivot = Value(rows[k]);
            double[] dual = matrix[rows[k]];
            factors.Solve(k, transposed: true, dual, dual, scratch);
            factors.Append(reduced, dual, pivot);
            foreach (int later in rows.AsSpan(k + 1))
            {
                matrix[later][k] = column[later];
            }

            matrix[rows[k]] = [];
        }
    }
}
