namespace Birkhoff.Exact.Solvers.PrimeFields;

/// <summary>
/// A matrix with endlessly many columns, and the rules by which <see cref="Elimination{T}"/> picks among them.
/// </summary>
internal abstract class ColumnSource<T>(int rows)
{
    public int Rows => rows;

    /// <summary>Whether a later row may take the place of one whose entry is zero.</summary>
    public virtual bool MaySwap => true;

    /// <summary>The first column that is worth trying at this step.</summary>
    public virtual int Floor(int step) => 0;

    /// <summary>Writes a column, which lies beyond all that were written before. False if it is not defined.</summary>
    public abstract bool TryFill(int index, Span<T> column);

    /// <summary>Whether to stop, now that this column has failed.</summary>
    /// <param name="row">The row that is next in turn.</param>
    /// <param name="index">The column.</param>
    /// <param name="failures">How many columns have failed in a row.</param>
    /// <param name="chosen">The columns that have a pivot.</param>
    public abstract bool GivesUp(int row, int index, long failures, List<int> chosen);
}
