namespace Birkhoff.Exact.Properties;

/// <summary>
/// Textbook linear algebra on the Vandermonde matrix: the second opinion, which shares no code with the solvers.
/// </summary>
internal static class Matrix
{
    /// <summary>The functional's value on x^exponent, by the power rule.</summary>
    public static Rational Entry(Functional<Rational> functional, int exponent) =>
        Sum(functional.Terms.Select(term => term.Coefficient * (
        term.IsIntegral ? (Rational.Pow(term.End, exponent + 1) - Rational.Pow(term.Node, exponent + 1)) / (exponent + 1)
        : exponent < term.Order ? 0
        : Enumerable.Range(exponent - term.Order + 1, term.Order).Aggregate(
            Rational.Pow(term.Node, exponent - term.Order), (product, factor) => product * factor))));

    public static Rational Apply(Functional<Rational> functional, Polynomial<Rational> polynomial) =>
        Sum(polynomial.Terms.Select(term => term.Coefficient * Entry(functional, term.Exponent)));

    public static Rational Sum(IEnumerable<Rational> values) => values.Aggregate(Rational.Zero, (a, b) => a + b);

    public static Rational[][] Vandermonde(IEnumerable<Condition<Rational>> conditions, IEnumerable<int> exponents) =>
        [.. conditions.Select(
            condition => exponents.Select(exponent => Entry(condition.Functional, exponent)).ToArray())];

    public static Rational[][] Below(IEnumerable<Condition<Rational>> conditions, int degree) =>
        Vandermonde(conditions, Enumerable.Range(0, degree));

    public static Rational[][] WithColumn(Rational[][] matrix, IEnumerable<Rational> column) =>
        [.. matrix.Zip(column, (row, entry) => row.Append(entry).ToArray())];

    public static int Rank(Rational[][] matrix) => Reduce(matrix).Pivots.Count;

    public static Rational Determinant(Rational[][] square) =>
        Reduce(square) is var (_, pivots, product) && pivots.Count == square.Length ? product : 0;

    public static Rational[] Solve(Rational[][] square, IEnumerable<Rational> right) =>
        [.. Reduce(WithColumn(square, right)).Rows.Select(row => row[^1])];

    /// <summary>Whether some polynomial of degree below this one meets the conditions.</summary>
    public static bool IsSolvableBelow(Problem<Rational> problem, int degree) =>
        Below(problem.Conditions, degree) is var matrix
            && Rank(matrix) == Rank(WithColumn(matrix, problem.Conditions.Select(condition => condition.Value)));

    /// <summary>A degree from which no new column adds to the rank.</summary>
    public static int SafeDegree(IEnumerable<Functional<Rational>> functionals) =>
        functionals.SelectMany(functional => functional.Terms)
        .SelectMany(term => new[] { (term.Node, term.Order), (Node: term.End, term.Order) })
        .GroupBy(place => place.Node).Sum(node => node.Max(place => place.Order) + 2);

    /// <summary>
    /// Gauss–Jordan elimination: the reduced rows, the pivot columns, and the signed product of the pivots.
    /// </summary>
    public static (Rational[][] Rows, List<int> Pivots, Rational Product) Reduce(Rational[][] matrix)
    {
        Rational[][] rows = [.. matrix];
        (var pivots, Rational product) = (new List<int>(), 1);
        for (int column = 0; pivots.Count < rows.Length && column < rows[0].Length; column++)
        {
            int k = pivots.Count, found = Array.FindIndex(rows, k, row => !row[column].IsZero);
            if (found < 0)
            {
                continue;
            }

            (rows[k], rows[found]) = (rows[found], rows[k]);
            Rational pivot = rows[k][column];
            Rational[] unit = Array.ConvertAll(rows[k], entry => entry / pivot);
            rows = [.. rows.Select(
                (row, i) => i == k ? unit : [.. row.Zip(unit, (entry, above) => entry - (row[column] * above))])];
            product *= found == k ? pivot : -pivot;
            pivots.Add(column);
        }

        return (rows, pivots, product);
    }
}
