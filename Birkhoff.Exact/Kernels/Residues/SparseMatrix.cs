namespace Birkhoff.Exact.Kernels.Residues;

/// <summary>A matrix that stores some entries of each row. Entries that share a place add up.</summary>
/// <param name="Starts">Where each row starts among the entries, and then where the last one ends.</param>
/// <param name="Columns">The column of each entry.</param>
/// <param name="Entries">The entries, row after row.</param>
internal readonly record struct SparseMatrix<T>(int[] Starts, int[] Columns, T[] Entries);
