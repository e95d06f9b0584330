using Birkhoff.Exact.Conditions;
using Birkhoff.Exact.Fields;
using Birkhoff.Exact.Kernels;
using Birkhoff.Exact.Solvers.Recursion;

namespace Birkhoff.Exact.Solvers.Modular;

/// <summary>Grows a <see cref="ModularFactorization"/> by one column at a time. Its caller chooses the columns, and may rearrange the rows that are still to come.</summary>
internal sealed class ModularElimination
{
    private readonly ModularColumns columns;
    private readonly int[] rows;

    /// <summary>By condition number, the entries in the accepted columns.</summary>
    private readonly double[][] matrix;
    private readonly double[] column;
    private readonly double[] reduced;
    private readonly double[] right;
    private readonly double[] dual;
    private readonly double[] scratch;

    private ModularElimination(ModularColumns columns, int conditions, int[] rows, Radix radix)
    {
        (this.columns, this.rows) = (columns, rows);
        Factors = new ModularFactorization(radix, rows.Length);
        (column, reduced, right, dual, scratch) = (Padded.Array(conditions), Factors.Buffer(), Factors.Buffer(), Factors.Buffer(), Factors.Buffer());
        matrix = new double[conditions][];
        foreach (int row in rows)
        {
            matrix[row] = Factors.Buffer();
        }
    }

    public ModularFactorization Factors { get; }

    /// <summary>The memory for the matrix and its two triangular factors.</summary>
    public static double Bytes(int rows) => 16.0 * rows * rows;

    /// <summary>Null if the prime divides a denominator.</summary>
    public static ModularElimination? Create(DerivativeTable<Rational> table, int[] rows, int prime) =>
        ModularColumns.Create(table, new Radix(prime)) is { } columns ? new(columns, table.Rows.Length, rows, new Radix(prime)) : null;

    /// <summary>Makes x to this power the candidate, and reduces it by the accepted columns.</summary>
    public void Offer(int exponent)
    {
        columns.Fill(exponent, column);
        for (int j = 0; j < Factors.Size; j++)
        {
            right[j] = column[rows[j]];
        }

        Factors.Solve(Factors.Size, transposed: false, right, reduced, scratch);
    }

    /// <summary>The row's value on the reduced candidate.</summary>
    public double Judge(int row)
    {
        Radix radix = Factors.Radix;
        Span<Lanes> entries = matrix[row].AsLanes(), solution = reduced.AsLanes();
        Lanes sum = Lanes.Zero;
        for (int v = 0; v < Padded.Vectors(Factors.Size); v++)
        {
            sum += radix.Reduce(entries[v] * solution[v]);
        }

        return radix.Reduce(column[row] - Vector.Sum(sum));
    }

    /// <summary>Accepts the candidate with the next row, whose judgment is not zero.</summary>
    public void Accept()
    {
        int k = Factors.Size;
        Factors.Solve(k, transposed: true, matrix[rows[k]], dual, scratch);
        Factors.Append(reduced, dual, Judge(rows[k]));
        for (int later = k + 1; later < rows.Length; later++)
        {
            matrix[rows[later]][k] = column[rows[later]];
        }

        matrix[rows[k]] = [];
    }
}
