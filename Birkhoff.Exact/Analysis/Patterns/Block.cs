namespace Birkhoff.Exact.Analysis.Patterns;

/// <summary>
/// Columns of a pattern that cannot be cut further. The pattern's determinant is a constant times the product of
/// those of its blocks.
/// </summary>
/// <param name="Pattern">The columns, moved left to start at 0, without the rows that are empty there.</param>
/// <param name="FirstColumn">How far they were moved.</param>
/// <param name="Rows">Which row of the whole pattern each row is.</param>
internal sealed record Block(Pattern Pattern, int FirstColumn, int[] Rows);
