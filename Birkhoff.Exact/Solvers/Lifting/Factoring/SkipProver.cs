using Birkhoff.Exact.Control;
using Birkhoff.Exact.Solvers.Contract;

namespace Birkhoff.Exact.Solvers.Lifting.Factoring;

/// <summary>
/// Proves in exact arithmetic that a degree is rightly skipped, by finding the polynomial on which the judged rows are
/// zero.
/// </summary>
internal sealed class SkipProver<T>(LiftedField<T> field, Schedule<T> schedule, Lifter lifter, Work work)
{
    private readonly HashSet<int> hermiteRows = schedule.Table.HermiteRows(schedule.Rows);

    /// <summary>The last polynomial that was lifted and is zero under every row, with integer coefficients.</summary>
    private Polynomial<T>? witness;

    /// <summary>
    /// Whether each skipped power depends on the lower ones under all rows, not just under one, as in Algorithm 1.
    /// </summary>
    private bool skipsAreDependent = true;

    /// <summary>False if the judgment was zero only modulo the prime.</summary>
    public bool Prove(int[] rows, List<int> accepted, int degree, bool allRowsSeemZero)
    {
        skipsAreDependent &= allRowsSeemZero;

        if (skipsAreDependent && WitnessServes(rows, degree))
        {
            return true;
        }

        int[] exponents = [.. accepted, degree];
        int[] judged = allRowsSeemZero ? rows : rows[..exponents.Length];
        if (lifter.Annihilate(judged, exponents) is not { } kernel)
        {
            return false;
        }

        witness = allRowsSeemZero ? field.ToWholePolynomial(exponents, kernel) : null;
        return true;
    }

    /// <summary>
    /// A multiple of the witness often serves again, as under a symmetry, and checking it is far cheaper than lifting.
    /// </summary>
    private bool WitnessServes(int[] rows, int degree)
    {
        if (witness is null)
        {
            return false;
        }

        Polynomial<T> multiple = witness.Shift(degree - witness.Degree);
        return rows.All(row => hermiteRows.Contains(row) || IsZeroOn(row, multiple));
    }

    private bool IsZeroOn(int row, Polynomial<T> polynomial)
    {
        work.Checkpoint();
        return field.Arithmetic.IsZero(schedule.Functionals[row].On(polynomial));
    }
}
