using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Lifting.Factoring;

/// <summary>Proves over the rationals that a degree is rightly skipped, by finding the polynomial on which the judged rows are zero.</summary>
internal sealed class SkipProver(Schedule<Rational> schedule, Lifter lifter, Work work)
{
    private readonly HashSet<int> hermiteRows = schedule.Table.HermiteRows(schedule.Rows);

    /// <summary>The last polynomial that was lifted and is zero under every row, with integer coefficients.</summary>
    private Polynomial<Rational>? witness;

    /// <summary>Whether each skipped power depends on the lower ones under all rows, not just under one, as in Algorithm 1.</summary>
    private bool skipsAreDependent = true;

    /// <summary>False if the judgment was zero only modulo the prime.</summary>
    public bool Prove(int[] rows, List<int> accepted, int degree, bool allRowsSeemZero)
    {
        skipsAreDependent &= allRowsSeemZero;

        // A multiple of the witness often serves again, as under a symmetry, and checking it is far cheaper than lifting.
        if (skipsAreDependent && witness?.Shift(degree - witness.Degree) is { } multiple && rows.All(row => hermiteRows.Contains(row) || IsZeroOn(row, multiple)))
        {
            return true;
        }

        int[] exponents = [.. accepted, degree];
        if (lifter.Annihilate(allRowsSeemZero ? rows : rows[..exponents.Length], exponents) is not { } kernel)
        {
            return false;
        }

        witness = allRowsSeemZero ? LiftedBasis.ToPolynomial(exponents, Array.ConvertAll(kernel.Numerators, numerator => (Rational)numerator)) : null;
        return true;
    }

    private bool IsZeroOn(int row, Polynomial<Rational> polynomial)
    {
        work.Checkpoint();
        return schedule.Functionals[row].On(polynomial).IsZero;
    }
}
